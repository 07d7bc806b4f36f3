import type { Arbitrary } from 'fast-check';
import { knowledgeOf } from '../../consoles/facets/diagnosis.js';
import { hex } from '../../../model/bits.js';
import { diagnoseFindings, EvidenceCollector, type Sentence } from '../../diagnosis/index.js';
import { EmulatorFailure, type Emulator } from '../../emulators/emulator.js';
import { VECTOR_LEVELS, type VectorLevel } from '../../core/results.js';
import { compareVector } from '../../vectors/compare.js';
import { type Difference, peekOf, type CpuDescription, type StepOutcome } from '../../core/vector.js';
import { describeDifference } from '../../vectors/explain.js';
import { VECTORS_FORMAT_VERSION } from '../../vectors/read.js';
import type { Failure, Level, Reproduction } from '../level.js';

import { CpuCases, type CpuCase } from './cases.js';
import type { CpuGenerator } from '../../core/facets/fuzz-cpu.js';

/** Single instructions and short sequences on plain RAM, for an emulator that can single-step. */
export class CpuLevel implements Level<CpuCase> {
  readonly name: string;
  readonly share = 1000;
  readonly cases: Arbitrary<CpuCase>;
  private readonly maker: CpuCases;
  private readonly depth: VectorLevel;
  private readonly outcomes = new WeakMap<CpuCase, StepOutcome>();
  private readonly evidence: EvidenceCollector;

  constructor(
    private readonly emulator: Emulator,
    private readonly cpu: CpuDescription,
    private readonly generator: CpuGenerator,
    highest: VectorLevel = 'bus',
  ) {
    const { interrupts, level } = emulator.capabilities;
    this.name = cpu.name;
    this.maker = new CpuCases(cpu, generator);
    this.cases = this.maker.arbitrary(interrupts);
    this.depth = VECTOR_LEVELS[Math.min(VECTOR_LEVELS.indexOf(level), VECTOR_LEVELS.indexOf(highest))];
    this.evidence = new EvidenceCollector(cpu, this.depth);
  }

  async check(cases: readonly CpuCase[]): Promise<(Failure<CpuCase> | undefined)[]> {
    const results: (Failure<CpuCase> | undefined)[] = [];
    try {
      await this.emulator.step(this.cpu.name, cases, (outcome) => {
        const subject = cases[results.length];
        this.outcomes.set(subject, outcome);
        results.push(this.judge(subject, outcome));
      });
    } catch (error) {
      if (!(error instanceof EmulatorFailure)) throw error;
      const subject = cases[results.length];
      if (!subject) return results;
      const status = error.status === 'timeout' ? 'timeout' : 'crash';
      const title = `${status === 'timeout' ? 'Hang' : 'Crash'} in ${this.parts(subject).join('; ')}`;
      results.push({ subject, status, title, detail: error.message, fatal: error });
    }
    return results;
  }

  witness(subject: CpuCase): void {
    const outcome = this.outcomes.get(subject);
    if (!outcome) return;
    const differences = compareVector(this.cpu, subject, outcome, this.depth);
    // Longer sequences that pass are too varied to be worth the cost of examining.
    if (subject.steps <= (subject.needsInterrupts ? 2 : 1) || differences.length > 0)
      this.evidence.add(subject, outcome, differences);
  }

  diagnose(): Sentence[] {
    return diagnoseFindings(this.cpu, this.evidence.findings());
  }

  parts({ trail }: CpuCase, difference?: Difference): string[] {
    return trail.map(({ opcode, pause }) => pause ?? this.generator.family(opcode as number, difference));
  }

  usesUnofficial({ trail }: CpuCase): boolean {
    const opcodes = knowledgeOf(this.cpu).unofficial?.opcodes ?? [];
    return trail.some(({ opcode }) => opcode !== undefined && opcodes.includes(opcode));
  }

  cuts(subject: CpuCase): CpuCase[] {
    return this.maker.cuts(subject);
  }

  simplifications(subject: CpuCase): CpuCase[] {
    return this.maker.simplifications(subject);
  }

  async reproduce({ subject, title }: Failure<CpuCase>, id: string): Promise<Reproduction> {
    const { trail, steps, initial, final, cycles } = subject;
    const listing = trail.map(({ before, pause }) =>
      pause ? `; ${pause}` : this.cpu.disassemble(peekOf(before), before.pc),
    );
    const fields = Object.entries({
      name: listing.map((line) => line.replace('; ', '')).join('; '),
      steps,
      initial,
      final,
      cycles,
    });
    const text = [
      '{',
      `  "formatVersion": ${VECTORS_FORMAT_VERSION},`,
      `  "cpu": ${JSON.stringify(this.cpu.name)},`,
      `  "description": ${JSON.stringify(`${title}. Expected values are those of mcycle's reference model.`)},`,
      '  "vectors": [{',
      fields.map(([key, value]) => `    "${key}": ${JSON.stringify(value)}`).join(',\n'),
      '  }]',
      '}\n',
    ].join('\n');
    const path = `vectors/${id}.json`;
    return {
      listing: [...this.startingValues(subject), ...listing],
      files: { [path]: text },
      test: { id, vectors: { path, bytes: Buffer.from(text) } },
    };
  }

  /** A comment with the registers that shrinking could not make plain. */
  private startingValues({ initial }: CpuCase): string[] {
    const { plain } = this.generator;
    const values = this.cpu.registers
      .filter(({ name }) => name in initial && initial[name] !== (plain[name] ?? 0))
      .map(
        ({ name, digits }) => `${name.toUpperCase()}=${digits > 1 ? '$' : ''}${hex(initial[name], digits)}`,
      );
    return values.length > 0 ? [`; with ${values.join(' ')}`] : [];
  }

  private judge(subject: CpuCase, outcome: StepOutcome): Failure<CpuCase> | undefined {
    const differences = compareVector(this.cpu, subject, outcome, this.depth);
    if (differences.length === 0) return undefined;
    // A wrong count shifts the later cycles, and a wrong address spoils the result: the cause names the failure.
    const lead =
      differences.find(({ kind }) => kind === 'cycles') ?? differences.find(isWrongAddress) ?? differences[0];
    const parts = this.parts(subject, lead);
    // What follows the first step of a sequence is mostly there to show its effect.
    const place = parts.length === 1 ? `in ${parts[0]}` : `in the steps after ${parts[0]}`;
    return {
      subject,
      status: 'fail',
      title: `${parts.length === 1 ? this.symptom(lead) : 'Difference'} ${place}`,
      detail: differences.map((each) => describeDifference(this.cpu, each)).join('\n'),
    };
  }

  private symptom(difference: Difference): string {
    if (difference.kind !== 'register') return SYMPTOMS[difference.kind];
    const register = this.cpu.registers.find(({ name }) => name === difference.name);
    if (register?.flags) return 'Wrong flags';
    return difference.name.length === 1 ? 'Wrong result' : `Wrong ${difference.name.toUpperCase()}`;
  }
}

function isWrongAddress(difference: Difference): boolean {
  return difference.kind === 'bus' && difference.expected?.[0] !== difference.actual?.[0];
}

const SYMPTOMS = {
  memory: 'Wrong result',
  cycles: 'Wrong cycle count',
  bus: 'Wrong bus activity',
  error: 'Error reported',
};
