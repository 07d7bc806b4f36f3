import { describe, expect, it } from 'vitest';
import { bundledRoms } from '../bundled-roms.js';
import { assembleNesRom, assembleNesSnippet } from '../index.js';
import { targetOfSource } from '../../consoles/facets/assembler.js';
import { disassemble } from '../../../model/mos6502/disassembler.js';
import { ENCODINGS } from '../../../model/mos6502/encoding.js';
import { Nes } from '../../../model/nes/machine.js';

const bytesOf = (source) => [...assembleNesSnippet(source, 0x8000)];
const textOf = (bytes) => disassemble((address) => bytes[address - 0x8000] ?? 0, 0x8000).text;

describe('instructions', () => {
  it('every disassembly assembles to the same instruction, and an official one to the same bytes', () => {
    for (const { opcode, length, official } of ENCODINGS) {
      const bytes = [opcode, 0x34, 0x12].slice(0, length);
      const assembled = bytesOf(textOf(bytes));
      expect(textOf(assembled)).toBe(textOf(bytes));
      if (official) expect(assembled).toEqual(bytes);
    }
  });

  it.each([
    ['LDA ( $10 , X )', [0xa1, 0x10]],
    ['lda ($10), Y', [0xb1, 0x10]],
    ['lda (1 + 2) * (3)', [0xa5, 9]],
    ['lda a:$10', [0xad, 0x10, 0]],
    ['lda $10,y', [0xb9, 0x10, 0]],
    ['lda #<$1234 :: ldx #>$1234 + 1', [0xa9, 0x34, 0xa2, 0x13]],
    ['lda #-1', [0xa9, 0xff]],
    ['asl :: asl a', [0x0a, 0x0a]],
    ['isb $10', [0xe7, 0x10]],
    [': bne :-', [0xd0, 0xfe]],
    ['lda Later\nLater: lda Small\nDEF Small EQU 5', [0xad, 0x03, 0x80, 0xa5, 5]],
  ])('%s', (source, bytes) => expect(bytesOf(source)).toEqual(bytes));

  it.each([
    ['sta #1', 'the 6502 has no `sta #1`'],
    ['lda ($10)', 'the 6502 has no `lda ($10)`'],
    ['lda ($10),x', 'the 6502 has no'],
    ['lda $10,z', 'the 6502 has no'],
    ['lda ($1234),y', '$1234 is not in the zero page'],
    ['stx $1234,y', '$1234 is not in the zero page'],
    ['lda #256', 'does not fit in 8 bits'],
    ['bne $8082', 'BNE cannot reach 128 bytes'],
  ])('refuses %s', (source, reason) => expect(() => bytesOf(source)).toThrow(reason));
});

describe('the iNES file', () => {
  const PROGRAM = 'SECTION "Code", PRG\nReset: jmp Reset\nSECTION "Vectors", PRG[$FFFA]\ndw 0, Reset, 0\n';
  const headerOf = (more) => [...assembleNesRom(PROGRAM + more).rom.subarray(4, 8)];

  it('has the simplest mapper that fits, unless the source names one', () => {
    expect(headerOf('')).toEqual([1, 0, 0x00, 0]);
    expect(headerOf('SECTION "a", PRGX\nSECTION "b", CHR')).toEqual([2, 1, 0x00, 0]);
    expect(headerOf('SECTION "a", PRGX, BANK[1]')).toEqual([4, 0, 0x20, 0]);
    expect(headerOf('SECTION "b", CHR, BANK[2]')).toEqual([1, 4, 0x30, 0]);
    expect(headerOf('INES_MAPPER = 66\nINES_VERTICAL = 1\nINES_BATTERY = 1')).toEqual([1, 0, 0x23, 0x40]);
    expect(headerOf('INES_TRAINER = 1\nINES_FOUR_SCREEN = 1')).toEqual([1, 0, 0x0c, 0]);
  });

  it('takes the later bytes of its header from the source, for NES 2.0', () => {
    const { rom } = assembleNesRom(`${PROGRAM}INES_BYTE_7 = 8\nINES_BYTE_10 = $70\nINES_BYTE_15 = 1`);
    expect([...rom.subarray(7, 16)]).toEqual([8, 0, 0, 0x70, 0, 0, 0, 0, 1]);
    expect(() => assembleNesRom(`${PROGRAM}INES_BYTE_8 = 256`)).toThrow('INES_BYTE_8 is 0 to 255, not 256');
  });

  it('puts each bank where the console finds it', () => {
    const nes = new Nes(
      assembleNesRom(`${PROGRAM}SECTION "a", PRGX[$8001]\ndb 7\nSECTION "b", CHR[$1002]\ndb 9`).rom,
    );
    expect([nes.cpu.pc, nes.peek(0x8001), nes.peekPpu(0x1002), nes.warnings]).toEqual([0xc000, 7, 9, []]);
  });

  it('repeats the end of the last bank in the others, when asked', () => {
    const more = 'INES_MAPPER = 7\nINES_REPEAT_FROM = $E000\nSECTION "a", PRGX[$BFFA], BANK[1]\ndb 7';
    const nes = new Nes(assembleNesRom(PROGRAM + more).rom);
    expect([nes.cpu.pc, nes.peek(0xc000), nes.peek(0xfffa)]).toEqual([0xc000, 0xff, 7]);
  });

  it('needs a reset vector, and a mapper for its banks', () => {
    expect(() => assembleNesRom('SECTION "Code", PRG\nnop')).toThrow('nothing is at $FFFC');
    expect(() => headerOf('INES_MAPPER = 0\nSECTION "a", PRGX, BANK[2]')).toThrow('mapper 0 cannot switch');
  });
});

it.each(['gameboy', 'nes'])('every bundled source for %s is seen to be for it', (system) => {
  expect(new Set(bundledRoms(system).map(({ source }) => targetOfSource(source).name))).toEqual(
    new Set([system]),
  );
});
