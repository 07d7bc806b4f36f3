import { describe, expect, test } from 'vitest';
import { Sm83Mode } from '../../model/index.js';
import { type Bench, type BenchOptions, colorBench, DMA, LY, LYC, SCX, STAT } from './ppu/bench.js';

const HDMA5 = 0xff55;

describe('VRAM DMA', () => {
  const bytes = Array.from({ length: 48 }, (_, index) => index + 1);
  const prepared = (options?: BenchOptions) =>
    colorBench(options).load(0xc000, bytes).load(0xff51, [0xc0, 0x0f, 0xe1, 0x0f]);
  const copied = ({ machine }: Bench) =>
    bytes.filter((byte, index) => machine.peek(0x8100 + index) === byte).length;

  function dotsOfNop(bench: Bench) {
    const before = bench.machine.dots;
    bench.machine.step();
    return bench.machine.dots - before;
  }

  function runTo(bench: Bench, line: number) {
    while (bench.machine.peek(LY) !== line) bench.machine.step();
    return bench;
  }

  test('[cgb.hdma.general] the CPU waits 32 dots a block at either speed, and one M-cycle more', () => {
    expect(dotsOfNop(prepared().write(HDMA5, 2))).toBe(3 * 32 + 4 + 4);
    const fast = prepared().fast();
    expect(dotsOfNop(fast.write(HDMA5, 2))).toBe(3 * 32 + 2 + 2);
    expect(copied(fast)).toBe(48);
  });

  test('[cgb.hdma.addresses] the addresses are aligned, and carry on into the next transfer', () => {
    const bench = prepared();
    dotsOfNop(bench.write(HDMA5, 0));
    expect(copied(bench)).toBe(16);
    dotsOfNop(bench.write(HDMA5, 0));
    expect(copied(bench)).toBe(32);
  });

  test('[cgb.hdma.hblank] one block moves in each HBlank', () => {
    const bench = prepared().start().at(1, 20).write(HDMA5, 0x82);
    expect([2, 3, 4].map((line) => copied(runTo(bench, line)))).toEqual([16, 32, 48]);
  });

  test('[cgb.hdma.status] HDMA5 counts down, and clearing bit 7 cancels', () => {
    const bench = prepared().start().at(1, 20).write(HDMA5, 0x82);
    expect(runTo(bench, 2).read(HDMA5)).toBe(0x01);
    expect(bench.write(HDMA5, 0).read(HDMA5)).toBe(0x80);
    expect(copied(runTo(bench, 5))).toBe(16);
  });

  test('[cgb.hdma.halt] nothing moves while the CPU is halted', () => {
    const bench = prepared()
      .set({ [LYC]: 9, [STAT]: 0x40, 0xffff: 2 })
      .start()
      .at(1, 20)
      .write(HDMA5, 0x82);
    bench.machine.cpu.mode = Sm83Mode.Halted;
    expect([copied(runTo(bench, 9)), copied(runTo(bench, 10))]).toEqual([0, 16]);
  });

  const dump = ({ machine }: Bench, address: number, length: number) =>
    Array.from({ length }, (_, index) => machine.peek(address + index));

  test('[cgb.hdma.takes-bus] a fetch two dots after the last pixel is the first to give up the bus', () => {
    // The last pixel is on dot 253 + SCX, and the NOP is fetched on dot 256.
    const dots = (scx: number) =>
      dotsOfNop(prepared().write(SCX, scx).start().at(1, 20).write(HDMA5, 0x80).at(1, 256));
    expect([0, 1, 2, 3].map(dots)).toEqual([40, 40, 4, 4]);
  });

  test('[cgb.hdma.takes-bus] the opcode is fetched before the transfer overwrites it', () => {
    const bench = prepared().write(0x8100, 0x3c).write(HDMA5, 0);
    const { cpu } = bench.machine;
    Object.assign(cpu, { pc: 0x8100, a: 0 });
    bench.machine.step();
    expect([cpu.a, cpu.pc, bench.read(0x8100)]).toEqual([1, 0x8101, 1]);
  });

  test('[cgb.hdma.hblank] mode 0 before the first line is drawn counts as HBlank, and a scan does not', () => {
    const dots = (line: number) => dotsOfNop(prepared().start().at(line, 20).write(HDMA5, 0x80));
    expect([0, 1].map(dots)).toEqual([40, 4]);
  });

  test('[cgb.hdma.halt] the fetch after HALT still gives up the bus', () => {
    const blocks = (dot: number) => {
      const bench = prepared({ header: { 0x143: 0x80, 0x100: 0x76 } });
      return copied(runTo(bench.start().at(1, 20).write(HDMA5, 0x82).at(1, dot), 3)) / 16;
    };
    expect([248, 252].map(blocks)).toEqual([0, 1]);
  });

  test('[cgb.hdma.sources] VRAM as a source gives the opcode from the cartridge, and then $FF', () => {
    const first = (pc: number) => {
      const bench = prepared({ header: { 0x143: 0x80, 0x100: 0xaf } }).write(0xff51, 0x90);
      bench.machine.cpu.pc = pc;
      bench.write(HDMA5, 0).machine.step();
      return dump(bench, 0x8100, 2);
    };
    expect([first(0x100), first(0xc100)]).toEqual([
      [0xaf, 0xff],
      [0xff, 0xff],
    ]);
  });

  test('[cgb.hdma.ppu-conflict] in mode 3 one byte in four arrives', () => {
    const bench = prepared().start().at(1, 96).write(HDMA5, 0);
    bench.machine.step();
    expect(dump(bench, 0x8100, 8)).toEqual([0, 0, 0, 4, 0, 0, 0, 8]);
    expect(dump(bench, 0x8000, 16)).toEqual(new Array(16).fill(0));
  });

  test('[cgb.hdma.ppu-conflict] once an object has moved the reads by an odd number of dots, bytes go astray', () => {
    const bench = prepared().load(0xfe00, [16, 8, 0, 0]).start(0x93).at(1, 120).write(HDMA5, 0);
    bench.machine.step();
    expect(dump(bench, 0x8100, 16).filter(Boolean)).toHaveLength(4);
    expect(dump(bench, 0x8000, 16).some(Boolean)).toBe(true);
  });

  test('[cgb.hdma.oam-dma] OAM takes every second byte of the block, and misses eight of its own', () => {
    const bench = prepared().fill(0xd000, 32, 0x77).write(0xff52, 0x10).write(DMA, 0xd0).write(HDMA5, 0);
    bench.machine.cpu.pc = 0xff80;
    bench.machine.step();
    expect(dump(bench, 0xfe00, 10)).toEqual([0x77, 0, 0, 0, 0, 0, 0, 0, 0, 0x77]);
    expect(dump(bench, 0xfe10, 4)).toEqual([0, 18, 0, 20]);
  });
});
