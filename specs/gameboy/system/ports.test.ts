import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Button } from '../../../model/gameboy/joypad.js';
import { cartridge, DIV, IE, IF, P1, rig, SB, SC, TAC, TIMA } from './rig.js';

describe('the memory map', () => {
  it('[bus.map] every byte of RAM is a cell of its own, and ROM cannot be written', () => {
    const { read, write } = rig();
    const areas = [[0x8000, 0x2000], [0xc000, 0x2000], [0xfe00, 0xa0], [0xff80, 0x80]]; // prettier-ignore
    const cells = areas.flatMap(([start, size]) => Array.from({ length: size }, (_, index) => start + index));
    for (const part of [(address) => address % 256, (address) => address >> 8]) {
      for (const address of cells) write(address, part(address));
      expect(cells.filter((address) => read(address) !== part(address))).toEqual([]);
    }
    write(0x100, 0);
    expect(read(0x100)).toBe(0xc3);
  });

  it('[bus.echo-ram] $E000-$FDFF mirrors work RAM both ways', () => {
    const { read, write } = rig();
    fc.assert(
      fc.property(fc.nat(0x1dff), fc.nat(254), (offset, value) => {
        write(0xc000 + offset, value);
        expect(read(0xe000 + offset)).toBe(value);
        write(0xe000 + offset, value + 1);
        expect(read(0xc000 + offset)).toBe(value + 1);
      }),
    );
  });

  it('[bus.unused-bits] unused bits and addresses read 1 after a write of 0', () => {
    const { read, write } = rig();
    const masks = new Map([[P1, 0xc0], [SC, 0x7e], [TAC, 0xf8], [0xff41, 0x80], [0xff03, 0xff]]); // prettier-ignore
    for (let address = 0xff08; address < 0xff80; address++)
      if (address < IF || address >= 0xff4c) masks.set(address, 0xff);
    for (const [address, mask] of masks) {
      write(address, 0);
      expect(read(address) & mask, address.toString(16)).toBe(mask);
    }
  });
});

describe('IF and IE', () => {
  it('[interrupt.if-unused-bits] IF keeps five bits and IE eight', () => {
    const { read, write } = rig();
    for (let value = 0; value < 256; value++) {
      write(IF, value);
      write(IE, value);
      expect([read(IF), read(IE)]).toEqual([0xe0 + (value % 32), value]);
    }
  });

  it('[interrupt.if-latch] a request waits in IF until IE allows it', () => {
    const { gameBoy, read, write, wait } = rig();
    write(TIMA, 0xff);
    write(TAC, 5);
    wait(20);
    expect([read(IF), gameBoy.bus.pendingInterrupts()]).toEqual([0xe4, 0]);
    write(IE, 4);
    expect(gameBoy.bus.pendingInterrupts()).toBe(4);
  });
});

describe('the serial port', () => {
  it('[serial.transfer] shifts in a one every 128 M-cycles, then interrupts', () =>
    fc.assert(
      fc.property(fc.nat(127), fc.nat(255), (phase, byte) => {
        const { gameBoy, read, write, wait } = rig();
        const sent = [];
        gameBoy.onSerial = (value) => sent.push(value);
        write(DIV, 0);
        wait(phase);
        write(SB, byte);
        write(SC, 0x81);
        const seen = [];
        do seen.push(read(SB));
        while (gameBoy.peek(SC) === 0xff && seen.length < 2000);
        expect(seen.length).toBeGreaterThan(7 * 128);
        expect(seen.length).toBeLessThanOrEqual(8 * 128);
        // The clock is the divider's, so the end is aligned with it and not with the write to SC.
        expect((phase + 2 + seen.length) % 64).toBe(0);
        for (let bits = 1; bits <= 8; bits++)
          expect(seen.at(-1 - 128 * (8 - bits))).toBe(((byte + 1) * 2 ** bits - 1) % 256);
        expect([sent, read(SC), read(IF)]).toEqual([[byte], 0x7f, 0xe8]);
      }),
      { numRuns: 30 },
    ));

  it('[serial.external-clock] waits for ever for a clock from outside', () => {
    const { read, write, wait } = rig();
    write(SB, 0x42);
    write(SC, 0x80);
    wait(20_000);
    expect([read(SB), read(SC), read(IF)]).toEqual([0x42, 0xfe, 0xe0]);
  });
});

describe('the joypad', () => {
  const LINES = [['Right', 'A'], ['Left', 'B'], ['Up', 'Select'], ['Down', 'Start']]; // prettier-ignore

  it('[joypad.matrix] a line is low while one of its buttons is down in a selected row', () =>
    fc.assert(
      fc.property(fc.subarray(LINES.flat()), fc.boolean(), fc.boolean(), (held, pad, buttons) => {
        const { gameBoy, read, write } = rig();
        const select = (pad ? 0 : 0x10) + (buttons ? 0 : 0x20);
        gameBoy.setButtons(held.reduce((mask, name) => mask + Button[name], 0));
        write(P1, select);
        const low = LINES.map(
          ([arrow, key]) => (pad && held.includes(arrow)) || (buttons && held.includes(key)),
        );
        expect(read(P1)).toBe(low.reduce((sum, isLow, line) => sum + (isLow ? 0 : 2 ** line), 0xc0 + select));
      }),
    ));

  it('[joypad.interrupt] comes when a line falls, by a press or by a change of row', () => {
    const { gameBoy, read, write } = rig();
    const requests = (action) => {
      write(IF, 0);
      action();
      return read(IF) === 0xf0;
    };
    write(P1, 0x20);
    expect(requests(() => gameBoy.setButtons(Button.Up))).toBe(true);
    expect(requests(() => gameBoy.setButtons(0))).toBe(false);
    expect(requests(() => gameBoy.setButtons(Button.A))).toBe(false);
    expect(requests(() => write(P1, 0x10))).toBe(true);
  });
});

describe('sleep', () => {
  it('[cpu.stop] STOP clears and holds DIV until a selected button goes down', () => {
    const { gameBoy, write } = rig(cartridge('ld b, 0\nstop\ninc b\njr @'));
    write(P1, 0x10);
    gameBoy.setButtons(Button.Up);
    gameBoy.runDots(20_000);
    expect([gameBoy.cpu.b, gameBoy.peek(DIV)]).toEqual([0, 0]);
    gameBoy.setButtons(Button.Start);
    gameBoy.runDots(2 ** 17 + 600);
    expect([gameBoy.cpu.b, gameBoy.peek(DIV)]).toEqual([1, 2]);
  });

  it('[cpu.stop.wake] the CPU resumes 2^17 clocks after the button, while the PPU already runs', () => {
    const { gameBoy, write } = rig(cartridge('ld a, $80\nldh [$40], a\nstop\nld b, 1\njr @'));
    write(P1, 0x10);
    gameBoy.runDots(20_000);
    gameBoy.setButtons(Button.Start);
    const pressedAt = gameBoy.dots;
    while (gameBoy.cpu.b !== 1) gameBoy.step();
    expect([gameBoy.dots - pressedAt, gameBoy.peek(0xff44)]).toEqual([
      2 ** 17 + 8,
      Math.floor(2 ** 17 / 456) % 154,
    ]);
  });

  it('[cpu.stop] with a button already down, STOP is a HALT and DIV runs on', () => {
    const { gameBoy, write } = rig(cartridge('ld b, 0\nds 200\nstop\ninc b\njr @'));
    write(P1, 0x10);
    gameBoy.setButtons(Button.A);
    write(DIV, 0);
    gameBoy.runDots(20_000);
    expect(gameBoy.cpu.b).toBe(0);
    const sinceWrite = gameBoy.dots - rig().gameBoy.dots - 8;
    expect(gameBoy.peek(DIV)).toBe(Math.floor(sinceWrite / 256) % 256);
  });

  /** The M-cycle in which the handler starts, after waiting with `wait`. */
  function servedAt(setup, wait, vector) {
    const { gameBoy } = rig(cartridge(`${setup}\nxor a\nldh [$0f], a\nei\n${wait}\nds 600`));
    for (let steps = 0; steps < 1000 && gameBoy.cpu.pc !== vector; steps++) gameBoy.step();
    expect(gameBoy.cpu.pc).toBe(vector);
    return gameBoy.dots / 4;
  }
  const lateness = (setup, vector) => servedAt(setup, 'halt', vector) - servedAt(setup, 'nop', vector);
  const stores = (...pairs) => pairs.map(([port, value]) => `ld a, ${value}\nld [${port}], a`).join('\n');

  // GBMicrotest's int_timer_halt and int_timer_nops finish on cycles 15 and 14.
  it('[halt.wake-timing] the timer is served one M-cycle later after HALT', () =>
    expect(lateness(stores([IE, 4], [TIMA, 0xf0], [TAC, 5]), 0x50)).toBe(1));

  it('[halt.wake-timing] a request on two of the four dots of a cycle is served a cycle later after HALT', () => {
    const hblank = (scroll) => stores([IE, 2], [0xff43, scroll], [0xff40, 0x91], [0xff41, 0x08]);
    expect([0, 1, 2, 3].map((scroll) => lateness(hblank(scroll), 0x48)).sort()).toEqual([0, 0, 1, 1]);
  });
});
