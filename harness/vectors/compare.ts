import type { VectorLevel } from '../core/results.js';
import { alignState, compareSlackTiming } from './slack.js';
import {
  findCell,
  type BusCycle,
  type CpuDescription,
  type StepOutcome,
  type StepResult,
  type Vector,
  type Difference,
} from '../core/vector.js';

/** Empty when the answer is right at `level`. */
export function compareVector(
  cpu: CpuDescription,
  vector: Vector,
  outcome: StepOutcome,
  level: VectorLevel,
): Difference[] {
  if ('error' in outcome) return [{ kind: 'error', message: outcome.error }];
  const { slack } = vector;
  if (slack) {
    const aligned = { final: alignState(cpu, vector, slack, outcome) };
    return [...compareState(cpu, vector, aligned), ...compareSlackTiming(vector, slack, outcome, level)];
  }
  const differences = compareState(cpu, vector, outcome);
  if (level !== 'state') compareCount(vector, outcome, differences);
  if (level === 'bus') compareBus(vector, outcome, differences);
  return differences;
}

function compareState(cpu: CpuDescription, vector: Vector, outcome: StepResult): Difference[] {
  const differences: Difference[] = [];
  for (const { name, optional } of cpu.registers) {
    const expected = vector.final[name];
    const actual = outcome.final[name];
    if (expected === actual || expected === undefined) continue;
    if (actual === undefined && optional && !vector.needsInterrupts) continue;
    differences.push({ kind: 'register', name, expected, actual });
  }
  compareMemory(vector, outcome, differences);
  return differences;
}

/** The emulator's cycles, followed by the fetch that it would make next if the vector lists that. */
export function comparableCycles(vector: Vector, result: StepResult): readonly BusCycle[] | undefined {
  if (typeof result.cycles !== 'object') return undefined;
  const { pc } = result.final;
  return vector.endsWithFetch
    ? [...result.cycles, [pc, cellAfter(vector, result, pc), 'read']]
    : result.cycles;
}

export function isSameCycle(a: BusCycle | undefined, b: BusCycle | undefined): boolean {
  return a && b ? a[0] === b[0] && a[1] === b[1] && a[2] === b[2] : a === b;
}

function cellAfter(vector: Vector, { final }: StepResult, address: number): number {
  return findCell(final.ram, address) ?? findCell(vector.initial.ram, address) ?? 0;
}

function compareMemory(vector: Vector, result: StepResult, differences: Difference[]): void {
  for (const cell of vector.final.ram) {
    const actual = cellAfter(vector, result, cell[0]);
    if (actual !== cell[1]) differences.push({ kind: 'memory', address: cell[0], expected: cell[1], actual });
  }
  // A cell that the vector does not list must be as the vector's own cycles leave it.
  for (const cell of result.final.ram) {
    const address = cell[0];
    if (findCell(vector.final.ram, address) !== undefined) continue;
    const lastWrite = vector.cycles.findLast((cycle) => cycle?.[0] === address && cycle[2] === 'write');
    const expected = lastWrite?.[1] ?? findCell(vector.initial.ram, address) ?? 0;
    const actual = cellAfter(vector, result, address);
    if (actual !== expected) differences.push({ kind: 'memory', address, expected, actual });
  }
}

function compareCount(vector: Vector, { cycles }: StepResult, differences: Difference[]): void {
  const most = vector.cycles.length - (vector.endsWithFetch ? 1 : 0);
  const expected = most - (vector.sleepCycles ?? 0);
  const actual = typeof cycles === 'object' ? cycles.length : cycles;
  if (actual === undefined || actual < expected || actual > most) {
    differences.push({ kind: 'cycles', expected, actual });
  }
}

/** Reports the first cycle that differs. A sequence that is only too short or too long is a wrong count. */
function compareBus(vector: Vector, result: StepResult, differences: Difference[]): void {
  const actual = comparableCycles(vector, result);
  const length = Math.min(vector.cycles.length, actual?.length ?? 1);
  for (let cycle = 0; cycle < length; cycle++) {
    if (isSameCycle(vector.cycles[cycle], actual?.[cycle])) continue;
    differences.push({ kind: 'bus', cycle, expected: vector.cycles[cycle], actual: actual?.[cycle] });
    return;
  }
}
