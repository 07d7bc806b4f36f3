import { expect, it } from 'vitest';
import { assembleBundled, passScreen } from '../bundled-roms.js';
import { GameBoy } from '../../../model/gameboy/machine.js';

const FRAMES = 20;
const PASS_SCREEN = passScreen();

/** What a ROM has said, in every way, a third of a second after it started. */
function outcome(rom) {
  const gameBoy = new GameBoy(rom, { model: 'dmg' });
  const serial = [];
  gameBoy.onSerial = (byte) => serial.push(byte);
  for (let frame = 0; frame < FRAMES; frame++) gameBoy.runFrame();
  const { b, c, d, e, h, l } = gameBoy.cpu;
  const ram = Array.from({ length: 256 }, (_, offset) => gameBoy.peek(0xa000 + offset));
  const { screen } = gameBoy;
  return {
    warnings: gameBoy.warnings,
    registers: [b, c, d, e, h, l],
    serial: serial.slice(-6),
    status: ram.slice(0, 4),
    text: String.fromCharCode(...ram.slice(4)).split('\0')[0],
    showsPass: PASS_SCREEN.every((shade, pixel) => screen[4 * pixel] === 255 - 85 * shade),
    row: (row) =>
      String.fromCharCode(...Array.from({ length: 20 }, (_, x) => gameBoy.peek(0x9800 + 32 * row + x))),
  };
}

it.each([
  ['', 'Main: set_af $FF, 0\ninc a\nexpect_af $00, FLAG_Z | FLAG_H, "INC $FF"'],
  ['stopwatch', 'Main: takes 3, inc [hl]\ntakes 4, jp @ + 3'],
  ['ppu', 'Main: ld a, LCD_ON :: call MeasureMode3\nexpect 43, "Mode 3"\nput rLCDC, LCD_ON\nwait_line 4'],
  ['banks', 'Main: selects 3, 3'],
  ['overflow', 'Main: around_overflow 1, rTIMA\nld a, [hl]\nexpect MODULO, "TIMA"'],
])('reports a pass in every way, with the include file "%s"', (name, body) => {
  const includes = ['test', name].filter(Boolean).map((file) => `INCLUDE "include/${file}.inc"`);
  const source = ['DEF ROM_BANKS EQU 4', ...includes, body, 'jp Pass'].join('\n');
  const numbers = [3, 5, 8, 13, 21, 34];
  expect(outcome(assembleBundled({ id: 'passing', source }).rom)).toMatchObject({
    ...{ warnings: [], showsPass: true, text: 'Passed' },
    ...{ registers: numbers, serial: numbers, status: [0, 0xde, 0xb0, 0x61] },
  });
});

it('reports a failed check in every way, with what was expected and found', () => {
  const source = 'INCLUDE "include/test.inc"\nMain: ld a, $9F\nexpect $A0, "A check with a long description"';
  const { row, ...failed } = outcome(assembleBundled({ id: 'failing', source }).rom);
  expect(failed).toMatchObject({
    registers: Array(6).fill(0x42),
    serial: Array(6).fill(0x42),
    status: [1, 0xde, 0xb0, 0x61],
    text: 'Failed\n\nA check with a long description\n\nExpected $A0\nGot      $9F',
    showsPass: false,
  });
  expect([1, 3, 4, 6, 7].map((index) => row(index).trim())).toEqual([
    'FAILED',
    'A CHECK WITH A',
    'LONG DESCRIPTION',
    'EXPECTED $A0',
    'GOT      $9F',
  ]);
});
