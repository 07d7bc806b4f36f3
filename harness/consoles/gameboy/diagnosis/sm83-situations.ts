import { SM83 } from '../sm83.js';
import {
  peekOf,
  type CpuState,
  type StepRequest,
  type StepResult,
  type Vector,
} from '../../../core/vector.js';

/** Retracing is quadratic, and a vector's point is made early. */
const TRACED_STEPS = 16;

interface Situation {
  readonly name: string;
  readonly rule?: string;
  /** Tested against the events of a vector, one a line. */
  readonly pattern: RegExp;
}

/** The first that matches names a vector. */
export const SITUATIONS: readonly Situation[] = [
  { name: 'a dispatch that pushes onto IE', rule: 'interrupt.ie-push', pattern: /^onto IE$/m },
  { name: 'EI followed by HALT', rule: 'halt.ei-halt', pattern: /^halt\ndispatch$/m },
  { name: 'the HALT bug', rule: 'halt.bug', pattern: /^halt\n(?!sleep)./m },
  { name: 'sleep and waking', rule: 'halt.wake', pattern: /^(halt|wake|sleep)$/m },
  { name: 'the step after RETI', rule: 'interrupt.reti', pattern: /^reti$/m },
  { name: 'the step after DI', rule: 'interrupt.di', pattern: /^di$/m },
  { name: 'the steps after EI', rule: 'interrupt.ei-delay', pattern: /^ei$/m },
  { name: 'a choice between requests', rule: 'interrupt.priority', pattern: /^choice$/m },
  { name: 'interrupt dispatch', rule: 'interrupt.dispatch', pattern: /^dispatch$/m },
  { name: 'requests that must wait', rule: 'interrupt.dispatch', pattern: /^request$/m },
  { name: 'sequences of instructions', pattern: /^/ },
];

let reference: ((request: StepRequest) => StepResult) | undefined;

export function situationOf(vector: Vector): { name: string; events: string[] } | undefined {
  const { initial, steps } = vector;
  if (steps === 1 && !initial.halted && !(initial.ime && pendingIn(initial))) return undefined;
  const events = [
    ...(initial.halted ? ['wake'] : []),
    ...retrace(vector),
    ...(initial.if ? ['request'] : []),
  ];
  const { name } = SITUATIONS.find(({ pattern }) => pattern.test(events.join('\n'))) as Situation;
  // One mistake can cause a dispatch where there should be none, and so expose another.
  return { name, events: initial.if === undefined ? events : [...events, 'dispatch'] };
}

function pendingIn(state: CpuState): number {
  return state.if & state.ie & 0x1f;
}

/** What the reference does in each step. */
function retrace({ initial, steps }: Vector): string[] {
  const step = (reference ??= SM83.createStepper());
  return Array.from({ length: Math.min(steps, TRACED_STEPS) }, (_, done) => {
    const state = step({ initial, steps: done }).final;
    const pending = pendingIn(state);
    if (state.halted && !pending) return ['sleep'];
    if (!state.ime || !pending) return [SM83.mnemonic(SM83.opcodeAt(peekOf(state), state.pc)) ?? 'illegal'];
    return ['dispatch', ...(state.sp < 2 ? ['onto IE'] : []), ...(pending & (pending - 1) ? ['choice'] : [])];
  }).flat();
}
