import { describe, expect, test } from 'vitest';
import { Bench, BGP, colorBench, LCDC, SCX, SCY, STAT, WX, WY } from './bench.js';

// With nothing in the way, pixel x leaves on dot 94 + x. The tile at x = 8n has its number read from dot
// 86 + 8n, its low plane from 88 + 8n and its high plane from 90 + 8n.
describe('writes in the middle of a line', () => {
  test('[ppu.write.palette] one pixel of the DMG sees both palettes', () => {
    expect(new Bench().write(BGP, 1).start().at(1, 100).write(BGP, 2).row(1, 0, 10)).toBe('1111132222');
  });

  test('[ppu.write.timing] a palette changes a pixel later on the CGB C than on the D', () => {
    const firstBlack = (model: 'cgbc' | 'cgbd') => {
      const bench = new Bench({ model }).start().at(1, 100).write(BGP, 3).at(1, 300);
      return [...Array(16).keys()].findIndex((x) => bench.rgb(1, x)[0] === 0);
    };
    expect([firstBlack('cgbc'), firstBlack('cgbd')]).toEqual([6, 5]);
  });

  test('[ppu.write.lcdc] the mixer sees a change a dot later than the palettes do', () => {
    expect(new Bench().tile(0x8000, '3').start().at(1, 100).write(LCDC, 0x90).row(1, 0, 10)).toBe(
      '3333330000',
    );
  });

  // An object at X = 5 delays everything by 6 dots, and one more for each pixel further left.
  const delayed = (bench: Bench, x = 5) => bench.load(0xfe00, [16, x, 0x80, 0]).start(0x93).at(1, 104);

  test('[ppu.fetcher] tile select can change between the two planes', () => {
    const bench = delayed(new Bench().tile(0x8000, '3')).write(LCDC, 0x83);
    expect(bench.row(1, 0, 24)).toBe('333333331111111100000000');
  });

  test('[ppu.write.timing] a write reaches the fetcher two dots later on the CGB', () => {
    const secondTile = (bench: Bench, x: number) =>
      delayed(bench.tile(0x8010, '3').fill(0x9c00, 32, 1), x)
        .write(LCDC, 0x9b)
        .row(1, 8, 1);
    expect([3, 2, 1, 0].map((x) => secondTile(new Bench(), x))).toEqual(['0', '3', '3', '3']);
    expect([3, 2, 1, 0].map((x) => secondTile(colorBench(), x))).toEqual(['0', '0', '0', '3']);
  });

  test('[ppu.write.timing] in double speed SCX lands a dot sooner than SCY', () => {
    const seen = (register: number, value: number, dot: number) =>
      colorBench()
        .fast()
        .tile(0x8010, '3')
        .write(0x9803, 1)
        .write(0x9821, 1)
        .start()
        .at(1, dot)
        .write(register, value)
        .row(1, 8, 1);
    expect([92, 94, 96].map((dot) => seen(SCX, 16, dot))).toEqual(['3', '3', '0']);
    expect([92, 94, 96].map((dot) => seen(SCY, 8, dot))).toEqual(['3', '0', '0']);
  });

  test('[ppu.write.scy] only the DMG and the early CGB can take the two planes from different rows', () => {
    const tiles = (bench: Bench, x: number) =>
      delayed(bench.load(0x8004, [0xff, 0xff]), x)
        .write(SCY, 1)
        .row(1, 8);
    expect(tiles(new Bench(), 5)).toBe('2222222233333333');
    expect(tiles(colorBench(), 3)).toBe('0000000033333333');
    expect(tiles(colorBench({ model: 'cgbc' }), 3)).toBe('2222222233333333');
  });

  test('[ppu.object.fetch] the size can change between the two planes', () => {
    const bench = new Bench().tile(0x8030, '3').load(0xfe00, [16, 16, 3, 0]).start(0x93);
    expect(bench.at(1, 112).write(LCDC, 0x97).row(1, 8, 8)).toBe('11111111');
  });

  test('[cgb.tile-select-glitch] clearing tile select during a read gives the tile number as data', () => {
    const secondTile = (model: 'cgb' | 'cgbd') =>
      colorBench({ model }).fill(0x9800, 32, 0x55).start().at(1, 96).write(LCDC, 0x81).row(1, 8, 8);
    expect(secondTile('cgb')).toBe('01010101');
    expect(secondTile('cgbd')).toBe('00000000');
  });

  test('[cgb.tile-select-glitch] setting it gives the high plane of the last object', () => {
    const bench = colorBench().load(0x8012, [0, 0x0f]).load(0xfe00, [16, 3, 1, 0]).start(0x83);
    expect(bench.at(1, 104).write(LCDC, 0x93).row(1, 8, 8)).toBe('00001111');
  });

  test.each([true, false])(
    '[cgb.vram-outputs] the stale byte outlasts its line, and the CPU leaves one too (shortcuts %s)',
    (shortcuts) => {
      // The object is on line 1 only. Tile select rises under the low plane of the second tile of line 2.
      const afterObject = () =>
        colorBench({ shortcuts })
          .load(0x801e, [0, 0x0f])
          .write(0x8800, 0x33)
          .load(0xfe00, [10, 80, 1, 0])
          .start(0x83)
          .at(1, 400);
      const secondTile = (bench: Bench) => bench.at(2, 96).write(LCDC, 0x93).row(2, 8, 8);
      expect(secondTile(afterObject())).toBe('00001111');
      const reading = afterObject();
      reading.read(0x8800);
      expect(secondTile(reading)).toBe('00110011');
    },
  );
});

// The window starts on dot 87 + WX. Its map is all tile 1, of colour 3, and the background is colour 0.
describe('the window, changed in the middle of a line', () => {
  const windowed = (bench: Bench, wx: number) =>
    bench
      .tile(0x8010, '3')
      .fill(0x9c00, 32, 1)
      .set({ [WY]: 0, [WX]: wx })
      .start(0xf1);

  test('[cgb.window.cancel] the CGB gives up the wait for the first tile, and the DMG does not', () => {
    // The CGB sees the write from dot 125, and the DMG from 123.
    const penalty = (create: () => Bench) => (wx: number) =>
      windowed(create(), wx).at(1, 124).write(LCDC, 0xd1).lastDot(1) - 253;
    expect([32, 33, 35, 37, 38, 39].map(penalty(colorBench))).toEqual([6, 5, 3, 1, 0, 0]);
    expect([32, 33, 35, 37].map(penalty(() => new Bench()))).toEqual([6, 6, 6, 0]);
  });

  test('[cgb.compare-lag] so does its new WY', () => {
    const shown = (from: number, dot: number, to: number) =>
      [new Bench(), colorBench()].map(
        (bench) =>
          bench
            .set({ [WY]: from, [WX]: 7 })
            .start(0xb1)
            .at(2, dot)
            .write(WY, to)
            .lastDot(3) > 253,
      );
    expect(shown(3, 456, 99)).toEqual([false, true]);
    expect(shown(99, 452, 2)).toEqual([true, false]);
  });

  test('[cgb.window.wx-166] the interrupt does not wait for the last pixel', () => {
    const bench = (wx: number) => windowed(colorBench().write(STAT, 0x08), wx);
    expect([165, 166, 167].map((wx) => bench(wx).lastDot(1))).toEqual([259, 259, 253]);
    expect([165, 166, 167].map((wx) => bench(wx).dotOfRequest(1, 2, 200))).toEqual([260, 256, 256]);
  });

  test('[cgb.window.cancel] the tile number stands in for the high plane', () => {
    expect(windowed(colorBench(), 34).at(1, 124).write(LCDC, 0xd1).row(1, 26, 10)).toBe('0111111130');
  });

  test('[ppu.window.late-start] disabled in the dot of its start, it still costs six dots', () => {
    expect(windowed(new Bench(), 36).at(1, 124).write(LCDC, 0xd1).lastDot(1)).toBe(253 + 6);
  });

  test('[cgb.window.missed-read] a second match takes the last high plane for the low', () => {
    // The window's tiles start at positions 8n, so a match at 42 meets the low plane of the tile at x = 40.
    const tile = (bench: Bench) =>
      windowed(bench, 7).at(0, 400).tile(0x8010, '2').at(1, 112).write(WX, 42).row(1, 32, 24);
    expect(tile(colorBench())).toBe('222222223333333322222222');
    expect(tile(new Bench())).toBe('2'.repeat(24));
  });

  test('[cgb.window.missed-read] with WX = 0, fine scrolling spoils the first tiles', () => {
    const firstPixel = (scx: number) =>
      windowed(colorBench().write(SCX, scx), 0).at(0, 300).tile(0x8010, '2').row(2, 0, 1);
    expect([0, 3].map(firstPixel)).toEqual(['2', '3']);
  });
});
