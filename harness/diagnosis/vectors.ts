import type { Finding, VectorLevel } from '../core/results.js';
import { opcodesOf } from '../vectors/opcodes.js';
import type { CpuDescription, StepOutcome, Vector } from '../core/vector.js';
import { EvidenceCollector } from './collector.js';
import { extentOf } from './describe.js';
import { describeUnofficialLast, missingUnofficial } from './unofficial.js';
import { identify } from './identify.js';
import { nameOf } from '../core/facets/diagnosis.js';
import { knowledgeOf } from '../consoles/facets/diagnosis.js';
import { distinct, sum, type Sentence } from '../core/words.js';
import type { Fault } from '../core/facets/faults.js';

const FEWEST_FAILURES = 3;

/**
 * Says what is wrong with a CPU, from its answers alone. Include the answers that were right: they rule
 * causes out and show under what condition the others go wrong. For a stream, use `EvidenceCollector`
 * and `diagnoseFindings`.
 */
export function diagnoseVectors(
  cpu: CpuDescription,
  answers: Iterable<{ vector: Vector; outcome: StepOutcome }>,
  level: VectorLevel,
): Sentence[] {
  const collector = new EvidenceCollector(cpu, level);
  for (const { vector, outcome } of answers) collector.add(vector, outcome);
  return diagnoseFindings(cpu, collector.findings());
}

/** Known mistakes first, then descriptions of whatever they leave unexplained. */
export function diagnoseFindings(cpu: CpuDescription, all: readonly Finding[]): Sentence[] {
  const missing = missingUnofficial(cpu, all);
  const findings = all.filter((finding) => !missing.includes(finding));
  const { named, unexplained } = identify(findings, knowledgeOf(cpu).faults);
  const known = [...named].map(([fault, support]): Sentence => {
    const opcodes = distinct(
      support.map(({ subject }) => (typeof subject === 'number' ? subject : undefined)),
    );
    const failed = sum(support.map((finding) => finding.failed));
    const text = `${fault.summary}: ${extentOf(opcodes, failed)}.`;
    const details = { rules: [fault.rule], ...(opcodes.length > 0 && { opcodes }) };
    return failed >= FEWEST_FAILURES && wasTriedWidely(cpu, fault, findings)
      ? { text, fault: fault.name, ...details }
      : {
          text: `Too few vectors ran to be sure, but they fit this. ${text}`,
          suspects: [fault.name],
          ...details,
        };
  });
  return [...known, ...describeUnofficialLast(cpu, unexplained, missing)];
}

/** PUSH being a cycle short does not show that all the timings are the Z80's. */
function wasTriedWidely(
  cpu: CpuDescription,
  { name, touches }: Fault,
  findings: readonly Finding[],
): boolean {
  const unofficial = knowledgeOf(cpu).unofficial?.opcodes ?? [];
  const touched = opcodesOf(cpu).filter(
    (opcode) => !unofficial.includes(opcode) && touches?.test(nameOf(cpu, opcode)),
  );
  const seen = distinct(findings.filter(({ tried }) => tried?.includes(name)).map(({ subject }) => subject));
  return 2 * seen.length > touched.length;
}
