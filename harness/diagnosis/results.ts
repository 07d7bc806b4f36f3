import { CPUS } from '../consoles/index.js';
import { milestoneOfRule, milestoneRank } from '../core/milestones.js';
import type { Diagnosis, Run, TestResult } from '../core/results.js';
import { groupBy, type Sentence } from '../core/words.js';
import { diagnoseChecks } from './checks.js';
import { errorOf, withStop } from './crashes.js';
import { diagnoseRoms } from './roms.js';
import { diagnoseFindings } from './vectors.js';

/** Beyond the known mistakes, so many sentences about vectors are listed. */
const MOST_DESCRIPTIONS = 8;

/**
 * What is wrong with each emulator, in the order in which to fix it. It is worked out from the tests' results
 * and nothing else, so merged shards get the very diagnosis of the whole run.
 */
export function diagnoseRuns(runs: readonly Run[]): Diagnosis[] {
  const measured = runs.filter(({ published }) => !published);
  return [...groupBy(measured, ({ emulator }) => emulator)].flatMap(([emulator, own]) =>
    diagnoseEmulator(own).map((sentence) => ({ emulator, ...sentence })),
  );
}

function diagnoseEmulator(runs: readonly Run[]): Sentence[] {
  const tests = runs.flatMap((run) => run.tests);
  if (runs.some(({ unstarted }) => unstarted) && tests.length > 0)
    return [{ text: withStop(`The emulator does not start: ${errorOf(tests[0])}`) }];
  const exact = join(diagnoseVectorTests(tests), runs.flatMap(diagnoseChecks));
  return [...exact, ...diagnoseRoms(runs, exact)].sort(
    (a, b) => milestoneRank(a.milestone) - milestoneRank(b.milestone),
  );
}

function diagnoseVectorTests(tests: readonly TestResult[]): Sentence[] {
  const evidence = tests.flatMap(({ vectors }) => vectors?.evidence ?? []);
  const sentences = CPUS.flatMap((cpu) =>
    diagnoseFindings(
      cpu,
      evidence.flatMap((each) => (each.cpu === cpu.name ? each.findings : [])),
    ).map((sentence) => ({ milestone: milestoneOfRule(sentence.rules?.at(0)), ...sentence })),
  );
  const unshown = sentences.filter(({ fault, suspects }) => !fault && !suspects).slice(MOST_DESCRIPTIONS);
  if (unshown.length < 2) return sentences;
  const rest = { text: `${unshown.length} smaller groups of failing vectors are left to the list of tests.` };
  return [...sentences.filter((sentence) => !unshown.includes(sentence)), rest];
}

/** Vectors and a check that break the same rule make one item. Vectors rely on nothing, so the rest of them lead. */
function join(ofVectors: readonly Sentence[], ofChecks: readonly Sentence[]): Sentence[] {
  const left = [...ofVectors];
  const joined = ofChecks.map((check) => {
    const index = left.findIndex(({ rules = [] }) => rules.length > 0 && rules[0] === check.rules?.at(0));
    if (index < 0) return check;
    const [vectors] = left.splice(index, 1);
    const isSaid = check.fault !== undefined && check.fault === vectors.fault;
    return {
      ...vectors,
      ...check,
      text: isSaid ? check.text : `${check.text} From the vectors: ${vectors.text}`,
    };
  });
  return [...left, ...joined];
}
