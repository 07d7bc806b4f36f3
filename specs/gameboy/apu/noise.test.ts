import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shiftLfsr } from '../../../model/gameboy/apu/lfsr.js';
import { Bench, MODELS, R } from './bench.js';

/** The register as Pan Docs draws it: a row of bits, moved one place at a time. */
function shiftByHand(lfsr: number, steps: number, narrow: boolean): number {
  const bits = Array.from({ length: 15 }, (_, bit) => (lfsr >> bit) & 1);
  for (let step = 0; step < steps; step++) {
    bits[15] = bits[0] === bits[1] ? 1 : 0;
    if (narrow) bits[7] = bits[15];
    bits.shift();
  }
  return bits.reduce((sum, bit, place) => sum + bit * 2 ** place, 0);
}

const noise = (nr43: number, bench = new Bench()) => bench.play(4, { period: nr43 });

test('[apu.noise.lfsr] many shifts at once equal one at a time', () => {
  fc.assert(
    fc.property(fc.nat(0x7fff), fc.nat(300), fc.boolean(), (lfsr, steps, narrow) => {
      expect(shiftLfsr(lfsr, steps, narrow)).toBe(shiftByHand(lfsr, steps, narrow));
    }),
    { numRuns: 500 },
  );
});

test('[apu.noise.lfsr] bit 0 is heard, a change of width keeps the bits, and a trigger clears them', () => {
  const heard = (lfsr: number, narrow: boolean) =>
    Array.from({ length: 100 }, (_, step) => (shiftByHand(lfsr, step + 1, narrow) & 1 ? 'f' : '0')).join('');
  const bench = noise(0x00).wait(1);
  expect(bench.listen(4, 100, 2)).toBe(heard(0, false));
  expect(bench.write(R.NR43, 0x08).listen(4, 100, 2)).toBe(heard(shiftByHand(0, 100, false), true));
  expect(bench.write(R.NR44, 0x80).listen(4, 14)).toBe('0'.repeat(14));
});

test('[apu.noise.clock] a shift every 4 × divider × 2^shift cycles', () => {
  for (let divider = 0; divider < 8; divider++) {
    for (let shift = 0; shift < 4; shift++) {
      const bench = noise((shift << 4) | 8 | divider);
      bench.timeToChange(4);
      // The first run of ones in the short sequence is six long.
      expect(bench.timeToChange(4)).toBe(6 * 4 * (divider || 0.5) * 2 ** shift);
    }
  }
  expect(noise(0xd8).listen(4, 8, 16384)).toBe('000000ff');
  expect(noise(0xe8).listen(4, 40, 16384)).toBe('0'.repeat(40));
});

test('[apu.noise.trigger] equal rates start at different times', () => {
  // Cycles until the seventh shift, triggered between two 512 KiHz edges and on one. The table is the last
  // four rows of each half of SameSuite's channel_4_frequency_alignment, in which column 4 is 106 cycles.
  const start = (nr43: number) =>
    [0, 1].map((cycles) => noise(nr43, new Bench().wait(cycles)).timeToChange(4));
  expect([0x38, 0x29, 0x1a, 0x0c].map(start)).toEqual([
    [106, 106],
    [107, 106],
    [105, 106],
    [105, 106],
  ]);
  // No test shows the DMG's delay, as it has no PCM34. The three cycles are SameBoy's figure.
  const onDmg = [0, 1].map((cycles) => noise(0x38, new Bench('dmg').wait(cycles)).timeToChange(4));
  expect(onDmg).toEqual([106, 109]);
});

test('[apu.noise.restart] divider 0 loses 14 cycles when it is restarted between 512 KiHz edges', () => {
  // The figures are those of DocBoy's ch4_retrigger_delay16_shift0_divider0_width1 tests.
  const rise = (cycles: number) =>
    noise(0x08, new Bench().wait(cycles)).wait(19).write(R.NR44, 0x80).timeToChange(4);
  expect(rise(1) - rise(0)).toBe(14);
});

test('[apu.noise.rate-write] a divider waits for the reload, unless that is now', () => {
  // Divider 2 reloads at cycle 5, 9, 13 and so on; the seventh shift is at 53.
  const rest = (cycles: number) => noise(0x0a).wait(cycles).write(R.NR43, 0x0f).timeToChange(4);
  expect([rest(49), rest(50)]).toEqual([14, 3]);
});

test('[apu.noise.rate-write] moving the tap from a low bit to a high one shifts', () => {
  // Six shifts have been made, and the counter is 1100 in binary.
  const output = (nr43: number) => noise(0x0a).wait(50).write(R.NR43, nr43).view(4).output;
  expect([output(0x1a), output(0x2a)]).toEqual([0, 15]);
});

test('[apu.write-precharge] rewriting NR43 while the tap is high shifts only on the DMG', () => {
  const outputs = MODELS.map(
    (model) => noise(0x0a, new Bench(model)).wait(46).write(R.NR43, 0x0a).view(4).output,
  );
  expect(outputs).toEqual([15, 0]);
});
