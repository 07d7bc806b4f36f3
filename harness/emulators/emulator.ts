import { inspect } from 'node:util';
import type { Image } from '../files/png.js';
import type { Status, VectorLevel } from '../core/results.js';
import type { Engine } from '../core/engines.js';
import type { Registers, StepOutcome, StepRequest } from '../core/vector.js';

/** What can be seen of, or done to, an emulator that is running a ROM. */
export const FEATURES = ['screen', 'memory', 'serial', 'breakpoint', 'registers', 'input', 'reset'] as const;
export type Feature = (typeof FEATURES)[number];

export interface Capabilities {
  /** The CPUs that it can single-step on plain RAM. */
  readonly cpus: readonly string[];
  /** How much its answers to vectors say. */
  readonly level: VectorLevel;
  /** It takes and reports interrupt state in vectors. */
  readonly interrupts: boolean;
  /** The models on which it runs ROMs. */
  readonly models: readonly string[];
  readonly features: readonly Feature[];
  /** Emulated time added to every test for its boot animation. */
  readonly bootSeconds: number;
}

export interface LoadRequest {
  readonly rom: Uint8Array;
  /** Where the ROM came from. An emulator in another process is given a copy with the same file name. */
  readonly path: string;
  readonly model: string;
  /** The most frames that will be asked for. */
  readonly frames: number;
}

export type MemoryRange = readonly [address: number, length: number];

/** In this order: reset, hold the buttons, run, then observe. */
export interface RunRequest {
  readonly frames: number;
  /** It may then run on, to this many frames in all, until one has a new screen, other memory or registers, or output. */
  readonly upTo?: number;
  readonly reset?: boolean;
  /** The buttons to hold from now on. */
  readonly buttons?: readonly string[];
  readonly screen?: boolean;
  readonly memory?: readonly MemoryRange[];
  readonly breakpoints?: boolean;
  readonly registers?: boolean;
}

export interface Observation {
  /** How many frames passed. An emulator that cannot be paused reports none until it ends, and then all. */
  readonly frames: number;
  /** Absent when it was not asked for or has not changed since it was last given. */
  readonly screen?: Image;
  /** The bytes sent during this run. */
  readonly serial?: readonly number[];
  /** One entry for each range asked for; `null` where the emulator cannot read it. */
  readonly memory?: readonly (readonly number[] | null)[];
  /** The registers at each software breakpoint (`LD B,B`) during this run. */
  readonly breakpoints?: readonly Registers[];
  /** The CPU's registers at the end of this run. */
  readonly registers?: Registers;
}

/**
 * Any emulator, as the harness drives it: one call at a time, and only for what `capabilities` declares.
 * A call that rejects with `EmulatorFailure` leaves it ready for the next `step` or `load`.
 */
export interface Emulator {
  readonly name: string;
  readonly version?: string;
  readonly capabilities: Capabilities;
  /**
   * It runs all the frames of a test at once.
   * @internal
   */
  readonly cannotPause?: boolean;
  /**
   * It is not told when to stop, so running out of real time is its usual end and no hang.
   * @internal
   */
  readonly neverEnds?: boolean;
  /** Runs independent requests, giving each outcome to `onOutcome` in order. */
  step(
    cpu: string,
    requests: readonly StepRequest[],
    onOutcome: (outcome: StepOutcome) => void,
  ): Promise<void>;
  /** Powers on with a ROM, with nothing left of any earlier ROM or its save. */
  load(request: LoadRequest): Promise<void>;
  /**
   * After `load`, plugs in a second console with this ROM, which runs whenever the first does.
   * @internal
   */
  link?(rom: Uint8Array, model: string): Promise<void>;
  run(request: RunRequest): Promise<Observation>;
  /** Ends its processes and removes its temporary files. */
  close(): Promise<void>;
}

export interface EmulatorOptions {
  /** Real seconds that an emulator in another process may take over one answer. */
  readonly timeout?: number;
  /** How the reference runs ROMs. */
  readonly engine?: Engine;
  /** The models to be tested. A `cli:` emulator cannot say what it emulates, and is taken to have these. */
  readonly models?: readonly string[];
  /** The emulator's working folder, in which the paths of its specification start. */
  readonly folder?: string;
  /** Stops the work early. */
  readonly signal?: AbortSignal;
}

export const DEFAULT_TIMEOUT_SECONDS = 10;

const KEPT_CHARACTERS = 1000;

/** Whatever an emulator sent, as text that is short enough to keep with each of thousands of tests. */
export function textOf(value: unknown, most = KEPT_CHARACTERS): string {
  const text =
    typeof value === 'string' ? value : inspect(value, { breakLength: Infinity, maxStringLength: most });
  // A slice would keep the whole of the original in memory.
  return text.length > most ? `${Buffer.from(text.slice(0, most - 1)).toString()}…` : text;
}

type FailureStatus = Exclude<Status, 'pass' | 'fail'>;

/** The emulator died, hung, broke the protocol or (`skip`) declined a ROM. It costs one test. */
export class EmulatorFailure extends Error {
  override readonly name = 'EmulatorFailure';

  constructor(
    readonly status: FailureStatus,
    reason: string,
    readonly stderr = '',
  ) {
    super(textOf(reason));
  }

  verdict(): { status: FailureStatus; reason: string; stderr?: string } {
    return { status: this.status, reason: this.message, ...(this.stderr && { stderr: this.stderr }) };
  }
}

/** The emulator's build command ran and did not succeed. `stderr` is the start of what it wrote. */
export class BuildFailure extends EmulatorFailure {}
