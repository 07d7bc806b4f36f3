import type { Choices } from '../core/facets/trace-conventions.js';
import type { Row, TraceView } from '../core/facets/trace.js';
import type { LineMap } from './line-map.js';

/** A state as the log has it. */
export interface LoggedLine {
  readonly row: Row;
  /** The fields to compare. */
  readonly mask: number;
  readonly line: number;
  readonly text: string;
}

/**
 * How a line fails. `state`: it is not the next state. `asleep`: nor the state of the sleeping CPU, which it
 * is closer to. `hung`: the reference has no next state. `overslept` and `sleepless`: the log has too many
 * lines of sleep, or none.
 */
export type MismatchKind = 'state' | 'asleep' | 'hung' | 'overslept' | 'sleepless';

export interface Mismatch {
  readonly kind: MismatchKind;
  readonly expected: Row;
  readonly sleptCycles?: number;
  /** Something to add to the explanation. */
  readonly remark?: string;
}

/** Follows a log with a reference of its own, under one reading of the log's conventions. */
export interface Reading {
  readonly choices: Choices;
  readonly view: TraceView;
  readonly lineMap: LineMap;
  /** The step that starts from the last state that the log matched, and from the state that was last expected. */
  readonly matchedStep: number;
  readonly rowStep: number;
  /** Whether the reference slept between those two. */
  readonly hasSlept: boolean;
  readonly sleepLines: number;
  /** How often it has let the log's timing stand. */
  readonly excuses: number;
  /** Takes the log's next line. If a convention has just mattered, adds a reading for each of its other values. */
  follow(logged: LoggedLine, readings: this[]): Mismatch | undefined;
  /** A difference that only the end of the log shows. */
  finish?(): { mismatch: Mismatch; line: number } | undefined;
  /** A new machine that will take the same steps. */
  open(): TraceView;
}
