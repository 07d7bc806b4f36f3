import { expect, it } from 'vitest';
import { after, Rig } from './rig.js';

it('[6502.bus.every-cycle] spare cycles read the next byte or the stack', () => {
  expect(new Rig([0xe8]).trace()).toBe('0200 0201');
  expect(new Rig([0x48], { a: 7 }).trace()).toBe('0200 0201 01FD=07');
  expect(new Rig([0x68]).trace()).toBe('0200 0201 01FD 01FE');
});

it('[6502.addressing.modes] X is added before a pointer is read, and Y after', () => {
  const trace = (opcode) =>
    new Rig([opcode, 0x10], { x: 2, y: 0x81 }).poke(0x10, 0x01, 0x03, 0x05, 0x04).trace();
  expect([trace(0xa1).slice(-4), trace(0xb1).slice(-4)]).toEqual(['0405', '0382']);
});

it('[6502.addressing.zero-page] reads the base, then wraps', () => {
  expect(new Rig([0xb5, 0xff], { x: 2 }).trace()).toBe('0200 0201 00FF 0001');
  expect(new Rig([0xa1, 0xff], { x: 2 }).poke(1, 0x34, 0x12).trace()).toBe('0200 0201 00FF 0001 0002 1234');
});

it('[6502.addressing.page-cross] reads before the carry; stores always do', () => {
  expect(new Rig([0xbd, 0xfe, 0x12], { x: 1 }).trace()).toBe('0200 0201 0202 12FF');
  expect(new Rig([0xbd, 0xff, 0xff], { x: 2 }).trace()).toBe('0200 0201 0202 FF01 0001');
  expect(new Rig([0x99, 0xfe, 0x12], { y: 1 }).trace()).toBe('0200 0201 0202 12FF 12FF=00');
});

it('[6502.addressing.pointer-wrap] takes both bytes from one page', () => {
  expect(new Rig([0x6c, 0xff, 0x10]).trace()).toBe('0200 0201 0202 10FF 1000');
  expect(new Rig([0xb1, 0xff]).poke(0, 0x12).poke(0xff, 0x34).trace()).toBe('0200 0201 00FF 0000 1234');
});

it('[6502.rmw.double-write] writes the old value, then the new', () => {
  expect(new Rig([0xe6, 0x10]).poke(0x10, 0x41).trace()).toBe('0200 0201 0010 0010=41 0010=42');
});

it('[6502.branch.timing] takes two, three or four cycles', () => {
  expect(new Rig([0xf0, 0x10]).trace()).toBe('0200 0201');
  expect(new Rig([0xd0, 0x10]).trace()).toBe('0200 0201 0202');
  expect(new Rig([0xd0, 0xfc]).trace()).toBe('0200 0201 0202 02FE');
});

it('[6502.stack] wraps within page 1', () => {
  const rig = new Rig([0x48, 0x68], { s: 0, a: 9 });
  expect([rig.trace(), rig.cpu.s, rig.trace()]).toEqual(['0200 0201 0100=09', 0xff, '0201 0202 01FF 0100']);
});

it('[6502.jsr] pushes before it reads the high byte, and RTS adds one', () => {
  const rig = new Rig([0x20, 0x34, 0x12]).poke(0x1234, 0x60);
  expect(rig.trace()).toBe('0200 0201 01FD 01FD=02 01FC=02 0202');
  expect([rig.trace(), rig.cpu.pc]).toEqual(['1234 1235 01FB 01FC 01FD 0202', 0x203]);
  expect(after([0x20, 0x34, 0x12], { pc: 0x1fb }).pc).toBe(0x0134);
});

it('[6502.flags.break] is pushed by PHP and dropped by PLP', () => {
  expect(new Rig([0x08], { p: 0x01 }).trace()).toBe('0200 0201 01FD=31');
  const rig = new Rig([0x28]).poke(0x1fe, 0xdf);
  rig.trace();
  expect(rig.cpu.p).toBe(0xef);
});

it('[6502.unofficial.nop] performs its reads', () => {
  expect(new Rig([0x1c, 0xff, 0x20], { x: 3 }).trace()).toBe('0200 0201 0202 2002 2102');
});

it('[6502.unofficial.high-byte-store] ANDs with the high byte plus one', () => {
  const last = (program, registers) => new Rig(program, registers).poke(0x10, 0, 0x16).trace().slice(-7);
  expect(last([0x9e, 0x00, 0x16], { x: 0xf5, y: 1 })).toBe('1601=15');
  expect(last([0x9c, 0xff, 0x16], { y: 0x05, x: 2 })).toBe('0501=05');
  expect(last([0x9f, 0x00, 0x16], { a: 0xfe, x: 0x0f })).toBe('1600=06');
  expect(last([0x93, 0x10], { a: 0xfe, x: 0x0f })).toBe('1600=06');
  expect(last([0x9b, 0x00, 0x16], { a: 0xfe, x: 0x0f })).toBe('1600=06');
  expect(after([0x9b, 0x00, 0x16], { a: 0xfe, x: 0x0f }).s).toBe(0x0e);
});

it('[6502.jam] reads the top of memory until reset, whatever the interrupts', () => {
  const rig = new Rig([0x02]);
  expect(rig.trace()).toBe(`0200 0201 FFFF FFFE FFFE${' FFFF'.repeat(6)}`);
  rig.cpu.setNmi(true);
  expect([rig.trace(), rig.trace(), rig.cpu.pc]).toEqual(['FFFF', 'FFFF', 0x201]);
  expect(rig.cpu.interruptIsNext).toBe(false);
  rig.cpu.reset();
  expect(rig.path(1)).toBe('A001');
});
