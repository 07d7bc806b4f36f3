import { judgeCheck, stuckResult } from '../checks/judge.js';
import { EmulatorFailure, textOf, type Emulator } from '../emulators/emulator.js';
import type { TestResult, Verdict } from '../core/results.js';
import { checkVectors, type VectorOptions } from './check-vectors.js';
import { readVectors } from '../vectors/read.js';
import { totalHang } from './control.js';
import { withExplanation } from './explain-screen.js';
import { judgeRom, type JudgeOptions } from './judge.js';
import { isVectorTest, type Test } from './suite.js';

export type TestOptions = VectorOptions & JudgeOptions;

/** The real time stays beside the result, so that the same run always gives the same results. */
export interface TimedResult {
  readonly result: TestResult;
  readonly seconds: number;
}

const REASON_CHARACTERS = 2000;

/** For each emulator, the verdict on each model (or `vectors`) on which it was found to hang whatever it is given. */
const hangs = new WeakMap<Emulator, Map<string, Verdict>>();

/** Runs one test. What the emulator does wrong is in the result; only a bad test file is thrown. */
export async function runTest(
  emulator: Emulator,
  test: Test,
  options: TestOptions = {},
): Promise<TestResult> {
  const model = isVectorTest(test) ? undefined : test.model;
  const known = hangs.get(emulator)?.get(model ?? 'vectors');
  let verdict: Verdict;
  try {
    verdict = await judge(known ? stalled(emulator, known) : emulator, test, options);
    // Vectors have no emulated time to run out of.
    if (model || verdict.status !== 'timeout') return toResult(test, verdict);
  } catch (error) {
    if (!(error instanceof EmulatorFailure)) throw error;
    verdict = error.verdict();
    if (error.status !== 'timeout') return toResult(test, verdict);
  }
  const hang = known ?? (await totalHang(emulator, model));
  if (hang) hangs.set(emulator, new Map(hangs.get(emulator)).set(model ?? 'vectors', hang));
  return toResult(test, hang ?? verdict);
}

export async function runTimed(...args: Parameters<typeof runTest>): Promise<TimedResult> {
  const start = performance.now();
  return { result: await runTest(...args), seconds: (performance.now() - start) / 1000 };
}

/** Stands in for an emulator that always hangs: its tests are skipped as before, or time out at once. */
function stalled({ name, capabilities }: Emulator, { reason = '' }: Verdict): Emulator {
  const hang = (): Promise<never> => Promise.reject(new EmulatorFailure('timeout', reason));
  return { name, capabilities, step: hang, load: hang, run: hang, close: hang };
}

export function toResult(test: Test, { status, ...details }: Verdict): TestResult {
  const { id, family, subsystem, milestone, faulty } = test;
  const model = isVectorTest(test) ? undefined : test.model;
  const rules = test.rules?.length ? test.rules : undefined;
  const notes =
    status === 'fail'
      ? [test.note, faulty && `The test is known to be faulty: ${faulty}`].filter(Boolean)
      : [];
  const own = details.reason && textOf(details.reason, REASON_CHARACTERS);
  const reason = notes.length > 0 ? [own ?? 'failed', ...notes].join('. ') : own;
  const failed = !isVectorTest(test) && status !== 'pass' && status !== 'skip' ? test.check : undefined;
  const check = details.check ?? (failed && stuckResult(failed));
  const labels = { id, status, family, subsystem, milestone, model, rules, faulty };
  const fields = Object.entries({ ...labels, ...details, reason, check });
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined)) as unknown as TestResult;
}

async function judge(emulator: Emulator, test: Test, options: TestOptions): Promise<Verdict> {
  if (test.unavailable) return { status: 'skip', reason: test.unavailable };
  if (!isVectorTest(test))
    return test.check
      ? judgeCheck(emulator, test.check)
      : withExplanation(await judgeRom(emulator, test, options), test);
  if (emulator.capabilities.cpus.length === 0)
    return { status: 'skip', reason: 'the emulator cannot single-step' };
  return checkVectors(emulator, readVectors(test.vectors, test.cpu), options);
}
