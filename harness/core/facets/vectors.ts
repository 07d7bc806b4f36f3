import type { CpuState, FileVector } from '../vector.js';
import type { Random } from '../random.js';

/** Vectors of several steps about one mechanism. */
export interface Scenario {
  readonly name: string;
  readonly description: string;
  readonly rules: readonly string[];
  /** So many vectors cover every case once. */
  readonly cases: number;
  /** Vector number `index`, from random registers. */
  build(
    index: number,
    registers: CpuState,
    random: Random,
  ): Pick<FileVector, 'name' | 'initial' | 'steps' | 'slack'>;
}

/** What the generator needs to know of one CPU beyond its description. A CPU may have none. */
export interface Recipe {
  readonly scenarios: readonly Scenario[];
  /** Opcodes after which correct emulators differ in what they report, so the bundled sample leaves them out. */
  readonly unsettled: readonly number[];
  /** Steers a starting state away from where correct emulators differ. */
  adjust?(state: CpuState, opcode: number): void;
}
