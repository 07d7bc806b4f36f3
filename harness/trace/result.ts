import type { Detected } from '../core/facets/trace-conventions.js';
import type { MismatchKind } from './reading.js';

/** What `diff` found. This is also the document that `--json` prints. */
export interface DiffResult {
  readonly match: boolean;
  /** The line of the first difference, or else the last line compared. Every line of the file counts, from 1. */
  readonly line: number;
  /** How many states matched. */
  readonly matched: number;
  readonly model: string;
  /** The fields that were compared. */
  readonly compared: readonly string[];
  /** The log's other columns, under its own names. */
  readonly unused: readonly string[];
  readonly conventions: readonly Detected[];
  /** Faults in the ROM's header. */
  readonly warnings: readonly string[];
  readonly difference?: Difference;
  readonly end?: End;
  /** Present when `difference` is only a matter of timing, and the log was followed past it. */
  readonly drift?: Drift;
}

export interface Drift {
  /** How the timing differs, in one line. */
  readonly text: string;
  /** The sentence of it that names a constant offset, if there is one. */
  readonly offset?: string;
  /** What the log was allowed to decide, how often, and on which line first. */
  readonly followed: readonly { what: string; count: number; line: number }[];
  /** The line of the first mistake in logic, or else the last line followed. */
  readonly line: number;
  readonly matched: number;
  readonly difference?: Difference;
  readonly end?: End;
  /** Following ended at its limit, before the log did. */
  readonly stopped?: boolean;
}

export interface Difference {
  readonly kind: MismatchKind;
  /** The line as the log has it. */
  readonly text: string;
  /** Both states, in one spelling. */
  readonly expected: string;
  readonly found: string;
  readonly fields: readonly FieldDifference[];
  /** What the reference ran before it, oldest first. */
  readonly history: readonly PastStep[];
  /** Sentences that say what happened. */
  readonly explanation: readonly string[];
  /** Where the difference would be under another convention, if the log barely tells the two apart. */
  readonly doubt?: string;
  /** Where each byte that may be to blame came from. */
  readonly origins: readonly ValueOrigin[];
  readonly rules: readonly RuleLink[];
}

export interface FieldDifference {
  readonly name: string;
  readonly expected: number;
  /** Null if the line has no readable value. */
  readonly found: number | null;
  /** The flags that differ. */
  readonly flags?: readonly string[];
  readonly text: string;
}

export interface PastStep {
  /** Absent for a step that the log has no line for. */
  readonly line?: number;
  readonly pc: number;
  readonly instruction: string;
  readonly state: string;
}

export interface ValueOrigin {
  readonly address: number;
  /** The byte that was read. Absent for an interrupt's request. */
  readonly value?: number;
  readonly text: string;
  /** What set it, oldest first. */
  readonly events: readonly OriginEvent[];
}

export interface OriginEvent {
  readonly by: 'instruction' | 'dispatch' | 'dma' | 'peripheral';
  readonly line?: number;
  readonly cycle: number;
  readonly pc?: number;
  readonly text: string;
}

export interface RuleLink {
  readonly id: string;
  readonly title: string;
  readonly statement: string;
  readonly url?: string;
}

/** How far a matching log got. */
export interface End {
  readonly pc: number;
  readonly cycles: number;
  readonly seconds: number;
  /** The reference has nothing more to do: it sleeps for good, or loops on one instruction. */
  readonly finished: boolean;
  /** The end of what the program has sent through its serial port. */
  readonly output: string;
}
