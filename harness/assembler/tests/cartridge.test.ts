import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { assembleRom, formatSymbols } from '../index.js';
import { parseHeader } from '../../../model/gameboy/cartridge/header.js';

const ENTRY = 'SECTION "Entry", ROM0[$100]\njp $150\nds $150 - @\n';

describe('sections', () => {
  it('are placed around the fixed ones, and labels follow them', () => {
    const { rom, labels, listing } = assembleRom(`${ENTRY}
      SECTION "Large", ROM0
      Large: ds $101
      SECTION "Aligned", ROM0, ALIGN[8]
      Aligned: ld a, BANK(Far)
      LOAD "Copy", HRAM
      Copy: jp Copy
      ENDL
      SECTION "Full", ROMX, BANK[1]
      ds $4000
      SECTION "Far", ROMX
      Far: dw Counter
      SECTION "Variables", WRAM0
      Buffer: ds 16
      Counter: db`);
    expect(formatSymbols(labels)).toBe(
      '00:0000 Aligned\n00:0150 Large\n00:C000 Buffer\n00:C010 Counter\n00:FF80 Copy\n02:4000 Far\n',
    );
    expect([...rom.subarray(0, 6), ...rom.subarray(0x8000, 0x8002)]).toEqual([
      0x3e, 2, 0xc3, 0x80, 0xff, 0xff, 0x10, 0xc0,
    ]);
    expect(listing[1]).toMatchObject({ address: 0, length: 2, line: 8 });
  });

  it.each([
    ['nop', 'need a SECTION'],
    [`${ENTRY}SECTION "Other", ROM0[$14f]\nnop`, 'source:4: section "Other" of 1 bytes overlaps "Entry"'],
    [`${ENTRY}ds $4000`, 'does not fit in ROM0'],
    ['SECTION "A", ROM0[$4000]', 'outside ROM0'],
    ['SECTION "A", ROMX, BANK[0]', 'banks 1 to 511'],
    ['SECTION "A", WRAM0\nnop', 'WRAM0 cannot hold code'],
    ['SECTION "A", RAM', 'one of ROM0, ROMX'],
    ['SECTION "A", ROM0\nnop', 'nothing is at $0100'],
    ['SECTION "A", ROM0[$100]\nds 8, 1', 'lies in the header'],
  ])('reject %j', (source, reason) => expect(() => assembleRom(source)).toThrow(reason));
});

describe('a cartridge', () => {
  it('has the header that the boot ROM checks, and the right global checksum', () => {
    const { rom } = assembleRom(`${ENTRY}SECTION "Far", ROMX, BANK[4]\nnop`, {
      title: 'DEMO',
      ramSize: 8192,
    });
    expect(rom).toHaveLength(8 * 0x4000);
    expect(parseHeader(rom)).toMatchObject({ title: 'DEMO', mapper: 'mbc5', ramBytes: 8192, warnings: [] });
    const sum = (start, end) => rom.subarray(start, end).reduce((total, byte) => total + byte, 0);
    expect([rom[0x104], rom[0x133], sum(0x104, 0x134)]).toEqual([0xce, 0x3e, 0x1546]);
    expect((sum(0, 0x14e) + sum(0x150)) % 65536).toBe(256 * rom[0x14e] + rom[0x14f]);
  });

  it.each([
    [{ type: 0, romBanks: 4 }, 'no mapper'],
    [{ ramSize: 5 }, '5 bytes of RAM'],
    [{ title: 'A TITLE THAT IS TOO LONG' }, '15 ASCII'],
  ])('cannot have %j', (options, reason) => expect(() => assembleRom(ENTRY, options)).toThrow(reason));
});

describe('mcycle assemble', () => {
  const folder = mkdtempSync(join(tmpdir(), 'mcycle-assemble-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const source = join(folder, 'my test.asm');
  const assemble = (text, ...flags) => {
    writeFileSync(source, text);
    return spawnSync(process.execPath, ['dist/harness/cli/mcycle.js', 'assemble', source, ...flags], {
      encoding: 'utf8',
    });
  };

  it('writes the ROM and its symbols, and keeps them when the next attempt fails', () => {
    writeFileSync(join(folder, 'near.inc'), Buffer.from('\ufeffdb N\r\n', 'utf16le'));
    expect(assemble('INCLUDE "include/test.inc"\nMain: INCLUDE "near.inc"', '-D', 'N=$2A').status).toBe(0);
    expect(assemble('\nld a, b')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^.*test\.asm:2: .*\n$/),
    });
    expect(readFileSync(join(folder, 'my test.gb'))[0x150]).toBe(42);
    expect(readFileSync(join(folder, 'my test.sym'), 'utf8')).toContain('00:0150 Main\n');
  });

  it('never writes over the source', () => {
    expect(assemble(ENTRY, '-o', source).status).toBe(2);
    expect(readFileSync(source, 'utf8')).toBe(ENTRY);
  });
});
