import { describe, expect, test } from 'vitest';
import { Bench, colorBench, IF, LCDC, LY, LYC, SCX, STAT } from './bench.js';

describe('lines and frames', () => {
  test('[ppu.line] LY counts every 456 dots', () => {
    const bench = new Bench().start();
    expect(bench.at(4, 452).sample(LY, 2)).toEqual([4, 5]);
    expect(bench.at(5, 452).sample(LY, 2)).toEqual([5, 6]);
  });

  test('[ppu.frame] a frame is 154 lines', () => {
    expect(new Bench().start().at(154, 452).sample(LY, 2)).toEqual([0, 1]);
  });

  test('[ppu.stat.mode] the modes of a visible line', () => {
    const modes = new Bench().start().at(1, 0).sample(STAT, 114, 3).join('');
    expect(modes).toBe('0' + '2'.repeat(20) + '3'.repeat(43) + '0'.repeat(50));
  });

  test('[ppu.stat.mode] only the DMG shows mode 0 between VBlank and line 0', () => {
    expect(new Bench().start().at(153, 452).sample(STAT, 3, 3)).toEqual([1, 0, 2]);
    expect(colorBench().start().at(153, 452).sample(STAT, 3, 3)).toEqual([1, 1, 2]);
  });

  test('[ppu.stat.mode] [ppu.ly-glitch] reads that fall between the usual dots', () => {
    expect(colorBench().start().slip(1).at(5, 1).read(STAT) & 3).toBe(2);
    const lastDotOf = (line: number) => colorBench().start().slip(3).at(line, 455).read(LY);
    expect([2, 3, 5, 143].map(lastDotOf)).toEqual([2, 0, 4, 128]);
  });

  test('[ppu.lyc] up to the CGB C, the flag has fallen by the time that LY changes', () => {
    const flag = (model: 'dmg' | 'cgbc' | 'cgbd') =>
      new Bench({ model }).write(LYC, 2).start().at(3, 0).read(STAT) & 4;
    expect([flag('dmg'), flag('cgbc'), flag('cgbd')]).toEqual([0, 0, 4]);
  });

  test('[ppu.vblank] the request and mode 1 come an M-cycle after LY reads 144', () => {
    expect(new Bench().start().dotOfRequest(144, 1)).toBe(4);
    expect(new Bench().start().at(144, 0).sample(STAT, 2, 3)).toEqual([0, 1]);
  });

  test('[ppu.line-153] LY reads 0 for nearly all of the last line', () => {
    expect(new Bench().start().at(153, 0).sample(LY, 3)).toEqual([153, 0, 0]);
    expect(colorBench().start().at(153, 0).sample(LY, 3)).toEqual([153, 153, 0]);
    expect(colorBench({ model: 'cgbc' }).start().at(153, 0).sample(LY, 3)).toEqual([153, 0, 0]);
    const flag = (lyc: number) => new Bench().write(LYC, lyc).start().at(153, 0).sample(STAT, 4, 4);
    expect(flag(153)).toEqual([0, 4, 0, 0]);
    expect(flag(0)).toEqual([0, 0, 0, 4]);
  });
});

describe('switching the LCD', () => {
  test('[ppu.lcd-on.first-line] the first line is short, has no mode 2, and draws two dots late', () => {
    const bench = new Bench().start();
    expect(bench.sample(STAT, 20, 3).join('')).toBe('0'.repeat(19) + '3');
    expect([bench.lastDot(0), bench.lastDot(1)]).toEqual([255, 253]);
  });

  test('[ppu.lcd-on.blank-frame] the first frame is not shown', () => {
    const bench = new Bench().tile(0x8000, '3').start();
    expect(bench.at(145, 0).machine.screen[0]).toBe(0xff);
    expect(bench.at(154 + 145, 0).machine.screen[0]).toBe(0);
  });

  test('[ppu.lcd-off] LY and the mode read 0, and the coincidence flag is frozen', () => {
    const bench = new Bench().write(LYC, 9).start().at(9, 100).write(LCDC, 0).write(LYC, 77);
    expect([bench.read(LY), bench.read(STAT)]).toEqual([0, 0x84]);
  });

  test('[ppu.stop] STOP blanks the DMG and blackens the CGB outside mode 3', () => {
    const afterStop = (bench: Bench, dot: number) => {
      const { machine } = bench
        .write(0xff00, 0x30)
        .tile(0x8000, '1')
        .start()
        .at(154 * 2 + 5, dot);
      machine.cpu.mode = machine.bus.stop();
      machine.runDots(2 * 154 * 456);
      return machine.screen[0];
    };
    expect(afterStop(new Bench(), 160)).toBe(0xff);
    expect(afterStop(colorBench(), 400)).toBe(0);
    expect(afterStop(colorBench(), 160)).toBe(0xad);
  });

  test("[ppu.stop] only the CGB's PPU runs on, and its colours come back afterwards", () => {
    const stopped = (bench: Bench) => {
      const { machine } = bench.write(0xff00, 0x10).tile(0x8000, '1').start().at(5, 400);
      machine.cpu.mode = machine.bus.stop();
      machine.runDots(10 * 456);
      return machine;
    };
    const [dmg, cgb] = [new Bench(), colorBench()].map(stopped);
    expect([dmg.peek(LY), cgb.peek(LY)]).toEqual([5, 15]);
    cgb.setButtons(0xff);
    cgb.runDots(3 * 154 * 456);
    expect(cgb.screen[0]).toBe(0xad);
  });
});

describe('the STAT interrupt', () => {
  const watching = (enabled: number) => new Bench().set({ [LYC]: 7, [STAT]: enabled }).start();

  test('[ppu.lyc] the flag and the request follow LY by an M-cycle', () => {
    expect(watching(0x40).dotOfRequest(7, 2)).toBe(4);
    expect(watching(0).at(7, 0).sample(STAT, 2, 4)).toEqual([0, 4]);
    expect(watching(0).at(7, 452).sample(STAT, 2, 4)).toEqual([4, 0]);
  });

  test('[ppu.lyc] writing LYC compares again', () => {
    expect(watching(0x40).at(3, 200).write(IF, 0).write(LYC, 3).read(IF)).toBe(0xe2);
  });

  test('[ppu.stat.line-start] on time for lines 1 to 144, late for line 0, absent in VBlank', () => {
    const dots = [1, 143, 144, 145, 154].map((line) => watching(0x20).dotOfRequest(line, 2));
    expect(dots).toEqual([0, 0, 0, undefined, 4]);
  });

  test('[ppu.stat.line-start] it is a pulse, so enabling it during mode 2 does nothing', () => {
    expect(colorBench().start().at(3, 20).write(IF, 0).write(STAT, 0x20).read(IF)).toBe(0xe0);
  });

  test('[ppu.stat.hblank] the request is a dot behind the mode', () => {
    expect(watching(0x08).write(SCX, 2).dotOfRequest(2, 2, 200)).toBe(256);
    expect(watching(0x08).write(SCX, 3).dotOfRequest(2, 2, 200)).toBe(260);
    expect(watching(0).write(SCX, 3).at(2, 252).sample(STAT, 2, 3)).toEqual([3, 0]);
  });

  test('[ppu.stat.hblank] it ends in time for LYC, but runs into the mode 2 and VBlank conditions', () => {
    expect(watching(0x48).dotOfRequest(7, 2)).toBe(4);
    expect(watching(0x28).dotOfRequest(7, 2)).toBe(256);
    expect(watching(0x18).dotOfRequest(144, 2)).toBeUndefined();
  });

  test('[ppu.stat.blocking] a condition that is true hides the next', () => {
    expect(watching(0x48).dotOfRequest(7, 2, 200)).toBeUndefined();
    expect(watching(0x48).dotOfRequest(8, 2, 200)).toBe(256);
  });

  test('[ppu.stat.blocking] a match on line 143 does not block VBlank', () => {
    const bench = new Bench()
      .set({ [STAT]: 0x50, [LYC]: 143 })
      .start()
      .at(143, 400)
      .write(IF, 0);
    expect(bench.at(144, 8).read(IF)).toBe(0xe3);
  });

  test("[ppu.stat.hblank] on the DMG it still blocks a write to STAT in the next line's first M-cycle", () => {
    const flags = (stat: number) =>
      new Bench()
        .set({ [STAT]: stat, [LYC]: 99 })
        .start()
        .at(2, 400)
        .write(IF, 0)
        .at(3, 0)
        .write(STAT, stat)
        .read(IF);
    expect([0x08, 0].map(flags)).toEqual([0xe0, 0xe2]);
  });

  test('[cgb.stat-write] changing from one true condition to another can let the line fall', () => {
    const flags = (create: () => Bench) =>
      [
        [0x08, 0x40],
        [0x40, 0x08],
      ].map(([from, to]) =>
        create()
          .set({ [STAT]: from, [LYC]: 3 })
          .start()
          .at(3, 300)
          .write(IF, 0)
          .write(STAT, to)
          .read(IF),
      );
    expect(flags(colorBench)).toEqual([0xe2, 0xe0]);
    expect(flags(() => colorBench().fast())).toEqual([0xe0, 0xe2]);
  });

  test("[cgb.compare-lag] the DMG's new LYC counts an M-cycle sooner than the CGB's", () => {
    const requests = (from: number, dot: number, to: number) =>
      [new Bench(), colorBench()].map(
        (bench) =>
          bench
            .set({ [STAT]: 0x40, [LYC]: from })
            .start()
            .at(2, 400)
            .write(IF, 0)
            .at(2, dot)
            .write(LYC, to)
            .at(3, 20)
            .read(IF) === 0xe2,
      );
    expect(requests(3, 456, 99)).toEqual([false, true]);
    expect(requests(99, 452, 2)).toEqual([true, false]);
    expect(requests(99, 448, 2)).toEqual([true, true]);
  });

  test('[ppu.stat.write-quirk] an HBlank that starts a dot after the write is missed', () => {
    const flags = (scx: number) =>
      new Bench().write(SCX, scx).start().at(3, 252).write(IF, 0).write(STAT, 0).read(IF);
    expect([2, 3].map(flags)).toEqual([0xe2, 0xe0]);
  });

  test('[ppu.stat.write-quirk] any write in HBlank requests on the DMG alone', () => {
    const flags = (bench: Bench, dot: number) =>
      bench.start().at(3, dot).write(IF, 0).write(STAT, 0).read(IF);
    expect([flags(new Bench(), 300), flags(new Bench(), 150), flags(colorBench(), 300)]).toEqual([
      0xe2, 0xe0, 0xe0,
    ]);
  });
});
