import type { VectorLevel } from '../core/results.js';
import type {
  Difference,
  BusCycle,
  CpuDescription,
  CpuState,
  RamCell,
  Slack,
  StepResult,
  Vector,
} from '../core/vector.js';

/** The state that the emulator would report had it stopped on the same NOP as the vector. */
export function alignState(
  cpu: CpuDescription,
  vector: Vector,
  slack: Slack,
  { final }: StepResult,
): CpuState {
  const state: CpuState = { ...final, pc: final.pc - extraNops(vector, slack, final) };
  for (const { name, address, unusedBits } of cpu.registers) {
    if (!unusedBits || state[name] === undefined) continue;
    const expected = (value: number): number => (value & ~unusedBits) | (vector.final[name] & unusedBits);
    state[name] = expected(state[name]);
    state.ram = state.ram.map((cell): RamCell => (cell[0] === address ? [address, expected(cell[1])] : cell));
  }
  return state;
}

/** Compares the count, allowing for the NOPs, and the order of the writes. */
export function compareSlackTiming(
  vector: Vector,
  slack: Slack,
  { final, cycles }: StepResult,
  level: VectorLevel,
): Difference[] {
  const differences: Difference[] = [];
  const expected = vector.cycles.length + extraNops(vector, slack, final);
  const actual = typeof cycles === 'object' ? cycles.length : cycles;
  if (level !== 'state' && slack.timed && actual !== expected)
    differences.push({ kind: 'cycles', expected, actual });
  if (level !== 'bus') return differences;
  const isWrite = (cycle: BusCycle): boolean => cycle?.[2] === 'write';
  const made = typeof cycles === 'object' ? cycles.filter(isWrite) : undefined;
  const wanted = vector.cycles.filter(isWrite);
  const wrong = [...wanted, null].findIndex(
    (write, index) => String(write) !== String(made?.[index] ?? null),
  );
  if (wrong < 0) return differences;
  const cycle = wrong < wanted.length ? vector.cycles.indexOf(wanted[wrong]) : vector.cycles.length;
  return [
    ...differences,
    { kind: 'bus', cycle, expected: wanted[wrong] ?? null, actual: made && (made[wrong] ?? null) },
  ];
}

/** A NOP is one byte and one cycle. An emulator that is further off than the slack has gone astray. */
function extraNops(vector: Vector, { nops }: Slack, final: CpuState): number {
  const distance = final.pc - vector.final.pc;
  return Math.abs(distance) <= nops ? distance : 0;
}
