import { RULES } from '../../specs/rules/index.js';
import { FAULTS } from '../consoles/facets/faults.js';
import type { Run, TestResult } from '../core/results.js';
import { ruleFinder } from './rule-links.js';
import { groupFailures, quotedRule, type RomOutcome } from './rom-groups.js';
import { SIGNATURES } from './signatures.js';
import { code, distinct, listed, type Sentence } from '../core/words.js';

const BUNDLED = 'bundled';
/** When more than half of at least so many bundled ROMs fail, the pattern means nothing. */
const FEWEST_FOR_A_COLLAPSE = 20;

/** What the vectors have already settled. */
export interface Settled {
  readonly sentences: readonly Sentence[];
  readonly ruledOut: ReadonlySet<string>;
}

let rulesOf: ReturnType<typeof ruleFinder> | undefined;

/**
 * A ROM says only that it failed, so its cause is never established: a known mistake is offered as a suspect
 * when all the bundled ROMs that it breaks have failed, and the other failures are grouped by rule.
 */
export function diagnoseRoms(runs: readonly Run[], settled: Settled): Sentence[] {
  const findRules = (rulesOf ??= ruleFinder(RULES));
  const ran = runs.flatMap(({ suite, tests }) =>
    tests.filter((test) => !test.vectors && test.status !== 'skip').map((test) => ({ suite, test })),
  );
  if (!ran.some(({ test }) => hasFailed(test))) return [];
  const outcomes = ran.map(({ suite, test }): RomOutcome => {
    // A ROM lists the rule that it is chiefly about first.
    const found = findRules(suite, test);
    const own = (test.rules ?? []).filter((rule) => found.includes(rule));
    const { id, family, subsystem } = test;
    return { suite, id, family, subsystem, failed: hasFailed(test), rules: distinct([...own, ...found]) };
  });
  const failures = outcomes.filter(({ failed }) => failed);
  const bundled = failures.filter(({ suite }) => suite === BUNDLED).map(({ id }) => id);
  const bundledRan = ran.filter(({ suite }) => suite === BUNDLED).length;
  if (bundledRan >= FEWEST_FOR_A_COLLAPSE && 2 * bundled.length > bundledRan) {
    const advice = 'Look for something that they all need: the vectors or `mcycle diff` will show it';
    return [
      { text: `${bundled.length} of ${bundledRan} bundled ROMs fail, too many to tell apart. ${advice}.` },
    ];
  }

  const explained = settled.sentences.flatMap(({ fault }) => (fault ? (SIGNATURES[fault] ?? []) : []));
  const cited = settled.sentences.flatMap(({ rules = [] }) => rules);
  const isOpen = ({ suite, id, rules }: RomOutcome): boolean =>
    !(suite === BUNDLED && explained.includes(id)) && !rules.some((rule) => cited.includes(rule));
  const suspected = suspect(bundled, failures.filter(isOpen), settled.ruledOut);
  explained.push(...suspected.flatMap(({ suspects = [] }) => SIGNATURES[suspects[0]]));
  cited.push(...suspected.flatMap(({ rules = [] }) => rules));
  return [...suspected, ...groupFailures(failures.filter(isOpen), outcomes)];
}

function hasFailed({ status }: TestResult): boolean {
  return status === 'fail' || status === 'timeout';
}

/** Takes the mistakes that account for the most failures first. */
function suspect(
  failing: readonly string[],
  open: readonly RomOutcome[],
  ruledOut: ReadonlySet<string>,
): Sentence[] {
  const left = new Set(open.filter(({ suite }) => suite === BUNDLED).map(({ id }) => id));
  const possible = FAULTS.filter(
    ({ name }) => !ruledOut.has(name) && SIGNATURES[name].every((id) => failing.includes(id)),
  ).sort((a, b) => SIGNATURES[b.name].length - SIGNATURES[a.name].length);
  return possible.flatMap(({ name, rule, summary }) => {
    const ids = SIGNATURES[name];
    if (ids.filter((id) => left.delete(id)).length === 0) return [];
    const failed = `${listed(ids.map(code))} ${ids.length === 1 ? 'fails' : 'fail'}`;
    const text = `${quotedRule(rule)}: ${failed}. One possible cause, not confirmed: ${summary}.`;
    return [{ text, rules: [rule], suspects: [name] }];
  });
}
