import type { Finding, Symptom } from '../core/results.js';
import { groupBy, code, distinct, listed, sum, type Sentence } from '../core/words.js';
import { counted } from '../core/text.js';
import { opcodesOf } from '../vectors/opcodes.js';
import type { CpuDescription } from '../core/vector.js';
import { joinSymptoms } from './collector.js';
import { describeCondition } from './conditions.js';
import { nameOf, type Subject } from '../core/facets/diagnosis.js';
import { knowledgeOf } from '../consoles/facets/diagnosis.js';
import { ERROR } from './symptoms.js';

/** Anything is true of all of one or two failures. */
const FEWEST_FOR_A_TRAIT = 3;
const MOST_RULES = 3;
const SMALLEST_SHARE = 0.1;

/** One aspect of one finding. */
interface Case {
  readonly subject: Subject;
  readonly family: string;
  readonly examined: number;
  readonly symptom: Symptom;
}

/** Says what is wrong, where and when, for failures that have no known cause. The largest group comes first. */
export function describeFindings(cpu: CpuDescription, findings: readonly Finding[]): Sentence[] {
  const clusters = (['state', 'timing'] as const).flatMap((aspect) => {
    const cases = findings.flatMap(({ subject, examined = 0, [aspect]: symptom }) =>
      symptom ? [{ subject, family: familyOf(cpu, subject), examined, symptom }] : [],
    );
    // Families that go wrong in the same way most likely share the code that does it.
    const families = [...groupBy(cases, ({ family }) => family).values()];
    const alike = groupBy(families, (family) => {
      const { name, how } = leadingField(joined(family));
      return typeof family[0].subject === 'string' ? `situation ${name}` : `${name} ${how[0]}`;
    });
    return [...alike.values()].map((cluster) => cluster.flat());
  });
  return clusters.sort((a, b) => joined(b).failed - joined(a).failed).map((cases) => describe(cpu, cases));
}

/** The rules that the wrong fields of some findings come under. */
export function rulesOfFindings(cpu: CpuDescription, findings: readonly Finding[]): string[] {
  return distinct(
    findings.flatMap(({ subject, state, timing }) =>
      [state, timing].map((symptom) => symptom && ruleOf(cpu, subject, symptom)),
    ),
  );
}

function ruleOf(cpu: CpuDescription, subject: Subject, symptom: Symptom): string | undefined {
  const { name } = leadingField(symptom);
  return name === ERROR ? undefined : knowledgeOf(cpu).rule(nameOf(cpu, subject), name);
}

function familyOf(cpu: CpuDescription, subject: Subject): string {
  return typeof subject === 'string' ? subject : knowledgeOf(cpu).family(nameOf(cpu, subject));
}

function joined(cases: readonly Case[]): Symptom {
  return cases.map(({ symptom }) => symptom).reduce(joinSymptoms);
}

function leadingField({ fields }: Symptom): Symptom['fields'][number] {
  return fields.reduce((most, field) => (field.count > most.count ? field : most));
}

function describe(cpu: CpuDescription, cases: readonly Case[]): Sentence {
  const symptom = joined(cases);
  const lead = leadingField(symptom);
  const opcodes = distinct(cases.map(({ subject }) => (typeof subject === 'number' ? subject : undefined)));
  const what = lead.name === ERROR ? 'The emulator reports an error' : `${capitalised(lead.name)} is wrong`;
  const where =
    opcodes.length > 0 ? placeOf(cpu, opcodes) : listed(distinct(cases.map(({ family }) => family)));
  const when = describeCondition(symptom, sum(cases.map(({ examined }) => examined)));
  const how = lead.count >= FEWEST_FOR_A_TRAIT ? lead.how[0] : undefined;
  const others = symptom.fields
    .filter((field) => field !== lead && field.name !== ERROR)
    .map(({ name }) => name);
  const remarks = [how, others.length > 0 && `also wrong: ${listed(others)}`].filter(Boolean).join('; ');
  const text = `${what} in ${where}${when ? `, ${when}` : ''}${remarks && ` (${remarks})`}`;
  // A rule that governs a small corner of the group is not what the group has in common.
  const ruled = groupBy(cases, ({ subject }) => ruleOf(cpu, subject, symptom) ?? '');
  const conditional = when && knowledgeOf(cpu).ruleOfCondition?.(when);
  const rules = conditional
    ? [conditional]
    : [...ruled]
        .filter(([rule, governed]) => rule !== '' && governed.length >= SMALLEST_SHARE * cases.length)
        .map(([rule]) => rule)
        .slice(0, MOST_RULES);
  return {
    text: `${text}: ${extentOf(opcodes, symptom.failed)}.`,
    ...(rules.length > 0 && { rules }),
    ...(opcodes.length > 0 && { opcodes }),
  };
}

export function extentOf(opcodes: readonly number[], failed: number): string {
  return `${opcodes.length > 0 ? `${counted(opcodes.length, 'opcode')}, ` : ''}${counted(failed, 'failing vector')}`;
}

/** Families by name, and a few odd opcodes by their mnemonics. */
function placeOf(cpu: CpuDescription, opcodes: readonly number[]): string {
  if (opcodes.length > 0.9 * opcodesOf(cpu).length) return 'nearly every instruction';
  const families = distinct(opcodes.map((opcode) => familyOf(cpu, opcode)));
  const members = opcodesOf(cpu).filter((opcode) => families.includes(familyOf(cpu, opcode)));
  if (members.length <= opcodes.length) return listed(families);
  const mnemonics = opcodes.map((opcode) => nameOf(cpu, opcode));
  if (opcodes.length <= 4) return listed(mnemonics.map(code));
  const operands = mnemonics.map((mnemonic) => mnemonic.split(/,? /).slice(1));
  const isShared = (operand: string): boolean =>
    operands.every((each) => each.includes(operand)) &&
    !members.every((opcode) => nameOf(cpu, opcode).split(/,? /).includes(operand));
  const shared = operands[0].find(isShared);
  return shared ? `${listed(families)} with ${code(shared)}` : `some forms of ${listed(families)}`;
}

function capitalised(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}
