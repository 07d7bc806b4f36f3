import { RULES } from '../../specs/rules/index.js';
import { earliestMilestone, milestoneRank } from '../core/milestones.js';
import type { Run, TestResult } from '../core/results.js';
import { counted } from '../core/text.js';
import { code, distinct, groupBy, type Sentence } from '../core/words.js';
import { errorKind, errorOf, withStop } from './crashes.js';
import { groupFailures, shortName, type RomOutcome } from './rom-groups.js';
import { ruleFinder } from './rule-links.js';

const MOST_CRASHES = 3;
const MOST_PICTURES = 2;

let rulesOf: ReturnType<typeof ruleFinder> | undefined;

/**
 * Sums up the failures of ROMs that are not our checks. Such a ROM relies on much and says little, so it is only
 * counted while something as basic is known to be wrong: `exact` holds what vectors and checks have shown.
 */
export function diagnoseRoms(runs: readonly Run[], exact: readonly Sentence[]): Sentence[] {
  const ran = runs.flatMap(({ suite, tests }) =>
    tests
      .filter(({ vectors, check, status, faulty }) => !vectors && !check && !faulty && status !== 'skip')
      .map((test) => ({ suite, test })),
  );
  const failing = ran.map(({ test }) => test).filter(({ status }) => status !== 'pass');
  if (failing.length === 0) return [];
  const findRules = (rulesOf ??= ruleFinder(RULES));
  const outcomes = ran.map(({ suite, test }): RomOutcome => {
    // A ROM lists the rule that it is chiefly about first.
    const found = test.screen?.explanation ? (test.rules ?? []) : findRules(suite, test);
    const own = (test.rules ?? []).filter((rule) => found.includes(rule));
    return { suite, test, failed: test.status !== 'pass', rules: distinct([...own, ...found]) };
  });

  const known = exact.filter(({ milestone }) => milestone !== undefined);
  const isOpen = (test: TestResult): boolean =>
    known.every(({ milestone }) => milestoneRank(test.milestone) < milestoneRank(milestone));
  const crashes = failing.filter(({ status }) => status === 'crash');
  const pictures = failing
    .filter((test) => test.screen?.explanation && isOpen(test))
    .sort((a, b) => milestoneRank(a.milestone) - milestoneRank(b.milestone))
    .slice(0, MOST_PICTURES);
  const rest = outcomes.filter(
    ({ failed, test }) => failed && test.status !== 'crash' && !pictures.includes(test),
  );
  const open = rest.filter(({ test }) => isOpen(test));
  const later = rest.length - open.length;
  const postponed = {
    text: `${counted(later, 'other ROM fails', 'other ROMs fail')} too. Each relies on much, so mend the above first.`,
  };
  return [
    ...describeCrashes(crashes, runs, exact),
    ...pictures.map(describePicture),
    ...groupFailures(open, outcomes),
    ...(later > 0 ? [postponed] : []),
  ];
}

/** Where a check stops the emulator with the same error, its finding is the reason. */
function describeCrashes(
  crashes: readonly TestResult[],
  runs: readonly Run[],
  exact: readonly Sentence[],
): Sentence[] {
  const roots = exact.flatMap(({ checks = [] }) => checks);
  const met = runs.flatMap(({ tests }) =>
    tests.filter(({ id, status }) => status === 'crash' && roots.includes(id)),
  );
  return [...groupBy(crashes, errorKind)]
    .sort((a, b) => b[1].length - a[1].length)
    .slice(0, MOST_CRASHES)
    .map(([kind, alike]) => {
      const name = code(shortName(alike[0].id));
      const which =
        alike.length === 1 ? `${name} stops` : `${counted(alike.length, 'ROM')}, such as ${name}, stop`;
      const twin = met.find((check) => errorKind(check) === kind);
      const reason =
        twin && ` as the check ${code(twin.id)} does ("${twin.check?.finding ?? twin.check?.title}")`;
      return {
        text: withStop(`${which} the emulator${reason ?? ''}: ${errorOf(alike[0])}`),
        milestone: twin ? twin.milestone : earliestMilestone(alike),
      };
    });
}

function describePicture({ id, milestone, screen, rules }: TestResult): Sentence {
  return { text: `In ${code(shortName(id))}, ${screen?.explanation}.`, milestone, ...(rules && { rules }) };
}
