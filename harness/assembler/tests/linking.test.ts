import { expect, test } from 'vitest';
import { workspace } from '../../cli/tests/support.js';
import { assembleFile } from '../files.js';
import { assembleRom } from '../index.js';

const { write } = workspace();
const ENTRY = 'SECTION "Entry", ROM0[$100]\njp Main\nds $150 - @\nMain:\n';
const addresses = (source) =>
  Object.fromEntries(assembleRom(ENTRY + source).labels.map(({ name, address }) => [name, address]));
const code = ({ rom }, length) => [...rom.subarray(0x150, 0x150 + length)];

test('unions lie over each other', () => {
  const inSection = 'SECTION "a", WRAM0\nUNION\nOne: ds 3\nNEXTU\nTwo: db\nENDU\nThree:';
  expect(addresses(inSection)).toMatchObject({ One: 0xc000, Two: 0xc000, Three: 0xc003 });
  const sections =
    'SECTION UNION "u", HRAM\nds 4\nSECTION UNION "u", HRAM\nOne: db\nSECTION "v", HRAM\nTwo: db';
  expect(addresses(sections)).toMatchObject({ One: 0xff80, Two: 0xff84 });
});

test('fragments follow each other, and can be measured before they end', () => {
  const fragment = 'PUSHS\nSECTION FRAGMENT "f", ROMX\ndw 1\nPOPS\n';
  const source = `${fragment}dw SIZEOF("f"), STARTOF("f")\ndb BANK("f"), SIZEOF(OAM)\n${fragment}`;
  expect(code(assembleRom(ENTRY + source), 6)).toEqual([4, 0, 0, 0x40, 1, 160]);
});

test('ALIGN moves a section that is free to move', () => {
  expect(addresses('SECTION "a", WRAM0\nds 3\nALIGN 4\nOne: db').One).toBe(0xc010);
  expect(() => addresses('nop\nALIGN 1')).toThrow('cannot be aligned to 2 bytes');
});

test('a local label after ENDL belongs to the label before LOAD', () => {
  expect(addresses('LOAD "r", HRAM\nCopy: ret\nENDL\n.end')['Main.end']).toBe(0x151);
});

test('PRINT joins its text into lines', () => {
  expect(assembleRom(`${ENTRY}PRINT "a"\nPRINTLN 10\nPRINT "b"`).messages).toEqual([
    'source:6: a$A',
    'source:7: b',
  ]);
});

test('linked sources share only what they export', () => {
  const other = write('other.asm', 'DEF N EQU 2\nSECTION "o", ROM0[$200]\nMain:\nShared:: db N\nHidden:');
  const link = (text) => assembleFile(write('main.asm', ENTRY + text), { linkedFiles: [other] });
  expect(code(link('DEF N EQU 1\ndw Shared, Main\ndb N'), 5)).toEqual([0, 2, 0x50, 1, 1]);
  expect(() => link('dw Hidden')).toThrow('`Hidden` is not defined');
  expect(() => link('Shared::')).toThrow('`Shared` is exported by two sources');
});

test('hardware.inc is supplied to a source that has none', () => {
  const build = (text) => assembleFile(write('hw.asm', `INCLUDE "hardware.inc"\n${ENTRY}${text}`));
  expect(code(build('db LOW(rOBP1), LCDC_ON | LCDC_BG_ON, LCDCF_OBJON, PADF_START'), 4)).toEqual([
    0x49, 0x81, 2, 8,
  ]);
  expect(() => build('db rEEPROM')).toThrow(/`rEEPROM` is not defined \(.*gbdev/);
});

test('a code page is read, with a warning only where it decides bytes', () => {
  const build = (text) => assembleFile(write('cp.asm', Buffer.from(ENTRY + text, 'latin1')));
  expect(build('nop ; café').messages).toEqual([]);
  const mapped = build('CHARMAP "é", 7\ndb "é"');
  expect(code(mapped, 1)).toEqual([7]);
  expect(mapped.messages).toEqual([expect.stringContaining(':5: warning: read as Windows-1252')]);
});
