import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { expect, it } from 'vitest';
import { INSTRUCTION_SETS } from '../../consoles/facets/instructions.js';
import { RULES } from '../../../specs/rules/index.js';

const [SM83, MOS6502] = INSTRUCTION_SETS;
const chart = (name: string): Record<string, string>[] =>
  parse(readFileSync(`specs/${name}.csv`), { columns: true });
const activity = (opcode: number, timing = 0) =>
  MOS6502.measure(opcode).timings[timing].cycles.map(
    ({ access, role, dummy }) => `${dummy ? 'dummy ' : ''}${access} ${role}`,
  );

it('draws each SM83 instruction with the bytes and cycles of the independent chart', () => {
  for (const row of chart('opcodes')) {
    const { encoding, timings } = SM83.measure(Number(row.opcode));
    const cycles = [row['m-cycles'], row['m-cycles not taken']].filter(Boolean).map(Number);
    expect([encoding.length, timings.map((timing) => timing.cycles.length)], row.mnemonic).toEqual([
      Number(row.bytes),
      cycles,
    ]);
  }
});

it('draws each 6502 instruction with the bytes, cycles and flags of the independent chart', () => {
  for (const row of chart('opcodes-6502')) {
    const { encoding, cycles, flags, official } = MOS6502.measure(parseInt(row.opcode, 16));
    const least = Number(row.cycles);
    const usual = /abx|aby|izy/.test(row.mode) ? [least, least] : row.cycles ? [least] : [];
    const changed = [...MOS6502.flagNames].filter((_, index) => flags[index] !== '-');
    expect([encoding.length, cycles, changed.sort(), official], row.opcode).toEqual([
      Number(row.bytes),
      { page: [least, least + 1], branch: [least, least + 1, least + 2] }[row.extra] ?? usual,
      [...row.flags].sort(),
      row.official === 'yes',
    ]);
  }
});

it('tells dummy accesses from real ones by their effect', () => {
  expect(activity(0xfe, 1)).toEqual([
    'fetch PC',
    'read PC+1',
    'read PC+2',
    'dummy read no carry',
    'read a16+X',
    'dummy write a16+X',
    'write a16+X',
  ]);
  expect(activity(0x60)).toEqual([
    'fetch PC',
    'dummy read PC+1',
    'dummy read S',
    'read S+1',
    'read S+2',
    'dummy read pulled',
  ]);
  expect(activity(0xa1)).toEqual([
    'fetch PC',
    'read PC+1',
    'dummy read a8',
    'read a8+X',
    'read a8+X+1',
    'read ptr',
  ]);
});

it('never calls the operand of a 6502 instruction that uses it a dummy', () => {
  for (const opcode of MOS6502.opcodes) {
    const { mnemonic, timings } = MOS6502.measure(opcode);
    const last = timings[0].cycles.at(-1)!;
    if (/[na](8|16)/.test(mnemonic)) expect(last.dummy, mnemonic).toBe(mnemonic.startsWith('NOP'));
  }
});

it.each(INSTRUCTION_SETS)(
  'says where every address of the $title comes from, and names only real rules',
  (set) => {
    const ids = RULES.map(({ id }) => id);
    for (const opcode of set.opcodes) {
      const { mnemonic, timings, rules } = set.measure(opcode);
      expect(
        rules.filter((id) => !ids.includes(id)),
        mnemonic,
      ).toEqual([]);
      const unnamed = timings
        .flatMap(({ cycles }) => cycles)
        .filter(({ access, role }) => access !== 'idle' && !role);
      if (!/^(JAM|SH[AXY]|TAS)/.test(mnemonic)) expect(unnamed, mnemonic).toEqual([]);
    }
  },
);
