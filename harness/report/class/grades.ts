import { createHash } from 'node:crypto';
import { MILESTONES } from '../../core/milestones.js';
import type { Results, Run, TestResult } from '../../core/results.js';
import { groupBy } from '../../core/words.js';
import { measuredEntrants, scoredTests } from '../standings.js';
import { countsAgainst, tally, type Tally } from '../tally.js';

/** One row of the roster, with its results. */
export interface Student {
  readonly name: string;
  readonly runs: Run[];
  /** The path of the student's own page, from the report's folder. */
  readonly page: string;
  readonly score: Tally;
  /** In the order of `Grades.milestones`. */
  readonly milestones: Tally[];
  /** Why the submission showed nothing, if it did not. */
  readonly trouble?: {
    readonly kind: 'not started' | 'hangs' | 'crashes' | 'nothing checked';
    readonly reason: string;
  };
  /** The first line of the diagnosis. */
  readonly fixNext?: string;
}

export interface Grades {
  readonly milestones: string[];
  readonly students: Student[];
}

export const STUDENTS_FOLDER = 'students';
const OTHER = 'other';

/** A skipped test stays in each total, so that no one gains by an adapter that declares less. */
export function gradesOf(results: Results): Grades {
  const entrants = measuredEntrants(results);
  const used = new Set(scoredTests(entrants.flatMap(({ runs }) => runs)).map(milestoneOf));
  const milestones = [...MILESTONES, OTHER].filter((name) => used.has(name));
  const slugs = groupBy(entrants, ({ emulator }) => slugOf(emulator));
  const students = entrants.map(({ emulator: name, runs }): Student => {
    const tests = scoredTests(runs);
    const groups = groupBy(tests, milestoneOf);
    const slug = slugOf(name);
    // Windows has devices called `con`, `aux` and so on.
    const isOwn = slugs.get(slug)?.length === 1 && !/^(|con|prn|aux|nul|com\d|lpt\d)$/.test(slug);
    const file = isOwn
      ? slug
      : `${slug || 'student'}-${createHash('sha256').update(name).digest('hex').slice(0, 8)}`;
    return {
      name,
      runs,
      page: `${STUDENTS_FOLDER}/${file}.html`,
      score: tally(tests),
      milestones: milestones.map((each) => tally(groups.get(each) ?? [])),
      trouble: troubleOf(runs, tests),
      fixNext: results.diagnoses?.find(({ emulator }) => emulator === name)?.text,
    };
  });
  return { milestones, students };
}

/** What to tell the teacher of a student in one line. */
export function remarkOn({ trouble, fixNext }: Student): string {
  return trouble?.reason ?? fixNext ?? '';
}

function milestoneOf({ milestone }: TestResult): string {
  return MILESTONES.find((name) => name === milestone) ?? OTHER;
}

function slugOf(name: string): string {
  const plain = name.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return (plain.match(/[\p{L}\p{N}]+/gu) ?? [])
    .join('-')
    .slice(0, 50)
    .replace(/\p{Cs}/gu, '');
}

function troubleOf(runs: readonly Run[], tests: readonly TestResult[]): Student['trouble'] {
  const { unstarted } = runs[0];
  if (unstarted) return { kind: 'not started', reason: unstarted };
  if (tests.length === 0 || tests.some(({ status }) => status === 'pass' || status === 'fail'))
    return undefined;
  const { status, reason = '' } = tests.find(countsAgainst) ?? tests[0];
  return {
    kind: status === 'crash' ? 'crashes' : status === 'timeout' ? 'hangs' : 'nothing checked',
    reason,
  };
}
