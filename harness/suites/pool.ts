import { availableParallelism } from 'node:os';
import { pathToFileURL } from 'node:url';
import { runBuild } from '../emulators/build.js';
import { BuildFailure, EmulatorFailure, type Emulator, type EmulatorOptions } from '../emulators/emulator.js';
import type { EmulatorEntry } from '../emulators/entry.js';
import { isOurModel, isReference, openEmulator } from '../emulators/open.js';
import { packagePath } from '../files/package.js';
import { InputError } from '../core/input-error.js';
import type { Run, TestResult, Verdict } from '../core/results.js';
import { runTimed, toResult, type TestOptions, type TimedResult } from './run-test.js';
import type { Test } from './suite.js';
import type { Task, TaskOutcome } from './worker.js';

export interface PoolOptions extends TestOptions, EmulatorOptions {
  /** How many tests run at once. By default, one for each processor. With 1, no thread is started. */
  readonly jobs?: number;
  /** Real seconds for all the tests of one emulator. Those that have not begun by then time out. */
  readonly timeLimit?: number;
}

/** Runs one test at a time. */
interface Lane {
  run(test: Test): Promise<TimedResult>;
  close(): Promise<void>;
}

/** Below this, starting threads takes longer than the tests. */
const TESTS_WORTH_THREADS = 4;

/** Runs tests on one emulator, several at a time: our model on worker threads, any other in its own processes. */
export class TestPool {
  private constructor(
    private readonly spec: string,
    private readonly options: PoolOptions,
    /** An emulator that cannot even start costs every test. */
    private readonly first: Emulator | EmulatorFailure,
  ) {}

  /** Starts the emulator once. If it is `alone`, a wrong specification is thrown; otherwise it costs its tests. */
  static async open(entry: EmulatorEntry, options: PoolOptions, alone = true): Promise<TestPool> {
    const { spec, folder, build, problem } = entry;
    if (problem) return new TestPool(spec, options, new EmulatorFailure('crash', problem));
    const own = { ...options, folder, triesFaults: !isReference(spec) };
    return new TestPool(spec, own, await tryOpen(spec, own, alone, build));
  }

  get identity(): Pick<Run, 'emulatorName' | 'emulatorVersion' | 'unstarted'> {
    const { first } = this;
    return first instanceof EmulatorFailure
      ? { unstarted: first.message }
      : { emulatorName: first.name, emulatorVersion: first.version };
  }

  /** Call once. The results are in the order of `tests`; after an abort, those not reached are undefined. */
  async run(
    tests: readonly Test[],
    onResult?: (timed: TimedResult, index: number) => void,
  ): Promise<(TestResult | undefined)[]> {
    const { signal, timeLimit = Infinity } = this.options;
    const results = new Array<TestResult | undefined>(tests.length).fill(undefined);
    if (signal?.aborted) return results;
    const lanes = await this.openLanes(tests.length);
    let closing: Promise<unknown> | undefined;
    const closeLanes = (): Promise<unknown> => (closing ??= Promise.all(lanes.map((lane) => lane.close())));
    const errors: unknown[] = [];
    const deadline = performance.now() + 1000 * timeLimit;
    const late = answering({
      status: 'timeout',
      reason: `not reached within the time limit of ${timeLimit} s`,
    });
    let next = 0;
    const work = async (lane: Lane): Promise<void> => {
      try {
        while (next < tests.length && !closing && !signal?.aborted) {
          const index = next++;
          const timed = await (performance.now() < deadline ? lane : late).run(tests[index]);
          // Closing a lane looks like a crash to the test that it was running.
          if (closing) return;
          results[index] = timed.result;
          onResult?.(timed, index);
        }
      } catch (error) {
        if (!closing && !signal?.aborted) errors.push(error);
        void closeLanes();
      }
    };
    signal?.addEventListener('abort', closeLanes);
    await Promise.all(lanes.map(work));
    signal?.removeEventListener('abort', closeLanes);
    await closeLanes();
    if (errors.length > 0) throw errors[0];
    return results;
  }

  async close(): Promise<void> {
    if (!(this.first instanceof EmulatorFailure)) await this.first.close();
  }

  private async openLanes(testCount: number): Promise<Lane[]> {
    const { spec, options, first } = this;
    const jobs = Math.min(options.jobs ?? availableParallelism(), testCount);
    if (first instanceof EmulatorFailure) return [answering(first.verdict())];
    if (isOurModel(spec)) {
      return jobs > 1 && testCount >= TESTS_WORTH_THREADS
        ? threadLanes(spec, jobs, options)
        : [laneOf(first, options)];
    }
    const others = await Promise.all(
      Array.from({ length: Math.max(jobs - 1, 0) }, () => tryOpen(spec, options)),
    );
    return [first, ...others].flatMap((each) =>
      each instanceof EmulatorFailure ? [] : laneOf(each, options),
    );
  }
}

async function tryOpen(
  spec: string,
  options: EmulatorOptions,
  refuses = false,
  build?: string,
): Promise<Emulator | EmulatorFailure> {
  try {
    if (build) await runBuild(build, options.folder, options.signal);
    return await openEmulator(spec, options);
  } catch (error) {
    if (error instanceof EmulatorFailure && !(refuses && error instanceof BuildFailure)) return error;
    if (error instanceof InputError && !refuses) return new EmulatorFailure('crash', error.message);
    throw error;
  }
}

/** Gives every test the same verdict, and runs none. */
function answering(verdict: Verdict): Lane {
  const verdictOf = ({ unavailable }: Test): Verdict =>
    unavailable ? { status: 'skip', reason: unavailable } : verdict;
  return {
    run: async (test) => ({ result: toResult(test, verdictOf(test)), seconds: 0 }),
    close: async () => {},
  };
}

function laneOf(emulator: Emulator, options: TestOptions): Lane {
  return { run: (test) => runTimed(emulator, test, options), close: () => emulator.close() };
}

async function threadLanes(
  spec: string,
  jobs: number,
  { level, samples, exact, engine, triesFaults }: PoolOptions,
): Promise<Lane[]> {
  const { Tinypool } = await import('tinypool');
  const filename = pathToFileURL(packagePath('dist/harness/suites/worker.js')).href;
  const pool = new Tinypool({ filename, minThreads: jobs, maxThreads: jobs });
  let destroyed: Promise<void> | undefined;
  const lane: Lane = {
    async run(test) {
      const outcome: TaskOutcome = await pool.run({
        spec,
        engine,
        test,
        options: { level, samples, exact, triesFaults },
      } satisfies Task);
      if ('inputError' in outcome) throw new InputError(outcome.inputError);
      return outcome;
    },
    close: () => (destroyed ??= pool.destroy()),
  };
  // Two lanes a thread, so that its next test is already queued when it finishes one.
  return new Array<Lane>(2 * jobs).fill(lane);
}
