import { setImmediate as yieldToEvents } from 'node:timers/promises';
import type { Emulator, Feature, MemoryRange } from '../emulators/emulator.js';
import { readPinned } from '../files/pinned.js';
import { consoleOfModel } from '../consoles/index.js';
import { InputError } from '../core/input-error.js';
import type { Verdict } from '../core/results.js';
import { signsOfLife, type SignsOfLife } from './control.js';
import { AccuracyCoinWatcher } from './signals/accuracy-coin.js';
import { BlarggWatcher } from './signals/blargg.js';
import { MemoryWatcher } from './signals/memory.js';
import { MooneyeWatcher } from './signals/mooneye.js';
import { ScreenWatcher } from './signals/screen.js';
import { printable, type Probe, type Sight, type Watcher } from './signals/signal.js';
import { TextWatcher } from './signals/text.js';
import { TrapWatcher } from './signals/trap.js';
import type { Expectation, RomTest } from './suite.js';

export interface JudgeOptions {
  /** Screens must also match exactly, but for their palettes. */
  readonly exact?: boolean;
  readonly signal?: AbortSignal;
}

/** Once a ROM has signalled failure, how much longer it has to put its last picture on the screen. */
const DRAWING_FRAMES = 30;
/** The end of the serial output is kept: more than a frame can send, and far more than any signal. */
const SERIAL_CHARACTERS = 16_384;
const FRAMES_BETWEEN_YIELDS = 60;
const LONGEST_RUN = 120;

/**
 * Runs a ROM until its verdict is known. Every signal that the emulator can show is watched, and any may
 * decide, with one exception: when the first is on the screen, only the screen can give a pass.
 */
export async function judgeRom(
  emulator: Emulator,
  test: RomTest,
  options: JudgeOptions = {},
): Promise<Verdict> {
  const { models, features, bootSeconds } = emulator.capabilities;
  if (!models.includes(test.model)) {
    return skip(
      models.length === 0 ? 'the emulator does not run ROMs' : `the emulator has no ${test.model} model`,
    );
  }
  if (test.input?.length && !features.includes('input')) return skip('the emulator takes no input');
  if (test.timedFromEntry && bootSeconds > 0)
    return skip('its buttons are timed from the end of the boot, and the emulator plays a boot animation');
  if (test.partner && !emulator.link) return skip('the emulator has no link cable');
  const lacking = test.needs?.filter((feature) => !features.includes(feature)) ?? [];
  if (lacking.length > 0) return skip(`the emulator lacks what the test needs: ${lacking.join(', ')}`);
  const system = consoleOfModel(test.model);
  const watchers = test.signals.map((signal) => createWatcher(signal, test, features, options));
  if (!watchers.some((watcher) => watcher.isObservable)) return unobservable(watchers);

  const frames = Math.ceil((test.seconds + bootSeconds) * system.framesPerSecond);
  const file = patched(test);
  const rom = (test.entry !== undefined && system.withEntry?.(file, test.entry)) || file;
  await emulator.load({ rom, path: test.rom.path, model: test.model, frames });
  if (test.partner) await emulator.link?.(readPinned(test.partner, 'ROM'), test.model);
  return new Trial(emulator, test, watchers, frames).run(options.signal);
}

function patched({ id, rom, patch }: RomTest): Uint8Array {
  const file = readPinned(rom, 'ROM');
  if (!patch) return file;
  const copy = Uint8Array.from(file);
  for (const [offset, bytes] of Object.entries(patch)) {
    if (Number(offset) + bytes.length > copy.length) {
      throw new InputError(
        `${rom.path}: the patch of test "${id}" at ${offset} goes past the end of the file`,
      );
    }
    copy.set(bytes, Number(offset));
  }
  return copy;
}

function createWatcher(
  expected: Expectation,
  { model, rom, errors }: RomTest,
  features: readonly Feature[],
  { exact }: JudgeOptions,
): Watcher {
  const system = consoleOfModel(model);
  switch (expected.kind) {
    case 'mooneye':
      return new MooneyeWatcher(expected, features);
    case 'blargg':
      return new BlarggWatcher(expected, features, system);
    case 'memory':
      return new MemoryWatcher(expected, features);
    case 'screenshot':
      return new ScreenWatcher({ ...expected, exact: exact || expected.exact }, features, system);
    case 'text':
      return new TextWatcher(expected, features, system, () => readPinned(rom, 'ROM'));
    case 'accuracycoin':
      return new AccuracyCoinWatcher(expected, features, errors);
    case 'trap':
      return new TrapWatcher(expected, features);
  }
}

function skip(reason: string): Verdict {
  return { status: 'skip', reason };
}

function unobservable(watchers: readonly Watcher[]): Verdict {
  return skip(
    `the emulator does not expose what the test needs: ${watchers.map(({ needs }) => needs).join(', or ')}`,
  );
}

class Trial implements Probe {
  private sight: Sight = { frames: 0, elapsed: 0, serial: '' };
  /** What the ROM itself said, while the screen has the last word. */
  private ownVerdict?: Verdict;

  constructor(
    private readonly emulator: Emulator,
    private readonly test: RomTest,
    private readonly watchers: readonly Watcher[],
    private frameLimit: number,
  ) {}

  async run(signal?: AbortSignal): Promise<Verdict> {
    for (
      let round = 0, yieldedAt = 0;
      this.sight.elapsed < this.frameLimit && this.active().length > 0;
      round++
    ) {
      const verdict = await this.advance(round === 0 ? 0 : 1);
      if (verdict) return verdict;
      if (round + this.sight.elapsed - yieldedAt >= FRAMES_BETWEEN_YIELDS) {
        yieldedAt = round + this.sight.elapsed;
        await yieldToEvents();
      }
      signal?.throwIfAborted();
    }
    return this.conclude();
  }

  async read(range: MemoryRange): Promise<readonly number[] | null> {
    return (await this.emulator.run({ frames: 0, memory: [range] })).memory?.[0] ?? null;
  }

  async reset(): Promise<boolean> {
    const canReset = this.emulator.capabilities.features.includes('reset');
    if (canReset) await this.emulator.run({ frames: 0, reset: true });
    return canReset;
  }

  signsOfLife(): Promise<SignsOfLife> {
    return signsOfLife(this.emulator, this.test.model);
  }

  private active(): Watcher[] {
    const observable = this.watchers.filter((watcher) => watcher.isObservable);
    return this.ownVerdict ? observable.filter((watcher) => watcher.wantsScreen) : observable;
  }

  /** How long nothing is due: neither the end of the test nor a button. */
  private framesToSpare(): number {
    const { elapsed } = this.sight;
    const presses = (this.test.input ?? []).map(({ frame }) => frame).filter((frame) => frame > elapsed);
    return Math.min(this.frameLimit, elapsed + LONGEST_RUN, ...presses) - elapsed;
  }

  private async advance(frames: number): Promise<Verdict | undefined> {
    const active = this.active();
    const readers = active.filter((watcher) => watcher.memory);
    const {
      serial = [],
      memory,
      ...observation
    } = await this.emulator.run({
      frames,
      upTo: frames > 0 && !active.some((watcher) => watcher.isCounting) ? this.framesToSpare() : undefined,
      buttons: this.test.input?.findLast(({ frame }) => frame === this.sight.elapsed)?.buttons,
      screen: (frames > 0 && active.some((watcher) => watcher.wantsScreen)) || undefined,
      breakpoints: active.some((watcher) => watcher.wantsBreakpoints) || undefined,
      registers: active.some((watcher) => watcher.wantsRegisters) || undefined,
      memory: readers.length > 0 ? readers.map((watcher) => watcher.memory as MemoryRange) : undefined,
    });
    this.sight = {
      ...observation,
      // Of a run that went on while nothing changed, only the last frame is news.
      frames: this.emulator.cannotPause ? observation.frames : Math.min(observation.frames, 1),
      elapsed: this.sight.elapsed + observation.frames,
      serial: this.sight.serial.slice(-SERIAL_CHARACTERS) + Buffer.from(serial).toString('latin1'),
    };
    for (const watcher of active) {
      const bytes = watcher.memory && (memory?.[readers.indexOf(watcher)] ?? null);
      const verdict = await watcher.watch({ ...this.sight, bytes }, this);
      if (!verdict) continue;
      if (watcher.wantsScreen || !active[0].wantsScreen) return verdict;
      this.ownVerdict ??= verdict;
      if (verdict.status === 'fail')
        this.frameLimit = Math.min(this.frameLimit, this.sight.elapsed + DRAWING_FRAMES);
    }
    return undefined;
  }

  private async conclude(): Promise<Verdict> {
    const verdicts = new Map<Watcher, Verdict | undefined>();
    for (const watcher of this.active()) verdicts.set(watcher, await watcher.conclude(this.sight, this));
    const [lead] = this.active();
    if (!lead) return unobservable(this.watchers);

    const message = printable(this.sight.serial);
    const timeout: Verdict = {
      status: 'timeout',
      reason: `no verdict in ${this.test.seconds} s of emulated time`,
      message,
    };
    if (lead.wantsScreen) return this.withOwnVerdict(verdicts.get(lead) ?? timeout);
    // A fallback screen that never matched shows where the ROM stopped, but is no verdict of failure.
    const decided = [...verdicts].find(
      ([watcher, verdict]) => verdict && (verdict.status === 'pass' || !watcher.wantsScreen),
    );
    const screen = [...verdicts.values()].find((verdict) => verdict?.screen)?.screen;
    return decided?.[1] ?? { ...timeout, screen };
  }

  private withOwnVerdict(verdict: Verdict): Verdict {
    const own = this.ownVerdict;
    if (!own || verdict.status === 'pass') return verdict;
    const reason = own.status === 'pass' ? `${verdict.reason}, though the ROM signalled a pass` : own.reason;
    return { ...verdict, reason, message: own.message };
  }
}
