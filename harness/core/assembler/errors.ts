import { InputError } from '../input-error.js';

/** Where a line was written. Inside a macro, `caller` is the line that used it. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly caller?: Place;
}

/** A mistake in assembly source. The message is `FILE:LINE: reason`. */
export class AssemblyError extends InputError {
  readonly file: string;
  readonly line: number;

  constructor(
    place: Place,
    readonly reason: string,
  ) {
    let outermost = place;
    while (outermost.caller) outermost = outermost.caller;
    const use = outermost === place ? '' : ` (in a macro used at ${outermost.file}:${outermost.line})`;
    super(`${place.file}:${place.line}: ${reason}${use}`);
    this.file = place.file;
    this.line = place.line;
  }
}

/** Thrown by code that does not know which line is being assembled; the pass adds the place. */
export class SourceError extends Error {}

/**
 * Notes a problem with a value and carries on. Forward references are guesses until the last pass, so
 * only that pass's complaints are errors.
 */
export type Complain = (reason: string) => void;
