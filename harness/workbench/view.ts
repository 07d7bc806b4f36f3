import { describeBreakpoint } from '../debugger/commands/status.js';
import type { Debugger } from '../debugger/debugger.js';
import { type FrameMap, recordFrameMap } from '../debugger/frame-map.js';
import type { Channel, Fact, ObjectEntry, Palette, Region, Sheet } from '../core/facets/inspector.js';
import { backtrace, type BacktraceLine, disassembleAround, type ListingLine } from '../debugger/listing.js';
import { type Cycle, recordCycles, type RecordedStep, recordHistory } from '../debugger/recording.js';
import { frameTime } from '../core/facets/debugger.js';
import type { Beam } from '../core/machine.js';

/** What each pane of the inspector shows. */
export interface Panes {
  frame: FrameMap;
  memory: MemoryView;
  io: { values: readonly (number | undefined)[]; internals: readonly Fact[] };
  tiles: readonly Sheet[];
  maps: readonly Sheet[];
  objects: readonly ObjectEntry[];
  palettes: readonly Palette[];
  audio: readonly Channel[];
  cartridge: readonly Fact[];
  controls: undefined;
}

/** What the page has open, so that the worker prepares nothing else. */
export interface Focus {
  readonly pane: keyof Panes;
  readonly history: boolean;
  /** Where the disassembly is, if it is not following PC. */
  readonly code?: number;
  readonly space: number;
  readonly memory: number;
}

export interface MemoryView {
  readonly spaces: readonly { name: string; size: number }[];
  readonly space: number;
  readonly start: number;
  readonly bytes: Uint8Array;
  /** For each of the CPU's addresses, how lately it was written: 255 for just now, 0 for never. */
  readonly heat: Uint8Array;
  readonly regions: readonly Region[];
}

export interface Position {
  readonly time: number;
  readonly frames: number;
  readonly beam: Beam | undefined;
}

/** A machine at one moment, as plain data. */
export interface View extends Position {
  readonly here: number;
  readonly bank: number;
  readonly status: string | undefined;
  readonly midStep: boolean;
  readonly registers: readonly { name: string; bits: number; value: number }[];
  readonly backtrace: readonly BacktraceLine[];
  readonly breakpoints: readonly {
    id: number;
    text: string;
    enabled: boolean;
    address?: number;
    bank: number;
  }[];
  readonly listing: readonly ListingLine[];
  readonly history: readonly RecordedStep[];
  readonly cycles: readonly Cycle[];
  readonly panes: Partial<Panes>;
}

export const MEMORY_BYTES = 0x200;
const CYCLES_EACH_WAY = 240;
const FADE_FRAMES = 30;
const OLD_WRITE = 48;

const PANES: { [Name in keyof Panes]: (session: Debugger, focus: Focus) => Panes[Name] } = {
  frame: recordFrameMap,
  memory: memoryView,
  io: ({ info, inspector }) => ({
    values: info.ioRegisters.map(({ address }) => inspector.io(address)),
    internals: inspector.internals(),
  }),
  tiles: ({ inspector }) => inspector.tiles(),
  maps: ({ inspector }) => inspector.maps(),
  objects: ({ inspector }) => inspector.objects(),
  palettes: ({ inspector }) => inspector.palettes(),
  audio: ({ inspector }) => inspector.channels(),
  cartridge: ({ machine, inspector }) => [
    ...inspector.cartridge(),
    ...machine.warnings.map((text): Fact => ['Warning', text]),
  ],
  controls: () => undefined,
};

export function positionOf({ machine: { time, frames, beam } }: Debugger): Position {
  return { time, frames, beam };
}

export function viewOf(session: Debugger, focus: Focus): View {
  const { machine, here, timeline, breakpoints } = session;
  return {
    ...positionOf(session),
    here,
    bank: machine.bankAt(here),
    status: machine.status,
    midStep: timeline.unfinished !== undefined,
    registers: machine.registers
      .filter(({ hidden }) => !hidden)
      .map(({ name, bits, get }) => ({ name, bits, value: get() })),
    backtrace: backtrace(session, 32),
    breakpoints: breakpoints.all.map((point) => {
      const { id, enabled, trigger, first, bank } = point;
      return {
        id,
        enabled,
        bank,
        text: describeBreakpoint(session, point),
        address: trigger === 'execute' ? first : undefined,
      };
    }),
    listing: disassembleAround(session, focus.code ?? here, 40, 80),
    history: focus.history ? recordHistory(session, 100) : [],
    cycles: recordCycles(session, CYCLES_EACH_WAY, CYCLES_EACH_WAY),
    panes: { [focus.pane]: PANES[focus.pane](session, focus) },
  };
}

function memoryView({ machine, inspector, timeline, info }: Debugger, focus: Focus): MemoryView {
  const index = focus.space < machine.spaces.length ? focus.space : 0;
  const space = machine.spaces[index];
  const length = Math.min(MEMORY_BYTES, space.size);
  const start = Math.max(0, Math.min(focus.memory & ~0xf, space.size - length));
  const { time } = machine;
  const fade = FADE_FRAMES * frameTime(info);
  const heat = new Uint8Array(timeline.writtenAt.length);
  timeline.writtenAt.forEach((when, address) => {
    if (when >= 0 && when <= time) heat[address] = Math.max(OLD_WRITE, 255 * (1 - (time - when) / fade));
  });
  return {
    spaces: machine.spaces.map(({ name, size }) => ({ name, size })),
    space: index,
    start,
    bytes: Uint8Array.from({ length }, (_, offset) => space.peek(start + offset)),
    heat,
    regions: inspector.regions(),
  };
}
