import { expect, it } from 'vitest';
import { C, ORIGIN, run, Z } from '../sm83/run.js';
import { Bench, SCX, WX, WY } from './ppu/bench.js';
import { DIV, IF, rig, TAC, TIMA, TMA } from './system/rig.js';

it('[cpu.load] a load keeps the flags, and [HL+] carries into H', () => {
  const before = { h: 0xc0, l: 0xff, f: Z | C, ram: [[0xc0ff, 7]] };
  expect(run('ld a, [hl+]', before)).toMatchObject({ a: 7, hl: 0xc100, f: Z | C });
  expect(run('ldh a, [$90]', { ram: [[0xff90, 9]] }).a).toBe(9);
});

it('[cpu.jump] JR counts from the next instruction, and a failed condition skips the operand', () => {
  expect(run('db $18, $80').pc).toBe(ORIGIN + 2 - 128);
  expect(run('call z, $1234', { f: C })).toMatchObject({ pc: ORIGIN + 3, sp: 0xd000 });
  expect(run('jp hl', { h: 0x12, l: 0x34 }).pc).toBe(0x1234);
});

it('[cpu.address-wrap] PC and SP wrap', () => {
  expect(run('db $18, $FA', { pc: 0 }).pc).toBe(0xfffc);
  expect(run('pop bc', { sp: 0xfffe }).sp).toBe(0);
});

it('[timer.overflow] the step after $FF loads TMA and requests the interrupt', () => {
  const { read, write, wait } = rig();
  write(DIV, 0);
  write(TMA, 0x40);
  write(TIMA, 0xfe);
  write(TAC, 7);
  wait(96);
  expect([read(TIMA), read(IF)]).toEqual([0xff, 0xe0]);
  wait(64);
  expect([read(TIMA), read(IF)]).toEqual([0x40, 0xe4]);
});

it('[ppu.registers] all but LY and the low bits of STAT read back', () => {
  const { read, write } = rig();
  const after = (address) => (write(address, 0x5b), read(address));
  expect([0xff42, 0xff43, 0xff45, 0xff47, 0xff48, 0xff49, 0xff4a, 0xff4b].map(after)).toEqual(
    Array(8).fill(0x5b),
  );
  expect([after(0xff44), after(0xff41) & 0x7b, after(0xff46)]).toEqual([0, 0x58, 0x5b]);
});

it('[ppu.object.position] an object is cut off at the left edge, and does not scroll', () => {
  const scene = new Bench({}).tile(0x8010, '3').load(0xfe00, [18, 5, 1, 0]).write(SCX, 3).start(0x83);
  expect([scene.row(1, 0, 8), scene.row(2, 0, 8)]).toEqual(['00000000', '33333000']);
});

it('[ppu.window.position] the window starts at the corner of its map, whatever SCX is', () => {
  const scene = new Bench({})
    .tile(0x8010, '3')
    .write(0x9c00, 1)
    .set({ [WX]: 10, [WY]: 2, [SCX]: 4 })
    .start(0xf1);
  expect([scene.row(1), scene.row(2)]).toEqual(['0000000000000000', '0003333333300000']);
});
