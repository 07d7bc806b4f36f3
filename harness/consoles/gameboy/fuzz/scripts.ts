import fc, { type Arbitrary } from 'fast-check';
import { between, edgeByte, weighted } from '../../../core/facets/fuzz-values.js';
import type { Action, Place, Script, Step } from './actions.js';

export const LINE_CYCLES = 114;
export const DMA_CYCLES = 160;
/** DMA reads RomSource, vSource, wSource or its echo. */
export const WRAM_PAGE = 0xc2;
export const ECHO_PAGE = 0xe2;

function write(place: Place, values: Arbitrary<number>): Arbitrary<Action> {
  return values.map((value) => ({ kind: 'write', place, value }));
}

function read(...places: Place[]): Arbitrary<Action> {
  return fc.constantFrom(...places).map((place) => ({ kind: 'read', place }));
}

/** `first` all run, without waits. Then come a few of `actions`, and one of `last`. */
function script(
  first: readonly Arbitrary<Action | undefined>[],
  waits: Arbitrary<number>,
  actions: Arbitrary<Action>,
  last: Arbitrary<Action>,
  objects: Arbitrary<number[]> = fc.constant([]),
): Arbitrary<Script> {
  const step = (action: Arbitrary<Action>): Arbitrary<Step> => fc.record({ wait: waits, action });
  return fc
    .tuple(fc.tuple(...first), fc.array(step(actions), { maxLength: 5 }), step(last), objects)
    .map(([opening, middle, end, xs]) => ({
      steps: [...opening.flatMap((action) => (action ? [{ wait: 0, action }] : [])), ...middle, end],
      objects: xs,
    }));
}

function maybe(action: Arbitrary<Action>): Arbitrary<Action | undefined> {
  return fc.option(action, { nil: undefined, freq: 2 });
}

const soon = between(0, 8);
const control = fc.constantFrom<Action>(
  { kind: 'ei' },
  { kind: 'di' },
  { kind: 'halt' },
  { kind: 'ei; halt' },
);

const nearOverflow = write('TIMA', weighted([5, between(0xfc, 0xff)], [1, edgeByte]));
const startTimer = write('TAC', fc.constantFrom(5, 5, 5, 6, 6, 7, 4));
const timerWaits = weighted([6, soon], [2, between(0, 70)], [1, between(0, 300)]);
const timerReads = read('TIMA', 'TIMA', 'TIMA', 'IF', 'IF', 'DIV', 'TAC', 'TMA');
const timerWrites = fc.oneof(
  nearOverflow,
  write('TAC', between(0, 7)),
  write('DIV', fc.constant(0)),
  write('TMA', edgeByte),
  write('IF', between(0, 0x1f)),
);

const timer = script(
  [maybe(write('TMA', edgeByte)), nearOverflow, startTimer],
  timerWaits,
  weighted([2, timerWrites], [1, timerReads]),
  timerReads,
);

const interrupts = script(
  [
    write('IE', fc.constantFrom(0x04, 0x04, 0x05, 0x1c, 0xff)),
    write('TMA', between(0xf0, 0xff)),
    nearOverflow,
    startTimer,
  ],
  timerWaits,
  weighted([4, control], [1, timerWrites], [1, write('IF', between(0, 0x1f))], [1, write('IE', edgeByte)]),
  read('IF', 'TIMA', 'IE'),
);

/** The LCD is never switched off, which outside the vertical blank can damage a real one. */
const lcdc = write(
  'LCDC',
  between(0, 0x7f).map((bits) => 0x80 | bits),
);
const stat = write(
  'STAT',
  fc.oneof(
    fc.constantFrom(0x08, 0x10, 0x20, 0x40),
    between(0, 15).map((bits) => bits << 3),
  ),
);
const lyc = write('LYC', fc.constantFrom(0, 0, 1, 1, 2, 3, 143, 144, 153));
const scx = write('SCX', between(0, 7));
const wx = write('WX', fc.oneof(fc.constantFrom(0, 7, 166), between(0, 167)));
const lines = weighted([12, between(0, 2)], [1, fc.constantFrom(142, 143, 144, 152, 153)]);
const videoWaits = weighted(
  [1, soon],
  [1, fc.tuple(lines, between(0, LINE_CYCLES - 1)).map(([count, cycles]) => count * LINE_CYCLES + cycles)],
);
const videoReads = read('STAT', 'STAT', 'STAT', 'IF', 'IF', 'LY', 'VRAM', 'OAM');

const video = script(
  // With VBlank enabled, a HALT always ends.
  [maybe(write('IE', fc.constantFrom(1, 3, 3))), maybe(stat), maybe(lyc), maybe(scx), maybe(wx), lcdc],
  videoWaits,
  weighted(
    [5, videoReads],
    [2, control],
    [2, write('IF', fc.constant(0))],
    [4, fc.oneof(stat, stat, lyc, scx, wx, lcdc, write('WY', between(0, 3)))],
    [1, fc.oneof(write('VRAM', edgeByte), write('OAM', edgeByte))],
  ),
  videoReads,
  weighted([2, fc.constant([])], [1, fc.array(between(0, 170), { maxLength: 12, size: 'max' })]),
);

const startDma = write('DMA', fc.constantFrom(0x36, 0x81, WRAM_PAGE, ECHO_PAGE));
const dmaReads = read('OAM', 'OAM', 'OAM', 'DMA', 'WRAM', 'echo RAM', 'ROM', 'VRAM');

const dma = script(
  [maybe(write('WRAM', edgeByte)), startDma],
  weighted([2, soon], [2, between(DMA_CYCLES - 20, DMA_CYCLES)], [1, between(0, DMA_CYCLES)]),
  weighted([3, dmaReads], [1, startDma], [1, write('OAM', edgeByte)]),
  dmaReads,
);

export const SCRIPTS = { timer, interrupts, ppu: video, dma };
