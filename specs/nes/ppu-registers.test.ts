import { describe, expect, it } from 'vitest';
import { NMI_COUNT, Rig } from './rig.js';

function nmisSoFar(rig: Rig): number {
  for (let step = 0; step < 6; step++) rig.step();
  return rig.peek(NMI_COUNT);
}

describe('the frame', () => {
  /** The dots that each of four frames takes. */
  function frameLengths(mask: number): number[] {
    const rig = new Rig().write(0x2001, mask);
    const starts = Array.from({ length: 5 }, () => {
      rig.runFrame();
      return rig.cycles * 3 - rig.beam.dot;
    });
    return starts.slice(1).map((start, index) => start - starts[index]);
  }

  it('[nes.ppu.frame] lasts 262 lines of 341 dots, starting with the reset sequence', () => {
    expect([new Rig().cycles, new Rig().beam]).toEqual([7, { line: 0, dot: 21 }]);
    expect(frameLengths(0)).toEqual([89342, 89342, 89342, 89342]);
  });

  it('[nes.ppu.odd-frame] alternates while rendering', () => {
    expect(frameLengths(0x08)).toEqual([89342, 89341, 89342, 89341]);
  });

  it('[nes.ppu.vblank] the flag is cleared by a read or by the pre-render line', () => {
    const rig = new Rig().waitForBeam(250);
    expect([rig.peek(0x2002), rig.read(0x2002), rig.read(0x2002)]).toEqual([0x80, 0x80, 0]);
    expect([0, 1].map((dot) => new Rig().aimAt(261, dot).read(0x2002))).toEqual([0x80, 0]);
  });

  it.each([
    [-1, 0x00, 0x80, 1],
    [0, 0x00, 0x00, 0],
    [1, 0x80, 0x00, 0],
    [2, 0x80, 0x00, 0],
    [3, 0x80, 0x00, 1],
  ])(
    '[nes.ppu.vblank-race] a read just after dot %i gives %i, leaves %i, and allows %i NMI',
    (dot, ...expected) => {
      const rig = new Rig().aimAt(240, dot + 338).write(0x2000, 0x80);
      expect([rig.read(0x2002), rig.wait(1).peek(0x2002), nmisSoFar(rig)]).toEqual(expected);
    },
  );

  it('[nes.ppu.nmi] each enabling during VBlank interrupts', () => {
    const rig = new Rig().waitForBeam(245);
    expect([0x00, 0x80, 0x80, 0x00, 0x80].map((value) => nmisSoFar(rig.write(0x2000, value)))).toEqual([
      0, 1, 1, 1, 2,
    ]);
  });

  it('[nes.ppu.warm-up] early writes are ignored', () => {
    const rig = new Rig({}, { ppuWarmUp: true }).waitForBeam(260, 300);
    rig.write(0x2000, 0x10).write(0x2001, 0x01).write(0x2005, 0xff).write(0x2003, 9);
    expect(rig.ppu).toMatchObject({
      control: 0,
      mask: 0,
      scroll: { t: 0, secondWrite: false },
      oam: { address: 9 },
    });
    expect(rig.waitForBeam(261, 3).write(0x2000, 0x10).ppu.control).toBe(0x10);
  });
});

describe('the registers', () => {
  it('[nes.ppu.open-bus] undriven bits come from a latch that decays', () => {
    const rig = new Rig().write(0x2002, 0xff);
    expect([rig.read(0x2000), rig.read(0x2002), rig.read(0x2005)]).toEqual([0xff, 0x1f, 0x1f]);
    expect(rig.setVramAddress(0x3f00).write(0x2002, 0xc0).read(0x2007)).toBe(0xcf);
    expect([rig.wait(900_000).read(0x2000), rig.wait(300_000).read(0x2000)]).toEqual([0xcf, 0]);
  });

  it('[nes.ppu.read-buffer] reads lag by one, except in the palette', () => {
    const rig = new Rig().setVramAddress(0x2f00).write(0x2007, 1, 2, 3).setVramAddress(0x2f00);
    const read = () => rig.wait(1).read(0x2007);
    expect([read(), read(), read()]).toEqual([0, 1, 2]);
    expect([
      rig.wait(1).setVramAddress(0x3f01).read(0x2007),
      rig.wait(1).setVramAddress(0).read(0x2007),
    ]).toEqual([0x0f, 2]);
  });

  it('[nes.ppu.data-increment] steps by 1, by 32, or as the scroll counters', () => {
    const rig = new Rig().setVramAddress(0x2000);
    expect(rig.write(0x2007, 0).ppu.scroll.v).toBe(0x2001);
    expect(rig.write(0x2000, 4).write(0x2007, 0).ppu.scroll.v).toBe(0x2021);
    const { v } = rig.write(0x2001, 8).waitForBeam(2, 270).ppu.scroll;
    rig.read(0x2007);
    rig.wait(2).catchUp();
    expect(rig.ppu.scroll.v).toBe(v + 0x1001);
  });

  it('[nes.ppu.scroll-registers] three registers write t, with one toggle', () => {
    const rig = new Rig().write(0x2000, 2).write(0x2005, 0x7d, 0x5e);
    expect(rig.ppu.scroll).toMatchObject({ t: 0b110_10_01011_01111, fineX: 5, v: 0 });
    rig.write(0x2006, 0xff).read(0x2002);
    expect(rig.ppu.scroll).toMatchObject({ t: 0x3f6f, secondWrite: false });
    rig.write(0x2005, 0).write(0x2006, 0x12).wait(1).catchUp();
    expect(rig.ppu.scroll.v).toBe(0x3f12);
  });

  it('[nes.ppu.memory] nametables repeat, addresses have 14 bits, and ROM keeps its patterns', () => {
    const rig = new Rig({ chrBanks: 1 });
    for (const address of [0x0400, 0x3123, 0x6124]) rig.setVramAddress(address).write(0x2007, 0x5a).wait(2);
    expect([0x0400, 0x2123, 0x2124].map((address) => rig.peekPpu(address))).toEqual([1, 0x5a, 0x5a]);
  });

  it('[nes.ppu.address-delay] t reaches v after three dots', () => {
    // A write meets the PPU with one dot of its cycle left, and the picture shows where v points.
    const rig = new Rig().fillVram(0x3f01, 1, 0x30).write(0x2006, 0x3f).aimAt(10, 100).write(0x2006, 0x01);
    rig.runFrame();
    expect([102, 103].map((x) => rig.screen[(10 * 256 + x) * 4])).toEqual([0, 255]);
  });

  it('[nes.ppu.palette] has six bits and four shared entries', () => {
    const rig = new Rig().setVramAddress(0x3ff0).write(0x2007, 0xe1, 0x22, 0, 0, 0x24);
    const entries = [0x3f00, 0x3f01, 0x3f04, 0x3f10, 0x3f11].map((address) => rig.peekPpu(address));
    expect(entries).toEqual([0x21, 0x0f, 0x24, 0x21, 0x22]);
  });

  it('[nes.ppu.oam] writes increment and reads do not; rendering takes the port over', () => {
    const rig = new Rig().write(0x2003, 1).write(0x2004, 0x11, 0xff).write(0x2003, 2);
    expect([rig.read(0x2004), rig.read(0x2004), rig.ppu.oam.bytes[1]]).toEqual([0xe3, 0xe3, 0x11]);
    expect(rig.write(0x2001, 0x10).waitForBeam(5, 20).write(0x2004, 0x55).read(0x2004)).toBe(0xff);
    expect(rig.ppu.oam.bytes).not.toContain(0x55);
  });
});
