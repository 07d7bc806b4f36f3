import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  Bench,
  type BenchOptions,
  BGP,
  DMA,
  IF,
  LCDC,
  LY,
  LYC,
  OBP0,
  SCX,
  SCY,
  STAT,
  WX,
  WY,
} from './bench.js';

const byte = fc.nat(255);
const edgeX = fc.oneof(fc.nat(16), fc.integer({ min: 158, max: 170 }), byte);
const write = fc.oneof(
  fc.tuple(
    fc.constant(LCDC),
    byte.map((value) => value | 0x80),
  ),
  fc.tuple(fc.constant(WX), edgeX),
  fc.tuple(fc.constantFrom(WY, LYC), fc.nat(12)),
  fc.tuple(fc.constantFrom(SCX, SCY, BGP, OBP0, STAT, 0x8000, 0x9800, 0xfe01, 0xff69), byte),
  fc.tuple(fc.constant(DMA), fc.constant(0xc0)),
);
const scene = fc.record({
  options: fc.constantFrom<BenchOptions>({}, { model: 'cgbc' }, { model: 'cgb', header: { 0x143: 0x80 } }),
  seed: fc.integer({ min: 1 }),
  objects: fc.array(fc.tuple(fc.integer({ min: 8, max: 28 }), edgeX, byte, byte), {
    maxLength: 24,
    size: 'max',
  }),
  registers: fc.record({
    [SCX]: byte,
    [SCY]: byte,
    [WY]: fc.nat(8),
    [WX]: edgeX,
    [STAT]: byte,
    [LYC]: fc.nat(12),
  }),
  lcdc: byte,
  writes: fc.array(fc.tuple(fc.nat(113), write), { maxLength: 8 }),
});

type Scene = typeof scene extends fc.Arbitrary<infer T> ? T : never;
const numRuns = Number(process.env.MCYCLE_PROPERTY_RUNS ?? 400);

function setUp({ options, seed, objects, registers, lcdc }: Scene, shortcuts: boolean) {
  const bench = new Bench({ ...options, shortcuts });
  const { ppu } = bench.machine.hardware;
  const noise = () => (seed = (Math.imul(seed, 1664525) + 1013904223) | 0) >>> 24;
  for (const memory of [ppu.video.vram, ppu.palettes.colorRam])
    memory.forEach((_, i) => (memory[i] = noise()));
  ppu.palettes.refresh();
  return bench
    .load(0xfe00, objects.flat())
    .set(registers)
    .start(lcdc | 0x80);
}

/** Draws twelve lines, with a write on some of the even ones, and records all that can be seen. */
function observe(shown: Scene, shortcuts: boolean) {
  const bench = setUp(shown, shortcuts);
  const { ppu } = bench.machine.hardware;
  const { writes } = shown;
  const seen: unknown[] = [];
  for (let line = 1; line <= 12; line++) {
    const [cycle, [address, value]] = writes[line / 2 - 1] ?? [-1, []];
    for (let i = 0; i < 114; i++) {
      bench.at(line, i * 4);
      if (i === cycle) bench.write(address, value);
      else if (i === 100) bench.write(IF, 0);
      else seen.push(bench.read([STAT, IF, LY][i % 3]));
    }
    const { window, video, hblankDot } = ppu;
    seen.push(hblankDot, window.line, window.matchedX, video.outputs.join());
  }
  return { seen: seen.join(), pixels: ppu.lcd.drawing.subarray(0, 13 * 160).join() };
}

test('whole lines and spans give the same pixels, timing and latches as the pipeline', () => {
  fc.assert(
    fc.property(scene, (scene) => {
      expect(observe(scene, true)).toEqual(observe(scene, false));
    }),
    { numRuns },
  );
});

test('a line is taken from the last frame only when drawing it again would give the same', () => {
  const edit = fc.tuple(
    fc.record({ frame: fc.integer({ min: 1, max: 2 }), line: fc.nat(14), cycle: fc.nat(113) }),
    fc.oneof(write, fc.tuple(fc.constantFrom(0x8010, 0x9001, 0x9c00, 0xfe00, 0xfe02, 0xfe03), byte)),
  );
  const frames = (shown: Scene, edits: [Record<string, number>, [number, number]][], shortcuts: boolean) => {
    const bench = setUp(shown, shortcuts);
    const { drawing } = bench.machine.hardware.ppu.lcd;
    const times = new Map(
      edits.map(([{ frame, line, cycle }, write]) => [(frame * 154 + line) * 114 + cycle, write]),
    );
    return [0, 1, 2, 3].map((frame) => {
      for (let time = frame * 154 * 114 + 2; time < (frame * 154 + 15) * 114; time++) {
        const [address, value] = times.get(time) ?? [];
        if (address !== undefined) bench.at(0, time * 4).write(address, value!);
      }
      bench.at(frame * 154 + 16, 0).read(LY);
      return drawing.subarray(0, 16 * 160).join();
    });
  };
  fc.assert(
    fc.property(scene, fc.array(edit, { minLength: 1, maxLength: 3 }), (scene, edits) => {
      expect(frames(scene, edits, true)).toEqual(frames(scene, edits, false));
    }),
    { numRuns: numRuns / 4 },
  );
});
