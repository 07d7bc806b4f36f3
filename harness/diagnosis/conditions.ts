import type { Symptom } from '../core/results.js';
import type { CpuDescription, Vector } from '../core/vector.js';
import type { Knowledge } from '../core/facets/diagnosis.js';

/** Some thirty conditions are tried, so one must be this unlikely to hold in every failure by chance. */
const SIGNIFICANCE = 1e-4;

const BYTE_TESTS: readonly (readonly [string, (value: number) => boolean])[] = [
  ['# is 0', (value) => value === 0],
  ['# is $FF', (value) => value === 0xff],
  ['# is $80', (value) => value === 0x80],
  ['bit 7 of # is set', (value) => value >= 0x80],
  ['bit 7 of # is clear', (value) => value < 0x80],
  ['bit 0 of # is set', (value) => (value & 1) === 1],
  ['bit 0 of # is clear', (value) => (value & 1) === 0],
  ['the low nibble of # is 0', (value) => (value & 0xf) === 0],
  ['the low nibble of # is $F', (value) => (value & 0xf) === 0xf],
  ['the low nibble of # is above 9', (value) => (value & 0xf) > 9],
];

const [OF_OPERAND, OF_A] = ['the operand', 'A'].map((name) =>
  BYTE_TESTS.map(([text, test]) => [text.replace('#', name), test] as const),
);

/** What is true of a vector's inputs, worded to follow "only when". Of two that coincide, the first is used. */
export function conditionsOf(
  cpu: CpuDescription,
  knowledge: Knowledge,
  vector: Vector,
  mnemonic: string | undefined,
): string[] {
  const { initial } = vector;
  const conditions = mnemonic ? knowledge.conditions(mnemonic, vector) : [];
  for (const { name, flags = '', digits, optional } of cpu.registers) {
    if (digits === 1 && !optional)
      conditions.push(`${name.toUpperCase()} is ${initial[name] ? 'set' : 'clear'}`);
    for (let index = 0; index < flags.length; index++) {
      const flag = flags[index] === 'C' ? 'carry' : flags[index];
      if (flag !== '-') conditions.push(`${flag} is ${initial[name] & (0x80 >> index) ? 'set' : 'clear'}`);
    }
  }
  if (!mnemonic) return conditions;
  const operand = knowledge.operand(mnemonic, vector);
  if (operand !== undefined) {
    for (const [text, test] of OF_OPERAND) if (test(operand)) conditions.push(text);
    if (operand === initial.a) conditions.push('the operand equals A');
  }
  for (const [text, test] of OF_A) if (test(initial.a as number)) conditions.push(text);
  return conditions;
}

/** The narrowest condition that every failure meets, if chance would not explain that. */
export function describeCondition({ failed, when }: Symptom, examined: number): string | undefined {
  const [narrowest] = Object.entries(when).sort((a, b) => a[1] - b[1]);
  if (!narrowest) return undefined;
  const [text, meeting] = narrowest;
  let chance = 1;
  for (let drawn = 0; drawn < Math.min(failed, 10_000); drawn++)
    chance *= (meeting - drawn) / (examined - drawn);
  if (!(chance < SIGNIFICANCE)) return undefined;
  return `${meeting === failed ? 'exactly' : 'only'} when ${text}`;
}
