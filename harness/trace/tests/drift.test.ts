import { describe, expect, it } from 'vitest';
import { hex } from '../../../model/bits.js';
import { Step } from '../../../model/mos6502/cpu.js';
import { Nes } from '../../../model/nes/machine.js';
import { assembleNesRom, assembleRom } from '../../assembler/index.js';
import { renderDiff } from '../index.js';
import { afterOpcode, diff, doctor, logOf, romOf, START_TIMER } from './emulator.js';

/** Polls LY, STAT and IF, reads DIV, takes VBlank and timer interrupts awake and asleep, and ends each round with DAA. */
const GAME = assembleRom(`
SECTION "VBlank", ROM0[$40]
  jp Handler
SECTION "Timer", ROM0[$50]
  push af :: inc e :: pop af :: reti
SECTION "Entry", ROM0[$100]
  nop :: jp Main
SECTION "Main", ROM0[$150]
Handler: inc d :: reti
Main:
  xor a :: ldh [$FF0F], a :: ldh [$FF06], a
  ld a, 5 :: ldh [$FFFF], a :: ldh [$FF07], a
  ei
Round:
  ldh a, [$FF44] :: cp 20 :: jr nz, Round
  ld hl, $FF41
.mode: bit 1, [hl] :: jr nz, .mode
  ld [$8000], a :: ld a, [$8000]
  ldh a, [$FF04] :: ld c, a
  halt :: halt
  ld a, $9A :: and a :: daa
  jr Round`).rom;

const DAA = 0x27;
/** The PPU and the timer start this many M-cycles ahead. */
const ahead =
  (cycles: number) =>
  ({ bus }) => {
    for (let cycle = 0; cycle < cycles; cycle++) bus.idle(0);
  };
const both =
  (...faults) =>
  (machine) =>
    faults.forEach((fault) => fault(machine));
const daaLosesCarry = (skipped: number) => {
  let count = 0;
  return afterOpcode(DAA, (cpu) => count++ >= skipped && (cpu.f &= ~0x10));
};
const differsAt = (one: string[], other: string[]) =>
  one.findIndex((line, index) => line !== other[index]) + 1;

describe.each([
  ['none', 'none', 13],
  ['extra', 'next', 3000],
  ['merged', 'repeat', 9001],
  ['merged', 'none', 40],
  ['none', 'next', 17_000],
])('a log with dispatch lines %s and HALT lines %s, %i M-cycles ahead', (dispatch, halt, cycles) => {
  const habits = { dispatch, halt, lines: 30_000 };
  const shifted = logOf(GAME, { ...habits, fault: ahead(cycles) });

  it('is followed to its end, and is still no match', async () => {
    const result = await diff(GAME, shifted);
    expect(result).toMatchObject({ match: false, drift: { line: habits.lines, end: {} } });
    expect(result.line).toBe((await diff(GAME, shifted, { follow: 0 })).line);
    expect(result.drift?.followed.map(({ what }) => what)).toContain('read of LY');
  });

  it('is followed to the mistake in its second DAA', async () => {
    const log = logOf(GAME, { ...habits, fault: both(ahead(cycles), daaLosesCarry(1)) });
    const result = await diff(GAME, log);
    expect(result.drift).toMatchObject({
      line: differsAt(log, shifted),
      difference: { fields: [{ flags: ['C'] }], rules: [{ id: 'alu.daa' }] },
    });
    expect(renderDiff(result)).toContain(`First mistake in logic at line ${result.drift?.line}.`);
  });
});

describe('on the Game Boy', () => {
  const WAIT = 'Wait: ldh a, [$FF44] :: cp 3 :: jr nz, Wait\n';
  const reads =
    (address: number, value: (own: number) => number) =>
    ({ memory: { io } }) => {
      const read = io.read.bind(io);
      io.read = (at) => (at === address ? value(read(at)) : read(at));
    };
  const mistakeIn = async (source: string, fault, lines = 1500) => {
    const rom = romOf(WAIT + source);
    return (await diff(rom, logOf(rom, { lines, fault: both(ahead(30), fault) }))).drift?.difference;
  };

  it('measures a constant offset of the PPU', async () => {
    const rom = romOf('Wait: ldh a, [$FF44] :: cp 40 :: jr nz, Wait');
    const { drift } = await diff(rom, logOf(rom, { lines: 1700, fault: ahead(30) }));
    const [least, most] = /a constant (\d+) to (\d+) M-cycles early/
      .exec(drift?.offset ?? '')!
      .slice(1)
      .map(Number);
    expect([least <= 30, most >= 30, most - least <= 8]).toEqual([true, true, true]);
  });

  it('does not take LY for timing while the LCD is off', async () => {
    const mistake = await mistakeIn(
      'xor a :: ldh [$FF40], a :: ldh a, [$FF44]',
      reads(0xff44, (own) => own || 7),
    );
    expect(mistake?.rules[0].id).toBe('ppu.line');
  });

  it("does not take STAT's other bits for timing", async () => {
    expect(
      (
        await mistakeIn(
          'ldh a, [$FF41]',
          reads(0xff41, (own) => own & 0x7f),
        )
      )?.origins[0].address,
    ).toBe(0xff41);
  });

  it('does not take a DIV that stands still after a write for timing', async () => {
    const source = 'ldh [$FF04], a :: ld b, 200\nSpin: dec b :: jr nz, Spin\nldh a, [$FF04]';
    expect(
      (
        await mistakeIn(
          source,
          reads(0xff04, () => 0),
        )
      )?.rules[0].id,
    ).toBe('timer.div');
  });

  it('gives up on a register that never changes', async () => {
    let highest = 0;
    const mistake = await mistakeIn(
      'Never: ldh a, [$FF44] :: cp 144 :: jr nz, Never',
      reads(0xff44, (own) => (highest = Math.max(highest, Math.min(own, 9)))),
      30_000,
    );
    expect(mistake?.explanation.at(-1)).toContain('has read the same from LY for three frames');
  });

  it('does not take an EI that acts at once for timing', async () => {
    const source = 'ld a, 4 :: ldh [$FFFF], a :: ldh [$FF0F], a :: ei :: inc b :: inc b';
    expect(
      (
        await mistakeIn(
          source,
          afterOpcode(0xfb, (cpu) => (cpu.ime = true)),
        )
      )?.rules[0].id,
    ).toBe('interrupt.ei-delay');
  });

  it('does not wait for ever for an interrupt', async () => {
    const deaf = ({ bus }) => (bus.pendingInterrupts = () => 0);
    const mistake = await mistakeIn(`${START_TIMER} ei\nSpin: inc b :: jr Spin`, deaf, 30_000);
    expect(mistake?.explanation[0]).toContain('The reference takes the timer interrupt here');
  });

  it('lets RAM hold anything until it is written, and no longer', async () => {
    const rom = romOf('ld hl, $C123 :: ld b, [hl] :: inc [hl] :: ld c, [hl] :: ld [hl], 5 :: ld d, [hl]');
    const fault = both(
      (machine) => machine.poke(0xc123, 0x77),
      afterOpcode(0x56, (cpu) => cpu.d++),
    );
    expect(await diff(rom, logOf(rom, { lines: 12, fault }))).toMatchObject({ line: 5, drift: { line: 9 } });
  });

  it("recognises a count of cycles that starts elsewhere, and still checks each instruction's", async () => {
    const rom = romOf('inc b :: inc c :: daa :: inc d');
    let extra = 0;
    const spell = (machine) => `${doctor(machine)} CY:${machine.dots + 400 + extra}`;
    const result = await diff(
      rom,
      logOf(rom, { lines: 9, spell, fault: afterOpcode(DAA, () => (extra = 4)) }),
    );
    expect(result).toMatchObject({
      line: 1,
      drift: { line: 6, offset: 'Its count of cycles is a constant 400 too high' },
    });
    expect(result.drift?.difference?.rules[0].id).toBe('cpu.timing.cycles');
  });
});

describe('on the NES', () => {
  const { rom } = assembleNesRom(`SECTION "Code", PRG[$C000]
Reset: ldx #4
.wait: bit $2002 :: bpl .wait
  nop :: dex :: bne .wait
  lda #$80 :: sta $2000
.spin: inx :: cpy #2 :: bne .spin
  lda #$7F :: clc :: adc #1
  jmp @
Nmi: iny :: rti
SECTION "Vectors", PRG[$FFFA]
dw Nmi, Reset, Reset`);

  /** `lag` is how many cycles the PPU starts behind. */
  function nesLog(lag: number, losesOverflow: boolean): string[] {
    const nes = new Nes(rom);
    const { cpu } = nes;
    // Being behind by a little is being ahead by nearly a frame, once that frame's flag is read.
    for (let cycle = 0; cycle < 29_781 - lag; cycle++) nes.bus.read(0);
    nes.bus.read(0x2002);
    const lines = [];
    while (lines.length < 62_000) {
      const line = `${hex(cpu.pc)} A:${hex(cpu.a)} X:${hex(cpu.x)} Y:${hex(cpu.y)} P:${hex(cpu.p)} SP:${hex(cpu.s)}`;
      if (nes.step() === Step.Instruction) lines.push(line);
      if (losesOverflow) cpu.p &= ~0x40;
    }
    return lines;
  }

  it("recognises reset's missing cycles", async () => {
    const { drift } = await diff(rom, nesLog(8, false));
    expect(drift).toMatchObject({ line: 62_000, offset: expect.stringContaining("reset's 7 cycles") });
  });

  it.each([8, -40, 9000])('gets through VBlank and NMI to the mistake, %i cycles behind', async (lag) => {
    const [log, right] = [true, false].map((wrong) => nesLog(lag, wrong));
    const { drift } = await diff(rom, log);
    expect(drift).toMatchObject({ line: differsAt(log, right), difference: { fields: [{ flags: ['V'] }] } });
    expect(drift?.text.includes('reset')).toBe(lag === 8);
  });
});
