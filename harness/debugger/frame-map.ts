import type { Debugger } from './debugger.js';
import { frameTime } from '../core/facets/debugger.js';
import { Access, type Beam, StepKind } from '../core/machine.js';

/** A register write or the start of an interrupt. */
export interface FrameEvent {
  readonly time: number;
  /** Undefined if the PPU was stopped. */
  readonly beam: Beam | undefined;
  readonly name: string;
  readonly group: string;
  /** What was written; undefined for an interrupt. */
  readonly value?: number;
  readonly pc: number;
}

/** The last frame's worth of time, laid out by line and dot. Past the beam, that is the frame before. */
export interface FrameMap {
  /** A cell for each dot: an index into the system's modes, with `ASLEEP` added while the CPU slept. */
  readonly cells: Uint8Array;
  /** When each line last began, or NaN. */
  readonly lineTimes: Float64Array;
  readonly events: readonly FrameEvent[];
  readonly beam: Beam | undefined;
}

export const ASLEEP = 0x10;
export const UNPAINTED = 0xff;

export function recordFrameMap(session: Debugger): FrameMap {
  const { timeline, machine, inspector, info } = session;
  const { lines, dotsPerLine, dotsPerTime } = info;
  const registers = new Map(info.ioRegisters.map((register) => [register.address, register]));
  const cells = new Uint8Array(lines * dotsPerLine).fill(UNPAINTED);
  const lineTimes = new Float64Array(lines).fill(NaN);
  const events: FrameEvent[] = [];
  const { time: now, beam: beamNow } = machine;
  const from = Math.ceil(now - frameTime(info));

  let last: Beam | undefined;
  const paint = (beam: Beam, time: number, sleep: number): void => {
    const row = beam.line * dotsPerLine;
    // The model can say only what the current line held, so a line that has ended keeps its last mode.
    for (
      let line = last?.line ?? beam.line, dot = last?.dot ?? 0;
      line !== beam.line;
      line = (line + 1) % lines, dot = 0
    ) {
      cells.fill(
        cells[(last as Beam).line * dotsPerLine + (last as Beam).dot],
        line * dotsPerLine + dot,
        (line + 1) * dotsPerLine,
      );
    }
    const first = last?.line === beam.line ? last.dot + 1 : last ? 0 : Math.max(0, beam.dot - 4);
    for (let dot = first; dot <= beam.dot; dot++) cells[row + dot] = inspector.modeAt(dot) | sleep;
    lineTimes[beam.line] = time - beam.dot / dotsPerTime;
  };

  timeline.visit(() => {
    timeline.seek(from);
    timeline.undoUnfinished();
    let { pc } = machine;
    let start: { time: number; beam: Beam | undefined } | undefined;
    timeline.listener = (access, address, value) => {
      const { time, beam } = machine;
      if (time <= from || time > now) return;
      if (beam) paint(beam, time, access === Access.Sleep ? ASLEEP : 0);
      last = beam;
      start ??= { time, beam };
      const port = access === Access.Write ? machine.registerAt(address) : undefined;
      if (port === undefined) return;
      const { name = 'mapper', group = 'Memory' } = registers.get(port) ?? {};
      events.push({ time, beam, name, group, value, pc });
    };
    while (timeline.time < now) {
      pc = machine.pc;
      start = undefined;
      const kind = timeline.step(timeline.time + 1);
      const began = start as Pick<FrameEvent, 'time' | 'beam'> | undefined;
      if (kind === StepKind.Interrupt && began)
        events.push({ ...began, name: machine.interruptName(), group: 'Dispatch', pc });
    }
  });
  return { cells, lineTimes, events, beam: beamNow };
}
