import { expect, test } from 'vitest';
import { Bench, colorBench, DMA, IF } from './ppu/bench.js';

test('[interrupt.priority] a request made as late as the last cycle of a dispatch goes first', () => {
  // A timer dispatch whose first cycle is on `dot` of line 143; VBlank is requested on dot 2 of line 144.
  const vector = (dot: number) => {
    const { machine } = new Bench().write(0xffff, 0x05).start().at(143, 400).write(IF, 0x04).at(143, dot);
    machine.cpu.ime = true;
    machine.step();
    return machine.cpu.pc;
  };
  expect([vector(440), vector(444)]).toEqual([0x50, 0x40]);
});

test('[dma.bus-conflict] on the CGB, a transfer from the cartridge chooses the half of work RAM', () => {
  const during = (page: number) =>
    colorBench().write(0xc123, 1).write(0xd123, 2).write(DMA, page).sample(0xc123, 3)[2];
  expect([0x00, 0x10, 0x90].map(during)).toEqual([1, 2, 1]);
});

test('[dma.bus-conflict] a write that misses its address can land in OAM', () => {
  const landed = (bench: Bench, page: number, address: number) => {
    bench.write(0xc000, 0x3c).write(DMA, page).read(0xff80);
    return bench.write(address, 0x5a).machine.peek(0xfe00);
  };
  expect([landed(new Bench(), 0x00, 0xc800), landed(new Bench(), 0xc0, 0xc800)]).toEqual([0x5a, 0x18]);
  expect([landed(colorBench(), 0xc0, 0xc800), landed(colorBench(), 0x80, 0x8800)]).toEqual([0x3c, 0]);
});

test('[dma.vram-conflict] the addresses of the PPU and of the transfer merge', () => {
  // The transfer reads page $81, and the PPU a tile at $9000. OR ends in page $91 and AND in page $80.
  const copied = (bench: Bench) => {
    bench.fill(0x8000, 0x100, 1).fill(0x8100, 0x100, 2).fill(0x9100, 0x100, 3);
    bench.start(0x81).at(1, 100).write(DMA, 0x81).at(3, 0);
    return new Set(Array.from({ length: 30 }, (_, index) => bench.machine.peek(0xfe00 + index)));
  };
  expect([copied(new Bench()).has(3), copied(colorBench()).has(1)]).toEqual([true, true]);
  expect([copied(new Bench()).has(1), copied(colorBench()).has(3)]).toEqual([false, false]);
});
