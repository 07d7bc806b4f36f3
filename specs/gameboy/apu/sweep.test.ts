import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Bench, MODELS, R } from './bench.js';

const sweeping = (nr10: number, period: number, bench = new Bench()) =>
  bench.write(R.NR10, nr10).play(1, { period });
const periodOf = (bench: Bench) => Math.round(2048 - 131072 / bench.view(1).frequency);

test('[apu.sweep.step] [apu.sweep.overflow] periods follow p ± p / 2^shift until the next would overflow', () => {
  fc.assert(
    fc.property(fc.integer({ min: 0x10, max: 0x7f }), fc.nat(0x7ff), (nr10, start) => {
      const [pace, sign, shift] = [nr10 >> 4, nr10 & 8 ? -1 : 1, nr10 & 7];
      const next = (period: number) => period + sign * Math.floor(period / 2 ** shift);
      const bench = sweeping(nr10, start, new Bench().step(3));
      if (shift > 0) expect(bench.wait(16).on(1)).toBe(next(start) < 2048);
      for (let step = 0, period = start; step < 6 && bench.on(1); step++) {
        expect(periodOf(bench.step(pace * 4 - 1))).toBe(period);
        if (shift > 0) period = next(period);
        expect(periodOf(bench.step())).toBe(period);
        expect(bench.wait(16).on(1)).toBe(next(period) < 2048);
      }
    }),
  );
});

test('[apu.sweep.step] a period written between steps is lost, and pace 0 makes no steps', () => {
  expect(periodOf(sweeping(0x11, 0x100).step().write(R.NR13, 0x55).step(2))).toBe(0x180);
  expect(periodOf(sweeping(0x01, 0x100).step(80))).toBe(0x100);
  const paceSetLater = sweeping(0x01, 0x100).step(3).write(R.NR10, 0x11);
  expect([periodOf(paceSetLater.step(27)), periodOf(paceSetLater.step())]).toEqual([0x100, 0x180]);
});

test('[apu.sweep.trigger] it checks for overflow only if the shift is not 0', () => {
  expect(sweeping(0x01, 0x555).wait(16).on(1)).toBe(true);
  expect(sweeping(0x01, 0x556).wait(16).on(1)).toBe(false);
  expect(sweeping(0x10, 0x7ff).stepsToStop(1)).toBe(4);
});

test('[apu.sweep.calculation-time] a clock a bit, after the load', () => {
  for (let shift = 1; shift <= 7; shift++) {
    expect(sweeping(shift, 0x7ff).cyclesToStop(1)).toBe(shift + 3);
    expect(sweeping(shift, 0x7ff, sweeping(7, 0).wait(4)).cyclesToStop(1)).toBe(shift + 2);
  }
  expect(sweeping(0x17, 0x7f0).step(3).cyclesToStop(1)).toBe(8);
});

test('[apu.sweep.pause] a shift of 0 stops the shifter, and reopening its gate can clock it', () => {
  const rest = (model: 'dmg' | 'cgb', cycles: number) => {
    const paused = sweeping(0x07, 0x7ff, new Bench(model)).wait(5).write(R.NR10, 0);
    return paused.wait(cycles).write(R.NR10, 0x07).cyclesToStop(1);
  };
  expect([rest('cgb', 100), rest('cgb', 100.5), rest('dmg', 100)]).toEqual([5, 4, 4]);
});

test('[apu.sweep.late-write] a shift written a cycle after the trigger is used, and a later one is not', () => {
  const stop = (cycles: number) =>
    cycles + sweeping(0x07, 0x7ff).wait(cycles).write(R.NR10, 2).cyclesToStop(1);
  expect([stop(1), stop(2)]).toEqual([2 + 3, 7 + 3]);
});

test('[apu.sweep.carry-hazard] a step that leads to a sum of 7FF stops only the DMG', () => {
  // 7C1 + 1F = 7E0, and 7E0 + 1F = 7FF.
  const survives = (period: number, steps: number) =>
    MODELS.map((model) => sweeping(0x16, period, new Bench(model)).step(steps).wait(16).on(1));
  expect([survives(0x7c1, 3), survives(0x7e0, 0)]).toEqual([
    [false, true],
    [true, true],
  ]);
});

test.each([
  ['dmg', 1],
  ['cgbd', 1],
  ['cgb', 2],
] as const)('[apu.sweep.trigger-hold] the %s misses a clock within %i cycles', (model, hold) => {
  const survives = (cycles: number) => {
    const bench = new Bench(model).step(2);
    bench.apu.setDividerBit(true);
    sweeping(0x10, 0x7ff, bench).wait(cycles).apu.setDividerBit(false);
    return bench.wait(16).on(1);
  };
  expect([survives(hold), survives(hold + 1)]).toEqual([true, false]);
});

test.each(MODELS)('[apu.sweep.leave-subtract] on the %s, once a subtraction has been made', (model) => {
  const survives = (nr10: number, period: number) =>
    sweeping(nr10, period, new Bench(model)).wait(16).write(R.NR10, 0x01).on(1);
  expect([survives(0x09, 0x400), survives(0x09, 0), survives(0x08, 0x400)]).toEqual([false, false, true]);
});

test('[apu.write-precharge] rewriting NR10 with a sum of 7FF pending stops only the DMG', () => {
  const survives = MODELS.map((model) =>
    sweeping(0x01, 0x555, new Bench(model)).wait(16).write(R.NR10, 0x01).on(1),
  );
  expect(survives).toEqual([false, true]);
});
