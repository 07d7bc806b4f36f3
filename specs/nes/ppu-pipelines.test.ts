import { describe, expect, it } from 'vitest';
import type { Rig } from './rig.js';
import { CORNER, finish, sceneOf, SOLID } from './scene.js';

/** Rendering, from the top of the next frame. */
const on = (rig: Rig) => (rig.runFrame(), rig.write(0x2001, 0x1e));
const solid = () => sceneOf().fillVram(0x2000, 960, SOLID);
/** The columns of a line that are not the backdrop. */
const columns = (frame, y) => Array.from({ length: 256 }, (_, x) => x).filter((x) => frame(x, y) !== 0);
const run = (from, count) => Array.from({ length: count }, (_, offset) => from + offset);

describe('writes in mid-line', () => {
  it('[nes.ppu.mask-delay] two more pixels are drawn after $2001 is written', () => {
    const frame = finish(on(solid()).aimAt(10, 100).write(0x2001, 0x16));
    expect(columns(frame, 10)).toEqual(run(0, 102));
  });

  it('[nes.ppu.scroll-counters] the horizontal copy takes what t holds on dot 257', () => {
    const nextLine = (dot) => {
      const rig = on(sceneOf().fillVram(0x2400, 960, SOLID)).aimAt(10, dot);
      return finish(rig.write(0x2000, 1))(100, 11);
    };
    expect([256, 257].map(nextLine)).toEqual([1, 0]);
  });

  it('[nes.ppu.video-bus] a fetch takes its low byte from before $2006 lands, and its high bits from after', () => {
    // Dots 97 and 98 of line 3 fetch the name at $200E, for columns 112-119.
    const drawn = (dot) => {
      const rig = on(sceneOf().fillVram(0x2f0e, 1, SOLID))
        .waitForBeam(3)
        .waitForBeam(250);
      while ((rig.beam.line * 341 + rig.beam.dot - (3 * 341 + dot - 1)) % 3 !== 0 || rig.beam.line > 2)
        rig.wait(1);
      return columns(finish(rig.write(0x2006, 0x2f).aimAt(3, dot).write(0x2006, 0x00)), 3).slice(0, 8);
    };
    expect(drawn(94)).toEqual(run(112, 8));
    expect(drawn(95)).not.toContain(112);
  });

  it('[nes.ppu.video-bus] a read of $2007 on the dot of an address latches the last byte fetched', () => {
    // The attribute byte $10 becomes the low half of the pattern's address, and $0010 is a solid row.
    const rig = on(sceneOf().fillVram(0x23c0, 64, 0x10)).aimAt(3, 96);
    rig.read(0x2007);
    expect(columns(finish(rig), 3)).toEqual(run(112, 8));
  });

  it('[nes.ppu.data-port] the buffer is filled late, and during rendering by the renderer', () => {
    const rig = sceneOf().setVramAddress(0x2000).write(0x2007, 1, 2, 3).setVramAddress(0x2000);
    expect([rig.read(0x2007), rig.read(0x2007), rig.wait(1).read(0x2007)]).toEqual([0, 0, 2]);
    const buffered = (dot) => {
      const rig = on(solid().fillVram(0x23c0, 64, 0xaa)).aimAt(3, dot);
      rig.read(0x2007);
      return rig.wait(2).peek(0x2007);
    };
    expect([93, 95, 97, 99].map(buffered)).toEqual([SOLID, 0xaa, 0xff, 0]);
  });

  it("[nes.ppu.data-port] a write during rendering lands at the renderer's address, and steps each counter once", () => {
    const written = (dot) => {
      const rig = on(sceneOf()).aimAt(3, dot).write(0x2007, 0x5a).waitForBeam(3, 202);
      return [rig.peekPpu(0x200e), rig.ppu.scroll.v & 31, rig.ppu.scroll.v >> 12];
    };
    // Dot 98 fetches the name at $200E, and dot 104 steps coarse X by itself.
    expect([written(93), written(99)]).toEqual([
      [0x5a, 28, 4],
      [0, 27, 4],
    ]);
  });

  it('[nes.ppu.background-shifters] keep their pixels, and take in colour 2 when a reload is missed', () => {
    const stale = on(sceneOf().fillVram(0x2000, 1, SOLID))
      .waitForBeam(2, 338)
      .write(0x2001, 0);
    expect(columns(finish(stale.aimAt(3, 102).write(0x2001, 0x1e)), 3).slice(0, 7)).toEqual(run(104, 7));
    // Off for dots 104-112, which hold two reloads, and then on for seven shifts before the next.
    const frame = finish(on(sceneOf()).aimAt(3, 101).write(0x2001, 0).wait(2).write(0x2001, 0x1e));
    expect(columns(frame, 3).map((x) => frame(x, 3))).toEqual([2, 2, 2, 2, 2, 2, 2]);
  });
});

describe('sprites', () => {
  it('[nes.ppu.sprite-shifters] count through a blank, but shift only while rendering', () => {
    const drawn = (offAt: [number, number], onAt: number) => {
      const rig = on(sceneOf().setSprites([9, SOLID, 0, 100]))
        .aimAt(...offAt)
        .write(0x2001, 0);
      return columns(finish(rig.waitForBeam(10, onAt).write(0x2001, 0x1e)), 10).slice(0, 8);
    };
    expect(drawn([10, 2], 50)).toEqual(run(100, 8));
    expect(drawn([10, 2], 151)).toEqual(run(154, 8));
    expect(drawn([9, 331], 49)).toEqual(run(52, 8));
  });

  it("[nes.ppu.sprites-on-line-0] sprite 63's Y stays in secondary OAM, and is fetched as for line 5", () => {
    const topLines = (y) => {
      const rig = on(sceneOf().fillVram(0xff0, 8, 0xff));
      rig.ppu.oam.bytes[252] = y;
      rig.runFrame();
      return [columns(finish(rig), 0), columns(finish(rig), 0)].sort().join(' ');
    };
    expect([topLines(5), topLines(6)]).toEqual(['0 255', ' ']);
  });

  it('[nes.ppu.flag-timing] the sprite flags are read a dot later than VBlank, and rise a dot late', () => {
    const crowded = () => on(solid().setSprites(...Array(9).fill([50, SOLID, 0, 9])));
    const cleared = (dot) => crowded().waitForBeam(100).aimAt(261, dot);
    expect([-1, 0, 1].map((dot) => cleared(dot).read(0x2002) & 0xe0)).toEqual([0xe0, 0x80, 0]);
    expect([129, 130].map((dot) => crowded().aimAt(50, dot).read(0x2002) & 0x20)).toEqual([0, 0x20]);
  });

  it('[nes.ppu.oam-read] $2004 follows the search and the fetches', () => {
    const rig = on(sceneOf().setSprites([99, 1, 2, 3], [20, 5, 0x22, 7]));
    const endingOn = (dot) => rig.aimAt(20, dot - 1).read(0x2004);
    expect([64, 65, 67, 69, 71, 73, 75].map(endingOn)).toEqual([0xff, 99, 20, 5, 0x22, 7, 0xf0]);
    expect([257, 258, 259, 260, 264, 265, 266, 321].map(endingOn)).toEqual([
      20, 5, 0x22, 7, 7, 0xf0, 0xff, 20,
    ]);
  });

  it('[nes.ppu.misaligned-oam] the search starts at $2003, and realigns after a miss', () => {
    const found = (x) => {
      const rig = on(sceneOf().setSprites([0xf0, 20, CORNER, 0], [x, 20, 0, 0], [20, 8, 0, 0]));
      rig.waitForBeam(20, 10).write(0x2003, 1).waitForBeam(20, 300);
      return [...rig.ppu.oam.secondary.subarray(0, 6), rig.ppu.oam.foundFirst];
    };
    expect(found(99)).toEqual([20, CORNER, 0, 99, 20, 8, true]);
    expect(found(19)).toEqual([20, CORNER, 0, 19, 20, 0, true]);
  });

  it('[nes.ppu.oam-corruption] row 0 is copied to the abandoned row once rendering resumes', () => {
    const copies = (dot) => {
      const rig = on(sceneOf().setSprites([0xf1, 2, 3, 4], [0xf5, 6, 3, 8]))
        .aimAt(20, dot)
        .write(0x2001, 0);
      const last = () => (rig.catchUp(), rig.ppu.oam.bytes.lastIndexOf(0xf1) / 8);
      rig.waitForBeam(250).write(0x2001, 0x1e).wait(100);
      return [last(), (rig.runFrame(), last())];
    };
    expect([8, 264, 330].map(copies).join(' ')).toBe('0,5 0,6 0,0');
    const rig = on(sceneOf().setSprites([1, 1, 1, 1], [2, 2, 2, 2], [3, 3, 3, 3])).write(0x2003, 9);
    expect([...rig.waitForBeam(0).ppu.oam.bytes.subarray(0, 5)]).toEqual([3, 3, 3, 3, 0xf0]);
  });
});
