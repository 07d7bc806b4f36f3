import { InputError } from '../../core/input-error.js';
import { suggest } from '../../core/suggest.js';
import type { Fault, FaultCatalogue } from '../../core/facets/faults.js';
import type { Machine } from '../../core/machine.js';
import type { CpuDescription, Stepper } from '../../core/vector.js';
import { GAME_BOY_FAULTS } from '../gameboy/faults/index.js';
import { consoleOfModel } from '../index.js';
import { NES_FAULTS } from '../nes/faults/index.js';

export const FAULT_CATALOGUES: readonly FaultCatalogue[] = [GAME_BOY_FAULTS, NES_FAULTS];

export const FAULTS: readonly Fault[] = FAULT_CATALOGUES.flatMap(({ faults }) => faults);

/** The reference CPU with those of the faults that apply to it. */
export function faultyStepper(cpu: CpuDescription, faults: readonly Fault[]): Stepper {
  const catalogue = FAULT_CATALOGUES.find(({ cpus }) => cpus.includes(cpu.name));
  const own = faults.filter((fault) => catalogue?.faults.includes(fault));
  return catalogue && own.length > 0 ? catalogue.createStepper(own, cpu.name) : cpu.createStepper();
}

/** The reference console with those of the faults that apply to it. */
export function faultyMachine(rom: Uint8Array, model: string, faults: readonly Fault[]): Machine {
  const catalogue = FAULT_CATALOGUES.find(({ models }) => models.includes(model));
  const own = faults.filter((fault) => catalogue?.faults.includes(fault));
  return catalogue && own.length > 0
    ? catalogue.createMachine(rom, own, model)
    : consoleOfModel(model).createMachine(rom, { model });
}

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
