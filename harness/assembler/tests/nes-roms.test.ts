import { describe, expect, it } from 'vitest';
import { assembleBundled, bundledRoms } from '../bundled-roms.js';
import { Flag } from '../../../model/mos6502/alu.js';
import { Nes } from '../../../model/nes/machine.js';
import { RULES } from '../../../specs/rules/index.js';

const RUNNING = 0x80;

/** What a ROM has said, in both ways, when it ends or after a second. */
function outcome(rom, spoil?) {
  const nes = new Nes(rom);
  spoil?.(nes);
  do nes.runFrame();
  while (nes.peek(0x6000) === RUNNING && nes.frames < 60);
  const ram = Array.from({ length: 256 }, (_, offset) => nes.peek(0x6000 + offset));
  const row = (y) =>
    String.fromCharCode(...Array.from({ length: 32 }, (_, x) => nes.peekPpu(0x2000 + 32 * y + x)));
  return {
    status: ram.slice(0, 4),
    text: String.fromCharCode(...ram.slice(4)).split('\0')[0],
    rows: Array.from({ length: 30 }, (_, y) => row(y).trim()).filter(Boolean),
  };
}

describe.each(bundledRoms('nes').map((rom) => [rom.id, rom]))('%s', (_, rom) => {
  it(`passes on the model, showing ${rom.rules.map((id) => `[${id}]`).join(' ')}`, () => {
    expect(outcome(rom.bytes)).toEqual({ status: [0, 0xde, 0xb0, 0x61], text: 'Passed', rows: ['PASSED'] });
    expect(RULES.map(({ id }) => id)).toEqual(expect.arrayContaining([...rom.rules]));
  });
});

it('reports a failed check in both ways, with what was expected and found', () => {
  const source =
    'INCLUDE "include/test.inc"\nMain: lda #$9F\nexpect $A0, "A check with a rather long description"';
  expect(outcome(assembleBundled({ system: 'nes', id: 'failing', source }).rom)).toEqual({
    status: [1, 0xde, 0xb0, 0x61],
    text: 'Failed\n\nA check with a rather long description\n\nExpected $A0\nGot      $9F',
    rows: ['FAILED', 'A CHECK WITH A RATHER LONG', 'DESCRIPTION', 'EXPECTED $A0', 'GOT      $9F'],
  });
});

/** Replaces a method of the CPU; `original` is bound. */
const override = (name, replacement) => (nes) => {
  const original = nes.cpu[name].bind(nes.cpu);
  nes.cpu[name] = (...parameters) => replacement(nes.cpu, original, ...parameters);
};

it.each([
  ['decimal mode', ({ cpu }) => Object.assign(cpu, { hasDecimalMode: true }), ['cpu/no-decimal']],
  [
    'no dummy write',
    override('readModifyWrite', (cpu, _, operation, address) => {
      const value = cpu.modify(operation, cpu.read(address));
      cpu.write(address, value);
      return value;
    }),
    ['cpu/double-write'],
  ],
  [
    'pointers that carry',
    override('pointer', (cpu, _, address) => cpu.read(address) | (cpu.read(address + 1) << 8)),
    ['cpu/jmp-indirect', 'cpu/zero-page-wrap'],
  ],
  [
    'B pushed by every interrupt',
    override('interrupt', (_, original) => original(Flag.B)),
    ['interrupts/cli-delay'],
  ],
])('a CPU with %s fails only the ROMs about that', (_, spoil, failing) => {
  const roms = bundledRoms('nes').filter(({ family }) => family === 'cpu' || family === 'interrupts');
  expect(roms.filter((rom) => outcome(rom.bytes, spoil).status[0] !== 0).map(({ id }) => id)).toEqual(
    failing,
  );
});
