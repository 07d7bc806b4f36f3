import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FormatError } from '../../../model/errors.js';
import { parseHeader } from '../../../model/gameboy/cartridge/header.js';
import { DOTS_PER_SECOND } from '../../../model/gameboy/clock.js';
import { bankedRig, cartridge } from './rig.js';

describe('the header', () => {
  const patched = (address, value) => cartridge().with(address, value);

  it('[cartridge.header] describes the board', () => {
    const rom = cartridge('', { title: 'CLOCK', type: 0x10, ramSize: 32_768, romBanks: 8, cgb: 0x80 });
    expect(parseHeader(rom)).toMatchObject({
      ...{ title: 'CLOCK', mapper: 'mbc3', ramBytes: 32_768, supportsColor: true, warnings: [] },
      ...{ hasBattery: true, hasClock: true, hasRumble: false },
    });
  });

  it('[cartridge.header] a wrong checksum or size is a warning', () => {
    expect(parseHeader(patched(0x134, 0x41)).warnings).toEqual([expect.stringContaining('checksum')]);
    expect(parseHeader(patched(0x148, 1)).warnings[1]).toContain('declares 65536 bytes');
    expect(parseHeader(patched(0x148, 0x99)).warnings[1]).toContain('unknown size');
  });

  it.each([
    ['truncated', () => cartridge().subarray(0, 0x14f)],
    ['truncated', () => cartridge().subarray(0, 0x5000)],
    ['too large', () => new Uint8Array(8 * 1024 * 1024 + 1)],
    ['TAMA5', () => patched(0x147, 0xfd)],
    ['unknown', () => patched(0x147, 0x77)],
  ])('refuses a ROM that is %s', (cause, make) => {
    expect(() => parseHeader(make())).toThrow(FormatError);
    expect(() => parseHeader(make())).toThrow(cause);
  });
});

/** An MBC3 whose clock is set and read as [seconds, minutes, hours, days, control]. */
function clockRig(initial) {
  const { gameBoy, read, write } = bankedRig(0x10, 2, 8192);
  const select = (register) => write(0x4000, 8 + register);
  const set = (register, value) => {
    select(register);
    write(0xa000, value);
  };
  const latched = () => [0, 1, 2, 3, 4].map((register) => (select(register), read(0xa000)));
  const now = () => {
    write(0x6000, 0);
    write(0x6000, 1);
    return latched();
  };
  write(0x0000, 0x0a);
  initial?.forEach((value, register) => set(register, value));
  // The cartridge has its own crystal, so time can pass for it without running the console.
  return { gameBoy, set, latched, now, pass: (seconds) => gameBoy.clock.skip(seconds * DOTS_PER_SECOND) };
}

describe('the MBC3’s clock', () => {
  const DAY = 86_400;
  const registers = (total) => {
    const [days, time] = [Math.floor(total / DAY), new Date(1000 * total)];
    const control = (Math.floor(days / 256) % 2) + (days >= 512 ? 0x80 : 0);
    return [time.getUTCSeconds(), time.getUTCMinutes(), time.getUTCHours(), days % 256, control];
  };

  it('[mbc3.rtc.count] counts as a calendar does, and carries after day 511', () =>
    fc.assert(
      fc.property(fc.nat(512 * DAY - 1), fc.nat(DAY), (start, seconds) => {
        const { now, pass } = clockRig(registers(start));
        pass(seconds);
        expect(now()).toEqual(registers(start + seconds));
      }),
      { numRuns: 30, examples: [[256 * DAY - 1, 1], [512 * DAY - 1, 1]] }, // prettier-ignore
    ));

  it('[mbc3.rtc.count] wraps an impossible value without a carry, and stands still when halted', () => {
    const { now, pass, set } = clockRig([62, 0, 0, 0, 0]);
    pass(2);
    set(4, 0x40);
    pass(100);
    expect(now()).toEqual([0, 0, 0, 0, 0x40]);
  });

  it('[mbc3.rtc.latch] shows the time of the last latch', () => {
    const { now, latched, pass } = clockRig([1, 2, 3, 4, 0]);
    now();
    pass(5);
    expect([latched()[0], now()[0]]).toEqual([1, 6]);
  });

  it('[mbc3.rtc.write] keeps only the bits that exist, and restarts the second', () => {
    expect(clockRig([255, 255, 255, 255, 255]).now()).toEqual([63, 63, 31, 255, 0xc1]);
    const secondsAfterWriting = (register) => {
      const { now, pass, set } = clockRig([0, 0, 0, 0, 0]);
      pass(0.75);
      set(register, 0);
      pass(0.5);
      return now()[0];
    };
    expect([secondsAfterWriting(0), secondsAfterWriting(1)]).toEqual([0, 1]);
  });

  it.each([48, 44])('is saved after the RAM, and loads from a footer of %i bytes', (size) => {
    const saved = clockRig([1, 2, 3, 4, 1]);
    saved.now();
    saved.pass(1);
    const save = saved.gameBoy.exportSave(0x01020304);
    expect([...new Uint32Array(save.buffer, 8192)]).toEqual([2, 2, 3, 4, 1, 1, 2, 3, 4, 1, 0x01020304, 0]);
    const { gameBoy, latched, now } = clockRig();
    gameBoy.importSave(save.subarray(0, 8192 + size));
    expect([latched(), now()]).toEqual([[1, 2, 3, 4, 1], [2, 2, 3, 4, 1]]); // prettier-ignore
  });
});

describe('a battery save', () => {
  it('is the cartridge’s RAM, and exists only with a battery', () => {
    const [first, second] = [bankedRig(0x03, 2, 8192), bankedRig(0x03, 2, 8192)];
    for (const { write } of [first, second]) write(0x0000, 0x0a);
    first.write(0xa005, 0x42);
    const save = first.gameBoy.exportSave();
    second.gameBoy.importSave(save);
    expect([save.length, save[5], second.read(0xa005)]).toEqual([8192, 0x42, 0x42]);
    expect(bankedRig(0x02, 2, 8192).gameBoy.exportSave()).toBeUndefined();
  });

  it('is refused at the wrong size', () =>
    expect(() => bankedRig(0x03, 2, 8192).gameBoy.importSave(new Uint8Array(100))).toThrow('100 bytes'));
});
