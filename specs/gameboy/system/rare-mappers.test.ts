import { describe, expect, it } from 'vitest';
import { DOTS_PER_SECOND } from '../../../model/index.js';
import { cartridge, rig } from './rig.js';

const board = (type) => rig(Object.assign(cartridge(), { 0x147: type }));

describe('MBC7', () => {
  const PINS = 0xa080;
  function enabled() {
    const parts = board(0x22);
    parts.write(0x0000, 0x0a);
    parts.write(0x4000, 0x40);
    /** Selects the EEPROM, clocks in a string of bits, and returns what came out after each. */
    const send = (bits) => {
      parts.write(PINS, 0);
      return [...bits.replaceAll(' ', '')]
        .map((bit) => {
          parts.write(PINS, 0x80 | (bit << 1));
          parts.write(PINS, 0xc0 | (bit << 1));
          return parts.read(PINS) & 1;
        })
        .join('');
    };
    const words = (count) => parseInt(send(`1 10 00000101${'0'.repeat(16 * count)}`).slice(11), 2);
    return { ...parts, send, words };
  }

  it('[mbc7.registers] needs both enables, and latches a level reading', () => {
    const { read, write } = enabled();
    const axis = () => read(0xa020) + 256 * read(0xa030);
    expect([axis(), read(0xa060), read(0xb060)]).toEqual([0x8000, 0, 0xff]);
    write(0xa010, 0xaa);
    expect(axis()).toBe(0x81d0);
    write(0x4000, 0);
    expect(axis()).toBe(0xffff);
  });

  it('[mbc7.eeprom] is written only while unlocked, and is the save', () => {
    const { gameBoy, send, words } = enabled();
    const writeWord = '1 01 00000101 0001001000110100';
    send(writeWord);
    expect(words(1)).toBe(0xffff);
    send('001 00 11000000');
    send('1 00 01000000 1010101010101010');
    send(writeWord);
    expect(words(2)).toBe(0x1234aaaa);
    expect([...gameBoy.exportSave().subarray(9, 12)]).toEqual([0xaa, 0x34, 0x12]);
    send('1 11 00000110');
    send('1 00 00000000');
    send('1 00 10000000');
    expect(words(2)).toBe(0x1234ffff);
  });
});

describe('HuC3', () => {
  it('[huc3.registers] RAM can be mapped for reading alone', () => {
    const { read, write } = board(0xfe);
    const after = (select, value) => (write(0x0000, select), write(0xa000, value), read(0xa000));
    expect([after(0x0a, 1), after(0x00, 2), after(0x05, 3), after(0x0d, 1)]).toEqual([1, 1, 0xff, 1]);
  });

  it('[huc3.commands] the minute carries into the day', () => {
    const { gameBoy, read, write } = board(0xfe);
    const run = (command) => {
      for (const [select, value] of [
        [0x0b, command],
        [0x0d, 0xfe],
      ]) {
        write(0x0000, select);
        write(0xa000, value);
      }
      write(0x0000, 0x0c);
      return read(0xa000) & 15;
    };
    // Minute $59F is the last of a day.
    [0x40, 0x50, 0x3f, 0x39, 0x35, 0x37, 0x61].forEach(run);
    gameBoy.clock.skip(60 * DOTS_PER_SECOND);
    [0x60, 0x40].forEach(run);
    expect([0x10, 0x10, 0x10, 0x10, 0x62].map(run)).toEqual([0, 0, 0, 8, 1]);
  });
});
