import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FormatError } from '../../model/errors.js';
import { Nes } from '../../model/nes/machine.js';
import { buildRom, NMI_COUNT, Rig } from './rig.js';

const byte = fc.noBias(fc.nat(255));
const REGISTERS = [0x2000, 0x2001, 0x2003, 0x2004, 0x2005, 0x2006, 0x2007, 0x4014, 0x4015, 0x4016, 0x4017];
const MAPPER_REGISTERS = [0x8000, 0x8001, 0xa000, 0xc000, 0xc001, 0xe000, 0xe001, 0xe001];

/** Random memory and settings, then accesses at random times: a write if there is a value, or some reads. */
const script = fc.record({
  mapper: fc.constantFrom(4, 4, 4, 4, 1, 3, 7, 9),
  noise: fc.array(byte, { minLength: 509, maxLength: 509 }),
  spread: fc.constantFrom(0x3f, 0xff),
  accesses: fc.array(
    fc.record({
      delay: fc.oneof(fc.nat(8), fc.noBias(fc.nat(5000))),
      address: fc.oneof(
        fc.constant(0x2002),
        fc.constantFrom(...REGISTERS),
        fc.constantFrom(...MAPPER_REGISTERS),
        fc.integer({ min: 0x4000, max: 0x4013 }),
      ),
      value: fc.option(byte),
    }),
    { minLength: 60, maxLength: 60 },
  ),
});

function start({ mapper, noise, spread }, options = {}): Rig {
  const rig = new Rig({ mapper }, options);
  for (let address = 0; address < 0x3000; address++) rig.pokePpu(address, noise[address % 509]);
  for (let index = 0; index < 32; index++) rig.pokePpu(0x3f00 + index, noise[index]);
  rig.setSprites(noise.slice(0, 256).map((value, index) => (index % 4 ? value : value & spread)));
  rig
    .write(0xc000, noise[300] >> 2)
    .write(0xe001, 0)
    .write(0x4015, 0x1f);
  return rig.write(0x2000, noise[301]).write(0x2001, noise[302] | 0x18);
}

/** Returns all that a program could have seen, and when the interrupt lines changed. */
function play(rig: Rig, accesses, everyCycle = () => {}): string[] {
  const seen: string[] = [];
  for (const line of ['setIrq', 'setNmi']) {
    const set = Object.getPrototypeOf(rig.cpu)[line];
    let level;
    rig.cpu[line] = (asserted) => {
      if (level !== undefined && asserted !== level) seen.push(`${line} ${asserted} ${rig.cycles}`);
      set.call(rig.cpu, (level = asserted));
    };
  }
  rig.read(0x2000);
  for (const { delay, address, value } of accesses) {
    for (let cycle = 0; cycle < delay; cycle++, everyCycle()) rig.read(0);
    if (value !== null && address !== 0x2002) rig.write(address, value);
    else
      for (let poll = 0; poll < (value ?? 1); poll++) seen.push(`${rig.wait(6).read(address)} ${rig.cycles}`);
  }
  return seen;
}

const digest = (data) => createHash('sha256').update(data).digest('hex');
const state = (nes: Nes) => {
  const { parts } = nes.snapshot();
  return { ...parts, picture: digest(JSON.stringify(parts.picture)), screen: digest(nes.screen) };
};

describe('laziness', () => {
  it('shortcuts, deadlines and sound change nothing', () => {
    fc.assert(
      fc.property(script, (script) => {
        const fast = start(script);
        const slow = start(script, { shortcuts: false, sampleRate: 44_100 });
        // With the deadlines always due, every chip runs and every line is sampled on every cycle.
        const hurry = () => void (slow.clock.deadline = slow.ppu.deadline = slow.apu.deadline = 0);
        expect(play(fast, script.accesses)).toEqual(play(slow, script.accesses, hurry));
        expect(state(fast)).toEqual(state(slow));
      }),
      { numRuns: 12, endOnFailure: true },
    );
  });

  it.each([0x00, 0x08, 0x10, 0x18, 0x20, 0x30])(
    "the MMC3's IRQ is foreseen, with PPUCTRL = %i",
    (control) => {
      const [sample] = fc.sample(script, 1);
      // Each IRQ is acknowledged about a line later, and every latch from 0 up has its turn, across three frames.
      const accesses = Array.from({ length: 42 }, (_, latch) => [
        { delay: 1, address: 0xc000, value: latch },
        { delay: 1, address: 0xe000, value: 0 },
        { delay: 1, address: 0xe001, value: 0 },
        { delay: 114 * latch + 37, address: 0xc001, value: 0 },
      ]).flat();
      const [fast, plain] = [true, false].map((shortcuts) =>
        play(start({ ...sample, mapper: 4, spread: 0xff }, { shortcuts }).write(0x2000, control), accesses),
      );
      expect(fast).toEqual(plain);
    },
  );

  it('peeking changes nothing', () => {
    const [sample] = fc.sample(script, 1);
    const [left, watched] = [start(sample), start(sample)];
    const look = () => [0x2002, 0x2004, 0x2007, 0x4015, 0x4016].map((address) => watched.peek(address));
    expect(play(watched, sample.accesses, look)).toEqual(play(left, sample.accesses));
    expect(state(watched)).toEqual(state(left));
  });

  it('keeps time across rebases of the clock', () => {
    const rig = new Rig().write(0x2000, 0x80).write(0x4010, 0x4f).write(0x4015, 0x10);
    for (let frame = 0; frame < 80; frame++) rig.runFrame();
    expect([rig.frames, rig.peek(NMI_COUNT)]).toEqual([80, 79]);
    expect(rig.cycles * 3).toBe(79 * 89342 + 241 * 341 + rig.beam.dot);
  });
});

describe('snapshots', () => {
  it('continue as if the machine had never stopped', () => {
    fc.assert(
      fc.property(script, (script) => {
        const [original, copy] = [start(script), new Rig({ mapper: script.mapper }).wait(12345)];
        play(original, script.accesses.slice(0, 40));
        copy.restore(JSON.parse(JSON.stringify(original.snapshot())));
        expect(digest(copy.screen)).toBe(digest(original.screen));
        expect(play(copy, script.accesses.slice(20))).toEqual(play(original, script.accesses.slice(20)));
        expect(state(copy)).toEqual(state(original));
      }),
      { numRuns: 4, endOnFailure: true },
    );
  });

  it('of another ROM or with damage are refused, and change nothing', () => {
    const rig = new Rig().wait(100);
    const damaged = new Rig().snapshot();
    delete damaged.parts.dmc.timer;
    expect(() => rig.restore(damaged)).toThrow(FormatError);
    expect(() => rig.restore(new Rig({ mapper: 2 }).snapshot())).toThrow('different ROM');
    expect(rig.cycles).toBe(107);
  });

  it.each([0, 1, 2, 4])('of version 1 still open, for mapper %i', (mapper) => {
    const fixture = readFileSync(new URL('../fixtures/nes-snapshots-v1.json.gz', import.meta.url));
    const nes = new Nes(buildRom({ mapper }));
    nes.restore(JSON.parse(gunzipSync(fixture).toString())[mapper]);
    nes.runFrame();
    expect([nes.frames, nes.peek(NMI_COUNT), nes.peekPpu(0x3f00)]).toEqual([4, 3, 0x21]);
  });

  it('of version 1, taken among sprites in mid-line, finish the frame as version 1 did', () => {
    const fixture = readFileSync(new URL('../fixtures/nes-mid-line-snapshots-v1.json.gz', import.meta.url));
    for (const { dot, snapshot, next } of JSON.parse(gunzipSync(fixture).toString())) {
      const nes = new Nes(buildRom({ mapper: 4 }));
      nes.restore(snapshot);
      nes.runFrame();
      const seen = {
        screen: digest(nes.screen),
        cycles: nes.cycles,
        status: nes.peek(0x2002),
        irqCounter: nes.mapperState.registers.irqCounter,
      };
      expect(seen, `dot ${dot}`).toEqual(next);
      delete snapshot.parts.sprites.pixels;
      expect(() => nes.restore(snapshot)).toThrow(FormatError);
    }
  });
});

describe('outside tools', () => {
  it('can wrap the bus of the CPU', () => {
    const nes = new Nes(buildRom({ program: [0x85, 0x10] }));
    const [inner, writes] = [nes.cpu.bus, []];
    nes.cpu.bus = {
      read: (address) => inner.read(address),
      write: (address, value) => (writes.push([address, nes.cycles]), inner.write(address, value)),
    };
    nes.runFrame();
    expect(writes).toEqual([[0x10, 9]]);
  });

  it('can poke memory and registers in no time, leaving the file alone', () => {
    const file = Buffer.from(buildRom());
    const nes = new Nes(file, { ppuWarmUp: false });
    for (const address of [0x0005, 0x2000, 0x6000, 0x8000]) nes.poke(address, 0x80);
    expect([nes.peek(5), nes.ppu.control, nes.peek(0x6000), nes.peek(0x8000)]).toEqual([
      0x80, 0x80, 0x80, 0x80,
    ]);
    expect([nes.cycles, file[16]]).toEqual([7, 0]);
  });
});
