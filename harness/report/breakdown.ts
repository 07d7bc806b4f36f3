import type { TestResult } from '../core/results.js';
import { scoredTests, suitesOf, type Entrant } from './standings.js';
import { groupBy } from '../core/words.js';
import { tally, type Tally } from './tally.js';

/** A row of a table of scores, with a cell for each entrant: none where it has no such test. */
export interface ScoreRow {
  title: string;
  /** True for a family, which follows the row of its suite. */
  nested?: boolean;
  cells: (ScoreCell | undefined)[];
}

export interface ScoreCell {
  score: Tally;
  unscored?: string;
}

export function scoresBySuite(entrants: readonly Entrant[]): ScoreRow[] {
  return suitesOf(entrants.flatMap(({ runs }) => runs)).flatMap((suite) => {
    const runs = entrants.map((entrant) => entrant.runs.find((run) => run.suite === suite));
    const withNotes = (row: ScoreRow): ScoreRow => ({
      ...row,
      cells: row.cells.map((cell, column) => cell && { ...cell, unscored: runs[column]?.unscored }),
    });
    const columns = runs.map((run) => run?.tests ?? []);
    const families = scoresBy(columns, (test) => test.family).map((row) => ({ ...row, nested: true }));
    return [{ title: suite, cells: columns.map(cellOf) }, ...(families.length > 1 ? families : [])].map(
      withNotes,
    );
  });
}

export function scoresBySubsystem(entrants: readonly Entrant[]): ScoreRow[] {
  const columns = entrants.map(({ runs }) => scoredTests(runs));
  if (!columns.some((tests) => tests.some((test) => test.subsystem))) return [];
  return scoresBy(columns, (test) => test.subsystem).sort((a, b) => a.title.localeCompare(b.title, 'en'));
}

function scoresBy(columns: TestResult[][], titleOf: (test: TestResult) => string | undefined): ScoreRow[] {
  const groups = columns.map((tests) => groupBy(tests, (test) => titleOf(test) ?? 'other'));
  const titles = new Set(groups.flatMap((group) => [...group.keys()]));
  return [...titles].map((title) => ({
    title,
    cells: groups.map((group) => cellOf(group.get(title) ?? [])),
  }));
}

function cellOf(tests: TestResult[]): ScoreCell | undefined {
  return tests.length > 0 ? { score: tally(tests) } : undefined;
}
