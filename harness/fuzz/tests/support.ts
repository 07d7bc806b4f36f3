import { ModuleEmulator } from '../../emulators/module.js';
import { faultyModule } from '../../emulators/faulty.js';
import { fuzzEmulator } from '../fuzz.js';

export const faulty = faultyModule;

/** Fuzzes a module in this process, with a fixed seed. */
export const fuzzModule = (module, options) =>
  fuzzEmulator(new ModuleEmulator(module), { seed: 1, ...options });

export const titles = ({ findings }) => findings.map(({ title }) => title);

/** The lines of a listing that are instructions. */
export const instructions = ({ listing }) => listing.filter((line) => !line.startsWith(';'));
