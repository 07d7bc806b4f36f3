import { availableParallelism } from 'node:os';
import { pathToFileURL } from 'node:url';
import { EmulatorFailure, type Emulator, type EmulatorOptions } from '../emulators/emulator.js';
import { isOurModel, isReference, openEmulator } from '../emulators/open.js';
import { packagePath } from '../files/package.js';
import { InputError } from '../core/input-error.js';
import type { TestResult } from '../core/results.js';
import { runTest, toResult, type TestOptions } from './run-test.js';
import type { Test } from './suite.js';
import type { Task, TaskOutcome } from './worker.js';

export interface PoolOptions extends TestOptions, EmulatorOptions {
  /** How many tests run at once. By default, one for each processor. With 1, no thread is started. */
  readonly jobs?: number;
}

/** Runs one test at a time. */
interface Lane {
  run(test: Test): Promise<TestResult>;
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

  /** Starts the emulator once, so that a wrong specification is refused before any test runs. */
  static async open(spec: string, options: PoolOptions): Promise<TestPool> {
    return new TestPool(spec, { ...options, triesFaults: !isReference(spec) }, await tryOpen(spec, options));
  }

  get identity(): { emulatorName?: string; emulatorVersion?: string } {
    const { first } = this;
    return first instanceof EmulatorFailure
      ? {}
      : { emulatorName: first.name, emulatorVersion: first.version };
  }

  /** Call once. The results are in the order of `tests`; after an abort, those not reached are undefined. */
  async run(
    tests: readonly Test[],
    onResult?: (result: TestResult) => void,
  ): Promise<(TestResult | undefined)[]> {
    const { signal } = this.options;
    const results = new Array<TestResult | undefined>(tests.length).fill(undefined);
    if (signal?.aborted) return results;
    const lanes = await this.openLanes(tests.length);
    let closing: Promise<unknown> | undefined;
    const closeLanes = (): Promise<unknown> => (closing ??= Promise.all(lanes.map((lane) => lane.close())));
    const errors: unknown[] = [];
    let next = 0;
    const work = async (lane: Lane): Promise<void> => {
      try {
        while (next < tests.length && !closing && !signal?.aborted) {
          const index = next++;
          const result = await lane.run(tests[index]);
          // Closing a lane looks like a crash to the test that it was running.
          if (closing) return;
          results[index] = result;
          onResult?.(result);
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
    if (first instanceof EmulatorFailure) {
      const verdictOf = ({ unavailable }: Test): Omit<TestResult, 'id'> =>
        unavailable ? { status: 'skip', reason: unavailable } : first.verdict();
      return [{ run: async (test) => toResult(test, verdictOf(test)), close: async () => {} }];
    }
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

async function tryOpen(spec: string, options: EmulatorOptions): Promise<Emulator | EmulatorFailure> {
  try {
    return await openEmulator(spec, options);
  } catch (error) {
    if (error instanceof EmulatorFailure) return error;
    throw error;
  }
}

function laneOf(emulator: Emulator, options: TestOptions): Lane {
  return { run: (test) => runTest(emulator, test, options), close: () => emulator.close() };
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
