import { EmulatorFailure, type Emulator } from '../emulators/emulator.js';
import type { TestResult, Verdict } from '../core/results.js';
import { checkVectors, type VectorOptions } from './check-vectors.js';
import { readVectors } from '../vectors/read.js';
import { judgeRom, type JudgeOptions } from './judge.js';
import { isVectorTest, type Test } from './suite.js';

export type TestOptions = VectorOptions & JudgeOptions;

/** Runs one test. What the emulator does wrong is in the result; only a bad test file is thrown. */
export async function runTest(
  emulator: Emulator,
  test: Test,
  options: TestOptions = {},
): Promise<TestResult> {
  try {
    return toResult(test, await judge(emulator, test, options));
  } catch (error) {
    if (error instanceof EmulatorFailure) return toResult(test, error.verdict());
    throw error;
  }
}

export function toResult(test: Test, { status, ...details }: Verdict): TestResult {
  const { id, family, subsystem } = test;
  const model = isVectorTest(test) ? undefined : test.model;
  const rules = test.rules?.length ? test.rules : undefined;
  const noted =
    status === 'fail' && test.note ? { reason: `${details.reason ?? 'failed'}. ${test.note}` } : {};
  const fields = Object.entries({ id, status, family, subsystem, model, rules, ...details, ...noted });
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined)) as unknown as TestResult;
}

async function judge(emulator: Emulator, test: Test, options: TestOptions): Promise<Verdict> {
  if (test.unavailable) return { status: 'skip', reason: test.unavailable };
  if (!isVectorTest(test)) return judgeRom(emulator, test, options);
  if (emulator.capabilities.cpus.length === 0)
    return { status: 'skip', reason: 'the emulator cannot single-step' };
  return checkVectors(emulator, readVectors(test.vectors, test.cpu), options);
}
