import type { Machine } from '../machine.js';
import type { Stepper } from '../vector.js';

/** A mistake that emulator authors make. */
export interface Fault {
  /** As in `fault:NAME`. Unique across consoles. */
  readonly name: string;
  /** A `cpu` fault shows in vectors; a `machine` fault only when a ROM runs. */
  readonly kind: 'cpu' | 'machine';
  /** The id of the rule that it breaks. */
  readonly rule: string;
  /** What its author needs to be told, as a sentence with no full stop. */
  readonly summary: string;
  /** For a CPU fault: matches the mnemonic of every instruction that it can change, `dispatch` or `wake`. */
  readonly touches?: RegExp;
}

/** One console's mistakes, and how to make them in its model from outside. It is given only its own. */
export interface FaultCatalogue<Own extends Fault = Fault> {
  readonly faults: readonly Own[];
  /** The names of the models and of the CPUs that they apply to. */
  readonly models: readonly string[];
  readonly cpus: readonly string[];
  createMachine(rom: Uint8Array, faults: readonly Own[], model: string): Machine;
  createStepper(faults: readonly Own[], cpu: string): Stepper;
}
