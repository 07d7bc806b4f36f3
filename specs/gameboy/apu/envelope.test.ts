import { describe, expect, test } from 'vitest';
import { Bench, MODELS, nr, R } from './bench.js';

describe.each([1, 2, 4])('channel %i', (channel) => {
  const volumes = (bench: Bench, ...steps: number[]) =>
    steps.map((count) => bench.step(count).view(channel).volume);

  test('[apu.envelope.step] one step every 8 × pace sequencer steps', () => {
    for (let pace = 1; pace <= 7; pace++) {
      const times = [pace * 8 - 1, 1, pace * 8 - 1, 1];
      expect(volumes(new Bench().play(channel, { nrx2: 0x80 | pace }), ...times)).toEqual([8, 7, 7, 6]);
      expect(volumes(new Bench().play(channel, { nrx2: 0x88 | pace }), ...times)).toEqual([8, 9, 9, 10]);
    }
    expect(volumes(new Bench().step(6).play(channel, { nrx2: 0x81 }), 2)).toEqual([7]);
    expect(volumes(new Bench().step(7).play(channel, { nrx2: 0x81 }), 8, 1)).toEqual([8, 7]);
  });

  test('[apu.envelope.limit] it stops at 0 and 15, and the channel stays on', () => {
    expect(volumes(new Bench().play(channel, { nrx2: 0xe9 }), 8, 8, 80)).toEqual([15, 15, 15]);
    const bench = new Bench().play(channel, { nrx2: 0x11 });
    expect(volumes(bench, 8, 8, 80)).toEqual([0, 0, 0]);
    expect(bench.on(channel)).toBe(true);
    expect(volumes(bench.play(channel, { nrx2: 0x21 }), 8)).toEqual([1]);
  });

  test('[apu.envelope.pace] a new pace waits for the reload; 0 acts at once', () => {
    const change = (from: number, to: number) =>
      new Bench().play(channel, { nrx2: from }).write(nr(channel, 2), to);
    expect(volumes(change(0x83, 0x81), 23, 1, 8)).toEqual([8, 7, 6]);
    expect(volumes(change(0x81, 0x80), 64)).toEqual([8]);
    expect(volumes(change(0x80, 0x87), 0, 1)).toEqual([7, 6]);

    const armed = new Bench().play(channel, { nrx2: 0x81 }).step(7);
    armed.apu.setDividerBit(true);
    expect(volumes(armed.write(nr(channel, 2), 0x80), 1)).toEqual([8]);
  });

  test.each(MODELS)('[apu.envelope.zombie] x8 over x8 adds one on the %s', (model) => {
    const bench = new Bench(model).play(channel, { nrx2: 0xe8 });
    expect([1, 2, 3].map(() => bench.write(nr(channel, 2), 0x08).view(channel).volume)).toEqual([15, 0, 1]);
  });
});

function rewritten(model: 'dmg' | 'cgb', from: number, to: number): number {
  return new Bench(model)
    .play(1, { nrx2: 0x40 | from })
    .write(R.NR12, 0xf0 | to)
    .view(1).volume;
}

// The table is the third column of what SameSuite's channel_1_volume expects, a row for each old nibble.
test('[apu.envelope.zombie] CPU CGB E, from volume 4', () => {
  const nibbles = [0, 1, 8, 9];
  expect(nibbles.map((from) => nibbles.map((to) => rewritten('cgb', from, to)))).toEqual([
    [4, 3, 11, 11],
    [4, 4, 10, 10],
    [12, 11, 5, 5],
    [12, 12, 4, 4],
  ]);
});

test("[apu.write-precharge] NRx2 on older chips follows Pan Docs' formula while the direction stays", () => {
  for (let from = 0; from < 16; from++) {
    const added = (from & 7) === 0 ? 1 : from < 8 ? 2 : 0;
    for (let pace = 0; pace < 8; pace++) expect(rewritten('dmg', from, (from & 8) | pace)).toBe(4 + added);
  }
});

test('[apu.envelope.double-speed] the step comes one M-cycle after the edge', () => {
  const bench = new Bench();
  bench.clock.cycleDots = 2;
  expect(bench.play(1, { nrx2: 0x81 }).step(8).view(1).volume).toBe(8);
  expect(bench.wait(0.5).view(1).volume).toBe(7);
});
