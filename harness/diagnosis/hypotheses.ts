import type { VectorLevel } from '../core/results.js';
import { comparableCycles, compareVector } from '../vectors/compare.js';
import type { CpuDescription, StepOutcome, Vector, Stepper } from '../core/vector.js';
import type { Fault } from '../core/facets/faults.js';
import { faultyStepper } from '../consoles/facets/faults.js';

/** Some faults, all at once. The empty hypothesis is that the emulator is right. */
export interface Hypothesis {
  /** As in `fault:a+b`. */
  readonly name: string;
  readonly faults: readonly Fault[];
}

/** Every combination is tried of up to so many faults; of more, only the small ones. */
const FEW = 5;
const MANY = 10;
const KEPT_STEPPERS = 256;

const steppers = new Map<string, Stepper>();

export function hypothesesAbout(faults: readonly Fault[]): Hypothesis[] {
  const largest = faults.length <= FEW ? FEW : faults.length <= MANY ? 3 : 2;
  let sets: Fault[][] = [[]];
  for (const fault of faults) {
    sets = [...sets, ...sets.filter((set) => set.length < largest).map((set) => [...set, fault])];
  }
  return sets.map((set) => ({ name: set.map(({ name }) => name).join('+'), faults: set }));
}

/** Whether a CPU with just those faults gives the emulator's answer, right or wrong, as far as `level` shows. */
export function predicts(
  hypothesis: Hypothesis,
  cpu: CpuDescription,
  level: VectorLevel,
  { vector, outcome, passed }: { vector: Vector; outcome: StepOutcome; passed: boolean },
): boolean {
  if (hypothesis.faults.length === 0) return passed;
  const prediction = stepperFor(cpu, hypothesis)(vector);
  const wouldPass = compareVector(cpu, vector, prediction, level).length === 0;
  if (wouldPass || passed) return wouldPass === passed;
  const final = { ram: prediction.final.ram };
  for (const name in vector.final) Object.assign(final, { [name]: prediction.final[name] as unknown });
  const cycles = comparableCycles(vector, prediction) ?? [];
  return compareVector(cpu, { ...vector, final, cycles }, outcome, level).length === 0;
}

function stepperFor(cpu: CpuDescription, { name, faults }: Hypothesis): Stepper {
  const key = `${cpu.name} ${name}`;
  let stepper = steppers.get(key);
  if (stepper) return stepper;
  if (steppers.size >= KEPT_STEPPERS) steppers.clear();
  steppers.set(key, (stepper = faultyStepper(cpu, faults)));
  return stepper;
}
