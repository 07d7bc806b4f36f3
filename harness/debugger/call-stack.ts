import { StepKind, type Machine } from '../core/machine.js';

/** A call or interrupt that has not returned. Frames never change, so checkpoints share them. */
export interface StackFrame {
  /** Where the call was, or the instruction that the interrupt came before. */
  readonly from: number;
  readonly fromBank: number;
  readonly interrupt: string | undefined;
  /** SP once the return address had been pushed. */
  readonly sp: number;
  /** SP before that, which is lower only if the stack wrapped. */
  readonly callerSp: number;
  readonly depth: number;
  readonly caller: StackFrame | undefined;
}

interface Before {
  readonly pc: number;
  readonly sp: number;
}

/** After a step that moved SP. A frame lasts until its return address leaves the stack, by a return or otherwise. */
export function followStack(
  stack: StackFrame | undefined,
  machine: Machine,
  step: Before & { kind: StepKind; opcode: number },
): StackFrame | undefined {
  if (step.kind === StepKind.Interrupt) return pushFrame(stack, machine, step, machine.interruptName());
  if (machine.isCall(step.opcode)) return pushFrame(stack, machine, step);
  const { sp } = machine;
  while (stack && (sp > stack.sp || sp === stack.callerSp)) stack = stack.caller;
  return stack;
}

export function pushFrame(
  caller: StackFrame | undefined,
  machine: Machine,
  before: Before,
  interrupt?: string,
): StackFrame {
  const { sp } = machine;
  // A runaway recursion wraps the stack, and overwrites the frames that it meets.
  while (caller && caller.sp <= sp) caller = caller.caller;
  const depth = (caller?.depth ?? 0) + 1;
  return {
    from: before.pc,
    fromBank: machine.bankAt(before.pc),
    interrupt,
    sp,
    callerSp: before.sp,
    depth,
    caller,
  };
}
