import { expect, it } from 'vitest';
import { assembleBundled, bundledRoms } from '../../assembler/bundled-roms.js';
import { createFaultyGameBoy } from '../../consoles/gameboy/faults/inject.js';
import { faultsNamed } from '../../consoles/facets/faults.js';
import { Step } from '../../../model/sm83/cpu.js';
import { diff, doctor } from './emulator.js';

const ROMS = bundledRoms();

function* logWith(rom, faults): Generator<string> {
  const machine = createFaultyGameBoy(rom, faults, { model: 'dmg' });
  for (let steps = 0; steps < 20_000; steps++) {
    const line = doctor(machine);
    if (machine.step() === Step.Instruction) yield line;
  }
}

/** The wrong emulator's log, to ten lines beyond the first that a right one would not have. */
function wrongLog(rom, faults): { log: string[]; line: number } {
  const right = logWith(rom, []);
  const log: string[] = [];
  let line = Infinity;
  for (const text of logWith(rom, faults)) {
    log.push(text);
    if (text !== right.next().value) line = Math.min(line, log.length);
    if (log.length === line + 10) break;
  }
  return { log, line };
}

it.each([
  ['sbc-half-carry', 'alu/sbc'],
  ['reti-delayed', 'interrupts/reti'],
  ['highest-bit-first', 'interrupts/priority'],
  ['vector-chosen-before-push', 'interrupts/ie-push'],
  ['halt-bug-in-handler', 'halt/ei-halt-handler'],
  ['if-upper-bits-zero', 'interrupts/if-upper-bits'],
  ['unmasked-banks', 'cartridge/bank-masking'],
  ['ram-always-enabled', 'cartridge/ram-enable'],
])('finds the fault %s in a log of %s, and names its rule', async (name, id) => {
  const faults = faultsNamed(name);
  const { rom } = assembleBundled(ROMS.find((bundled) => bundled.id === id)!);
  const { log, line } = wrongLog(rom, faults);
  const result = await diff(rom, log);
  expect(result).toMatchObject({ match: false, line });
  expect(result.difference!.rules.map((rule) => rule.id)).toContain(faults[0].rule);
});
