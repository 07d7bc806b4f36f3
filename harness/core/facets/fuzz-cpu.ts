import type { Arbitrary } from 'fast-check';
import type { Difference, CpuState, Registers } from '../vector.js';

export interface CpuStep {
  readonly before: CpuState;
  /** Absent when the step runs no instruction, and `pause` says why. */
  readonly opcode?: number;
  readonly pause?: string;
}

/** What the fuzzer needs to know about a CPU, beyond its `CpuDescription`. */
export interface CpuGenerator {
  /** The registers of a starting state, with interrupt state in some if `interrupts` allows it. */
  registers(interrupts: boolean): Arbitrary<Registers>;
  /** The bytes of one instruction. */
  readonly instruction: Arbitrary<readonly number[]>;
  /** The value that shrinking aims at, for each register where it is not 0. */
  readonly plain: Registers;
  /** Registers that are a byte of memory too, by address. */
  readonly mapped?: Readonly<Record<string, number>>;
  /** Registers that a vector has all of or none of. */
  readonly interruptState?: readonly string[];
  /** Names the step from this state if it runs no instruction. */
  pause?(state: CpuState): string | undefined;
  /** Whether correct emulators agree on this step and on how to report it. */
  isDefined(step: CpuStep, after: CpuState, isLast: boolean): boolean;
  /** A name shared by the opcodes that one mistake of this kind would touch. */
  family(opcode: number, difference?: Difference): string;
}
