import { availableParallelism } from 'node:os';
import { emulatorOptions, shellWord } from '../core/command-line.js';
import { InputError } from '../core/input-error.js';
import { diagnoseRuns } from '../diagnosis/results.js';
import { checkEntries, describeEntry, idOf, type EmulatorEntry } from '../emulators/entry.js';
import { isOurModel, isReference } from '../emulators/open.js';
import { VERSION } from '../files/package.js';
import {
  RESULTS_FORMAT_VERSION,
  type Results,
  type Run,
  type Shard,
  type TestResult,
} from '../core/results.js';
import { TestPool, type PoolOptions } from './pool.js';
import { checkFiles } from './preflight.js';
import { assumedModels, selectTests, type Selection } from './select.js';
import type { Suite } from './suite.js';

export interface VerifyOptions extends Selection, Omit<PoolOptions, 'folder'> {
  /** Specifications such as `libretro:mgba`, each perhaps with a label and folder. By default, the reference. */
  readonly emulators?: readonly (string | EmulatorEntry)[];
  /** The path of a class's CSV file, whose rows are run instead. One of `emulators` may stand for rows that name none. */
  readonly roster?: string;
  /** Run only every `count`th test, starting with number `index`. */
  readonly shard?: Shard;
  /**
   * The tests to run before the others. The results keep their order.
   * @internal
   */
  readonly isUrgent?: (suite: string, id: string) => boolean;
  readonly onWarning?: (message: string) => void;
  /** Called with the public suites that a run of "everything" leaves out for not being cached. */
  readonly onUnfetched?: (names: readonly string[]) => void;
  readonly onProgress?: (progress: Progress) => void;
}

export interface Progress {
  readonly done: number;
  readonly total: number;
  readonly emulator: string;
  /** Absent when the emulator is about to start. */
  readonly result?: TestResult;
  readonly suite?: string;
  /** The real time that the test took. */
  readonly seconds?: number;
}

/** Runs suites on emulators. It writes no file. After an abort it resolves with the results so far. */
export async function verify(options: VerifyOptions = {}): Promise<Results> {
  const { shard, signal, onProgress, jobs = availableParallelism() } = options;
  const { roster } = options;
  const given = checkEntries(options.emulators);
  if (roster !== undefined && given.length > 1)
    throw new InputError(`${roster}: a roster takes at most one emulator beside it`);
  const usual = options.emulators?.length ? given[0] : undefined;
  const entries =
    roster === undefined ? given : (await import('./roster.js')).readRoster(roster, usual, options.onWarning);
  const usesReference = entries.some(({ spec, problem }) => !problem && isOurModel(spec));
  const { suites, unfetched } = await selectTests(options);
  for (const warning of new Set(suites.flatMap((suite) => checkFiles(suite, usesReference)))) {
    options.onWarning?.(warning);
  }
  if (unfetched.length > 0) options.onUnfetched?.(unfetched);

  const planned = suites
    .flatMap((suite) => suite.tests.map((test, order) => ({ suite, test, order })))
    .filter((_, index) => !shard || index % shard.count === shard.index - 1);
  const urgency = ({ suite, test }: (typeof planned)[number]): number =>
    Number(options.isUrgent?.(suite.name, test.id) ?? 0);
  const queue = planned.toSorted((a, b) => urgency(b) - urgency(a));
  const total = planned.length * entries.length;
  let done = 0;
  // Many emulators run side by side, each in one process, so that one that hangs holds up no other.
  const abreast = !usesReference && entries.length > 2 * jobs ? jobs : 1;
  const poolOptions = { ...options, models: assumedModels(suites, options.models), jobs: jobs / abreast };

  const runEntry = async (entry: EmulatorEntry): Promise<Run[]> => {
    const emulator = idOf(entry);
    const pool = await TestPool.open(entry, poolOptions, roster === undefined && entries.length === 1);
    try {
      onProgress?.({ done, total, emulator });
      const results = await pool.run(
        queue.map(({ test }) => test),
        (timed, index) => {
          done++;
          onProgress?.({ done, total, emulator, suite: queue[index].suite.name, ...timed });
        },
      );
      const resultOf = new Map(queue.map((each, index) => [each, results[index]]));
      return suites.map((suite) => {
        const tests = planned.flatMap((each) => {
          const result = each.suite === suite && resultOf.get(each);
          return result ? [shard ? { ...result, order: each.order } : result] : [];
        });
        return { ...describeEntry(entry), ...pool.identity, ...describeSuite(suite, entry), tests };
      });
    } finally {
      await pool.close();
    }
  };
  const runs = (await mapAbreast(entries, abreast, runEntry, signal)).flat();
  const diagnoses = diagnoseRuns(runs);
  return {
    formatVersion: RESULTS_FORMAT_VERSION,
    toolVersion: VERSION,
    command: commandLine(options, suites, roster === undefined || usual ? given : []),
    ...(roster !== undefined && { roster }),
    ...(shard && { shard }),
    ...(signal?.aborted && done < total && { interrupted: true }),
    runs,
    ...(diagnoses.length > 0 && { diagnoses }),
  };
}

/** Works on `width` items at a time. An error or an abort lets those under way finish, and starts no more. */
async function mapAbreast<T, R>(
  items: readonly T[],
  width: number,
  work: (item: T) => Promise<R>,
  signal?: AbortSignal,
): Promise<R[]> {
  const results: R[] = [];
  const errors: unknown[] = [];
  let next = 0;
  const lane = async (): Promise<void> => {
    while (next < items.length && errors.length === 0 && (next === 0 || !signal?.aborted)) {
      const index = next++;
      await work(items[index]).then(
        (result) => (results[index] = result),
        (error) => errors.push(error),
      );
    }
  };
  await Promise.all(Array.from({ length: width }, lane));
  if (errors.length > 0) throw errors[0];
  return results;
}

function describeSuite(
  { name, source, generated }: Suite,
  { spec, problem }: EmulatorEntry,
): Omit<Run, 'emulator' | 'tests'> {
  return {
    suite: name,
    ...(source && { suiteRepository: source.repository, suiteCommit: source.commit }),
    ...(generated &&
      !problem &&
      isReference(spec) && { unscored: 'the reference generated these tests itself' }),
  };
}

/** The command that gives the same results. Suites are named even if they were not, since caches differ. */
function commandLine(
  options: VerifyOptions,
  suites: readonly Suite[],
  entries: readonly EmulatorEntry[],
): string {
  const suiteNames = (options.suites?.length ? options.suites : suites).map((suite) =>
    typeof suite === 'string' ? suite : suite.name,
  );
  const flags = (values: Record<string, readonly string[] | undefined>): string[] =>
    Object.entries(values).flatMap(([flag, list = []]) =>
      list.map((value) => `--${flag} ${shellWord(value)}`),
    );
  return [
    'mcycle verify',
    ...flags({ suite: suiteNames, roster: options.roster === undefined ? [] : [options.roster] }),
    ...entries.map((entry) => emulatorOptions(describeEntry(entry))),
    ...flags({
      filter: options.filters,
      subsystem: options.subsystems,
      milestone: options.milestones,
      model: options.models,
      level: options.level && [options.level],
      engine: options.engine && [options.engine],
      timeout: options.timeout ? [String(options.timeout)] : [],
      'time-limit': options.timeLimit ? [String(options.timeLimit)] : [],
    }),
    ...(options.exact ? ['--exact'] : []),
  ].join(' ');
}
