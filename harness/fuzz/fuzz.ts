import { randomInt } from 'node:crypto';
import { setImmediate as yieldToEvents } from 'node:timers/promises';
import type { Sentence } from '../diagnosis/index.js';
import { EmulatorFailure, type Emulator, type EmulatorOptions } from '../emulators/emulator.js';
import { openEmulator } from '../emulators/open.js';
import { InputError } from '../core/input-error.js';
import { Explorer, MAX_FATAL_CASES, type Run } from './explorer.js';
import { digest, Findings, type Finding } from './findings.js';
import { FindingsFolder } from './folder.js';
import { checkLevelOptions, chooseLevels, type LevelOptions } from './generators.js';

export const DEFAULT_SECONDS = 10;

export interface FuzzOptions extends LevelOptions, EmulatorOptions {
  /** By default, a random one. */
  readonly seed?: number;
  /** Stop after this much real time. The default is 10, or no limit if `cases` is given. */
  readonly seconds?: number;
  /** Stop after this many cases. */
  readonly cases?: number;
  /** The folder in which findings are saved. Without it they are only returned. */
  readonly out?: string;
  onProgress?(progress: { cases: number; findings: number }): void;
}

export interface FuzzResult {
  readonly formatVersion: 1;
  readonly emulator: string;
  readonly seed: number;
  /** With `seed`, what replays the run. */
  readonly cases: number;
  readonly seconds: number;
  readonly levels: readonly { name: string; cases: number; failed: number; avoided: number }[];
  /** What the answers of a CPU say is wrong with it. */
  readonly diagnoses: readonly Sentence[];
  readonly findings: readonly Finding[];
  readonly manifest?: string;
  readonly warnings: readonly string[];
  readonly interrupted?: boolean;
}

/** Compares an emulator with the reference on generated cases. The same seed and cases give the same findings. */
export async function fuzz(spec: string, options: FuzzOptions = {}): Promise<FuzzResult> {
  checkLevelOptions(options);
  const emulator = await openEmulator(spec, options).catch((error: unknown) => {
    if (!(error instanceof EmulatorFailure)) throw error;
    // With no case to blame there is no finding to save. The last line of a stack trace usually has the cause.
    const said = error.stderr.trim().split('\n').at(-1);
    throw new InputError(`${spec}: ${error.message}${said ? `; its stderr ends "${said}"` : ''}`);
  });
  try {
    return await fuzzEmulator(emulator, options);
  } finally {
    await emulator.close();
  }
}

/** The same for an emulator that is already open, which it leaves open. */
export function fuzzEmulator(emulator: Emulator, options: FuzzOptions): Promise<FuzzResult> {
  return new Campaign(emulator, options).run();
}

class Campaign implements Run {
  readonly findings: Findings;
  readonly signal?: AbortSignal;
  private readonly seed: number;
  private readonly started = performance.now();
  private readonly folder?: FindingsFolder;
  private explorers: Explorer<unknown>[] = [];

  constructor(
    private readonly emulator: Emulator,
    private readonly options: FuzzOptions,
  ) {
    this.seed = options.seed ?? randomInt(1_000_000);
    this.folder = options.out === undefined ? undefined : new FindingsFolder(options.out);
    this.findings = new Findings(emulator, options, this.folder);
    this.signal = options.signal;
  }

  async run(): Promise<FuzzResult> {
    const { signal } = this.options;
    const { levels, warnings } = await chooseLevels(this.emulator, this.options);
    this.explorers = levels.map((level) => new Explorer(level, this));
    try {
      for (let round = 0; await this.playRound(round); round++);
    } catch (error) {
      if (!signal?.aborted) throw error;
    }
    for (const { level } of this.explorers.filter((explorer) => explorer.hasGivenUp)) {
      warnings.push(`level ${level.name} was stopped after ${MAX_FATAL_CASES} crashes or hangs`);
    }
    return this.result(warnings);
  }

  get cases(): number {
    return this.explorers.reduce((sum, { cases }) => sum + cases, 0);
  }

  private get elapsed(): number {
    return (performance.now() - this.started) / 1000;
  }

  isOutOfTime(): boolean {
    const { cases, seconds = cases === undefined ? DEFAULT_SECONDS : Infinity } = this.options;
    return this.cases > 0 && this.elapsed >= seconds;
  }

  /** Gives each level its share, in a fixed order. Returns whether to go on. */
  private async playRound(round: number): Promise<boolean> {
    const { cases: limit = Infinity, signal, onProgress } = this.options;
    for (const explorer of this.explorers.filter(({ hasGivenUp }) => !hasGivenUp)) {
      await yieldToEvents();
      if (this.cases >= limit || this.isOutOfTime() || signal?.aborted) return false;
      const { name, share } = explorer.level;
      await explorer.explore(
        digest([this.seed, name, round]).readInt32BE(),
        Math.min(share, limit - this.cases),
      );
      onProgress?.({ cases: this.cases, findings: this.findings.size });
    }
    return this.explorers.some(({ hasGivenUp }) => !hasGivenUp);
  }

  private result(warnings: string[]): FuzzResult {
    const { explorers } = this;
    return {
      formatVersion: 1,
      emulator: this.emulator.name,
      seed: this.seed,
      cases: this.cases,
      seconds: Math.round(this.elapsed * 10) / 10,
      levels: explorers.map(({ level, cases, failed, avoided }) => ({
        name: level.name,
        cases,
        failed,
        avoided,
      })),
      diagnoses: explorers.flatMap(({ level, failed }) => (failed > 0 && level.diagnose?.()) || []),
      findings: this.findings.finish(),
      manifest: this.findings.size > 0 ? this.folder?.manifestPath : undefined,
      warnings,
      interrupted: this.options.signal?.aborted || undefined,
    };
  }
}
