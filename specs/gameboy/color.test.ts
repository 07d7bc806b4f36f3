import { describe, expect, test } from 'vitest';
import { Bench, BGP, colorBench, LY } from './ppu/bench.js';

const [KEY1, VBK, HDMA5, BCPS, BCPD, SVBK] = [0xff4d, 0xff4f, 0xff55, 0xff68, 0xff69, 0xff70];

describe('CGB memory', () => {
  test('[cgb.vram-bank] VBK chooses one of two banks', () => {
    const bench = colorBench().write(0x8000, 1).write(VBK, 1).write(0x8000, 2);
    expect([bench.read(VBK), bench.read(0x8000)]).toEqual([0xff, 2]);
    expect([bench.write(VBK, 0xfe).read(VBK), bench.read(0x8000)]).toEqual([0xfe, 1]);
  });

  test('[cgb.wram-bank] SVBK chooses the upper bank, and 0 means 1', () => {
    const bench = colorBench();
    for (let bank = 1; bank < 8; bank++) bench.write(SVBK, bank).write(0xd000, bank);
    const banks = [0, 1, 2, 7, 10].map((bank) => bench.write(SVBK, bank).read(0xf000));
    expect(banks).toEqual([1, 1, 2, 7, 2]);
    expect([bench.read(SVBK), bench.read(0xc000)]).toEqual([0xfa, 0]);
  });

  test('[cgb.palette.ram] colours are RGB555 behind an index that counts writes and wraps', () => {
    const bench = colorBench().write(BCPS, 0xbf).write(BCPD, 0x12).write(BCPD, 0xe1).write(BCPD, 0x43);
    expect(bench.sample(BCPS, 1).concat(bench.write(BCPS, 0xbf).sample(BCPD, 2))).toEqual([0xc2, 0x12, 0x12]);
    expect(bench.start().at(2, 0).rgb(1, 0)).toEqual([8, 255, 132]);
  });

  test('[cgb.compatibility-mode] a DMG cartridge loses the colour registers and is tinted', () => {
    const bench = new Bench({ model: 'cgb' }).write(VBK, 1).write(SVBK, 3).write(KEY1, 1).write(BGP, 1);
    expect([VBK, SVBK, KEY1, HDMA5, BCPD].map((address) => bench.read(address))).toEqual([
      0xfe, 0xff, 0xff, 0xff, 0xff,
    ]);
    expect(bench.start().at(2, 0).rgb(1, 0)).toEqual([0x7b, 0xff, 0x31]);
  });

  test('[cgb.compatibility-mode] the spare registers keep what is written', () => {
    const spare = [0xff56, 0xff6c, 0xff72, 0xff73, 0xff74, 0xff75, 0xff7f];
    const zeroed = (bench: Bench) => spare.map((address) => bench.write(address, 0).read(address));
    expect(zeroed(colorBench())).toEqual([0x3e, 0xfe, 0, 0, 0, 0x8f, 0xff]);
    expect(zeroed(new Bench({ model: 'cgb' }))).toEqual([0xff, 0xff, 0, 0, 0xff, 0x8f, 0xff]);
  });
});

/** Runs STOP as the CPU would, and returns the dots until it next fetches. */
function switchSpeed(bench: Bench) {
  const { bus } = bench.write(0xff00, 0x30).write(KEY1, 1).machine;
  const before = bench.machine.dots;
  const mode = bus.stop();
  while (!bus.sleep(mode));
  return bench.machine.dots + bench.machine.clock.cycleDots - before;
}

describe('double speed', () => {
  test('[cgb.speed-switch] STOP takes one more M-cycle at the old speed, and pauses for $8000 at the new', () => {
    const bench = colorBench();
    expect([switchSpeed(bench), bench.read(KEY1)]).toEqual([4 + 0x8001 * 2, 0xfe]);
    expect(bench.sample(0xff04, 64).indexOf(1)).toBe(62);
  });

  test('[cgb.speed-switch.phase] the way back is one dot short', () => {
    const bench = colorBench();
    switchSpeed(bench);
    expect([switchSpeed(bench), bench.read(KEY1)]).toEqual([1 + 0x8001 * 4, 0x7e]);
  });

  test.each([
    ['262144 Hz bit that rises with the switch', 5, 2, 1],
    ['65536 Hz bit that rises with the switch', 6, 8, 0],
    ['65536 Hz bit that rose before it', 6, 9, 1],
  ])('[cgb.speed-switch.divider] a %s', (_, tac, cyclesAtSwitch, counts) => {
    const bench = colorBench().write(0xff00, 0x30).write(KEY1, 1).write(0xff04, 0).write(0xff07, tac);
    const { bus } = bench.write(0xff04, 0).machine;
    bench.machine.poke(0xff05, 0);
    for (let cycle = 1; cycle < cyclesAtSwitch; cycle++) bus.idle(0);
    bus.stop();
    expect(bench.machine.peek(0xff05)).toBe(counts);
  });

  test('[cgb.speed-switch] a line takes twice the M-cycles, and DIV the same', () => {
    const bench = colorBench();
    switchSpeed(bench);
    const lines = bench.start().at(1, 0).sample(LY, 229);
    expect([lines[227], lines[228]]).toEqual([1, 2]);
    expect(bench.write(0xff04, 0).sample(0xff04, 64).indexOf(1)).toBe(63);
  });
});
