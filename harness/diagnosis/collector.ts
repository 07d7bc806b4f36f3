import type { Finding, Symptom, VectorLevel } from '../core/results.js';
import { compareVector } from '../vectors/compare.js';
import {
  type Difference,
  peekOf,
  type CpuDescription,
  type StepOutcome,
  type Vector,
} from '../core/vector.js';
import { conditionsOf } from './conditions.js';
import { hypothesesAbout, predicts, type Hypothesis } from './hypotheses.js';
import { nameOf, type Knowledge, type Subject } from '../core/facets/diagnosis.js';
import { knowledgeOf } from '../consoles/facets/diagnosis.js';
import { isTiming, symptomsOf, type Symptoms } from './symptoms.js';

/** Passes that are kept until a group's first failure makes them worth examining. */
const HELD_PASSES = 256;
/** Passes against which a group's hypotheses are tested. Every failure is. */
const TESTED_PASSES = 256;

interface Group {
  readonly subject: Subject;
  readonly tried: string[];
  hypotheses: Hypothesis[];
  passed: number;
  failed: number;
  held: Vector[];
  examined: number;
  /** How many of the examined vectors meet each condition. */
  readonly meeting: Map<string, number>;
  state?: Symptom;
  timing?: Symptom;
}

/**
 * Boils any number of answers down to one `Finding` for each opcode or situation, in bounded memory.
 * Give it the passes as well as the failures: they are what rules a cause out.
 */
export class EvidenceCollector {
  private readonly groups = new Map<Subject, Group>();
  private readonly knowledge: Knowledge;

  /** With `triesFaults` off no faulty CPU is ever built, and failures are only described. */
  constructor(
    private readonly cpu: CpuDescription,
    private readonly level: VectorLevel,
    private readonly triesFaults = true,
  ) {
    this.knowledge = knowledgeOf(cpu);
  }

  add(
    vector: Vector,
    outcome: StepOutcome,
    differences: readonly Difference[] = compareVector(this.cpu, vector, outcome, this.level),
  ): void {
    const group = this.groupOf(vector);
    const passed = differences.length === 0;
    if (group.tried.length > 0 && (!passed || group.passed < TESTED_PASSES)) {
      const answer = { vector, outcome, passed };
      group.hypotheses = group.hypotheses.filter((each) => predicts(each, this.cpu, this.level, answer));
    }
    if (!passed) return this.addFailure(group, vector, outcome, differences);
    group.passed++;
    if (group.failed > 0) this.examine(group, vector);
    else if (group.held.length < HELD_PASSES) group.held.push(vector);
  }

  /** Those that bear on a diagnosis: something failed, or a fault was tried. */
  findings(): Finding[] {
    return [...this.groups.values()].flatMap((group) => {
      const { subject, tried, hypotheses, failed, examined, meeting } = group;
      if (failed === 0 && tried.length === 0) return [];
      const finding: Finding = { subject };
      if (tried.length > 0) Object.assign(finding, { tried, fits: hypotheses.map(({ name }) => name) });
      if (failed > 0) Object.assign(finding, { failed, examined });
      for (const aspect of ['state', 'timing'] as const) {
        const symptom = group[aspect];
        if (!symptom) continue;
        const when = Object.keys(symptom.when).map((text) => [text, meeting.get(text) ?? 0] as const);
        finding[aspect] = { ...symptom, when: Object.fromEntries(when) };
      }
      return [finding];
    });
  }

  private groupOf(vector: Vector): Group {
    const { cpu, knowledge, groups } = this;
    const situation = knowledge.situation(vector);
    const subject = situation?.name ?? cpu.opcodeAt(peekOf(vector.initial), vector.initial.pc as number);
    const known = !situation && groups.get(subject);
    if (known) return known;
    const events = situation?.events ?? [nameOf(cpu, subject)];
    const faults = knowledge.faults.filter(
      ({ touches }) => this.triesFaults && events.some((event) => touches?.test(event)),
    );
    const tried = faults.map(({ name }) => name);
    const key = situation ? [subject, ...tried].join() : subject;
    const group = groups.get(key) ?? {
      ...{ subject, tried, hypotheses: hypothesesAbout(faults) },
      ...{ passed: 0, failed: 0, examined: 0, held: [], meeting: new Map<string, number>() },
    };
    groups.set(key, group);
    return group;
  }

  private addFailure(
    group: Group,
    vector: Vector,
    outcome: StepOutcome,
    differences: readonly Difference[],
  ): void {
    group.failed++;
    for (const held of group.held.splice(0)) this.examine(group, held);
    const conditions = this.examine(group, vector);
    const mnemonic = this.mnemonicOf(group);
    const destinations = mnemonic ? this.knowledge.destinations(mnemonic) : [];
    const symptoms = symptomsOf(this.cpu, vector, outcome, differences, destinations);
    for (const aspect of ['state', 'timing'] as const) {
      const own = new Map([...symptoms].filter(([field]) => isTiming(field) === (aspect === 'timing')));
      if (own.size > 0) group[aspect] = joinSymptoms(group[aspect], toSymptom(own, conditions));
    }
  }

  private examine(group: Group, vector: Vector): string[] {
    const conditions = conditionsOf(this.cpu, this.knowledge, vector, this.mnemonicOf(group));
    group.examined++;
    for (const text of conditions) group.meeting.set(text, (group.meeting.get(text) ?? 0) + 1);
    return conditions;
  }

  private mnemonicOf({ subject }: Group): string | undefined {
    return typeof subject === 'number' ? this.cpu.mnemonic(subject) : undefined;
  }
}

function toSymptom(symptoms: Symptoms, conditions: readonly string[]): Symptom {
  const when: Symptom['when'] = {};
  for (const text of conditions) when[text] = 1;
  return { failed: 1, fields: [...symptoms].map(([name, how]) => ({ name, count: 1, how })), when };
}

/** Adds the counts, and keeps only what is true of both. */
export function joinSymptoms(a: Symptom | undefined, b: Symptom): Symptom {
  if (!a) return b;
  const fields = a.fields.map((field) => {
    const other = b.fields.find(({ name }) => name === field.name);
    if (!other) return field;
    const how = field.how.filter((trait) => other.how.includes(trait));
    return { name: field.name, count: field.count + other.count, how };
  });
  fields.push(...b.fields.filter((field) => !a.fields.some(({ name }) => name === field.name)));
  const when: Symptom['when'] = {};
  for (const text in a.when) if (Object.hasOwn(b.when, text)) when[text] = a.when[text] + b.when[text];
  return { failed: a.failed + b.failed, fields, when };
}
