import { describe, expect, it } from 'vitest';
import { assembleSnippet } from '../index.js';
import { disassemble } from '../../../model/sm83/disassembler.js';
import { ENCODINGS } from '../../../model/sm83/encoding.js';

const bytes = (source, address = 0x4000) => [...assembleSnippet(source, address)];

describe('the SM83 encoder', () => {
  it('assembles the disassembly of all 500 instructions back to the same bytes', () => {
    expect(ENCODINGS.size).toBe(500);
    for (const { opcode, length } of ENCODINGS.values())
      for (const operand of [0x00, 0x01, 0x7f, 0x80, 0xff])
        for (const address of [0x0000, 0x4000, 0xfffd]) {
          const second = opcode === 0x10 ? 0 : operand;
          const original = opcode > 0xff ? [0xcb, opcode & 0xff] : [opcode, second, 0xa5].slice(0, length);
          const { text } = disassemble((at) => original[at - address] ?? 0, address);
          expect(bytes(text, address), text).toEqual(original);
        }
  });

  it.each([
    ['LD A, [HLI]', [0x2a]],
    ['ldd [hl], a', [0x32]],
    ['ld [$FF00 + c], a', [0xe2]],
    ['ldh a, [$44]', [0xf0, 0x44]],
    ['ld a, [$ff44]', [0xfa, 0x44, 0xff]],
    ['xor a', [0xaf]],
    ['cp (1 + 2) * 3', [0xfe, 9]],
    ['ld hl, sp - 2 + 1', [0xf8, 0xff]],
    ['jp c, $1234', [0xda, 0x34, 0x12]],
    ['jp [hl]', [0xe9]],
    ['bit 3 + 4, h', [0xcb, 0x7c]],
    ['rst 56', [0xff]],
    ['jr @', [0x18, 0xfe]],
    ['stop', [0x10, 0x00]],
    ['ld a, -1 :: ret', [0x3e, 0xff, 0xc9]],
  ])('accepts %s', (source, expected) => expect(bytes(source)).toEqual(expected));

  it.each([
    ['ld [hl], [hl]', 'the SM83 has no `ld [hl], [hl]`'],
    ['ld a, (hl)', 'square brackets'],
    ['ld a, 256', '256 does not fit in 8 bits'],
    ['ld bc, $10000', 'does not fit in 16 bits'],
    ['bit 8, a', 'BIT takes 0, 1'],
    ['rst 3', 'RST takes $00, $08'],
    ['ldh a, [$c000]', 'LDH cannot reach $C000'],
    ['jr @ + 130', 'JR cannot reach 128 bytes'],
    ['add sp, 128', 'offset 128'],
    ['djnz @', '`djnz` is not an instruction'],
  ])('rejects %s', (source, reason) => expect(() => bytes(source)).toThrow(reason));
});
