import { InputError } from '../core/input-error.js';
import { suggest } from '../core/suggest.js';
import { ARITHMETIC_FAULTS } from '../consoles/gameboy/faults/arithmetic.js';
import type { Fault } from '../consoles/gameboy/faults/fault.js';
import { INTERRUPT_FAULTS } from '../consoles/gameboy/faults/interrupts.js';
import { SYSTEM_FAULTS } from '../consoles/gameboy/faults/system.js';
import { TIMING_FAULTS } from '../consoles/gameboy/faults/timing.js';
import { VIDEO_FAULTS } from '../consoles/gameboy/faults/video.js';

export const FAULTS: readonly Fault[] = [
  ...ARITHMETIC_FAULTS,
  ...TIMING_FAULTS,
  ...INTERRUPT_FAULTS,
  ...SYSTEM_FAULTS,
  ...VIDEO_FAULTS,
];

/** The faults in `a` or `a+b`, in the catalogue's order, so that `b+a` is the same emulator. */
export function faultsNamed(names: string): Fault[] {
  const wanted = names.split('+').map((name) => name.trim().toLowerCase());
  const known = FAULTS.map(({ name }) => name);
  const unknown = wanted.find((name) => !known.includes(name));
  if (unknown === undefined) return FAULTS.filter(({ name }) => wanted.includes(name));
  const related = known.filter((name) => unknown !== '' && name.includes(unknown));
  const advice = suggest(unknown, related.length > 0 ? related : known);
  const isLong = advice.includes(known.join(', '));
  throw new InputError(`unknown fault "${unknown}": ${isLong ? '"mcycle faults" lists them' : advice}`);
}
