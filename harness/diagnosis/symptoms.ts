import { counted } from '../core/text.js';
import { comparableCycles } from '../vectors/compare.js';
import {
  type Difference,
  findCell,
  type BusCycle,
  type CpuDescription,
  type RegisterDescription,
  type StepOutcome,
  type Vector,
} from '../core/vector.js';
import { ACCESSES, CYCLE_COUNT } from '../core/facets/diagnosis.js';

export const ERROR = 'error';
export const RESULT = 'the result';

/** Each field that is wrong, with what can be said of the wrong value, the most telling first. */
export type Symptoms = Map<string, string[]>;

export function isTiming(field: string): boolean {
  return field === CYCLE_COUNT || field === ACCESSES;
}

/** Words one vector's differences so that they read the same for every opcode that shares the mistake. */
export function symptomsOf(
  cpu: CpuDescription,
  vector: Vector,
  outcome: StepOutcome,
  differences: readonly Difference[],
  destinations: readonly string[],
): Symptoms {
  const symptoms: Symptoms = new Map();
  const note = (field: string, traits: string[]): void => {
    symptoms.set(field, symptoms.get(field)?.filter((trait) => traits.includes(trait)) ?? traits);
  };
  for (const difference of differences) {
    if (difference.kind === 'error') note(ERROR, []);
    else if (difference.kind === 'memory') {
      const before = findCell(vector.initial.ram, difference.address) ?? 0;
      // Some registers are in memory as well, and have been noted by name.
      const register = cpu.registers.find(({ address }) => address === difference.address);
      if (register && symptoms.has(registerName(register))) continue;
      note(destinations.includes('memory') ? RESULT : 'memory', valueTraits(before, difference, 2));
    } else if (difference.kind === 'register') {
      const register = cpu.registers.find(({ name }) => name === difference.name) as RegisterDescription;
      const before = vector.initial[register.name] as number;
      const { expected, actual } = difference;
      const field = destinations.includes(register.name) ? RESULT : registerName(register);
      if (actual === undefined) note(registerName(register), ['it is not reported']);
      else if (!register.flags) note(field, valueTraits(before, { expected, actual }, register.digits));
      else for (const [flag, traits] of flagSymptoms(register, before, expected, actual)) note(flag, traits);
    } else if (symptoms.has('PC')) {
      // Another path takes another time.
    } else if (difference.kind === 'cycles') note(CYCLE_COUNT, countTraits(difference));
    else if (!symptoms.has(CYCLE_COUNT) && !('error' in outcome)) {
      const traits = busTraits(vector, comparableCycles(vector, outcome) ?? []);
      if (traits.length > 0 || symptoms.size === 0) note(ACCESSES, traits);
    }
  }
  return symptoms;
}

/** A one-letter register is not to be taken for the flag of the same name. */
function registerName({ name }: RegisterDescription): string {
  return `${name.length === 1 ? 'register ' : ''}${name.toUpperCase()}`;
}

function flagSymptoms(
  { name, flags = '' }: RegisterDescription,
  before: number,
  expected: number,
  actual: number,
): [string, string[]][] {
  return [...flags].flatMap((letter, index): [string, string[]][] => {
    const bit = (value: number): number => (value >> (7 - index)) & 1;
    if (bit(expected) === bit(actual)) return [];
    if (letter === '-') return [[`the value of ${name.toUpperCase()}'s unused bits`, []]];
    return [[letter, valueTraits(bit(before), { expected: bit(expected), actual: bit(actual) }, 1)]];
  });
}

function valueTraits(
  before: number,
  { expected, actual }: { expected: number; actual: number },
  digits: number,
): string[] {
  const traits = [];
  if (actual === before) traits.push('it keeps its old value');
  if (expected === before) traits.push('it should not change');
  if (digits === 1)
    return [...traits, actual ? 'it is set and should be clear' : 'it is clear and should be set'];
  const range = 16 ** digits;
  const excess = ((actual - expected + range * 1.5) % range) - range / 2;
  traits.push(`it is ${Math.abs(excess)} too ${excess > 0 ? 'high' : 'low'}`);
  const bits = expected ^ actual;
  if ((bits & (bits - 1)) === 0) traits.push(`only bit ${31 - Math.clz32(bits)} differs`);
  if (actual === 0) traits.push('it is 0');
  return traits;
}

function countTraits({ expected, actual }: { expected: number; actual: number | undefined }): string[] {
  if (actual === undefined) return ['it is not reported'];
  const direction = actual > expected ? 'many' : 'few';
  return [
    ...(actual === 4 * expected ? ['it is four times too high, as if T-cycles were counted'] : []),
    `${counted(Math.abs(actual - expected), 'cycle')} too ${direction}`,
    `too ${direction} cycles`,
  ];
}

/** Says nothing when only values differ, which follows from a wrong result. */
function busTraits(vector: Vector, actual: readonly BusCycle[]): string[] {
  const { cycles: expected, slack } = vector;
  const kinds = slack ? ['write'] : ['read', 'write'];
  const [wanted, made] = [expected, actual].map((cycles) =>
    cycles.flatMap((cycle) => (cycle && kinds.includes(cycle[2]) ? [`${cycle[2]} ${cycle[0]}`] : [])),
  );
  if (wanted.join() === made.join()) {
    const isInStep = slack || expected.every((cycle, index) => !cycle === !actual[index]);
    return isInStep ? [] : ['the right accesses fall on the wrong cycles'];
  }
  if (wanted.toSorted().join() === made.toSorted().join())
    return ['the right accesses come in the wrong order'];
  const traits = kinds.flatMap((kind) => {
    const [want, have] = [wanted, made].map(
      (list) => list.filter((access) => access.startsWith(kind)).length,
    );
    return want === have ? [] : [have > want ? `there is an extra ${kind}` : `a ${kind} is missing`];
  });
  return traits.length > 0 ? traits : ['an access goes to the wrong address'];
}
