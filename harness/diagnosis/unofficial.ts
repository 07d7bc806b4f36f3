import { knowledgeOf } from '../consoles/facets/diagnosis.js';
import { nameOf } from '../core/facets/diagnosis.js';
import type { Finding } from '../core/results.js';
import type { CpuDescription } from '../core/vector.js';
import { distinct, sum, type Sentence } from '../core/words.js';
import { describeFindings, extentOf } from './describe.js';

/** So many kinds of unofficial instruction that are nearly always wrong were never written. */
const FEWEST_FAMILIES = 4;
const NEARLY_ALWAYS = 0.75;

/** The findings of unofficial opcodes, if they show that the emulator lacks them. */
export function missingUnofficial(cpu: CpuDescription, findings: readonly Finding[]): Finding[] {
  const families = (wanted: boolean): string[] =>
    distinct(
      findings
        .filter((finding) => isUnofficial(cpu, finding) === wanted && isNearlyAlwaysWrong(finding))
        .map(({ subject }) => knowledgeOf(cpu).family(nameOf(cpu, subject))),
    );
  // When as many official instructions are wrong, one mistake is spoiling them all.
  const areMissing = families(true).length >= Math.max(FEWEST_FAMILIES, families(false).length + 1);
  return areMissing ? findings.filter((finding) => finding.failed && isUnofficial(cpu, finding)) : [];
}

/** Few games use unofficial opcodes, so they are told apart, as quirks. */
export function describeUnofficialLast(
  cpu: CpuDescription,
  unexplained: readonly Finding[],
  missing: readonly Finding[],
): Sentence[] {
  const described = (wanted: boolean): Sentence[] =>
    describeFindings(
      cpu,
      unexplained.filter((finding) => isUnofficial(cpu, finding) === wanted),
    );
  const quirks = described(true);
  const rule = knowledgeOf(cpu).unofficial?.rule;
  if (rule && missing.length > 0) {
    const opcodes = missing.map(({ subject }) => subject as number);
    const extent = extentOf(opcodes, sum(missing.map(({ failed }) => failed)));
    quirks.push({ text: `Unofficial opcodes are missing: ${extent}.`, rules: [rule], opcodes });
  }
  return [...described(false), ...quirks.map((sentence) => ({ ...sentence, milestone: 'quirks' }))];
}

function isUnofficial(cpu: CpuDescription, { subject }: Finding): boolean {
  return typeof subject === 'number' && (knowledgeOf(cpu).unofficial?.opcodes.includes(subject) ?? false);
}

function isNearlyAlwaysWrong({ state, examined = 0 }: Finding): boolean {
  return state !== undefined && state.failed >= NEARLY_ALWAYS * examined;
}
