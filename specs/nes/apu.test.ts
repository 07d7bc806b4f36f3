import { describe, expect, it } from 'vitest';
import { mix } from '../../model/nes/apu/mixer.js';
import { IRQ_COUNT, Rig } from './rig.js';

/** All four channels enabled, and the next cycle the one from which a write to $4017 takes three. */
function enabled(options = {}): Rig {
  const rig = new Rig({}, options).write(0x4015, 0x0f);
  return rig.wait(1 - (rig.cycles % 2));
}

/** The value of `look` at `count` moments, `cycles` apart. */
function watch(rig: Rig, count: number, cycles: number, look: () => number): number[] {
  return Array.from({ length: count }, () => (rig.wait(cycles).catchUp(), look()));
}

/** Clocks every slow unit at once. */
function clock(rig: Rig): Rig {
  rig.write(0x4017, 0x80).wait(4).catchUp();
  return rig;
}

describe('the frame counter', () => {
  it.each([
    [0x40, [14916, 14916, 14914, 14916]],
    [0xc0, [3, 14913, 22368, 14914]],
  ])('[nes.apu.frame-counter] mode %i clocks lengths at its own intervals', (mode, intervals) => {
    const rig = enabled().write(0x4003, 0).wait(1).write(0x4017, mode);
    const untilCount = (length) => rig.waitFor(() => (rig.catchUp(), rig.apu.pulse1.length < length));
    expect([10, 9, 8, 7].map(untilCount)).toEqual(intervals);
  });

  it('[nes.apu.frame-write] restarts after three or four cycles', () => {
    const untilIrq = (rig) => rig.write(0x4017, 0).waitFor(() => rig.peek(0x4015) & 0x40);
    expect([untilIrq(enabled()), untilIrq(enabled().wait(1))]).toEqual([29831, 29832]);
  });

  it('[nes.apu.frame-irq] is set three times, interrupts, and can be inhibited', () => {
    const rig = enabled().write(0x4017, 0).wait(29829);
    const afterRead = (cycles) => {
      const rig = enabled()
        .write(0x4017, 0)
        .wait(29829 + cycles);
      return [rig.read(0x4015), rig.wait(2).read(0x4015)].map((status) => status >> 6).join('');
    };
    expect([0, 1, 2, 3].map(afterRead)).toEqual(['01', '11', '11', '10']);
    expect(rig.wait(30000).write(0x4017, 0x40).wait(30000).read(0x4015)).toBe(0);
    const running = new Rig({ program: [0x58] });
    const counts = [1, 2].map(() => (running.runFrame(), running.peek(IRQ_COUNT)));
    expect(counts).toEqual([0, 1]);
  });

  it('[nes.apu.frame-flag] shows until a get cycle, and briefly even when inhibited', () => {
    const twice = (rig) => [rig.read(0x4015), rig.read(0x4015)];
    expect(twice(enabled().wait(30001))).toEqual([0x40, 0x40]);
    expect(twice(enabled().wait(30000))).toEqual([0x40, 0]);
    const rig = enabled().write(0x4017, 0x40).wait(29829);
    const seen = Array.from({ length: 4 }, () => `${rig.read(0x4015)} ${rig.apu.irq}`);
    expect(seen).toEqual(['0 false', '64 false', '64 false', '0 false']);
  });

  it('[nes.apu.reset] silences the channels and keeps the mode', () => {
    const fresh = new Rig();
    expect(29831 - fresh.waitFor(() => fresh.peek(0x4015) & 0x40)).toBe(9);
    fresh.write(0x4015, 1).write(0x4003, 8).write(0x4017, 0x80).reset();
    expect(fresh.wait(40000).read(0x4015)).toBe(0);
  });
});

describe('length counters', () => {
  it('[nes.apu.status] shows running channels, and clears disabled ones', () => {
    const rig = enabled().write(0x4003, 0).write(0x400b, 0).write(0x400f, 0);
    expect(rig.read(0x4015)).toBe(0b1101);
    expect(rig.write(0x4015, 0b0110).write(0x4003, 0).write(0x4007, 0).read(0x4015)).toBe(0b0110);
  });

  it('[nes.apu.length] loads from the table and counts unless halted', () => {
    const rig = enabled();
    const load = (index) => rig.write(0x400f, index << 3).apu.noise.length;
    expect([0, 1, 2, 8, 24, 31, 3].map(load)).toEqual([10, 254, 20, 160, 192, 30, 2]);
    expect(clock(clock(rig.write(0x400c, 0x20))).read(0x4015)).toBe(8);
    expect(clock(rig.write(0x400c, 0)).read(0x4015)).toBe(8);
    expect(clock(rig).read(0x4015)).toBe(0);
  });

  it('[nes.apu.length-race] the clock beats a write on the same cycle', () => {
    const lengthAfter = (cycle, address, value, running = true) => {
      const rig = enabled()
        .write(running ? 0x4003 : 0x4002, 0)
        .wait(1)
        .write(0x4017, 0);
      rig
        .wait(cycle - 1)
        .write(address, value)
        .wait(5)
        .catchUp();
      return rig.apu.pulse1.length;
    };
    expect([14914, 14915].map((cycle) => lengthAfter(cycle, 0x4000, 0x20))).toEqual([10, 9]);
    expect([14914, 14915, 14916].map((cycle) => lengthAfter(cycle, 0x4003, 0x10))).toEqual([19, 9, 20]);
    expect(lengthAfter(14915, 0x4003, 0x10, false)).toBe(20);
  });
});

describe('the channels', () => {
  it('[nes.apu.envelope] falls every V + 1 clocks, and may loop', () => {
    const volumes = (settings, count) => {
      const rig = enabled().write(0x400c, settings).write(0x400f, 8);
      return Array.from({ length: count }, () => clock(rig).apu.noise.envelope.volume);
    };
    expect(volumes(0x01, 5)).toEqual([15, 15, 14, 14, 13]);
    expect([volumes(0x00, 17).slice(14), volumes(0x20, 17).slice(14)]).toEqual([
      [1, 0, 0],
      [1, 0, 15],
    ]);
    expect(volumes(0x17, 2)).toEqual([7, 7]);
  });

  it.each([
    [0, '9000000090000000'],
    [1, '9900000099000000'],
    [2, '9999000099990000'],
    [3, '0099999900999999'],
  ])('[nes.apu.pulse] duty %i', (duty, wave) => {
    const rig = enabled()
      .write(0x4004, (duty << 6) | 0x39)
      .write(0x4006, 49)
      .write(0x4007, 0);
    expect(watch(rig, 16, 100, () => rig.apu.pulse2.output).join('')).toBe(wave);
  });

  it('[nes.apu.sweep] moves the period, and mutes at either end', () => {
    const start = (base, sweep, period) =>
      enabled()
        .write(base, 0x3f)
        .write(base + 1, sweep)
        .write(base + 2, period & 0xff)
        .write(base + 3, period >> 8);
    const rising = start(0x4000, 0x91, 0x100);
    expect([1, 2, 3].map(() => clock(rising).apu.pulse1.period)).toEqual([0x180, 0x180, 0x240]);
    expect(clock(start(0x4000, 0x8a, 0x100)).apu.pulse1.period).toBe(0xbf);
    expect(clock(start(0x4004, 0x8a, 0x100)).apu.pulse2.period).toBe(0xc0);
    const sounds = (period) => start(0x4000, 0, period).apu.pulse1.isSounding;
    expect([7, 8, 0x3ff, 0x400].map(sounds)).toEqual([false, true, true, false]);
  });

  it('[nes.apu.triangle] ramps until the linear counter runs out, then holds', () => {
    const rig = clock(enabled().write(0x4008, 1).write(0x400a, 49).write(0x400b, 8));
    const levels = (count) => watch(rig, count, 50, () => rig.apu.triangle.output.toString(16)).join('');
    expect(levels(34)).toBe('edcba98765432100123456789abcdeffed');
    clock(rig);
    expect(levels(3)).toBe('ddd');
  });

  it.each([
    [0x00, 32767],
    [0x80, 93],
  ])('[nes.apu.noise] mode %i repeats after %i steps', (mode, steps) => {
    const start = () => {
      const rig = enabled().wait(4 * 32767 - enabled().cycles); // the register is 1 again
      return rig.write(0x400e, mode).write(0x400c, 0x31).write(0x400f, 0);
    };
    const bits = (rig) => watch(rig, 60, 4, () => rig.apu.noise.output).join('');
    expect(bits(start().wait(4 * steps))).toBe(bits(start()));
    expect(bits(start().wait(4 * 31))).not.toBe(bits(start()));
  });

  it('[nes.apu.dmc] follows the bits, low first, within range', () => {
    const rig = new Rig().write(0x4010, 0x0f).write(0x4011, 123).write(0x4012, 1);
    rig.poke(0xc040, 0b0100_0111);
    rig.write(0x4015, 0x10).waitFor(() => (rig.catchUp(), rig.apu.dmc.output !== 123));
    expect(watch(rig, 9, 54, () => rig.apu.dmc.output)).toEqual([
      127, 127, 125, 123, 121, 123, 121, 121, 121,
    ]);
    rig
      .write(0x4012, 0xff)
      .write(0x4013, 4)
      .write(0x4015, 0x10)
      .wait(66 * 8 * 54);
    expect(rig.apu.dmc.address).toBe(0x8001);
  });

  it('[nes.apu.dmc-irq] ends as the last byte is fetched', () => {
    const status = (flags) => new Rig().write(0x4010, flags).write(0x4015, 0x10).wait(10).read(0x4015);
    expect([0x00, 0x80, 0xc0].map(status)).toEqual([0x00, 0x80, 0x10]);
    expect(new Rig().write(0x4010, 0x80).write(0x4015, 0x10).wait(10).write(0x4015, 0).read(0x4015)).toBe(0);
  });

  it('[nes.apu.mixer] compresses within each pin, and adds across them', () => {
    expect([mix(0, 0, 0, 0), mix(30, 15, 15, 127).toFixed(3), mix(15, 0, 0, 0).toFixed(3)]).toEqual([
      0,
      '1.000',
      '0.149',
    ]);
    expect(mix(0, 15, 0, 127) - mix(0, 0, 0, 127)).toBeLessThan(0.5 * mix(0, 15, 0, 0));
    expect(mix(15, 15, 0, 0)).toBeCloseTo(mix(15, 0, 0, 0) + mix(0, 15, 0, 0));
  });
});

describe('samples', () => {
  it('hold a 440 Hz tone, the same on both sides', () => {
    const rig = enabled({ sampleRate: 48_000 }).write(0x4000, 0xbf).write(0x4002, 253).write(0x4003, 0);
    const samples = rig.wait(1_789_773 - rig.cycles).takeSamples();
    const [left, right] = [0, 1].map((side) => samples.filter((_, index) => index % 2 === side));
    expect([left.length, right.join()]).toEqual([48_000, left.join()]);
    const rises = left.filter((sample, index) => sample > 0 && left[index - 1] <= 0).length;
    expect(Math.abs(rises - 440)).toBeLessThanOrEqual(1);
    expect(rig.takeSamples()).toHaveLength(0);
  });

  it('are silent when nothing plays, bounded when nobody takes them, and absent without a rate', () => {
    const samples = new Rig({}, { sampleRate: 1000 }).wait(5_000_000).takeSamples();
    expect([samples.length > 2000, samples.length <= 4000, samples.some(Boolean)]).toEqual([
      true,
      true,
      false,
    ]);
    expect(new Rig().wait(1000).takeSamples()).toHaveLength(0);
    expect(() => new Rig({}, { sampleRate: -1 })).toThrow('sampleRate must be');
  });
});
