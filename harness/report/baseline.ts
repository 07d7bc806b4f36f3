import { InputError } from '../core/input-error.js';
import type { Results, Run, Status, TestResult } from '../core/results.js';
import { measuredEntrants, runKey } from './standings.js';
import { explainResult, isFailure, isWeaker, LEVEL_NAMES } from './tally.js';
import { formatCount } from '../core/text.js';

export interface Change {
  emulator: string;
  suite: string;
  id: string;
  /** Absent when the baseline does not have the test. */
  before?: Status;
  after: Status;
  detail?: string;
}

export interface BaselineComparison {
  /** True when `broken` or `nowSkipped` lists anything. This alone decides the exit status. */
  regressed: boolean;
  /** How many tests are in both. */
  compared: number;
  /** Passed and now fail; or pass fewer of their vectors, or pass at a weaker level. */
  broken: Change[];
  /** Passed and are now skipped: nothing shows any longer that they work. */
  nowSkipped: Change[];
  fixed: Change[];
  /** Fail, and are not in the baseline or were skipped there. */
  newFailures: Change[];
  /** Tests that passed in the baseline and are not part of this run, counted by emulator and suite. */
  notRun: { emulator: string; suite: string; count: number }[];
  /** Present when each side has a single emulator, and they go by different names. */
  renamed?: { from: string; to: string };
}

/**
 * @param baselineName names the baseline in errors.
 * @throws InputError when the two have no test in common, since such a comparison could never fail.
 */
export function compareWithBaseline(
  results: Results,
  baseline: Results,
  baselineName = 'baseline',
): BaselineComparison {
  const renamed = findRenaming(results, baseline);
  const comparison: BaselineComparison = {
    regressed: false,
    compared: 0,
    broken: [],
    nowSkipped: [],
    fixed: [],
    newFailures: [],
    notRun: [],
    ...(renamed && { renamed }),
  };
  const earlierRuns = measuredRuns(baseline).map((run) => ({
    ...run,
    emulator: renamed?.to ?? run.emulator,
  }));
  const unmatched = new Map(
    earlierRuns.map((run) => [runKey(run), new Map(run.tests.map((test) => [test.id, test]))]),
  );

  for (const run of measuredRuns(results)) {
    const earlierTests = unmatched.get(runKey(run));
    for (const test of run.tests) {
      const before = earlierTests?.get(test.id);
      earlierTests?.delete(test.id);
      if (before) comparison.compared++;
      const change = classify(before, test);
      if (!change) continue;
      comparison[change.list].push({
        emulator: run.emulator,
        suite: run.suite,
        id: test.id,
        ...(before && { before: before.status }),
        after: test.status,
        ...(change.detail && { detail: change.detail }),
      });
    }
  }
  for (const run of earlierRuns) {
    const count = run.tests.filter(
      ({ id, status }) => status === 'pass' && unmatched.get(runKey(run))?.has(id),
    ).length;
    if (count > 0) comparison.notRun.push({ emulator: run.emulator, suite: run.suite, count });
  }

  // A shard or an interrupted run may rightly hold none of the baseline's tests.
  const isPartOfBaselineRun =
    (results.shard || results.interrupted) && results.runs.some((run) => unmatched.has(runKey(run)));
  if (comparison.compared === 0 && !isPartOfBaselineRun) {
    const held = earlierRuns.map((run) => `${run.suite} on ${renamed?.from ?? run.emulator}`).join(', ');
    throw new InputError(
      `${baselineName}: has no test in common with this run (it holds ${held || 'nothing'})`,
    );
  }
  comparison.regressed = comparison.broken.length + comparison.nowSkipped.length > 0;
  return comparison;
}

function measuredRuns(results: Results): Run[] {
  return results.runs.filter((run) => !run.published);
}

/** The path of a build often differs between the machine that made the baseline and the one that checks it. */
function findRenaming(results: Results, baseline: Results): BaselineComparison['renamed'] {
  const [now, before] = [measuredEntrants(results), measuredEntrants(baseline)];
  if (now.length !== 1 || before.length !== 1 || now[0].emulator === before[0].emulator) return undefined;
  return { from: before[0].emulator, to: now[0].emulator };
}

function classify(
  before: TestResult | undefined,
  after: TestResult,
): { list: 'broken' | 'nowSkipped' | 'fixed' | 'newFailures'; detail?: string } | undefined {
  if (after.faulty) return undefined;
  const detail = explainResult(after);
  if (!before) return isFailure(after.status) ? { list: 'newFailures', detail } : undefined;
  if (before.status !== 'pass' && after.status === 'pass') return { list: 'fixed' };
  if (before.status === 'skip') return isFailure(after.status) ? { list: 'newFailures', detail } : undefined;
  if (before.status === 'pass' && after.status !== 'pass')
    return { list: after.status === 'skip' ? 'nowSkipped' : 'broken', detail };

  const [was, is] = [before.vectors, after.vectors];
  if (!was || !is || after.status === 'skip') return undefined;
  if (after.status === 'pass' && isWeaker(is.level, was.level))
    return { list: 'broken', detail: `checks ${LEVEL_NAMES[is.level]}, down from ${LEVEL_NAMES[was.level]}` };
  if (is.level === was.level && is.total === was.total && is.passed < was.passed)
    return {
      list: 'broken',
      detail: `passes ${formatCount(is.passed)} vectors, down from ${formatCount(was.passed)}`,
    };
  return undefined;
}

/** A results file with only what a comparison reads, one test a line, to be committed and reviewed as a diff. */
export function renderBaseline(results: Results): string {
  const openList = (fields: object, name: string): string =>
    JSON.stringify({ ...fields, [name]: [] }).slice(0, -2);
  const runs = measuredRuns(results).map(({ tests, ...run }) => {
    const lines = tests.map(({ id, status, reason, vectors, faulty }) =>
      JSON.stringify({
        id,
        status,
        faulty,
        reason: status === 'skip' ? reason : undefined,
        vectors: vectors && { total: vectors.total, passed: vectors.passed, level: vectors.level },
      }),
    );
    return `${openList(run, 'tests')}\n${lines.join(',\n')}\n]}`;
  });
  const { formatVersion, toolVersion, command } = results;
  return `${openList({ formatVersion, toolVersion, command }, 'runs')}\n${runs.join(',\n')}\n]}\n`;
}
