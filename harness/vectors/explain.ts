import { hex } from '../../model/bits.js';
import { comparableCycles, isSameCycle } from './compare.js';
import {
  type Difference,
  peekOf,
  type BusCycle,
  type CpuDescription,
  type RegisterDescription,
  type Slack,
  type StepOutcome,
  type Vector,
} from '../core/vector.js';

const MAX_CYCLE_ROWS = 40;
const COLUMN = 20;

/** The instruction, the state that it started from, what differs, and the two bus sequences side by side. */
export function explainFailure(
  cpu: CpuDescription,
  vector: Vector,
  outcome: StepOutcome,
  differences: readonly Difference[],
): string {
  const { initial } = vector;
  const before = cpu.registers
    .filter(({ name }) => initial[name] !== undefined)
    .map((register) => `${register.name.toUpperCase()}=${showRegister(register, initial[register.name])}`);
  const steps = vector.steps > 1 ? `, ${vector.steps} steps` : '';
  const actualCycles = 'error' in outcome ? undefined : comparableCycles(vector, outcome);
  return [
    `${cpu.disassemble(peekOf(initial), initial.pc)}  (at $${hex(initial.pc, 4)}${steps})`,
    `before: ${before.join(' ')}`,
    ...differences.map((difference) => describeDifference(cpu, difference)),
    ...(vector.slack ? [slackNote(vector.slack)] : []),
    ...(actualCycles ? busTable(vector, actualCycles) : []),
  ].join('\n');
}

function slackNote({ nops, timed }: Slack): string {
  return `(up to ${nops} NOPs more or fewer are allowed; of the cycles, only ${timed ? 'the count and ' : ''}the order of writes must match)`;
}

/** One line. */
export function describeDifference(cpu: CpuDescription, difference: Difference): string {
  switch (difference.kind) {
    case 'error':
      return `the emulator reported: ${difference.message}`;
    case 'memory':
      return `[$${hex(difference.address, 4)}]: expected $${hex(difference.expected)}, got $${hex(difference.actual)}`;
    case 'cycles':
      return `cycles: expected ${difference.expected}, got ${difference.actual ?? 'no count'}`;
    case 'bus':
      if (difference.actual === undefined) return 'bus: the emulator did not list its cycles';
      return `cycle ${difference.cycle + 1}: expected ${showCycle(difference.expected)}, got ${showCycle(difference.actual)}`;
    case 'register': {
      const { name, expected, actual } = difference;
      const register = cpu.registers.find((each) => each.name === name) as RegisterDescription;
      const start = `${name.toUpperCase()}: expected ${showRegister(register, expected)}`;
      if (actual === undefined) return `${start}, but the emulator did not report it`;
      return `${start}, got ${showRegister(register, actual)}${wrongFlags(register, expected, actual)}`;
    }
  }
}

function showRegister({ digits, flags }: RegisterDescription, value: number): string {
  const number = digits === 1 ? String(value) : `$${hex(value, digits)}`;
  if (!flags) return number;
  const letters = [...flags].map((letter, i) => (letter === '-' ? '' : value & (0x80 >> i) ? letter : '-'));
  return `${number} [${letters.join('')}]`;
}

function wrongFlags({ flags = '' }: RegisterDescription, expected: number, actual: number): string {
  const wrong = [...flags].flatMap((letter, i) => {
    const mask = 0x80 >> i;
    const name = letter === '-' ? `bit ${7 - i}` : `flag ${letter}`;
    return (expected ^ actual) & mask ? [`${name} should be ${expected & mask ? 'set' : 'clear'}`] : [];
  });
  return wrong.length > 0 ? `: ${wrong.join(', ')}` : '';
}

function showCycle(cycle: BusCycle | undefined): string {
  if (cycle === undefined) return '';
  return cycle === null ? 'idle' : `${cycle[2]} $${hex(cycle[0], 4)} = $${hex(cycle[1])}`;
}

function busTable(vector: Vector, actual: readonly BusCycle[]): string[] {
  const expected = vector.cycles;
  const count = Math.max(expected.length - (vector.sleepCycles ?? 0), actual.length);
  const rows = Array.from({ length: Math.min(count, MAX_CYCLE_ROWS) }, (_, i) => {
    // With slack, cycles may rightly fall elsewhere.
    const mark = vector.slack || isSameCycle(expected[i], actual[i]) ? '' : '<- differs';
    const isNextFetch = vector.endsWithFetch && i === expected.length - 1;
    const columns = [expected[i], actual[i]].map((cycle) => showCycle(cycle).padEnd(COLUMN)).join('');
    return `${String(i + 1).padStart(5)}  ${columns}${isNextFetch ? '(next fetch) ' : ''}${mark}`.trimEnd();
  });
  const more = count > rows.length ? [`       and ${count - rows.length} more`] : [];
  return [`cycle  ${'expected'.padEnd(COLUMN)}actual`, ...rows, ...more];
}
