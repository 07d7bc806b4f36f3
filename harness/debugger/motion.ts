import { InputError } from '../core/input-error.js';
import { type Breakpoint, isWrite } from './breakpoints.js';
import { pushFrame } from './call-stack.js';
import type { Debugger } from './debugger.js';
import { inBank } from './symbols.js';
import type { Place } from './expressions.js';
import { frameTime } from '../core/facets/debugger.js';
import { StepKind, Access } from '../core/machine.js';

export const UNITS = ['cycle', 'instruction', 'over', 'out', 'line', 'frame'] as const;
export type Unit = (typeof UNITS)[number];

export interface Hit {
  readonly breakpoint: Breakpoint;
  /** For a watchpoint: what touched it. */
  readonly access?: { write: boolean; address: number; value: number; pc: number; dma?: string };
}

/** Why a motion ended: it did what was asked, ran out of time or history, or met a breakpoint. */
export type Stop = 'done' | 'limit' | 'asleep' | 'start' | Hit;

/** A motion yields after each frame's worth of work, where a front may pace it, look, or abandon it. */
export type Motion<Result = Stop> = Generator<void, Result, void>;

/** Says, after an instruction or interrupt, whether a motion has arrived. */
type Goal = () => boolean;

const NEVER: Goal = () => false;
const MAX_SLEEP_FRAMES = 120;
const MAX_EXEC_FRAMES = 600;
const MAX_EXEC_STEPS = 1000;

export function complete<Result>(motion: Motion<Result>): Result {
  for (;;) {
    const next = motion.next();
    if (next.done) return next.value;
  }
}

/** Runs to a breakpoint, to `place`, or for `frames`. */
export function* run(session: Debugger, frames = Infinity, place?: Place): Motion {
  const { machine } = session;
  const arrived: Goal = () => machine.pc === place?.address && inBank(place.bank, machine.bankAt(machine.pc));
  return yield* forward(session, place ? arrived : NEVER, after(session, frames));
}

export function* step(session: Debugger, unit: Unit, count = 1, frames = Infinity): Motion {
  const { timeline } = session;
  if (unit === 'line' || unit === 'frame') {
    const stop = yield* forward(session, NEVER, startOf(session, unit, count));
    return stop === 'limit' ? 'done' : stop;
  }
  for (let done = 1; done <= count; done++) {
    const { depth } = timeline;
    if (unit === 'out' && depth === 0) throw new InputError('there is no call or interrupt to step out of');
    if (unit === 'cycle') timeline.seek(timeline.time + 1);
    else {
      const until = after(session, unit === 'instruction' ? MAX_SLEEP_FRAMES : frames);
      const stop = yield* forward(session, goalOf(session, unit, depth), until);
      if (stop !== 'done') return stop === 'limit' && unit === 'instruction' ? 'asleep' : stop;
    }
    if (done % 256 === 0) yield;
  }
  return 'done';
}

/** The reverse of `step`. Breakpoints do not stop it. */
export function* stepBack(session: Debugger, unit: Unit, count = 1): Motion {
  const { timeline } = session;
  if (unit === 'line' || unit === 'frame') {
    const time = startOf(session, unit, -count);
    timeline.seek(time);
    timeline.finishStep();
    return time < timeline.start ? 'start' : 'done';
  }
  if (unit === 'out' && timeline.depth === 0)
    throw new InputError('there is no call or interrupt to step out of');
  // Each step out is measured from where the one before it ended.
  const goal = goalOf(session, unit, timeline.depth - (unit === 'out' ? count - 1 : 0));
  return yield* backward(session, unit === 'out' ? 1 : count, (end, found) => {
    if (unit === 'cycle') timeline.listener = () => found('done');
    while (timeline.time < end) {
      const kind = timeline.step(unit === 'cycle' ? timeline.time + 1 : end);
      if (unit !== 'cycle' && kind !== StepKind.Sleep && goal()) found('done');
    }
  });
}

/** Goes back to the last time that a breakpoint or watchpoint would have stopped the machine. */
export function* runBack(session: Debugger): Motion {
  const { timeline } = session;
  if (!session.breakpoints.all.some(({ enabled }) => enabled)) {
    timeline.seek(timeline.start);
    return 'start';
  }
  return yield* backward(session, 1, (end, found) => {
    while (timeline.time < end) {
      const stop = runSlice(session, NEVER, end, 0);
      if (stop) found(stop);
    }
  });
}

/** Calls a routine from where the machine stands, and runs until it returns there. */
export function* callAddress(session: Debugger, address: number, frames = Infinity): Motion {
  const { timeline, machine } = session;
  timeline.edit(() => {
    const { pc, sp } = machine;
    machine.call(address);
    timeline.stack = pushFrame(timeline.stack, machine, { pc, sp });
  });
  const breakpoint = session.breakpoints.atPc(address);
  return breakpoint ? { breakpoint } : yield* step(session, 'out', 1, frames);
}

/**
 * Runs instructions as if they stood at PC, then puts PC back unless they jumped. They are in memory only
 * while one of them runs, so whatever they call, and any interrupt, finds the program as it was.
 */
export function execute(session: Debugger, source: string): void {
  const { timeline, machine } = session;
  timeline.finishStep();
  const {
    pc: start,
    spaces: [memory],
  } = machine;
  const roms = machine.roms.map((rom) => rom.slice());
  const { depth } = timeline;
  const code = session.assemble(source, start);
  const undo = timeline.bookmark();
  const until = after(session, MAX_EXEC_FRAMES);
  timeline.edit(() => machine.wake());
  for (let steps = 0; machine.pc >= start && machine.pc < start + code.length; steps++) {
    const bank = machine.bankAt(start);
    const original = code.map((_, offset) => memory.peek(start + offset));
    session.store(memory, start, code);
    timeline.step(timeline.time + 1);
    // The instruction may have switched out the bank that it stands in.
    if (machine.bankAt(start) === bank) session.store(memory, start, original);
    else timeline.patch(() => machine.roms.forEach((rom, index) => rom.set(roms[index])));
    while (timeline.depth > depth && timeline.time < until) timeline.step(until);
    if (timeline.time >= until || steps === MAX_EXEC_STEPS) {
      undo();
      throw new InputError('the instructions did not finish, and have been taken back');
    }
  }
  if (machine.pc === ((start + code.length) & 0xffff)) timeline.edit(() => (machine.pc = start));
}

function goalOf({ timeline }: Debugger, unit: Unit, depth: number): Goal {
  if (unit === 'over') return () => timeline.depth <= depth;
  return unit === 'out' ? () => timeline.depth < depth : () => true;
}

function after({ timeline, info }: Debugger, frames: number): number {
  return timeline.time + frames * frameTime(info);
}

/** When the line or frame `count` away from the current one starts. A stopped PPU counts as being at a start. */
function startOf({ machine, info }: Debugger, unit: 'line' | 'frame', count: number): number {
  const { line, dot } = machine.beam ?? { line: 0, dot: 0 };
  const lines = unit === 'line' ? count : count * info.lines - line;
  return Math.ceil(machine.time + (lines * info.dotsPerLine - dot) / info.dotsPerTime);
}

function* forward(session: Debugger, goal: Goal, until: number): Motion {
  const { timeline } = session;
  const slice = frameTime(session.info);
  const from = timeline.time;
  timeline.undoUnfinished();
  for (;;) {
    const end = Math.ceil(Math.min(until, (Math.floor(timeline.time / slice + 1e-6) + 1) * slice));
    const stop = runSlice(session, goal, end, from);
    if (stop) return stop;
    if (timeline.time >= until) return 'limit';
    yield;
  }
}

/** Accesses up to `seen` have been passed already, by stepping into the middle of their instruction. */
function runSlice(
  { timeline, machine, breakpoints }: Debugger,
  goal: Goal,
  end: number,
  seen: number,
): Stop | undefined {
  let hit: Hit | undefined;
  let { pc } = machine;
  if (breakpoints.watching) {
    const touch = (access: Access, address: number, value: number, dma?: string): void => {
      const breakpoint = breakpoints.atAccess(access, address, value);
      if (breakpoint && machine.time > seen)
        hit ??= { breakpoint, access: { write: isWrite(access), address, value, pc, dma } };
    };
    timeline.listener = (access, address, value) =>
      touch(
        access,
        address,
        value,
        access === Access.DmaRead || access === Access.DmaWrite ? 'DMA' : undefined,
      );
    timeline.copyListener = (from, to, value, by) => {
      touch(Access.DmaRead, from, value, by);
      touch(Access.DmaWrite, to, value, by);
    };
  }
  try {
    while (machine.time < end) {
      const kind = timeline.step(end);
      if (hit) return hit;
      if (kind === StepKind.Sleep) continue;
      pc = machine.pc;
      const breakpoint = breakpoints.atPc(pc);
      if (breakpoint) return { breakpoint };
      if (goal()) return 'done';
    }
    return undefined;
  } finally {
    timeline.listener = timeline.copyListener = undefined;
  }
}

/**
 * Replays the past one checkpoint at a time, latest first, and goes to the `count`th last moment before now
 * at which `scan` calls `found`.
 */
function* backward(
  { timeline }: Debugger,
  count: number,
  scan: (end: number, found: (stop: Stop) => void) => void,
): Motion {
  const now = timeline.time;
  for (let end = now, left = count; end > timeline.start; yield) {
    const moments: { time: number; stop: Stop }[] = [];
    end = timeline.visit(() => {
      const start = timeline.rewind(end - 1);
      scan(end, (stop) => {
        if (timeline.time < now && timeline.time <= end) moments.push({ time: timeline.time, stop });
      });
      return start;
    });
    const moment = moments.at(-left);
    if (moment) {
      timeline.seek(moment.time);
      return moment.stop;
    }
    left -= moments.length;
  }
  timeline.seek(timeline.start);
  return 'start';
}
