import { expect, test } from 'vitest';
import { Bench, MODELS, R } from './bench.js';

const RAMP = '0123456789abcdeffedcba9876543210';
const ramp = (model: 'dmg' | 'cgb' = 'cgb') =>
  new Bench(model).wave((offset) => Buffer.from(RAMP, 'hex')[offset]);
/** Byte n is nn, and sample s is fetched 4s + 1.5 cycles after the trigger. */
const numbered = (model: 'dmg' | 'cgb' | 'agb') =>
  new Bench(model).wave((offset) => offset * 0x11).play(3, { period: 0x7f8 });

function contents(bench: Bench): string {
  bench.write(R.NR30, 0);
  return Buffer.from(Array.from({ length: 16 }, (_, offset) => bench.read(R.WaveRam + offset))).toString(
    'hex',
  );
}

test('[apu.wave.playback] high nibble first, and a new period waits for a fetch', () => {
  const bench = ramp().play(3, { period: 0x7f8 }).wait(2);
  expect(bench.listen(3, 63, 4)).toBe(RAMP.slice(1) + RAMP);
  bench.wait(4).write(R.NR33, 0xfe);
  expect([bench.timeToChange(3), bench.timeToChange(3)]).toEqual([3.5, 1]);
});

test('[apu.wave.level] NR32 shifts at once', () => {
  const bench = new Bench()
    .wave(() => 0xdd)
    .play(3)
    .wait(2000);
  expect([0, 1, 2, 3].map((level) => bench.write(R.NR32, level << 5).view(3).output)).toEqual([0, 13, 6, 3]);
});

test('[apu.wave.trigger] the old high nibble plays for a period and three ticks, then sample 1', () => {
  const bench = ramp().play(3, { period: 0x7f8 });
  expect(bench.timeToChange(3)).toBe(5.5);
  expect(bench.wait(4 * 10).view(3).output).toBe(0xb);
  expect(bench.write(R.NR34, 0x87).listen(3, 6)).toBe('aaaaa1');
  expect(bench.wait(40).write(R.NR52, 0).write(R.NR52, 0x80).play(3).view(3).output).toBe(0);
});

test.each(MODELS)('[apu.wave.ram-access] the %s reaches only the byte being played', (model) => {
  const reads = [25, 25.5, 26].map((cycles) => numbered(model).wait(cycles).read(0xff3f));
  expect(reads).toEqual(model === 'cgb' ? [0x22, 0x33, 0x33] : [0xff, 0x33, 0xff]);
  const written = numbered(model).wait(25).write(0xff3f, 0xab).wait(0.5).write(0xff3f, 0xcd);
  expect(contents(written)).toBe(`0011${model === 'cgb' ? 'ab' : '22'}cd445566778899aabbccddeeff`);
});

test('[apu.wave.corruption] a DMG restart one tick before a fetch', () => {
  const start = (model: 'dmg' | 'cgb', cycles: number) =>
    contents(numbered(model).wait(cycles).write(R.NR34, 0x87)).slice(0, 10);
  expect(start('dmg', 4 * 4 + 1)).toBe('2211223344');
  expect(start('dmg', 4 * 18 + 1)).toBe('8899aabb44');
  expect(start('dmg', 4 * 18 + 2)).toBe('0011223344');
  expect(start('cgb', 4 * 18 + 1)).toBe('0011223344');
});

test('[apu.wave.ram-access] the AGB never does', () => {
  const bench = numbered('agb').wait(25.5);
  expect(bench.read(0xff33)).toBe(0xff);
  expect(contents(bench.write(0xff33, 0xab))).toBe('00112233445566778899aabbccddeeff');
});

test('[apu.wave.stop-fetch] stopping a tick before a fetch fills the buffer from the next address on the bus', () => {
  const buffered = (model: 'cgbc' | 'cgb', cycles: number) => {
    const bench = new Bench(model).wave((offset) => offset * 0x11).play(3, { period: 0x7f8 });
    bench.wait(cycles).write(R.NR30, 0).apu.seeAddress(0x0157);
    return bench.wait(8).play(3).view(3).output;
  };
  // The second fetch, which is of byte 1, comes 9.5 cycles after the trigger.
  expect([8.5, 9, 9.5].map((cycles) => buffered('cgb', cycles))).toEqual([0, 7, 1]);
  expect(buffered('cgbc', 9.5)).toBe(0xa);
});
