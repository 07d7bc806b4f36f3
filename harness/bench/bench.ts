import { existsSync, readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { basename, join } from 'node:path';
import { Child } from '../emulators/child.js';
import { packagePath, VERSION } from '../files/package.js';
import { writeAtomically } from '../files/write.js';
import { InputError } from '../core/input-error.js';
import { temporaryFolder } from '../files/shutdown.js';
import { chooseEngine, type Engine } from '../core/engines.js';
import { consoleOfModel } from '../consoles/index.js';
import type { Contender, Job, Measurement, Round } from './round.js';
import { strayPixels } from './screen-check.js';
import { findWorkload, loadWorkload, type Workload, WORKLOADS } from './workloads.js';

/** A round that is slower than this fraction of real time is given up. */
const SLOWEST_SPEED = 0.25;

export interface BenchOptions {
  /** Emulators to run beside the reference. */
  readonly emulators?: readonly string[];
  /** By default, all whose ROMs are at hand. */
  readonly workloads?: readonly string[];
  /** By default, every engine that a workload's system has, except `plain`. */
  readonly engine?: Engine;
  readonly frames?: number;
  readonly rounds?: number;
  readonly onNote?: (note: string) => void;
}

export interface BenchRow extends Partial<Omit<Measurement, 'speed' | 'screen'>> {
  readonly emulator: string;
  /** Only for the reference; a peer makes sound or not as it sees fit. */
  readonly engine?: Engine;
  readonly audio?: boolean;
  /** `wrong-screen`: it ran, but did not reach the expected screen, so its speed means little. */
  readonly status: 'ok' | 'wrong-screen' | 'failed' | 'skipped';
  readonly reason?: string;
  /** The few pixels by which its screen was off, if it counts as reached. */
  readonly strayPixels?: number;
  /** In multiples of real time: the median, and each round's. */
  readonly speed?: number;
  readonly speeds?: readonly number[];
  /** Its speed over that of the workload's first row. */
  readonly ratio?: number;
}

export interface BenchResults {
  readonly formatVersion: 1;
  readonly version: string;
  readonly machine: string;
  readonly frames: number;
  readonly rounds: number;
  readonly workloads: readonly {
    readonly name: string;
    readonly model: string;
    readonly rows: readonly BenchRow[];
  }[];
}

/** Times the reference and other emulators in turn, one process at a time. */
export async function bench(options: BenchOptions = {}): Promise<BenchResults> {
  const { frames = 3000, rounds = 5, onNote } = options;
  const workloads = [];
  for (const workload of options.workloads?.map(findWorkload) ?? WORKLOADS) {
    const rom = await loadWorkload(workload);
    if (typeof rom === 'string') {
      if (options.workloads) throw new InputError(`${workload.name}: ${rom}`);
      onNote?.(`${workload.name} is skipped: ${rom}`);
      continue;
    }
    const contenders = contendersFor(workload, options);
    const results = contenders.map((): Round[] => []);
    // Rounds are interleaved, so that a change in the machine's load touches everyone alike.
    for (let round = 1; round <= rounds; round++) {
      onNote?.(`${workload.name}: round ${round} of ${rounds}`);
      for (const [index, contender] of contenders.entries()) {
        const done = results[index];
        if (!done.some((earlier) => !isMeasurement(earlier)))
          done.push(await runRound(contender, workload, rom, frames));
      }
    }
    const rows = contenders.map((contender, index) =>
      summarise(contender, results[index], results[0], workload),
    );
    workloads.push({
      name: workload.name,
      model: workload.model,
      rows: rows.map((row) => withRatio(row, rows[0])),
    });
  }
  const machine = `${cpus()[0]?.model.trim()}, ${cpus().length} cores, ${process.platform}, Node ${process.versions.node}`;
  return { formatVersion: 1, version: VERSION, machine, frames, rounds, workloads };
}

function contendersFor({ model }: Workload, { engine, emulators = [] }: BenchOptions): Contender[] {
  const { engines } = consoleOfModel(model);
  const chosen =
    engine === undefined ? engines.filter((name) => name !== 'plain') : [chooseEngine(engines, engine)];
  return [
    ...chosen.flatMap((engine) => [true, false].map((audio) => ({ engine, audio }))),
    ...emulators.filter((spec) => spec !== 'reference').map((spec) => ({ spec })),
  ];
}

async function runRound(
  contender: Contender,
  { model, settledBy }: Workload,
  { bytes, file }: { bytes: Uint8Array; file: string },
  frames: number,
): Promise<Round> {
  const folder = temporaryFolder();
  const job: Job = {
    contender,
    rom: join(folder.path, basename(file)),
    model,
    frames,
    settledBy,
    output: join(folder.path, 'round.json'),
  };
  writeAtomically(job.rom, bytes, { fsync: false });
  const command = [process.execPath, packagePath('dist/harness/bench/round.js'), JSON.stringify(job)];
  const child = new Child(command, ['ignore', 'ignore', 'pipe']);
  const seconds = Math.max(frames, settledBy) / consoleOfModel(model).framesPerSecond / SLOWEST_SPEED + 10;
  const timer = setTimeout(child.kill, Math.min(seconds * 1000, 2 ** 31 - 1));
  try {
    await child.started;
    const ending = await child.ended;
    if (!existsSync(job.output)) return { failed: `it ${ending ?? 'exited'} before the round was over` };
    const round = JSON.parse(readFileSync(job.output, 'utf8')) as Round;
    if ('badInput' in round) throw new InputError(round.badInput);
    return round;
  } finally {
    clearTimeout(timer);
    folder.remove();
  }
}

function isMeasurement(round: Round): round is Measurement {
  return 'speed' in round;
}

function summarise(
  contender: Contender,
  rounds: readonly Round[],
  first: readonly Round[],
  workload: Workload,
): BenchRow {
  const who = 'spec' in contender ? { emulator: contender.spec } : { emulator: 'reference', ...contender };
  const last = rounds[rounds.length - 1];
  if ('skipped' in last) return { ...who, status: 'skipped', reason: last.skipped };
  if ('failed' in last) return { ...who, status: 'failed', reason: last.failed };
  const measured = rounds.filter(isMeasurement);
  const { name, version, hottestBlocks, peakBytes } = measured[0];
  const stray = strayPixels(screensOf(rounds), screensOf(first), workload.screen);
  const speeds = measured.map(({ speed }) => speed);
  return {
    ...{ ...who, name, version },
    status: stray === undefined ? 'wrong-screen' : 'ok',
    strayPixels: stray,
    speed: median(speeds),
    speeds,
    peakBytes: peakBytes && Math.max(...measured.map((round) => round.peakBytes ?? 0)),
    hottestBlocks,
  };
}

function screensOf(rounds: readonly Round[]): (string | undefined)[] {
  return rounds.filter(isMeasurement).map(({ screen }) => screen);
}

function withRatio(row: BenchRow, first: BenchRow): BenchRow {
  return row.status === 'ok' && row.speed && first.speed ? { ...row, ratio: row.speed / first.speed } : row;
}

function median(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
