import { faultsNamed, faultyMachine, faultyStepper } from '../consoles/facets/faults.js';
import type { Emulator } from './emulator.js';
import { ModuleEmulator, type EmulatorModule } from './module.js';
import { referenceModule } from './reference.js';

/** The emulator behind `fault:NAMES`. Throws `InputError` for a name that is not in the catalogue. */
export function openFaulty(names: string): Emulator {
  return new ModuleEmulator(faultyModule(names));
}

export function faultyModule(names: string): EmulatorModule {
  const faults = faultsNamed(names);
  return referenceModule({
    name: `mcycle with ${faults.map(({ name }) => name).join(' and ')}`,
    createStepper: (cpu) => faultyStepper(cpu, faults),
    createMachine: (_, rom, model) => faultyMachine(rom, model, faults),
  });
}
