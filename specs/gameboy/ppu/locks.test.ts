import { describe, expect, test } from 'vitest';
import { Bench, colorBench, DMA, LCDC, SCX } from './bench.js';

/** The dots of line 1 on which a read is refused, and those on which a write is lost. */
function locked(create: () => Bench, address: number) {
  const dots = [0, 4, 76, 80, 84, 252, 256];
  const reads = dots.filter((dot) => create().start().at(1, dot).read(address) === 0xff);
  const lost = (dot: number) =>
    create().start().at(1, dot).write(address, 0x5a).machine.peek(address) !== 0x5a;
  return { reads, writes: dots.filter(lost) };
}

describe('locks', () => {
  test('[ppu.vram-lock] VRAM is held during mode 3', () => {
    expect(locked(() => new Bench(), 0x8000)).toEqual({ reads: [80, 84, 252], writes: [84, 252] });
    expect(locked(colorBench, 0x8000)).toEqual({ reads: [84, 252], writes: [84, 252] });
  });

  test('[ppu.vram-lock] in its first line the CGB locks late, but only at normal speed', () => {
    const refused = (create: () => Bench) =>
      [80, 84, 88].filter((dot) => create().start().at(0, dot).read(0x8000) === 0xff);
    expect([() => new Bench(), colorBench, () => colorBench().fast()].map(refused)).toEqual([
      [84, 88],
      [88],
      [84, 88],
    ]);
  });

  test('[ppu.vram-lock] [ppu.oam-lock] who is still refused in the dot of the last pixel', () => {
    const refused = (bench: Bench, address: number) =>
      bench.write(SCX, 3).start().at(1, 256).read(address) === 0xff;
    expect([colorBench(), colorBench().fast()].map((bench) => refused(bench, 0x8000))).toEqual([false, true]);
    const models = ['dmg', 'cgbc', 'cgbd', 'cgb'] as const;
    expect(models.map((model) => refused(new Bench({ model }), 0xfe00))).toEqual([false, false, true, true]);
  });

  test('[ppu.oam-lock] the first line locks OAM before STAT shows mode 3', () => {
    const read = (dot: number) => colorBench().fast().start().at(0, dot).read(0xfe00);
    expect([80, 82].map(read)).toEqual([0, 0xff]);
  });

  test('[ppu.oam-lock] OAM is held during modes 2 and 3', () => {
    const all = [0, 4, 76, 80, 84, 252];
    expect(locked(() => new Bench(), 0xfe00)).toEqual({ reads: all, writes: [4, 76, 84, 252] });
    expect(locked(colorBench, 0xfe00)).toEqual({ reads: all, writes: all });
  });

  test('[bus.unusable] past the end of OAM nothing is stored', () => {
    expect([new Bench(), colorBench()].map((bench) => bench.write(0xfeb3, 0x5a).read(0xfeb3))).toEqual([
      0, 0xbb,
    ]);
    expect(new Bench().start().at(1, 20).read(0xfeb3)).toBe(0xff);
  });

  test('[cgb.palette.lock] colour memory is held during mode 3, but its index still counts', () => {
    const bench = colorBench().write(0xff68, 0x86).start().at(1, 100);
    expect(bench.read(0xff69)).toBe(0xff);
    expect(bench.write(0xff69, 0x12).read(0xff68)).toBe(0xc7);
    expect(bench.at(1, 300).write(0xff68, 6).read(0xff69)).toBe(0);
  });
});

describe('OAM corruption', () => {
  const pattern = Array.from({ length: 160 }, (_, index) => (index * 37 + 11) & 0xff);
  const row = (bytes: number[], index: number) => bytes.slice(index * 8, index * 8 + 8);

  function after(bench: Bench, dot: number, access: 'idle' | 'read') {
    bench.load(0xfe00, pattern).start().at(1, dot).machine.bus[access](0xfe55);
    return [...bench.write(LCDC, 0).machine.hardware.ppu.video.oam];
  }

  test('[ppu.oam-bug] only the DMG, and only during the scan', () => {
    expect(after(new Bench(), 20, 'idle')).not.toEqual(pattern);
    for (const dot of [0, 80, 300]) expect(after(new Bench(), dot, 'idle')).toEqual(pattern);
    expect(after(colorBench(), 20, 'idle')).toEqual(pattern);
  });

  test('[ppu.oam-bug.write] the formula in Pan Docs', () => {
    const [open, before] = [row(pattern, 5), row(pattern, 4)];
    const word = [0, 1].map((i) => ((open[i] ^ before[4 + i]) & (before[i] ^ before[4 + i])) ^ before[4 + i]);
    expect(row(after(new Bench(), 20, 'idle'), 5)).toEqual([...word, ...before.slice(2)]);
  });

  test('[ppu.oam-bug.read] the formulas in Pan Docs', () => {
    const [r4, r5, r6] = [4, 5, 6].map((index) => row(pattern, index));
    const odd = [0, 1].map((i) => r4[i] | (r5[i] & r4[4 + i]));
    expect(row(after(new Bench(), 20, 'read'), 5)).toEqual([...odd, ...r4.slice(2)]);
    const even = [0, 1].map((i) => (r5[i] & (r4[i] | r6[i] | r5[4 + i])) | (r4[i] & r6[i] & r5[4 + i]));
    const oam = after(new Bench(), 24, 'read');
    for (const index of [4, 5, 6]) expect(row(oam, index)).toEqual([...even, ...r5.slice(2)]);
  });

  test('[ppu.oam-bug.read] rows 8 and 16 reach row 0, and row 12 does not', () => {
    const changed = (open: number) => {
      const oam = after(new Bench(), open * 4, 'read');
      return [...Array(20).keys()].filter((index) => row(oam, index).join() !== row(pattern, index).join());
    };
    expect([8, 12, 16].map((open) => changed(open).filter((index) => index !== open - 1))).toEqual([
      [0, 4, 6, 8],
      [8, 10, 12],
      [0, 12, 14, 16],
    ]);
  });

  const vote = (...bytes: number[]) =>
    [0, 1, 2, 3, 4, 5, 6, 7].reduce(
      (sum, bit) => sum | (+(bytes.filter((byte) => (byte >> bit) & 1).length > 1) << bit),
      0,
    );

  test("[ppu.oam-bug.first-row] row 0 becomes the CPU's row", () => {
    const bench = new Bench().load(0xfe00, pattern).start().at(1, 0).write(0xfe55, 0x66).write(LCDC, 0);
    const written = row(pattern, 10).with(5, 0x66);
    const word = [0, 1].map((i) => vote(pattern[i], written[i], written[4 + i]));
    expect(row([...bench.machine.hardware.ppu.video.oam], 0)).toEqual([...word, ...written.slice(2)]);
    expect(row(after(new Bench(), 0, 'read'), 0).slice(2)).toEqual(row(pattern, 10).slice(2));
  });

  test("[ppu.oam-bug.last-row] the CPU's row becomes row 19", () => {
    const bench = new Bench().load(0xfe00, pattern).start().at(1, 80).write(0xfe53, 0x66).write(LCDC, 0);
    const last = row(pattern, 19);
    const expected = last.with(2, vote(last[2], last[4], pattern[0x52])).with(3, 0x66);
    expect(row([...bench.machine.hardware.ppu.video.oam], 10)).toEqual(expected);
    expect(row(after(new Bench(), 80, 'read'), 10)).toEqual(last);
  });

  test('[ppu.oam-bug] the scan does not see the copy of an object that it has just made', () => {
    const bench = new Bench().load(0xfe24, [16, 32]).start(0x93).at(1, 20);
    bench.machine.bus.idle(0xfe00);
    expect([bench.lastDot(1), bench.lastDot(2)]).toEqual([253 + 11, 253 + 17]);
  });
});

describe('OAM DMA and the PPU', () => {
  const object = [16, 8, 1, 0];
  const bench = () => new Bench().tile(0x8010, '3').tile(0x8020, '1').load(0xfe00, object);

  test('[dma.ppu-conflict] the scan finds no objects', () => {
    const hidden = bench().load(0xc000, object).start(0x93).at(1, 400).write(DMA, 0xc0);
    expect([hidden.row(2, 0, 1), hidden.row(4, 0, 1)]).toEqual(['0', '3']);
  });

  test('[dma.ppu-conflict] the scan goes on seeing the last object that it read', () => {
    expect(bench().start(0x93).at(1, 452).write(DMA, 0xc0).lastDot(2)).toBe(253 + 11 + 9 * 6);
  });

  test('[dma.ppu-conflict] a fetch takes its tile and attributes from the word being written', () => {
    const stale = bench().load(0xfe00, [2, 0, 2, 0, 2, 0, 2, 0, 2, 0]).load(0xfe20, [16, 16, 1, 0]);
    stale
      .load(0xc000, new Array(80).fill([2, 0]).flat())
      .start(0x93)
      .at(1, 84)
      .write(DMA, 0xc0);
    expect(stale.row(1, 8, 1)).toBe('1');
  });
});
