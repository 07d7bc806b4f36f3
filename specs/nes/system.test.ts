import { describe, expect, it } from 'vitest';
import { Button } from '../../model/nes/controller.js';
import { Rig } from './rig.js';

/** The cycles that DMA adds to one read. */
function stolen(rig: Rig, address = 0): number {
  const start = rig.cycles;
  rig.read(address);
  return rig.cycles - start - 1;
}

/** A looping sample, stopped `cycles` before DMA next wants the bus. */
function beforeDmcFetch(rig: Rig, cycles = 0): Rig {
  rig.write(0x4010, 0x4f).write(0x4015, 0x10).wait(2000);
  for (let cycle = 0; cycle < 8 * 54; cycle++) if (stolen(rig) > 0) break;
  return rig.wait(8 * 54 - 5 - cycles);
}

describe('the bus', () => {
  it('[nes.bus.map] mirrors RAM and the PPU', () => {
    const rig = new Rig().write(0x1923, 7).write(0x3ffb, 9);
    expect([rig.read(0x0123), rig.peek(0x0923), rig.ppu.oam.address]).toEqual([7, 7, 9]);
  });

  it('[nes.bus.open] returns the last value where nothing answers', () => {
    const loaded = (high, low) => {
      const rig = new Rig({ program: [0xad, low, high] });
      rig.step();
      return rig.cpu.a;
    };
    expect([loaded(0x5a, 0), loaded(0x40, 0), loaded(0x40, 0x16)]).toEqual([0x5a, 0x40, 0x40]);
    const rig = new Rig().write(0, 0xff);
    expect([rig.read(0x4015), rig.peek(0x4000), rig.read(0x4018)]).toEqual([0x20, 0xff, 0xff]);
  });

  it('[nes.reset] restarts the chips and keeps memory', () => {
    const rig = new Rig({ mapper: 2, prgBanks: 4 }).write(0x10, 5).write(0x8000, 1).write(0x2000, 0x83);
    rig.fillVram(0x3f01, 1, 0x21).wait(5000).write(0x4014, 0).reset();
    expect([rig.peek(0x10), rig.peek(0x8000), rig.peekPpu(0x3f01)]).toEqual([5, 2, 0x21]);
    expect([rig.cpu.pc, rig.cpu.s, rig.ppu.control, rig.ppu.scroll.t]).toEqual([0xe010, 0xfa, 0, 0]);
    expect(rig.beam).toEqual({ line: 0, dot: 21 });
  });
});

describe('DMA', () => {
  it('[nes.dma.oam] copies a page in 513 or 514 cycles', () => {
    const rig = new Rig().write(0x0300, 0x11).write(0x03ff, 0x22).write(0x2003, 4);
    expect([stolen(rig.write(0x4014, 3)), stolen(rig.wait(1).write(0x4014, 3))]).toEqual([513, 513]);
    expect(stolen(rig.write(0x4014, 3))).toBe(514);
    expect([rig.ppu.oam.bytes[4], rig.ppu.oam.bytes[3]]).toEqual([0x11, 0x22]);
  });

  it('[nes.dma.dmc] steals three cycles, then four, or two during OAM DMA', () => {
    const first = new Rig().write(0x4015, 0x10);
    expect([1, 2, 3, 4].map(() => stolen(first))).toEqual([0, 0, 3, 0]);
    expect(stolen(beforeDmcFetch(new Rig()))).toBe(4);
    expect(stolen(beforeDmcFetch(new Rig()).write(0, 0))).toBe(3);
    expect(stolen(beforeDmcFetch(new Rig(), 201).write(0x4014, 0))).toBe(513 + 2);
  });

  it('[nes.dma.dmc-abort] stopping just before a fetch leaves one stolen cycle, or none on a write', () => {
    const stopped = (early) => beforeDmcFetch(new Rig(), early).write(0x4015, 0);
    const cost = (rig) => [1, 2, 3, 4, 5, 6].reduce((sum) => sum + stolen(rig), 0);
    expect([0, 1, 2, 3, 4].map((early) => cost(stopped(early)))).toEqual([3, 4, 1, 1, 0]);
    expect(cost(stopped(2).wait(1).write(0, 0))).toBe(0);
  });

  it('[nes.dma.register-conflict] DMA meets the registers only while the CPU points at them', () => {
    const copied = (halted) => {
      const rig = new Rig().write(0x4015, 1).write(0x4003, 8).write(0x4014, 2);
      rig.read(halted);
      return [0x14, 0x15, 0x35].map((address) => rig.ppu.oam.bytes[address]);
    };
    expect([copied(0), copied(0x401f)].flat()).toEqual([0, 0, 0, 0, 1, 1]);
    const rig = new Rig().wait(30000).write(0x4014, 0x40).wait(1);
    expect(rig.read(0x4015)).toBe(0x40);
  });

  it("[nes.bus.inner] a sample's byte reaches open bus, but not bit 5 of $4015", () => {
    const halted = (address) => {
      const rig = new Rig();
      rig.poke(0xc000, 0x20);
      return beforeDmcFetch(rig).read(address) & 0x20;
    };
    expect([halted(0x4000), halted(0x4015)]).toEqual([0x20, 0]);
  });

  it('[6502.unofficial.halted-store] SHX stores all of X if halted before its write', () => {
    const stored = (early) => {
      const rig = beforeDmcFetch(new Rig({ program: [0x9e, 0x00, 0x05] }), early);
      rig.cpu.x = 0xff;
      rig.step();
      return rig.peek(0x500);
    };
    expect([2, 3, 4].map(stored)).toEqual([6, 0xff, 6]);
  });

  it('[nes.dma.repeated-read] repeats the halted read, and so loses a button', () => {
    const rig = new Rig();
    rig.setButtons(Button.B);
    beforeDmcFetch(rig.write(0x4016, 1, 0));
    const { dma } = rig.bus;
    const [inner, addresses] = [dma.bus, []];
    dma.bus = { ...inner, read: (address) => (addresses.push(address), inner.read(address)) };
    expect(rig.read(0x4016) & 1).toBe(1);
    expect(addresses).toEqual([0x4016, 0x4016, 0x4016, 0xc000]);
  });
});

describe('controllers', () => {
  const report = (rig, port, count) =>
    Array.from({ length: count }, () => rig.wait(1).read(port) & 1).join('');

  it('[nes.controller.shift] report eight buttons and then ones', () => {
    const rig = new Rig();
    rig.setButtons(Button.A | Button.Start);
    rig.setButtons(Button.B | Button.Left, 1);
    expect(report(rig.write(0x4016, 1), 0x4016, 3)).toBe('111');
    rig.write(0x4016, 0).setButtons(0);
    expect([rig.peek(0x4016) & 1, report(rig, 0x4016, 10), report(rig, 0x4017, 10)]).toEqual([
      1,
      '1001000011',
      '0100001011',
    ]);
    expect(() => rig.setButtons(0, 2)).toThrow('player must be 0 or 1');
  });

  it('[nes.controller.strobe] a pulse of one cycle works only on a get cycle', () => {
    const strobed = (parity) => {
      const rig = new Rig().wait(1 + parity);
      rig.setButtons(Button.A);
      return report(rig.write(0x4016, 1).write(0x4016, 0), 0x4016, 1);
    };
    expect([0, 1].map(strobed)).toEqual(['1', '0']);
  });

  it('[nes.controller.repeat] shift once for back-to-back reads', () => {
    const rig = new Rig();
    rig.setButtons(Button.A | Button.Select);
    rig.write(0x4016, 1, 0);
    expect([rig.read(0x4016), rig.read(0x4016), report(rig, 0x4016, 2)]).toEqual([1, 1, '01']);
  });
});
