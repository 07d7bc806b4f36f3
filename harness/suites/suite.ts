import type { Feature } from '../emulators/emulator.js';
import type { Check } from '../checks/check.js';
import type { Milestone } from '../core/milestones.js';
import type { PinnedFile } from '../files/pinned.js';
import type { FontPlace } from './signals/screen-text.js';

export interface Suite {
  readonly name: string;
  readonly description?: string;
  /** Where its files are fetched from. A suite without one needs no fetching. */
  readonly source?: SuiteSource;
  /** Its expected values were produced by the reference, so it is no evidence about the reference. */
  readonly generated?: boolean;
  readonly tests: readonly Test[];
  /**
   * How many tests a large built-in suite has in all, known without reading them.
   * @internal
   */
  readonly size?: number;
  /** What the user should know of it before it is run. */
  readonly warnings?: readonly string[];
  /** Fetched with it, though no test of its own reads them. */
  readonly extraFiles?: readonly PinnedFile[];
}

export interface SuiteSource {
  /** `owner/name` on GitHub, or any address that git can fetch. */
  readonly repository: string;
  readonly commit: string;
}

/** Plain data, so that it can be sent to a worker thread. */
export type Test = RomTest | VectorTest;

interface Labels {
  readonly id: string;
  readonly family?: string;
  readonly subsystem?: string;
  readonly milestone?: Milestone;
  /** Added to the reason when it fails. */
  readonly note?: string;
  /** Why the test itself is wrong. It is run and shown, apart from the score and the exit status. */
  readonly faulty?: string;
  readonly rules?: string[];
  /** Why it cannot run on any emulator. */
  readonly unavailable?: string;
}

export interface VectorTest extends Labels {
  readonly vectors: PinnedFile;
  /** Overrides what the file's contents show. */
  readonly cpu?: string;
}

export interface RomTest extends Labels {
  readonly rom: PinnedFile;
  readonly model: string;
  /** Runs on a second console of the same model, at the other end of a link cable. */
  readonly partner?: PinnedFile;
  /** Where the program starts, if not at its reset vector. */
  readonly entry?: number;
  /** Bytes to change in the emulator's copy of the file, by offset. */
  readonly patch?: Readonly<Record<string, readonly number[]>>;
  /** What each of the ROM's error codes means. */
  readonly errors?: Readonly<Record<string, string>>;
  /** An upper bound in emulated time. */
  readonly seconds: number;
  /** The ways in which the ROM shows its verdict: the manifest's `expect`, then its `fallback`. */
  readonly signals: readonly Expectation[];
  /** For one of our own checks, which has no signals: the harness judges the values that it records. */
  readonly check?: Check;
  /** What the emulator must have besides a way to show the verdict, such as `reset`. */
  readonly needs?: readonly Feature[];
  /** Its input counts frames from the cartridge's first instruction, and would be lost on a boot animation. */
  readonly timedFromEntry?: boolean;
  readonly input?: readonly { readonly frame: number; readonly buttons: readonly string[] }[];
}

export type Expectation =
  | MooneyeExpectation
  | BlarggExpectation
  | MemoryExpectation
  | ScreenExpectation
  | TextExpectation
  | TrapExpectation
  | AccuracyCoinExpectation;

export interface MooneyeExpectation {
  readonly kind: 'mooneye';
  /** For a ROM that uses only one of them. */
  readonly channel?: 'breakpoint' | 'registers' | 'serial';
}

export interface BlarggExpectation {
  readonly kind: 'blargg';
  readonly channel?: 'serial' | 'memory';
}

export interface MemoryExpectation {
  readonly kind: 'memory';
  readonly address: number;
  readonly pass: number;
  readonly fail?: number;
  /** The byte is a result code: when the time is up, any other value that the ROM wrote names a failure. */
  readonly isCode?: boolean;
}

export interface TextExpectation {
  readonly kind: 'text';
  readonly font: FontPlace;
  /** How a line on the screen begins. Of several, any will do. */
  readonly pass: string | readonly string[];
  readonly fail?: string;
}

export interface AccuracyCoinExpectation {
  readonly kind: 'accuracycoin';
  readonly address: number;
}

export interface TrapExpectation {
  readonly kind: 'trap';
  readonly address: number;
}

export interface ScreenExpectation<File = PinnedFile> {
  readonly kind: 'screenshot';
  readonly images: readonly File[];
  /** Colours of the images, as `rrggbb`, and what the emulator should draw in their place. */
  readonly recolor?: Readonly<Record<string, string>>;
  /** The largest difference in luma for a pixel. Without it, colours must be equal. */
  readonly tolerance?: number;
  /** As well as being within the tolerance, colours must correspond one to one. */
  readonly exact?: boolean;
  /** For how many frames in a row the screen must match. */
  readonly hold?: number;
  /** A blank screen counts only if the ROM was first seen to draw something. */
  readonly afterDrawing?: boolean;
  /** A blank screen counts only from an emulator that can draw. It is so in every suite that is fetched. */
  readonly needsControl?: boolean;
}

export function isVectorTest(test: Test): test is VectorTest {
  return 'vectors' in test;
}

export function filesOf(test: Test): PinnedFile[] {
  if (isVectorTest(test)) return [test.vectors];
  return [
    test.rom,
    ...(test.partner ? [test.partner] : []),
    ...test.signals.flatMap((signal) => (signal.kind === 'screenshot' ? signal.images : [])),
  ];
}
