import { hex } from '../../model/bits.js';
import type { Debugger } from './debugger.js';
import { frameTime } from '../core/facets/debugger.js';
import { Access, type Beam, StepKind, type Machine } from '../core/machine.js';
import type { AccessName } from '../core/figure.js';

export interface Cycle {
  /** At its end. */
  readonly time: number;
  readonly access: Access;
  readonly address: number;
  readonly data: number;
  /** Within its step, from 1. */
  readonly number: number;
  /** The first read of its step. */
  readonly fetch: boolean;
  /** Cycles just before this one that the CPU spent off the bus. */
  readonly stalled: number;
  readonly beam: Beam | undefined;
  readonly signals: readonly number[];
  /** The step that it is part of. */
  readonly step: RecordedStep;
}

export interface RecordedStep {
  /** At its start. */
  readonly time: number;
  readonly pc: number;
  readonly bank: number;
  kind: StepKind;
  text: string;
  /** Before it ran. */
  readonly registers: string;
}

const HISTORY_FRAMES = 120;

/** Every bus cycle from `before` cycles ago to `after` cycles ahead. The machine is left as it was. */
export function recordCycles(session: Debugger, before: number, after: number): Cycle[] {
  const { timeline, machine, inspector } = session;
  const from = timeline.time - before * machine.cycleTime;
  const to = timeline.time + after * machine.cycleTime;
  const cycles: Cycle[] = [];
  timeline.visit(() => {
    timeline.seek(from);
    timeline.undoUnfinished();
    let previous = timeline.time;
    while (timeline.time < to) {
      const step = beginStep(session);
      let fetched = false;
      let number = 0;
      timeline.listener = (access, address, data) => {
        const { time, beam } = machine;
        const fetch = access === Access.Read && !fetched;
        const stalled = Math.max(0, Math.round((time - previous) / machine.cycleTime) - 1);
        fetched ||= fetch;
        previous = time;
        cycles.push({
          time,
          number: ++number,
          access,
          address,
          data,
          fetch,
          stalled,
          beam,
          step,
          signals: inspector.sampleSignals(),
        });
      };
      endStep(machine, step, timeline.step(timeline.time + 1));
    }
  });
  return cycles.filter(({ time }) => time > from && time <= to);
}

/** The last `count` instructions and interrupts, oldest first. */
export function recordHistory(session: Debugger, count: number): RecordedStep[] {
  const { timeline, machine, info } = session;
  const now = timeline.unfinished?.time ?? timeline.time;
  const earliest = Math.max(timeline.start, now - HISTORY_FRAMES * frameTime(info));
  return timeline.visit(() => {
    // Writing a step down is slow, so first find when the wanted ones began.
    let starts: number[] = [];
    for (let end = now; starts.length < count && end > earliest;) {
      const from = timeline.rewind(end - 1);
      const found: number[] = [];
      for (let time = from; time < end; time = timeline.time)
        if (timeline.step(end) !== StepKind.Sleep) found.push(time);
      starts = found.concat(starts).slice(-count);
      end = from;
    }
    const steps: RecordedStep[] = [];
    timeline.seek(starts[0] ?? now);
    while (timeline.time < now) {
      const step = beginStep(session);
      endStep(machine, step, timeline.step(now));
      if (step.kind !== StepKind.Sleep) steps.push(step);
    }
    return steps;
  });
}

/** `AF=01B0 BC=0013 …`, without PC and the flags. */
export function formatRegisters({ registers }: Machine): string {
  return registers
    .filter(({ name, bits, hidden }) => bits > 1 && !hidden && name !== 'pc')
    .map(({ name, bits, get }) => `${name.toUpperCase()}=${hex(get(), bits / 4)}`)
    .join(' ');
}

function beginStep({ machine, label }: Debugger): RecordedStep {
  const { time, pc } = machine;
  const text = machine.disassembleNext(label);
  return {
    time,
    pc,
    bank: machine.bankAt(pc),
    kind: StepKind.Instruction,
    text,
    registers: formatRegisters(machine),
  };
}

function endStep(machine: Machine, step: RecordedStep, kind: StepKind): void {
  step.kind = kind;
  if (kind === StepKind.Interrupt) step.text = `${machine.interruptName()} interrupt`;
  else if (kind === StepKind.Sleep) step.text = machine.status ?? 'waking';
}

const ACCESS_NAMES = {
  [Access.Read]: 'read',
  [Access.Write]: 'write',
  [Access.Idle]: 'idle',
  [Access.Sleep]: 'sleep',
  [Access.Stall]: 'idle',
  [Access.DmaRead]: 'DMA read',
  [Access.DmaWrite]: 'DMA write',
} as const;

export function accessName({ access, fetch }: Pick<Cycle, 'access' | 'fetch'>): AccessName {
  return fetch ? 'fetch' : ACCESS_NAMES[access];
}
