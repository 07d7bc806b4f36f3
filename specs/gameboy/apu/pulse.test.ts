import { describe, expect, test } from 'vitest';
import { Bench, MODELS, nr, R } from './bench.js';

describe.each([1, 2])('channel %i', (channel) => {
  const [duty, envelope, low, control] = [1, 2, 3, 4].map((index) => nr(channel, index));
  /** The 75% pattern, which rises at its first step and falls six steps later. */
  const wide = (period: number, bench = new Bench()) => bench.write(duty, 0xc0).play(channel, { period });

  test.each([0, 0x400, 0x7f0, 0x7ff])('[apu.pulse.period] [apu.pulse.trigger-delay] period %i', (period) => {
    const bench = wide(period);
    const span = 2048 - period;
    expect(bench.timeToChange(channel)).toBe(span + 2);
    expect(bench.wait(span * 5).timeToChange(channel)).toBe(span);
  });

  test('[apu.pulse.trigger-delay] a restart is a cycle quicker', () => {
    expect(wide(0x7f0).wait(5).write(control, 0x87).timeToChange(channel)).toBe(17);
  });

  test('[apu.clock-phase] a trigger between edges waits for the next, counted from power-on', () => {
    expect(wide(0x7f0, new Bench().wait(0.5)).timeToChange(channel)).toBe(18.5);
    const poweredLate = new Bench().write(0xff26, 0).wait(0.5).write(0xff26, 0x80);
    expect(wide(0x7f0, poweredLate).timeToChange(channel)).toBe(18);
  });

  test.each(
    ['0000000f', 'f000000f', 'f0000fff', '0ffffff0'].map((pattern, index) => [index, pattern] as const),
  )('[apu.pulse.duty] duty %i is %s', (index, pattern) => {
    const bench = new Bench().write(duty, index << 6).play(channel, { period: 0x7ff });
    expect(bench.wait(9).listen(channel, 16)).toBe(pattern + pattern);
  });

  test('[apu.pulse.duty] a new duty waits for the next position', () => {
    expect(wide(0x7fc).wait(6).write(duty, 0).listen(channel, 5)).toBe('fff00');
  });

  test('[apu.pulse.period-write] the current position keeps its length, unless it has only just begun', () => {
    const lastHighPosition = 2 + 16 * 6;
    expect(
      wide(0x7f0)
        .wait(lastHighPosition + 1)
        .write(low, 0xfc)
        .timeToChange(channel),
    ).toBe(15);
    expect(wide(0x7f0).wait(lastHighPosition).write(low, 0xfc).timeToChange(channel)).toBe(4);
  });

  test('[apu.pulse.position] stopping keeps it, and power resets it', () => {
    const bench = wide(0x7ff).wait(6).write(envelope, 0);
    expect(wide(0x7ff, bench.wait(99)).listen(channel, 7)).toBe('00ff00f');
    expect(wide(0x7ff, bench.write(0xff26, 0).write(0xff26, 0x80)).listen(channel, 9)).toBe('00ffffff0');
  });

  test("[apu.pulse.trigger-step] the CGB steps when the counter's top bit falls", () => {
    const output = (model: 'dmg' | 'cgb', cycles: number, nrx4: number) =>
      wide(0x3f0, new Bench(model)).wait(cycles).write(control, nrx4).view(channel).output;
    expect([output('cgb', 17, 0x83), output('cgb', 18, 0x83), output('cgb', 18, 0x84)]).toEqual([0, 15, 0]);
    expect(output('dmg', 18, 0x83)).toBe(0);
  });

  test('[apu.trigger.synchroniser] a second trigger is lost a cycle later, and waits two cycles later', () => {
    const rise = (gap: number) => gap + wide(0x7f0).wait(gap).write(control, 0x87).timeToChange(channel);
    expect([1, 2, 3, 4].map(rise)).toEqual([18, 20, 20, 21]);
  });

  test('[apu.pcm.early-read] CPU CGB C reads a rising output a cycle late', () => {
    const read = (model: 'cgbc' | 'cgb') =>
      [17, 18, 19].map((cycles) => wide(0x7f0, new Bench(model)).wait(cycles).read(R.PCM12) !== 0);
    expect([read('cgb'), read('cgbc')]).toEqual([
      [false, true, true],
      [false, false, true],
    ]);
  });

  test.each(MODELS)('[apu.pulse.lost-step] the %s enters the position twice', (model) => {
    const afterNextOverflow = (cycles: number, high = 3) => {
      const bench = new Bench(model).play(channel, { period: 0x7fc }).wait(cycles).write(control, high);
      return bench.listen(channel, 1, 0) + bench.listen(channel, 1, 0x704 - (high << 8));
    };
    // Position 7, the only high one, is entered 30 cycles after the trigger.
    expect([afterNextOverflow(30), afterNextOverflow(31)]).toEqual(['ff', 'f0']);
    expect(afterNextOverflow(30, 6)).toBe('f0');
  });
});

// The figures are those that SameSuite's channel_1_freq_change_timing-cgbDE, -A and -cgb0BC expect of the hardware.
test.each([
  ['cgb', 1, 22, '00 00 00 0f ff ff ff f0'],
  ['cgb', 0.5, 50, '00 00 00 0f 0f 0f 0f ff'],
  ['agb', 1, 22, '00 00 00 0f ff ff ff f0'],
  ['agb', 0.5, 50, '00 00 0f 0f 0f 0f 0f ff'],
  ['cgbc', 1, 22, '00 00 00 0f 0f ff ff f0'],
  ['cgbc', 0.5, 50, '00 00 0f 0f 0f 0f 0f 0f'],
] as const)(
  '[apu.pulse.lost-step] period 7FC to 0FC around an overflow, on the %s with M-cycles of %d',
  (model, cycle, firstDelay, expected) => {
    const seen = Array.from({ length: 8 }, (_, index) => {
      const bench = new Bench(model).wait(25 * cycle).play(1, { period: 0x7fc, nrx2: 0xf8 });
      bench.wait((firstDelay + index + 2) * cycle).write(nr(1, 4), 0);
      return [2, 21]
        .map((cycles) =>
          bench
            .wait(cycles * cycle)
            .read(R.PCM12)
            .toString(16),
        )
        .join('');
    });
    expect(seen.join(' ')).toBe(expected);
  },
);
