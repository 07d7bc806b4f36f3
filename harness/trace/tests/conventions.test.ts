import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { assembleSnippet } from '../../assembler/index.js';
import {
  afterOpcode,
  BUSY_ROM,
  conventionsOf,
  diff,
  doctor,
  firstDifference,
  logOf,
  romOf,
  START_TIMER,
} from './emulator.js';

const COMBINATIONS = ['real', 'fixed'].flatMap((ly) =>
  ['none', 'next', 'repeat'].flatMap((halt) =>
    ['none', 'extra', 'merged'].map((dispatch) => ({ ly, halt, dispatch })),
  ),
);

describe.each(COMBINATIONS)('a log with LY $ly, HALT lines $halt and dispatch lines $dispatch', (habits) => {
  const log = logOf(BUSY_ROM, habits);

  it('matches, and its conventions are named', async () => {
    const result = await diff(BUSY_ROM, log);
    expect(result).toMatchObject({ match: true, line: 600, matched: 600 });
    const { ly, halt, dispatch } = habits;
    expect(conventionsOf(result)).toMatchObject({ ly, 'halt-lines': halt, 'dispatch-lines': dispatch });
  });

  it('has a changed line found exactly', async () => {
    const property = fc.asyncProperty(fc.integer({ min: 200, max: 600 }), async (line) => {
      const changed = log.with(line - 1, log[line - 1].replace('L:4D', 'L:4E'));
      expect(await diff(BUSY_ROM, changed)).toMatchObject({ match: false, line });
    });
    await fc.assert(property, { numRuns: 4 });
  });
});

describe('the model', () => {
  const rom = romOf('nop', { cgb: 0x80 });

  it.each(['dmg0', 'dmg', 'mgb', 'sgb', 'sgb2', 'cgb', 'agb'])(
    '%s is known by its registers, whatever the header prefers',
    async (model) => {
      expect(await diff(rom, logOf(rom, { model, lines: 5 }))).toMatchObject({ match: true, model });
    },
  );

  it('is not bent to fit wrong registers', async () => {
    const result = await diff(rom, logOf(rom, { lines: 5, fault: ({ cpu }) => (cpu.e = 0) }));
    expect(result).toMatchObject({
      match: false,
      line: 1,
      model: 'dmg',
      difference: { fields: [{ name: 'E' }] },
    });
  });

  it('can be fixed', async () => {
    expect(await diff(rom, logOf(rom, { lines: 5 }), { model: 'cgb' })).toMatchObject({
      match: false,
      line: 1,
    });
  });
});

describe('the start of a log', () => {
  const rom = romOf('inc a :: inc b');
  const bootRom = new Uint8Array(256);
  bootRom.set(
    assembleSnippet(
      'ld sp, $FFFE :: ld hl, $01B0 :: push hl :: pop af :: ld bc, $13 :: ld de, $D8 :: ld hl, $14D :: jp $FE',
      0,
    ),
  );
  bootRom.set(assembleSnippet('ldh [$FF50], a', 0xfe), 0xfe);
  const booted = logOf(rom, { bootRom, lines: 15 });

  it('may be a boot ROM, which is skipped', async () => {
    const result = await diff(rom, booted);
    expect(result).toMatchObject({ match: true, line: 15, matched: 6 });
    expect(conventionsOf(result)['boot-rom']).toBe('9');
  });

  it('is compared with a boot ROM that is given', async () => {
    expect(await diff(rom, booted, { bootRom })).toMatchObject({ match: true, matched: 15 });
    expect(await diff(rom, booted.toSpliced(2, 1), { bootRom })).toMatchObject({ match: false, line: 3 });
    expect(await diff(rom, booted.slice(9), { bootRom })).toMatchObject({ match: true, matched: 6 });
  });

  it('is no match if it never leaves the boot ROM', async () => {
    await expect(diff(rom, booted.slice(0, 5))).rejects.toThrow('ends inside the boot ROM, after 5 lines');
  });

  it('is not taken for a boot ROM when only its PC is wrong', async () => {
    const log = logOf(rom, { lines: 5 });
    expect(await diff(rom, log.with(0, log[0].replace('PC:0100', 'PC:0000')))).toMatchObject({
      match: false,
      line: 1,
    });
  });

  it('may be the state after the first instruction', async () => {
    const result = await diff(rom, logOf(rom, { lines: 6 }).slice(1));
    expect([result.match, conventionsOf(result)['first-line']]).toEqual([true, 'after']);
  });
});

it.each([
  ['m', 4],
  ['t', 1],
])('compares cycle counts in %s-cycles', async (unit, dots) => {
  const log = logOf(BUSY_ROM, { spell: (machine) => `${doctor(machine)} (cy: ${machine.dots / dots})` });
  expect(conventionsOf(await diff(BUSY_ROM, log))['cycle-unit']).toBe(unit);
  const changed = log.with(99, log[99].replace('cy: ', 'cy: 1'));
  expect(await diff(BUSY_ROM, changed)).toMatchObject({
    line: 100,
    difference: { fields: [{ name: 'CY' }] },
  });
  expect(await diff(BUSY_ROM, changed, { ignore: ['cy'] })).toMatchObject({ match: true, line: 600 });
});

describe('a fault that looks like a convention', () => {
  async function expectFound(rom, habits, fault) {
    const wrong = logOf(rom, { ...habits, fault });
    const line = firstDifference(wrong, logOf(rom, habits));
    const result = await diff(rom, wrong);
    expect(line).toBeGreaterThan(0);
    expect(result).toMatchObject({ match: false, line });
    return result;
  }

  const haltIsNop = afterOpcode(0x76, (cpu) => (cpu.mode = 0));

  it('an interrupt taken one instruction late is not a line for the dispatch', async () => {
    const result = await expectFound(BUSY_ROM, {}, ({ cpu, bus }) => {
      const pending = bus.pendingInterrupts.bind(bus);
      let asked = 0;
      bus.pendingInterrupts = () => (cpu.ime && pending() && asked++ === 0 ? 0 : pending());
    });
    expect(conventionsOf(result)['dispatch-lines']).toBe('none');
    expect(result.difference!.explanation[0]).toContain('takes the timer interrupt here');
    expect(result.difference!.origins[0].events[0].text).toContain('TIMA overflowed');
    expect(result.difference!.doubt).toContain(
      '(--dispatch-lines extra), the first difference is at line 48',
    );
  });

  it.each(['none', 'extra'])('a wrong vector is found with dispatch lines %s', async (dispatch) => {
    await expectFound(BUSY_ROM, { dispatch }, ({ cpu }) => {
      const original = cpu.dispatch.bind(cpu);
      cpu.dispatch = () => (original(), (cpu.pc = 0x48));
    });
  });

  it('a HALT that does nothing is not a line during HALT', async () => {
    await expectFound(romOf(`${START_TIMER} ei :: halt :: inc b :: inc b`), {}, haltIsNop);
  });

  it('a HALT that sleeps only sometimes is found', async () => {
    const rom = romOf(`${START_TIMER} halt :: xor a :: ldh [$FF0F], a :: halt :: inc b :: inc b`);
    let halts = 0;
    const log = logOf(rom, { halt: 'next', fault: afterOpcode(0x76, (cpu) => halts++ && (cpu.mode = 0)) });
    // The one line after the HALT could be of either kind, so the next is the first that tells.
    const line = firstDifference(log, logOf(rom, { halt: 'next' }));
    expect(await diff(rom, log)).toMatchObject({ match: false, line, difference: { kind: 'sleepless' } });
  });

  it.each([150, 600])('a CPU that never wakes is found in a log of %i lines', async (lines) => {
    const rom = romOf(`${START_TIMER} ei :: halt :: inc b`);
    const log = logOf(rom, {
      halt: 'next',
      lines,
      fault: ({ hardware }) => (hardware.interrupts.request = () => {}),
    });
    expect(await diff(rom, log)).toMatchObject({ match: false, difference: { kind: 'overslept' } });
  });

  it('a CPU that runs on from a HALT with nothing to wake it is found', async () => {
    const rom = romOf('halt :: inc b :: inc b');
    expect(await diff(rom, logOf(rom, { fault: haltIsNop }))).toMatchObject({
      line: 4,
      difference: { kind: 'hung' },
    });
    expect(await diff(rom, logOf(rom, { halt: 'next' }))).toMatchObject({
      match: true,
      end: { finished: true },
    });
  });

  it('LY that is $90 only once is not fixed', async () => {
    const rom = romOf('ldh a, [$FF44] :: inc a :: inc a :: ldh a, [$FF44]');
    const log = [...logOf(rom, { ly: 'fixed', lines: 6 }), ...logOf(rom, { lines: 9 }).slice(6)];
    expect(await diff(rom, log)).toMatchObject({ match: false, line: 7 });
  });

  it('a convention that is fixed is not detected', async () => {
    const log = logOf(BUSY_ROM, { ly: 'fixed' });
    const line = firstDifference(log, logOf(BUSY_ROM));
    expect(await diff(BUSY_ROM, log, { conventions: { ly: 'real' } })).toMatchObject({ match: false, line });
  });
});
