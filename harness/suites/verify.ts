import { diagnoseRuns } from '../diagnosis/results.js';
import { DEFAULT_EMULATOR, isOurModel, isReference } from '../emulators/open.js';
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

export interface VerifyOptions extends Selection, PoolOptions {
  /** Specifications such as `libretro:mgba`. By default, the reference. */
  readonly emulators?: readonly string[];
  /** Run only every `count`th test, starting with number `index`. */
  readonly shard?: Shard;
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
}

/** Runs suites on emulators. It writes no file. After an abort it resolves with the results so far. */
export async function verify(options: VerifyOptions = {}): Promise<Results> {
  const { shard, signal, onProgress } = options;
  const specs = options.emulators?.length ? [...new Set(options.emulators)] : [DEFAULT_EMULATOR];
  const usesReference = specs.map(isOurModel).includes(true);
  const { suites, unfetched } = await selectTests(options);
  for (const warning of new Set(suites.flatMap((suite) => checkFiles(suite, usesReference)))) {
    options.onWarning?.(warning);
  }
  if (unfetched.length > 0) options.onUnfetched?.(unfetched);

  const planned = suites
    .flatMap((suite) => suite.tests.map((test, order) => ({ suite, test, order })))
    .filter((_, index) => !shard || index % shard.count === shard.index - 1);
  const total = planned.length * specs.length;
  let done = 0;
  const runs: Run[] = [];
  const models = assumedModels(suites, options.models);
  const pools = new Map<string, TestPool>();
  try {
    for (const spec of specs) pools.set(spec, await TestPool.open(spec, { ...options, models }));
    for (const [emulator, pool] of pools) {
      onProgress?.({ done, total, emulator });
      const results = await pool.run(
        planned.map(({ test }) => test),
        (result) => {
          done++;
          onProgress?.({ done, total, emulator, result });
        },
      );
      for (const suite of suites) {
        const tests = results.flatMap((result, i) =>
          result && planned[i].suite === suite
            ? [shard ? { ...result, order: planned[i].order } : result]
            : [],
        );
        runs.push({ emulator, ...pool.identity, ...describeSuite(suite, emulator), tests });
      }
    }
  } finally {
    await Promise.all([...pools.values()].map((pool) => pool.close()));
  }
  const diagnoses = diagnoseRuns(runs);
  return {
    formatVersion: RESULTS_FORMAT_VERSION,
    toolVersion: VERSION,
    command: commandLine(options, suites, specs),
    ...(shard && { shard }),
    ...(signal?.aborted && done < total && { interrupted: true }),
    runs,
    ...(diagnoses.length > 0 && { diagnoses }),
  };
}

function describeSuite(
  { name, source, generated }: Suite,
  emulator: string,
): Omit<Run, 'emulator' | 'tests'> {
  return {
    suite: name,
    ...(source && { suiteRepository: source.repository, suiteCommit: source.commit }),
    ...(generated && isReference(emulator) && { unscored: 'the reference generated these tests itself' }),
  };
}

/** The command that gives the same results. Suites are named even if they were not, since caches differ. */
function commandLine(options: VerifyOptions, suites: readonly Suite[], specs: readonly string[]): string {
  const suiteNames = (options.suites?.length ? options.suites : suites).map((suite) =>
    typeof suite === 'string' ? suite : suite.name,
  );
  const flags = Object.entries({
    suite: suiteNames,
    emulator: specs,
    filter: options.filters,
    model: options.models,
    level: options.level && [options.level],
    engine: options.engine && [options.engine],
    timeout: options.timeout ? [String(options.timeout)] : [],
  }).flatMap(([flag, values = []]) => values.flatMap((value) => [`--${flag}`, shellWord(value)]));
  return ['mcycle verify', ...flags, ...(options.exact ? ['--exact'] : [])].join(' ');
}

export function shellWord(text: string): string {
  return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
