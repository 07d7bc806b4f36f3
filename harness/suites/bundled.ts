import { checksOf, type Check } from '../checks/check.js';
import { targetNamed } from '../consoles/facets/assembler.js';
import type { RomTest, Suite } from './suite.js';

/** The families that the public suites count under another name. */
const SUBSYSTEMS: Readonly<Record<string, string>> = { alu: 'cpu', timing: 'cpu', halt: 'interrupts' };

/** Our own checks, from test-roms/gameboy. */
export function bundledSuite(): Suite {
  return {
    name: 'bundled',
    description: "mcycle's own Game Boy checks",
    tests: checksOf('gameboy').map(toTest),
  };
}

/** Our own checks, from test-roms/nes. A suite apart, so that each console has its own score. */
export function bundledNesSuite(): Suite {
  return { name: 'bundled-nes', description: "mcycle's own NES checks", tests: checksOf('nes').map(toTest) };
}

/** It is assembled where it is run, so its ROM is only a name. */
function toTest(check: Check): RomTest {
  const { system, id, family, rules, model, seconds, milestone } = check;
  const rom = { path: id + targetNamed(system).extension, bytes: new Uint8Array() };
  const subsystem = SUBSYSTEMS[family] ?? family;
  return { id, family, subsystem, milestone, rules: [...rules], rom, model, seconds, signals: [], check };
}
