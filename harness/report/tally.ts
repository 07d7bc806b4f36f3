import { VECTOR_LEVELS, type Status, type TestResult, type VectorLevel } from '../core/results.js';
import { counted, formatCount } from '../core/text.js';

/** How many tests ended in each status. Skips are part of the total. */
export interface Tally extends Record<Status, number> {
  total: number;
  /** Tests that are known to be faulty, which are in no other count. */
  faulty?: number;
  /** The single vectors within the files that ran, and the weakest level that any was checked at. */
  vectors?: { total: number; passed: number; level: VectorLevel };
}

export const LEVEL_NAMES: Record<VectorLevel, string> = {
  state: 'final state',
  cycles: 'state and cycle count',
  bus: 'every bus cycle',
};

export function isWeaker(level: VectorLevel, than: VectorLevel): boolean {
  return VECTOR_LEVELS.indexOf(level) < VECTOR_LEVELS.indexOf(than);
}

export function isFailure(status: Status): boolean {
  return status !== 'pass' && status !== 'skip';
}

/** A failure that is the emulator's, and not the test's own. */
export function countsAgainst({ status, faulty }: Pick<TestResult, 'status' | 'faulty'>): boolean {
  return isFailure(status) && !faulty;
}

export function tally(tests: readonly TestResult[]): Tally {
  const result: Tally = { total: 0, pass: 0, fail: 0, timeout: 0, crash: 0, skip: 0 };
  for (const { status, vectors, faulty } of tests) {
    if (faulty) {
      result.faulty = (result.faulty ?? 0) + 1;
      continue;
    }
    result.total++;
    result[status]++;
    if (!vectors || status === 'skip') continue;
    const sum = (result.vectors ??= { total: 0, passed: 0, level: vectors.level });
    sum.total += vectors.total;
    sum.passed += vectors.passed;
    if (isWeaker(vectors.level, sum.level)) sum.level = vectors.level;
  }
  return result;
}

export function failures({ fail, timeout, crash }: Tally): number {
  return fail + timeout + crash;
}

export function passRate({ pass, total }: Tally): number {
  return total === 0 ? 0 : pass / total;
}

export function formatScore({ pass, total }: Tally): string {
  return `${formatCount(pass)}/${formatCount(total)}`;
}

/** What became of the tests that did not pass, such as `3 failed, 2 skipped`. */
export function describeShortfall({ fail, timeout, crash, skip, faulty = 0 }: Tally): string {
  return Object.entries({
    failed: fail,
    'timed out': timeout,
    crashed: crash,
    skipped: skip,
    'known to be faulty and not counted': faulty,
  })
    .filter(([, count]) => count > 0)
    .map(([outcome, count]) => `${formatCount(count)} ${outcome}`)
    .join(', ');
}

/** Each reason for a skip with its count, the commonest first. */
export function skipReasons(tests: readonly TestResult[]): [reason: string, count: number][] {
  const counts = new Map<string, number>();
  for (const { status, reason = 'no reason given' } of tests)
    if (status === 'skip') counts.set(reason, (counts.get(reason) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]);
}

export function describeVectors({ total, passed, level }: NonNullable<Tally['vectors']>): string {
  return `${formatCount(passed)} of ${counted(total, 'vector')}, checking ${LEVEL_NAMES[level]}`;
}

/** Why a test did not pass, as far as its result says. */
export function explainResult({ status, reason, vectors }: Omit<TestResult, 'id' | 'screen'>): string {
  if (reason) return reason;
  return vectors && isFailure(status) ? `passed ${describeVectors(vectors)}` : '';
}
