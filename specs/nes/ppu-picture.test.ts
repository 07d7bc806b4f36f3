import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Rig } from './rig.js';
import { CORNER, draw, rgb, sceneOf, SOLID } from './scene.js';

describe.each([true, false])('with shortcuts %s', (shortcuts) => {
  const scene = () => sceneOf({ shortcuts });

  it('[nes.ppu.background] [nes.ppu.tiles] [nes.ppu.attributes] [nes.ppu.scroll-counters] shows a window on a 512 by 480 map', () => {
    const noise = fc.uint8Array({ minLength: 997, maxLength: 997 });
    fc.assert(
      fc.property(fc.noBias(noise), fc.nat(511), fc.nat(479), fc.nat(1), (bytes, left, top, table) => {
        const rig = scene();
        const at = (address) => bytes[address % 997];
        for (let address = 0; address < 0x3000; address++) rig.pokePpu(address, at(address));
        rig.write(0x2000, table * 16 + Math.floor(left / 256) + 2 * Math.floor(top / 240));
        const pixel = draw(rig.write(0x2005, left % 256, top % 240));
        for (let point = 0; point < 256 * 240; point += 131) {
          const [x, y] = [(left + (point % 256)) % 512, (top + (point >> 8)) % 480];
          const base = 0x2000 + 0x400 * (x >> 8) + (y >= 240 ? 0x800 : 0);
          const [column, row] = [(x % 256) >> 3, (y % 240) >> 3];
          const pattern = table * 0x1000 + at(base + row * 32 + column) * 16 + (y % 8);
          const plane = (offset) => (at(pattern + offset) >> (7 - (x % 8))) & 1;
          const colour = plane(0) + 2 * plane(8);
          const quarter = ((column >> 1) % 2) + 2 * ((row >> 1) % 2);
          const palette = Math.floor(at(base + 960 + (row >> 2) * 8 + (column >> 2)) / 4 ** quarter) % 4;
          expect(pixel(point % 256, point >> 8)).toBe(colour && palette * 4 + colour);
        }
      }),
      { numRuns: 5 },
    );
  });

  it('[nes.ppu.scroll-counters] row 31 wraps within its nametable', () => {
    const pixel = draw(scene().fillVram(0x2000, 1, SOLID).write(0x2005, 0, 248));
    expect([pixel(0, 7), pixel(0, 8)]).toEqual([0, 1]);
  });

  it('[nes.ppu.backdrop] shows the entry that the address points at', () => {
    expect([0x2000, 0x3f04, 0x3f16].map((v) => draw(scene().setVramAddress(v), 0)(255, 9))).toEqual([
      0, 4, 0x16,
    ]);
  });

  it('[nes.ppu.left-clip] [nes.ppu.layers] hides each layer separately', () => {
    const columns = (mask) => {
      const pixel = draw(scene().fillVram(0x2000, 64, SOLID).setSprites([3, SOLID, 0, 4]), mask);
      return [pixel(7, 4), pixel(8, 4), pixel(12, 4)];
    };
    expect([0x18, 0x1a, 0x1c, 0x16, 0x0e].map(columns)).toEqual([
      [0, 17, 1],
      [1, 17, 1],
      [17, 17, 1],
      [17, 17, 0],
      [1, 1, 1],
    ]);
  });

  it('[nes.ppu.sprites] [nes.ppu.sprite-evaluation] draws the first eight, a line below their Y', () => {
    const pixel = draw(
      scene().setSprites(...Array.from({ length: 9 }, (_, n) => [20 + (n >> 3), SOLID, 1, n * 10])),
    );
    expect([pixel(70, 20), pixel(70, 21), pixel(70, 28), pixel(70, 29)]).toEqual([0, 21, 21, 0]);
    expect([pixel(80, 28), pixel(80, 29)]).toEqual([0, 21]);
  });

  it('[nes.ppu.sprite-patterns] flips, and pairs tiles when tall', () => {
    const small = draw(scene().setSprites([9, CORNER, 0x40, 0], [9, CORNER, 0x80, 16]));
    expect([small(0, 10), small(7, 10), small(16, 10), small(16, 17)]).toEqual([0, 18, 0, 18]);
    const rig = scene().fillVram(0x1030, 8, 0xff).write(0x2000, 0x20);
    const tall = draw(rig.setSprites([9, CORNER, 0x80, 0], [9, 3, 0, 16]));
    expect([tall(0, 17), tall(0, 25), tall(16, 17), tall(16, 18)]).toEqual([0, 18, 0, 17]);
  });

  it('[nes.ppu.sprite-priority] a sprite behind the background hides a later one', () => {
    const pixel = draw(scene().fillVram(0x2000, 2, SOLID).setSprites([3, SOLID, 0x20, 0], [3, SOLID, 1, 4]));
    expect([pixel(6, 5), pixel(6, 9), pixel(9, 5)]).toEqual([1, 17, 21]);
  });

  function status(rig: Rig): number {
    draw(rig);
    return rig.peek(0x2002) & 0x60;
  }

  it('[nes.ppu.sprite-zero] needs sprite 0 on opaque background, short of column 255', () => {
    const covered = (...sprites) =>
      scene()
        .fillVram(0x2000, 960, SOLID)
        .setSprites(...sprites);
    expect(status(covered([50, CORNER, 0x20, 254]))).toBe(0x40);
    expect(status(covered([50, CORNER, 0, 255]))).toBe(0);
    expect(status(covered([90, SOLID, 0, 255], [50, SOLID, 0, 9]))).toBe(0);
    expect(status(scene().setSprites([50, SOLID, 0, 9]))).toBe(0);
    const readAfter = (dot) =>
      covered([50, CORNER, 0, 100]).write(0x2001, 0x1e).aimAt(51, dot).read(0x2002) & 0x40;
    expect([readAfter(100), readAfter(101)]).toEqual([0, 0x40]);
  });

  it('[nes.ppu.sprite-overflow] searches diagonally after the eighth', () => {
    const eight = Array(8).fill([50, 0, 0, 0]);
    const [hit, miss] = [
      [50, 0xf0, 0xf0, 0xf0],
      [0xf0, 0xf0, 0xf0, 0xf0],
    ];
    expect(status(scene().setSprites(...eight))).toBe(0);
    expect(status(scene().setSprites(...eight, hit))).toBe(0x20);
    expect(status(scene().setSprites(...eight, miss, hit))).toBe(0);
    expect(status(scene().setSprites(...eight, miss, [0xf0, 50, 0xf0, 0xf0]))).toBe(0x20);
  });

  it('[nes.ppu.emphasis] greys and tints the picture', () => {
    const corner = (mask) => {
      const rig = scene().fillVram(0x3f00, 1, 0x16);
      draw(rig, mask);
      return [...rig.screen.subarray(0, 4)];
    };
    expect(corner(0x09)).toEqual([171, 171, 171, 255]);
    for (const primary of [0, 1, 2]) {
      const tinted = corner(0x09 | (0x20 << primary)).slice(0, 3);
      expect(tinted.indexOf(Math.max(...tinted))).toBe(primary);
      expect(Math.min(...tinted)).toBeLessThan(171);
    }
    expect(scene().fillVram(0x3f00, 1, 0x16).write(0x2001, 1).setVramAddress(0x3f00).read(0x2007)).toBe(0x10);
  });
});

it('decodes black, white, red, green and blue', () => {
  expect([rgb(0x0f), rgb(0x30)]).toEqual([
    [0, 0, 0],
    [255, 255, 255],
  ]);
  expect([0x16, 0x1a, 0x12].map((pixel) => rgb(pixel).indexOf(Math.max(...rgb(pixel))))).toEqual([0, 1, 2]);
});
