import { EvidenceCollector } from '../diagnosis/collector.js';
import { rulesOfFindings } from '../diagnosis/describe.js';
import { EmulatorFailure, type Emulator } from '../emulators/emulator.js';
import {
  VECTOR_LEVELS,
  type VectorFailureSample,
  type VectorLevel,
  type VectorResult,
  type Verdict,
} from '../core/results.js';
import { formatCount } from '../core/text.js';
import { compareVector } from '../vectors/compare.js';
import { describeDifference, explainFailure } from '../vectors/explain.js';
import type { VectorSet } from '../vectors/read.js';
import { peekOf, type StepOutcome } from '../core/vector.js';

export interface VectorOptions {
  /** Compare no more than this, whatever the emulator declares. */
  readonly level?: VectorLevel;
  /** How many failures of each file to explain. */
  readonly samples?: number;
  /**
   * Test the catalogue's faults against the answers. Not for the reference, whose CPU would run slower once
   * faulty ones had shared its code.
   * @internal
   */
  readonly triesFaults?: boolean;
}

const DEFAULT_SAMPLES = 3;
/** Enough to keep a pipe full, and few enough that their answers are garbage while still young. */
const BATCH = 500;

/** Runs one file of vectors. If the emulator crashes or hangs, the vectors that it did not answer fail. */
export async function checkVectors(
  emulator: Emulator,
  set: VectorSet,
  options: VectorOptions = {},
): Promise<Verdict> {
  const { level: highest = 'bus', samples = DEFAULT_SAMPLES, triesFaults = false } = options;
  const { vectors, alternatives = [] } = set;
  const { cpus, interrupts, level: declared } = emulator.capabilities;
  const cpu = [set.cpu, ...alternatives].find(({ name }) => cpus.includes(name));
  if (!cpu) return { status: 'skip', reason: `the emulator cannot single-step the ${set.cpu.name}` };
  if (!interrupts && vectors.some((vector) => vector.needsInterrupts)) {
    return { status: 'skip', reason: 'the emulator does not take interrupt state in vectors' };
  }

  const level = VECTOR_LEVELS[Math.min(VECTOR_LEVELS.indexOf(declared), VECTOR_LEVELS.indexOf(highest))];
  const result: VectorResult = { total: vectors.length, passed: 0, level, ...sharedInstruction(set) };
  const failures: VectorFailureSample[] = [];
  const collector = new EvidenceCollector(cpu, level, triesFaults);
  const optional = cpu.registers.filter((register) => register.optional);
  let answered = 0;
  let firstDifference: string | undefined;
  const judge = (outcome: StepOutcome): void => {
    const vector = vectors[answered++];
    // An emulator that declares interrupt state and leaves some out says that it is clear, unless it was given some.
    if (interrupts && !vector.needsInterrupts && 'final' in outcome)
      for (const { name } of optional) outcome.final[name] ??= 0;
    const differences = compareVector(cpu, vector, outcome, level);
    collector.add(vector, outcome, differences);
    if (differences.length === 0) {
      result.passed++;
      return;
    }
    firstDifference ??= describeDifference(cpu, differences[0]);
    if (failures.length >= samples) return;
    failures.push({ name: vector.name, message: explainFailure(cpu, vector, outcome, differences) });
    result.failures = failures;
  };

  let stopped: Verdict | undefined;
  try {
    for (let start = 0; start < vectors.length; start += BATCH) {
      await emulator.step(cpu.name, vectors.slice(start, start + BATCH), judge);
    }
  } catch (error) {
    if (!(error instanceof EmulatorFailure)) throw error;
    const { name } = vectors[Math.min(answered, vectors.length - 1)];
    stopped = { ...error.verdict(), reason: `${error.message} (at vector "${name}")` };
  }
  const findings = collector.findings();
  if (findings.length > 0) result.evidence = { cpu: cpu.name, findings };
  if (stopped) return { ...stopped, vectors: result };
  if (result.passed === result.total) return { status: 'pass', vectors: result };
  const reason = `${formatCount(result.total - result.passed)} of ${formatCount(result.total)} vectors fail; first, ${firstDifference}`;
  const rules = rulesOfFindings(cpu, findings);
  return { status: 'fail', reason, ...(rules.length > 0 && { rules }), vectors: result };
}

function sharedInstruction({ cpu, vectors }: VectorSet): Pick<VectorResult, 'opcode' | 'mnemonic'> {
  const opcodeOf = ({ initial }: (typeof vectors)[number]): number =>
    cpu.opcodeAt(peekOf(initial), initial.pc);
  const opcode = opcodeOf(vectors[0]);
  const isShared = vectors.every(
    (each) => each.steps === 1 && !each.needsInterrupts && opcodeOf(each) === opcode,
  );
  return isShared ? { opcode, mnemonic: cpu.mnemonic(opcode) } : {};
}
