import { FormatError } from '../../model/errors.js';
import { messageOf } from '../files/errors.js';
import type { Image } from '../files/png.js';
import type { VectorLevel } from '../core/results.js';
import { CPUS, MODELS, consoleOfModel } from '../consoles/index.js';
import type { Registers, StepOutcome, StepRequest, StepResult } from '../core/vector.js';
import {
  EmulatorFailure,
  FEATURES,
  type Capabilities,
  type Emulator,
  type Feature,
  type LoadRequest,
  type MemoryRange,
  type Observation,
  type RunRequest,
} from './emulator.js';
import { toImage } from './frame.js';

/**
 * The default export of a `module:` adapter. Write `step` for vectors, `load` and `runFrame` for ROMs, or
 * both. Which of the other methods exist decides which tests can be judged.
 */
export interface EmulatorModule {
  readonly name?: string;
  readonly version?: string;

  /** Default `['sm83']`. */
  readonly cpus?: readonly string[];
  /** What `step` returns as `cycles`: nothing (`state`, the default), a count (`cycles`) or a list (`bus`). */
  readonly level?: VectorLevel;
  /** `step` takes and reports `ei`, `halted`, `ie` and `if`. */
  readonly interrupts?: boolean;
  /** Throwing fails only that vector. */
  step?(request: StepRequest, cpu: string): StepResult;

  /** Default `['dmg']`. */
  readonly models?: readonly string[];
  readonly bootSeconds?: number;
  /** Powers on afresh. `path` is a file holding `rom`. Returning `{ unsupported: reason }` skips the test. */
  load?(rom: Uint8Array, model: string, path: string): LoadResult | Promise<LoadResult>;
  /** @internal */
  link?(rom: Uint8Array, model: string): void;
  runFrame?(): void;
  /** The last whole frame as RGBA, RGB, or one shade a pixel from 0 (white) to 3. */
  screen?(): Uint8Array | Uint8ClampedArray | Image | undefined;
  /** Reads without side effects; undefined where it cannot. */
  peek?(address: number): number | undefined;
  /** The bytes sent since the last call. */
  takeSerial?(): Iterable<number>;
  /** The registers at each `LD B,B` since the last call. */
  takeBreakpoints?(): readonly Registers[];
  /** The CPU's registers now, for ROMs that end in a loop and not at a breakpoint. */
  registers?(): Registers | undefined;
  setButtons?(buttons: readonly string[]): void;
  reset?(): void;
}

// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a method with no `return` must fit
type LoadResult = void | { readonly unsupported: string };

const METHODS: Readonly<Record<Feature, keyof EmulatorModule>> = {
  screen: 'screen',
  memory: 'peek',
  serial: 'takeSerial',
  breakpoint: 'takeBreakpoints',
  registers: 'registers',
  input: 'setButtons',
  reset: 'reset',
};

/** Drives an `EmulatorModule` in this process. */
export class ModuleEmulator implements Emulator {
  readonly name: string;
  readonly version?: string;
  readonly capabilities: Capabilities;
  /** @internal */
  readonly link?: Emulator['link'];
  private size = { width: 0, height: 0 };
  private lastFrame?: Uint8Array;

  constructor(private readonly module: EmulatorModule) {
    this.name = module.name ?? 'module';
    this.version = module.version;
    if (module.link) this.link = async (rom, model) => module.link?.(rom, model);
    this.capabilities = {
      cpus: module.step ? (module.cpus ?? [CPUS[0].name]) : [],
      level: module.level ?? 'state',
      interrupts: module.interrupts ?? false,
      models: module.load && module.runFrame ? (module.models ?? [MODELS[0]]) : [],
      features: FEATURES.filter((feature) => typeof module[METHODS[feature]] === 'function'),
      bootSeconds: module.bootSeconds ?? 0,
    };
  }

  async step(
    cpu: string,
    requests: readonly StepRequest[],
    onOutcome: (outcome: StepOutcome) => void,
  ): Promise<void> {
    for (const { initial, steps } of requests) {
      let outcome: StepOutcome;
      try {
        outcome = this.module.step?.({ initial, steps }, cpu) ?? { error: 'step returned nothing' };
      } catch (error) {
        outcome = { error: messageOf(error) };
      }
      onOutcome(outcome);
    }
  }

  async load({ rom, model, path }: LoadRequest): Promise<void> {
    this.size = consoleOfModel(model).screen;
    this.lastFrame = undefined;
    let result: LoadResult;
    try {
      result = await this.module.load?.(rom, model, path);
    } catch (error) {
      throw error instanceof FormatError ? new EmulatorFailure('skip', error.message) : asFailure(error);
    }
    if (result?.unsupported) throw new EmulatorFailure('skip', result.unsupported);
  }

  async run(request: RunRequest): Promise<Observation> {
    const { module } = this;
    const { frames, upTo = frames, reset, buttons, memory, breakpoints, registers } = request;
    const state = (): Pick<Observation, 'memory' | 'registers'> => ({
      memory: memory?.map((range) => this.read(range)),
      registers: registers ? module.registers?.() : undefined,
    });
    try {
      const before = upTo > frames && JSON.stringify(state());
      if (reset) module.reset?.();
      if (buttons) module.setButtons?.(buttons);
      if (breakpoints) module.takeBreakpoints?.();
      for (let frame = 0; frame < frames; frame++) module.runFrame?.();
      for (let ran = frames; ; ran++) {
        const screen = request.screen ? this.changedScreen() : undefined;
        const serial = module.takeSerial && [...module.takeSerial()];
        const now = state();
        const stops = breakpoints ? module.takeBreakpoints?.() : undefined;
        if (ran >= upTo || screen || serial?.length || stops?.length || JSON.stringify(now) !== before)
          return { frames: ran, screen, serial, breakpoints: stops, ...now };
        module.runFrame?.();
      }
    } catch (error) {
      throw asFailure(error);
    }
  }

  async close(): Promise<void> {}

  private changedScreen(): Image | undefined {
    const frame = this.module.screen?.();
    if (!frame) return undefined;
    const view = 'pixels' in frame ? frame.pixels : frame;
    const bytes = ArrayBuffer.isView(view)
      ? new Uint8Array(view.buffer, view.byteOffset, view.byteLength)
      : Uint8Array.from(view);
    if (this.lastFrame && Buffer.compare(bytes, this.lastFrame) === 0) return undefined;
    const image = toImage(bytes, 'pixels' in frame ? frame : this.size);
    this.lastFrame = bytes.length === image.pixels.length ? image.pixels : bytes.slice();
    return image;
  }

  private read([start, length]: MemoryRange): number[] | null {
    const bytes: number[] = [];
    for (let offset = 0; offset < length; offset++) {
      const byte = this.module.peek?.((start + offset) & 0xffff);
      if (byte === undefined) return null;
      bytes.push(byte);
    }
    return bytes;
  }
}

function asFailure(error: unknown): EmulatorFailure {
  if (error instanceof EmulatorFailure) return error;
  return new EmulatorFailure('crash', messageOf(error), error instanceof Error ? error.stack : undefined);
}
