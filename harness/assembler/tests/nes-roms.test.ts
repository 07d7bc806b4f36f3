import { expect, it } from 'vitest';
import { assembleBundled } from '../bundled-roms.js';
import { Nes } from '../../../model/nes/machine.js';

const RUNNING = 0x80;

/** What a ROM has said, in both ways, when it ends or after a second. */
function outcome(rom) {
  const nes = new Nes(rom);
  do nes.runFrame();
  while (nes.peek(0x6000) === RUNNING && nes.frames < 60);
  const ram = Array.from({ length: 256 }, (_, offset) => nes.peek(0x6000 + offset));
  const row = (y) =>
    String.fromCharCode(...Array.from({ length: 32 }, (_, x) => nes.peekPpu(0x2000 + 32 * y + x)));
  return {
    status: ram.slice(0, 4),
    text: String.fromCharCode(...ram.slice(4)).split('\0')[0],
    rows: Array.from({ length: 30 }, (_, y) => row(y).trim()).filter(Boolean),
  };
}

it('reports a pass in both ways', () => {
  const source = 'INCLUDE "include/test.inc"\nMain: lda #1\nexpect 1, "A"\njmp Pass';
  expect(outcome(assembleBundled({ system: 'nes', id: 'passing', source }).rom)).toEqual({
    status: [0, 0xde, 0xb0, 0x61],
    text: 'Passed',
    rows: ['PASSED'],
  });
});

it('reports a failed check in both ways, with what was expected and found', () => {
  const source =
    'INCLUDE "include/test.inc"\nMain: lda #$9F\nexpect $A0, "A check with a rather long description"';
  expect(outcome(assembleBundled({ system: 'nes', id: 'failing', source }).rom)).toEqual({
    status: [1, 0xde, 0xb0, 0x61],
    text: 'Failed\n\nA check with a rather long description\n\nExpected $A0\nGot      $9F',
    rows: ['FAILED', 'A CHECK WITH A RATHER LONG', 'DESCRIPTION', 'EXPECTED $A0', 'GOT      $9F'],
  });
});
