import { Mos6502 } from '../../../../model/mos6502/cpu.js';
import { disassemble } from '../../../../model/mos6502/disassembler.js';
import { ENCODINGS, OPERANDS, type AddressingMode } from '../../../../model/mos6502/encoding.js';
import { FlatMemory } from '../../../core/flat-memory.js';
import type { BusCycle, RamCell } from '../../../core/vector.js';
import type { CycleFigure } from '../../../core/figure.js';
import { figureCycles, meaningOf, opcodeText, operandBytes } from '../../../core/facets/instructions.js';
import type { Instruction, InstructionSet } from '../../../core/facets/instructions.js';
import { MODE_RULES, MOS6502_MEANINGS } from '../meanings.js';
import { MOS6502_PSEUDOCODE_NOTE, mos6502Pseudocode } from './mos6502-pseudocode.js';
import { matchMos6502 } from './mos6502-spellings.js';

interface Start {
  readonly a: number;
  /** Both X and Y. */
  readonly index: number;
  readonly p: number;
  readonly operand: number;
  /** What the operand's address and the stack hold. */
  readonly data: number;
}

const ORIGIN = 0x0240;
const FLAG_BITS = { N: 0x80, V: 0x40, D: 0x08, I: 0x04, Z: 0x02, C: 0x01 };
const [CLEAR, SET] = [0x20, 0xef];
const USUAL: Start = { a: 0x3f, index: 0x05, p: CLEAR, operand: 0x80, data: 0x5a };
/** Between them they give and withhold every carry, overflow, sign and zero. */
const BYTES = [0x00, 0x01, 0x40, 0x7f, 0x80, 0xff];

/** Can spoil one cycle's read, to show whether the CPU uses it. */
class SpoilableMemory extends FlatMemory {
  spoil = { cycle: -1, bits: 0 };

  override read(address: number): number {
    const bits = this.cycles.length === this.spoil.cycle ? this.spoil.bits : 0;
    return super.read(address) ^ bits;
  }
}

const memory = new SpoilableMemory();

export const MOS6502_SET: InstructionSet = {
  name: '6502',
  title: '6502',
  machine: 'NES',
  unit: 'cycle',
  flagNames: Object.keys(FLAG_BITS).join(''),
  notation: '`n8` is an immediate, `a8` an address in page 0, `a16` any address and `r8` a signed offset.',
  pseudocodeNote: MOS6502_PSEUDOCODE_NOTE,
  vectorSuites: /6502/,
  opcodes: ENCODINGS.map(({ opcode }) => opcode),
  spell,
  match: matchMos6502,
  measure,
};

function spell(opcode: number): string {
  const { mnemonic, mode } = ENCODINGS[opcode];
  const operand = OPERANDS[mode].replace(/\b[axy]\b/, (register) => register.toUpperCase());
  return `${mnemonic.toUpperCase()} ${operand}`.trim();
}

function measure(opcode: number): Instruction {
  const { mode, official } = ENCODINGS[opcode];
  const mnemonic = spell(opcode);
  const { rules, ...meaning } = meaningOf(MOS6502_MEANINGS, mnemonic);
  const timings = casesOf(opcode, mode).map(([title, start]) => draw(opcode, title, start));
  const writesTwice = timings[0].cycles.some(({ access, dummy }) => access === 'write' && dummy);
  const hangs = meaning.group === 'hang';
  return {
    cpu: MOS6502_SET.name,
    opcode,
    mnemonic,
    ...meaning,
    official,
    encoding: [opcodeText(opcode), ...operandBytes(mnemonic)],
    cycles: hangs ? [] : timings.map(({ cycles }) => cycles.length),
    pseudocode: mos6502Pseudocode(opcode),
    flags: measureFlags(opcode),
    timings,
    rules: [
      ...rules,
      ...(mnemonic.startsWith('NOP') && !official ? ['6502.unofficial.nop'] : []),
      ...(MODE_RULES[mode] ?? []),
      ...(writesTwice ? ['6502.rmw.double-write'] : []),
      ...(hangs ? [] : ['6502.timing.cycles', '6502.bus.every-cycle']),
    ],
  };
}

function casesOf(opcode: number, mode: AddressingMode): [string, Start][] {
  if (mode === 'rel') {
    const [untaken, taken] = [CLEAR, SET]
      .map((p) => ({ ...USUAL, p, operand: 0x10 }))
      .sort((a, b) => run(opcode, a).cycles.length - run(opcode, b).cycles.length);
    return [
      ['Not taken', untaken],
      ['Taken', taken],
      ['Taken to another page', { ...taken, operand: 0x80 }],
    ];
  }
  if (mode !== 'abx' && mode !== 'aby' && mode !== 'izy') return [['', USUAL]];
  return [
    ['Within a page', USUAL],
    ['Crossing a page', { ...USUAL, index: 0x95 }],
  ];
}

/** The operand is $80 or $0380, and every pointer holds $0490. */
function run(opcode: number, start: Start): { cpu: Mos6502; cycles: BusCycle[] } {
  const { a, index, p, operand, data } = start;
  const { mode } = ENCODINGS[opcode];
  const pointer = mode === 'ind' ? 0x0380 : mode === 'izx' ? (0x80 + index) & 0xff : 0x80;
  const targets = [0x80, (0x80 + index) & 0xff, 0x0380, 0x0380 + index, 0x0490, 0x0490 + index, 0x01f1];
  const ram = targets.map((address): RamCell => [address, data]);
  if (/^i[nz]/.test(mode)) ram.push([pointer, 0x90], [pointer === 0xff ? 0 : pointer + 1, 0x04]);
  ram.push([0x01f2, 0x12], [0x01f3, 0x06], [0xffff, 0x90]);
  ram.push([ORIGIN, opcode], [ORIGIN + 1, operand], [ORIGIN + 2, 0x03]);
  memory.load(ram);
  const cpu = Object.assign(new Mos6502(memory), { a, x: index, y: index, p, s: 0xf0, pc: ORIGIN });
  cpu.step();
  return { cpu, cycles: memory.cycles };
}

function draw(opcode: number, title: string, start: Start): CycleFigure {
  const { cycles } = run(opcode, start);
  const { text } = disassemble((address) => memory.bytes[address], ORIGIN);
  const roles = rolesOf(opcode, start);
  const describe = (address: number, index: number): { role?: string; dummy: boolean } => ({
    role: roles[address],
    dummy:
      cycles[index]?.[2] === 'write'
        ? cycles[index + 1]?.[0] === address
        : index > 0 && isIgnored(opcode, start, index),
  });
  return { kind: 'cycles', title, unit: 'cycle', signals: [], cycles: figureCycles(text, cycles, describe) };
}

/** Whether the instruction does the same whatever one cycle reads. */
function isIgnored(opcode: number, start: Start, cycle: number): boolean {
  const outcomes = [0, 0xff, 0x55, 0x81].map((bits) => {
    memory.spoil = { cycle, bits };
    const { cpu, cycles } = run(opcode, start);
    memory.spoil = { cycle: -1, bits: 0 };
    return JSON.stringify([cpu.a, cpu.x, cpu.y, cpu.p, cpu.s, cpu.pc, cycles]);
  });
  return new Set(outcomes).size === 1;
}

function rolesOf(opcode: number, { index }: Start): Partial<Record<number, string>> {
  const { mode } = ENCODINGS[opcode];
  const register = mode.endsWith('y') ? 'Y' : 'X';
  const indexed = (base: number, name: string): Record<number, string> => ({
    [(base & 0xff00) | ((base + index) & 0xff)]: 'no carry',
    [base + index]: `${name}+${register}`,
    [base]: name,
    [base + 1]: `${name}+1`,
  });
  const stack = ['S-2', 'S-1', 'S', 'S+1', 'S+2', 'S+3'].map((name, offset) => [0x01ee + offset, name]);
  return {
    ...indexed(0x80, 'a8'),
    ...indexed(0x0380, 'a16'),
    ...indexed(0x0490, 'ptr'),
    [0x81 + index]: 'a8+X+1',
    ...(Object.fromEntries(stack) as Record<number, string>),
    ...{ [ORIGIN]: 'PC', [ORIGIN + 1]: 'PC+1', [ORIGIN + 2]: 'PC+2', [ORIGIN + 0x82]: 'no carry' },
    ...(opcode === 0 && { 0xfffe: 'vector', 0xffff: 'vector+1' }),
    0x125a: 'pulled',
  };
}

function measureFlags(opcode: number): string {
  let [everChanged, everSet, everClear] = [0, 0, 0];
  const isImmediate = ENCODINGS[opcode].mode === 'imm';
  for (const a of BYTES)
    for (const data of BYTES)
      for (const p of [CLEAR, CLEAR | FLAG_BITS.C, SET & ~FLAG_BITS.D, SET]) {
        const { cpu } = run(opcode, { a, index: a, p, operand: isImmediate ? data : USUAL.operand, data });
        everChanged |= cpu.p ^ p;
        everSet |= cpu.p;
        everClear |= ~cpu.p;
      }
  const effects = Object.entries(FLAG_BITS).map(([name, mask]) => {
    if (!(everChanged & mask)) return '-';
    return everSet & everClear & mask ? name : everSet & mask ? '1' : '0';
  });
  return effects.join('');
}
