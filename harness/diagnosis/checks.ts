import { valueSentence } from '../checks/values.js';
import { FAULTS } from '../consoles/facets/faults.js';
import { emulatorOptions, shellWord } from '../core/command-line.js';
import { earliestMilestone, milestoneRank } from '../core/milestones.js';
import type { CheckResult, Run, TestResult } from '../core/results.js';
import { counted } from '../core/text.js';
import { code, distinct, groupBy, listed, type Sentence } from '../core/words.js';
import { errorOf, errorKind, withStop } from './crashes.js';

type Failure = TestResult & { check: CheckResult };

/** Failures that show the same thing, and rely on nothing else that failed. */
interface Root {
  readonly failures: readonly Failure[];
  readonly blocked: readonly Failure[];
  /** The earliest of its own and of what it blocks: a game needs it as soon as it needs those. */
  readonly milestone?: string;
  /** Few games would notice, so it comes last and among the quirks, whatever it blocks. */
  readonly isMinor: boolean;
}

const MOST_VALUES = 2;
const MOST_FILTERS = 4;
/** So many checks of one folder that stop the emulator alike are not each about a mistake of their own. */
const ALIKE_CRASHES = 3;

/** What a run's checks show, the most basic first. A failure that relies on another is only counted under it. */
export function diagnoseChecks(run: Run): Sentence[] {
  const failures = run.tests.filter((test): test is Failure => test.check !== undefined);
  const failed = new Set(failures.map(({ id }) => id));
  const unblocked = failures.filter(({ check }) => !check.needs.some((id) => failed.has(id)));
  const roots = [...groupBy(withoutDoubtfulFindings(unblocked), kindOf).values()].map((alike): Root => {
    const blocked = failures.filter(({ check }) => alike.some(({ id }) => check.needs.includes(id)));
    const isMinor = alike.every(({ check }) => check.rare !== undefined || check.priority === 'low');
    const milestone = isMinor ? 'quirks' : earliestMilestone([...alike, ...blocked]);
    return { failures: alike.sort((a, b) => depthOf(a) - depthOf(b)), blocked, milestone, isMinor };
  });
  return roots.sort(byUrgency).map((root) => describe(root, run));
}

/** What a check says of a crash is dropped if its neighbours say other things of the same error. */
function withoutDoubtfulFindings(failures: readonly Failure[]): Failure[] {
  const crashes = failures.filter(({ status }) => status === 'crash');
  const doubtful = [...groupBy(crashes, (crash) => `${crash.id.split('/')[0]} ${errorKind(crash)}`).values()]
    .filter((alike) => distinct(alike.map(({ check }) => check.finding)).length >= ALIKE_CRASHES)
    .flat();
  return failures.map((failure) =>
    doubtful.includes(failure) ? { ...failure, check: { ...failure.check, finding: undefined } } : failure,
  );
}

/** Checks with no words for a hang or a crash are grouped by the emulator's own. */
function kindOf(failure: Failure): string {
  return failure.check.finding ?? (failure.status === 'crash' ? errorKind(failure) : failure.id);
}

function depthOf({ check }: Failure): number {
  return check.needs.length;
}

function byUrgency(a: Root, b: Root): number {
  const rank = ({ milestone }: Root): number => milestoneRank(milestone);
  const ownRank = ({ failures }: Root): number => milestoneRank(failures[0].milestone);
  const reach = ({ failures, blocked }: Root): number => failures.length + blocked.length;
  return (
    Number(a.isMinor) - Number(b.isMinor) ||
    rank(a) - rank(b) ||
    ownRank(a) - ownRank(b) ||
    Number(leads(b)) - Number(leads(a)) ||
    reach(b) - reach(a) ||
    depthOf(a.failures[0]) - depthOf(b.failures[0])
  );
}

/** It fails or blocks a check on which games rely more than on most of its milestone. */
function leads({ failures, blocked, milestone }: Root): boolean {
  return [...failures, ...blocked].some(
    (test) => test.milestone === milestone && test.check.priority === 'high',
  );
}

function describe({ failures, blocked, milestone }: Root, run: Run): Sentence {
  const ids = failures.map(({ id }) => id);
  const faults = distinct(failures.map(({ check }) => check.fault ?? ''));
  const fault = FAULTS.find(({ name }) => faults.length === 1 && faults[0] === name);
  const match = failures[0].check.values ? 'These very values come of' : 'This very hang comes of';
  const cause = fault ? ` ${match} a known mistake: ${fault.summary}.` : '';
  const filters = ids.slice(0, MOST_FILTERS).map((id) => `--filter ${shellWord(id)}`);
  const rules = distinct(failures.map(({ rules = [] }) => rules.at(0)));
  return {
    text: withStop(failures[0].check.rare ? missingParts(failures) : observed(failures)) + cause,
    ...(rules.length > 0 && { rules: rules.slice(0, MOST_VALUES) }),
    ...(fault && { fault: fault.name }),
    milestone,
    suite: run.suite,
    checks: ids,
    ...(blocked.length > 0 && { blocked: blocked.map(({ id }) => id) }),
    rerun: ['mcycle verify', emulatorOptions(run), `--suite ${shellWord(run.suite)}`, ...filters].join(' '),
  };
}

/** Each part is named, since an emulator has some and lacks others. */
function missingParts(failures: readonly Failure[]): string {
  const parts = listed(distinct(failures.map(({ check }) => check.rare)));
  const crash = failures.find(({ status }) => status === 'crash');
  return `${failures[0].check.finding}: ${parts}${crash ? ` (${errorOf(crash)})` : ''}`;
}

function observed(failures: readonly Failure[]): string {
  const [first] = failures;
  const { title, finding } = first.check;
  const values = failures.flatMap(({ check }) => check.values ?? []);
  if (first.check.values) {
    const shown = [...groupBy(values, ({ what }) => what).values()]
      .slice(0, MOST_VALUES)
      .map(([value]) => value);
    const sentences = shown.map(valueSentence);
    const rest = values.length - shown.length;
    return `${finding}: ${sentences.join('; ')}${rest > 0 ? ` (and ${counted(rest, 'more value')})` : ''}`;
  }
  if (finding) return `${finding}: ${errorOf(first)}`;
  if (failures.length === 1) return `Checking "${title}" went wrong: ${errorOf(first)}`;
  const names = listed(failures.map(({ id }) => code(id)));
  return `${counted(failures.length, 'check')} (${names}) stop the emulator in the same way: ${errorOf(first)}`;
}
