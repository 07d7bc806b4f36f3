import { describe, expect, it } from 'vitest';
import { ModuleEmulator } from '../../emulators/module.js';
import { openFaulty } from '../../emulators/faulty.js';
import { referenceModule } from '../../emulators/reference.js';
import { checksOf } from '../check.js';
import { judgeCheck } from '../judge.js';

const CHANNELS = ['screen', 'peek', 'takeSerial', 'takeBreakpoints'];

function checkOf(system, body, more = {}) {
  const { model } = checksOf(system).find(({ id }) => id === 'start/report');
  return {
    ...{ system, model, id: 'test/own', title: 'It works', wrong: 'It is wrong', seconds: 0.5 },
    ...{ rules: [], needs: [], hold: [], tap: [], ...more },
    source: `INCLUDE "include/check.inc"\nMain:\n${body}`,
  };
}

/** The reference with only some of its channels, and perhaps another screen. */
function emulatorWith(channels, change = (pixels) => pixels) {
  const whole = referenceModule();
  const lacking = CHANNELS.filter((name) => !channels.includes(name)).map((name) => [name, undefined]);
  return new ModuleEmulator({
    ...whole,
    screen: () => change(whole.screen()),
    ...Object.fromEntries(lacking),
  });
}

const green = (pixels) => pixels.map((level, at) => [15 + level / 2, 56 + level / 2, 15, 255][at % 4]);
const cropped = (pixels) => {
  const rows = Array.from({ length: 224 }, (_, y) => [
    ...pixels.subarray(1024 * (y + 8) + 32, 1024 * (y + 9) - 32),
  ]);
  return { width: 240, height: 224, pixels: Uint8Array.from(rows.flat()) };
};

describe('a check of values', () => {
  const body = `
    ld a, 5
    expect 5, "right"
    expect 6, "a byte"
    meaning 5, "the old one"
    expect_between 10, 12, "a count"
    expect_clear 4, "bit 2"
    expect_either 1, 2, "a choice"
    expect_not 5, "a change"
    expect_bits $0C, $04, "right in its bits"
    ld bc, $1234
    expect_word bc, $1235, "BC"
    xor a
    expect_flags FLAG_Z | FLAG_C, "XOR A"
    jp Done`;

  it.each(CHANNELS)('says the same through %s alone', async (channel) => {
    const { status, message } = await judgeCheck(emulatorWith([channel], green), checkOf('gameboy', body));
    expect([status, ...message.split('\n')]).toEqual([
      'fail',
      'a byte is $05 (the old one), and should be $06',
      'a count is 5, and should be 10 to 12',
      'bit 2 is set, and should be clear',
      'a choice is $05, and should be $01 or $02',
      'a change is $05, and should be anything else',
      'BC is $1234, and should be $1235',
      'C after XOR A is clear, and should be set',
    ]);
  });

  it.each([[['peek']], [['screen']], [['screen'], cropped]])(
    'is read on the NES through %s',
    async (...adapter) => {
      const check = checkOf('nes', 'lda #$C3\nexpect $3C, "A"\njmp Done');
      expect((await judgeCheck(emulatorWith(...adapter), check)).reason).toBe('A is $C3, and should be $3C');
    },
  );

  it('times out when it hangs, and fails when it strays', async () => {
    const judge = (end) =>
      judgeCheck(emulatorWith(CHANNELS), checkOf('gameboy', `xor a\nexpect 0, "A"\n${end}`));
    expect(await judge('jr @')).toMatchObject({ status: 'timeout' });
    expect(await judge('jp $3000')).toMatchObject({
      status: 'fail',
      reason: expect.stringMatching(/unused ROM/),
    });
  });

  it("never takes an earlier ROM's record for its own", async () => {
    const whole = referenceModule();
    let loads = 0;
    const stale = new ModuleEmulator({
      ...whole,
      load: (...args) => (loads++ ? undefined : whole.load(...args)),
    });
    const check = checkOf('gameboy', 'xor a\nexpect 0, "A"\njp Done');
    expect((await judgeCheck(stale, check)).status).toBe('pass');
    expect((await judgeCheck(stale, { ...check, id: 'test/next' })).status).toBe('timeout');
  });

  it('must expect something', async () => {
    await expect(judgeCheck(emulatorWith(CHANNELS), checkOf('gameboy', 'jp Done'))).rejects.toThrow(
      'expects either',
    );
  });

  it('names a known mistake only when that gives the very same values', async () => {
    const rotate = (more) =>
      checkOf('gameboy', `xor a\nrlca\nexpect_flags 0, "RLCA"\n${more}\njp Done`, {
        rules: ['alu.rotate-a.zero'],
      });
    const check = rotate('ld a, 0\nexpect 0, "A"');
    expect((await judgeCheck(openFaulty('rlca-sets-z'), check)).check.fault).toBe('rlca-sets-z');
    const further = rotate('ld a, $0F\nscf\nadc 0\nexpect_flags FLAG_H, "ADC"');
    const { check: details } = await judgeCheck(openFaulty('rlca-sets-z+adc-half-carry'), further);
    expect([details.values.length, details.fault]).toEqual([2, undefined]);
  });
});

describe('a picture check', () => {
  const gameBoy = (pattern) =>
    checkOf(
      'gameboy',
      `fill TILES, 16, $0F\nfill MAP_0, 256, 0\nput rBGP, %10000100\nput rLCDC, LCD_ON\njr @
       expect_area 8, 8, 8, 2, "${pattern}", "the tile"`,
    );
  const nes = (colour, x) =>
    checkOf(
      'nes',
      `seek $3F00\nstore PPUDATA, ${colour}\nseek $2000\nstore PPUMASK, %1010\n: jmp :-
       expect_area ${x}, 100, 4, 1, "R", "the backdrop"`,
    );

  it('passes in any palette, and notices a wrong shade', async () => {
    const emulator = emulatorWith(['screen'], green);
    expect((await judgeCheck(emulator, gameBoy('00002222'))).status).toBe('pass');
    const { reason, screen } = await judgeCheck(emulator, gameBoy('00003333'));
    expect(reason).toBe('the tile at x=12, y=8 is shade 2, and should be shade 3 (8 pixels are wrong)');
    expect(Object.keys(screen)).toEqual(expect.arrayContaining(['expected', 'actual', 'difference']));
  });

  it('tells neighbouring NES colours apart on a cropped screen, and skips what is cropped', async () => {
    const emulator = emulatorWith(['screen'], cropped);
    expect((await judgeCheck(emulator, nes('$16', 8))).status).toBe('pass');
    expect((await judgeCheck(emulator, nes('$17', 8))).reason).toMatch(
      /is another colour .* be red \(\$16\)/,
    );
    expect((await judgeCheck(emulator, nes('$16', 0))).status).toBe('skip');
  });

  it('fails on a screen that never changes', async () => {
    const blank = emulatorWith(['screen'], (pixels) => pixels.map(() => 255));
    expect((await judgeCheck(blank, gameBoy('0'))).reason).toMatch(
      /shade 0 looks the same as one of shade 1/,
    );
  });
});
