import type { Publication, Results, Run, TestResult } from '../core/results.js';
import { passRate, tally, type Tally } from './tally.js';
import { groupBy } from '../core/words.js';

/** An emulator with all its runs: one column of a report. */
export interface Entrant {
  emulator: string;
  /** The label that it was given, or its own name where that tells it apart from the others, else `emulator`. */
  label: string;
  version?: string;
  published?: Publication;
  runs: Run[];
}

export interface Standing {
  /** Equal scores share a rank. */
  rank: number;
  entrant: Entrant;
  score: Tally;
}

export interface Ranking {
  /** The suites that the scores are taken from. */
  suites: string[];
  standings: Standing[];
}

export function runKey({ emulator, suite }: Run): string {
  return JSON.stringify([emulator, suite]);
}

export function suitesOf(runs: readonly Run[]): string[] {
  return [...new Set(runs.map((run) => run.suite))];
}

export function measuredEntrants(results: Results): Entrant[] {
  return entrantsOf(results.runs.filter((run) => !run.published));
}

export function publishedEntrants(results: Results): Entrant[] {
  return entrantsOf(results.runs.filter((run) => run.published));
}

function entrantsOf(allRuns: Run[]): Entrant[] {
  const entrants = [...groupBy(allRuns, (run) => run.emulator)].map(([emulator, runs]) => ({
    emulator,
    label: runs.find((run) => run.emulatorName && run.spec === undefined)?.emulatorName ?? emulator,
    version: runs.find((run) => run.emulatorVersion)?.emulatorVersion,
    published: runs[0].published,
    runs,
  }));
  const isShared = (label: string): boolean => entrants.filter((other) => other.label === label).length > 1;
  return entrants.map((entrant) =>
    isShared(entrant.label) ? { ...entrant, label: entrant.emulator } : entrant,
  );
}

export function scoredTests(runs: readonly Run[]): TestResult[] {
  return runs.filter((run) => !run.unscored).flatMap((run) => run.tests);
}

/**
 * Ranks on the suites that every entrant could run, so that an emulator is not marked down for an adapter
 * that cannot single-step. Where they have no suite in common, all suites count.
 */
export function rank(entrants: readonly Entrant[]): Ranking {
  const attempts = entrants.map(({ runs }) =>
    suitesOf(runs.filter((run) => !run.unscored && run.tests.some((test) => test.status !== 'skip'))),
  );
  const all = suitesOf(entrants.flatMap(({ runs }) => runs.filter((run) => !run.unscored)));
  const common = all.filter((suite) => attempts.every((attempted) => attempted.includes(suite)));
  const suites = entrants.length > 1 && common.length > 0 ? common : all;
  const scored = entrants
    .map((entrant) => ({
      entrant,
      score: tally(scoredTests(entrant.runs.filter((run) => suites.includes(run.suite)))),
    }))
    .sort((a, b) => passRate(b.score) - passRate(a.score));
  const standings = scored.map((each) => ({
    rank: 1 + scored.findIndex((other) => passRate(other.score) === passRate(each.score)),
    ...each,
  }));
  return { suites, standings };
}
