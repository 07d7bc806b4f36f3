import type { CpuDescription, Vector } from '../vector.js';
import type { Fault } from './faults.js';

/** Fields of an answer that are not registers. */
export const CYCLE_COUNT = 'the cycle count';
export const ACCESSES = 'the bus activity';

/** An opcode, or for a vector that is more than one instruction, a situation such as `interrupt dispatch`. */
export type Subject = number | string;

/** What a diagnosis knows of one CPU beyond its description. Instructions are given as mnemonics. */
export interface Knowledge {
  /** The mistakes to try. */
  readonly faults: readonly Fault[];
  /** The name and the events (see `Fault.touches`) of a vector that is not one plain instruction. */
  situation(vector: Vector): { name: string; events: string[] } | undefined;
  /** What people call the instructions that share its code, such as `ADC` or `INC rr`. */
  family(mnemonic: string): string;
  /** The registers, or `memory`, that hold its result. */
  destinations(mnemonic: string): readonly string[];
  /** The value that it works on. */
  operand(mnemonic: string, vector: Vector): number | undefined;
  /** Further things that are true of the vector's inputs, worded to follow "only when". */
  conditions(mnemonic: string, vector: Vector): string[];
  /** The rule that governs a field (see `symptomsOf`) of an instruction or a situation. */
  rule(subject: string, field: string): string | undefined;
  /** The rule for failures that come "only when" so, where that says more than their instructions do. */
  ruleOfCondition?(condition: string): string | undefined;
  /** Opcodes that work though the maker never listed them, and that few games use; and their chief rule. */
  readonly unofficial?: { readonly opcodes: readonly number[]; readonly rule: string };
}

/** An opcode's mnemonic, or a situation's name. */
export function nameOf(cpu: CpuDescription, subject: Subject): string {
  return typeof subject === 'string' ? subject : (cpu.mnemonic(subject) ?? 'illegal');
}
