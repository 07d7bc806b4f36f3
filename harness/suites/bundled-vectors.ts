import { nameOf } from '../core/facets/diagnosis.js';
import { knowledgeOf } from '../consoles/facets/diagnosis.js';
import { milestoneOfRule, type Milestone } from '../core/milestones.js';
import { packagePath } from '../files/package.js';
import { groupBy } from '../core/words.js';
import type { Suite, VectorTest } from './suite.js';
import { opcodesOf } from '../vectors/opcodes.js';
import type { CpuDescription } from '../core/vector.js';
import { DEFAULT_SEED } from '../vectors/generator/files.js';
import { formatVectors, VectorGenerator } from '../vectors/generator/generate.js';
import { recipeOf } from '../consoles/facets/vectors.js';
import { cpuNamed } from '../consoles/index.js';

/** Enough for a mistake in one flag of one family to show, and for its condition to stand out. */
const FOR_A_FAMILY = 160;
const FOR_AN_OPCODE = 48;
/** LD, BIT, RES and SET are many opcodes with few edge cases. */
const LARGE_FAMILY = 16;
const FOR_AN_OPCODE_OF_A_LARGE_FAMILY = 8;

/** The files in vectors/, and a sample of every instruction that is made when it is run. */
export function bundledVectorSuite(): Suite {
  const cpu = cpuNamed('sm83');
  const interrupts = recipeOf(cpu).scenarios.map(({ name, rules }) => ({
    id: `interrupts/${name}`,
    family: 'interrupts',
    subsystem: 'interrupts',
    milestone: milestoneOfRule(rules[0]),
    rules: [...rules],
    vectors: { path: packagePath('vectors', `${name}.json`) },
  }));
  return {
    name: 'bundled-vectors',
    description: "mcycle's own SM83 vectors: interrupts, and edge cases of every instruction",
    generated: true,
    tests: [...sampleTests(cpu, opcodesOf(cpu), 'instructions', 'cpu'), ...interrupts],
  };
}

/** The same sample for the NES's CPU and for the 6502 proper. An emulator is given those that it can step. */
export function bundled6502Suite(): Suite {
  const tests = ['nes6502', '6502'].map(cpuNamed).flatMap((cpu) => {
    const unofficial = knowledgeOf(cpu).unofficial?.opcodes ?? [];
    const official = opcodesOf(cpu).filter((opcode) => !unofficial.includes(opcode));
    return [
      ...sampleTests(cpu, official, `${cpu.name}/instructions`, 'cpu'),
      ...sampleTests(cpu, unofficial, `${cpu.name}/unofficial`, 'quirks'),
    ];
  });
  return {
    name: 'bundled-6502',
    description: "mcycle's own 6502 vectors: edge cases of every instruction, with and without decimal mode",
    generated: true,
    tests,
  };
}

function sampleTests(
  cpu: CpuDescription,
  wanted: readonly number[],
  folder: string,
  milestone: Milestone,
): VectorTest[] {
  const opcodes = wanted.filter((opcode) => !recipeOf(cpu).unsettled.includes(opcode));
  const families = groupBy(opcodes, (opcode) => knowledgeOf(cpu).family(nameOf(cpu, opcode)));
  return [...families].map(([family, members]) => {
    const id = `${folder}/${family.toLowerCase().replace(/\W+/g, '-')}`;
    const count =
      members.length > LARGE_FAMILY
        ? FOR_AN_OPCODE_OF_A_LARGE_FAMILY
        : Math.max(FOR_AN_OPCODE, Math.ceil(FOR_A_FAMILY / members.length));
    let bytes: Uint8Array | undefined;
    const generate = (): Uint8Array => {
      const generator = new VectorGenerator(cpu, DEFAULT_SEED);
      const vectors = members.flatMap((opcode) => generator.forOpcode(opcode, count));
      return new TextEncoder().encode(formatVectors(cpu, family, vectors));
    };
    const vectors = {
      path: `${id}.json`,
      get bytes() {
        return (bytes ??= generate());
      },
    };
    return { id, family: folder, subsystem: 'cpu', milestone, vectors };
  });
}
