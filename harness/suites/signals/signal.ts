import { stripVTControlCharacters } from 'node:util';
import type { MemoryRange, Observation } from '../../emulators/emulator.js';
import type { Verdict } from '../../core/results.js';
import type { SignsOfLife } from '../control.js';

/** What has been seen of a running ROM. */
export interface Sight extends Pick<Observation, 'frames' | 'screen' | 'breakpoints' | 'registers'> {
  /** Frames since power-on. */
  readonly elapsed: number;
  /** All serial output so far, one character a byte. */
  readonly serial: string;
  /** The bytes of the watcher's own `memory` range; null if the emulator cannot read them. */
  readonly bytes?: readonly number[] | null;
}

/** What a watcher may do to the emulator between frames. */
export interface Probe {
  read(range: MemoryRange): Promise<readonly number[] | null>;
  /** Returns false if the emulator has no reset button. */
  reset(): Promise<boolean>;
  /** Runs another program, so only the last step of `conclude` may ask. */
  signsOfLife(): Promise<SignsOfLife>;
}

/** Follows one way in which a ROM shows its verdict. */
export interface Watcher {
  /** What the emulator would have to expose, for the reason of a skip. */
  readonly needs: string;
  /** False when the emulator cannot show this signal, which may become clear only once it runs. */
  readonly isObservable: boolean;
  readonly wantsScreen?: boolean;
  readonly wantsBreakpoints?: boolean;
  readonly wantsRegisters?: boolean;
  readonly memory?: MemoryRange;
  /** It is counting frames towards a verdict, so it must also see those in which nothing changes. */
  readonly isCounting?: boolean;
  /** Called at power-on and after each frame that shows something new. Returns the verdict once it is known. */
  watch(sight: Sight, probe: Probe): Verdict | undefined | Promise<Verdict | undefined>;
  /** The verdict when the time is up; undefined if the ROM never gave one. */
  conclude(sight: Sight, probe: Probe): Verdict | undefined | Promise<Verdict | undefined>;
}

const MESSAGE_CHARACTERS = 4000;
const REASON_CHARACTERS = 160;

/** The end of a ROM's output, fit to be shown. Some NES ROMs colour theirs with a terminal's escapes. */
export function printable(output: string): string | undefined {
  const text = stripVTControlCharacters(output).slice(-MESSAGE_CHARACTERS).replace(/\r/g, '');
  return text.replace(/[^\n\x20-\x7e]/g, '·').trim() || undefined;
}

/** A failure in the ROM's own words. */
export function reportedFailure(output: string, code?: string): Verdict {
  const message = printable(output);
  const summary = message?.replace(/\s+/g, ' ').slice(-REASON_CHARACTERS);
  return {
    status: 'fail',
    reason: `the ROM reported: ${[summary, code].filter(Boolean).join('; ')}`,
    message,
  };
}
