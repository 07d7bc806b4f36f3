import { describe, expect, it } from 'vitest';
import { AssemblyError, assembleSnippet } from '../index.js';

const FILES = { 'a.inc': 'INCLUDE "b.inc"\ndb B + 1', 'b.inc': 'DEF B EQU 7', 'bad.inc': '\nld q', 'loop.inc': 'INCLUDE "loop.inc"' }; // prettier-ignore
const options = {
  file: 'main.asm',
  include: (file) => (file in FILES ? { file, text: FILES[file] } : undefined),
  includeBinary: () => Uint8Array.of(1, 2, 3, 4),
  defines: { GIVEN: 9 },
  lookUp: (name) => (name === 'Outside' ? 0x1234 : undefined),
};
const bytes = (source) => [...assembleSnippet(source, 0x200, options)];

describe('expressions', () => {
  it.each([
    ['$1F + %101 + &17 + 0x10 + 0b1 + 1_0', 78],
    ['2 + 3 * 4', 14],
    ['1 + 1 << 4', 17],
    ['1 + 6 & 3', 3],
    ['1 | 2 & 2', 2],
    ['-2 ** 2', -4],
    ['-7 / 2', -4],
    ['-7 % 4', 1],
    ['7 %11', 7],
    ['~0 >>> 28', 15],
    ['1 < 2 && !0 || 0', 1],
    ['HIGH($1234) - low($1234)', -0x22],
    ['"A" + \'a\' + STRLEN("a;c")', 165],
    ['`01230000', 0x3050],
    ['DEF(GIVEN) + DEF(OTHER) + GIVEN', 10],
    ['1.5 >> 8', 0x180],
    ['MUL(1.5, SIN(0.25)) + 0.5q4 - 1.0', 0x8008],
    ['__RGBDS_MAJOR__ + DEF(__RGBDS_PATCH__)', 2],
    ['STRFIND(STRUPR("ab" ++ "cd"), "D") + ("a" === "a")', 4],
    ['BITWIDTH(5) + TZCOUNT(8) + ISCONST(GIVEN) + ISCONST(Later)', 7],
    ['(3 ** 40) & $FFFF', 0xe821],
    ['@ + Outside', 0x1434],
  ])('%s is %i', (expression, value) =>
    expect(bytes(`dw ${expression}`)).toEqual([value & 255, (value >> 8) & 255]),
  );
});

describe('the language', () => {
  it.each([
    [
      'data',
      'db 1, "a,\\n" ; note\ndw $1234\nds 3, 7, 8\ndl -2',
      [1, 97, 44, 10, 0x34, 0x12, 7, 8, 7, 254, 255, 255, 255],
    ],
    ['comments and joined lines', '/* one\ntwo */ db 1, \\\r\n 2\rdb 3', [1, 2, 3]],
    ['local labels', 'One:\n.x db LOW(.x), LOW(Two.x)\nTwo::\n.x: db LOW(.x)', [0, 2, 2]],
    ['anonymous labels', ': jr :++\n: jr :--\n:', [0x18, 2, 0x18, 0xfc]],
    ['forward references', 'ds SIZE\nDEF SIZE EQU End - Start\nStart: dw End\nEnd:', [0, 0, 4, 2]],
    [
      'variables',
      'DEF V = 1\ndb V\nDEF V += 2\nV = V * 2\ndb V\nOLD EQU 1\nREDEF OLD EQU OLD + 1\ndb OLD',
      [1, 6, 2],
    ],
    [
      'EQUS',
      'DEF tiles EQUS "* 16"\nDEF N EQU 2 tiles\ndb N, "{02x:N}"\nPURGE tiles\nDEF tiles EQU 1',
      [32, 50, 48],
    ],
    ['structures', 'RSSET 4\nDEF P RB\nDEF Q RW 2\ndb P, Q, _RS', [4, 5, 9]],
    ['a character map', 'CHARMAP "a", 1\nCHARMAP "ab", 2\ndb "aabé"', [1, 2, 0xc3, 0xa9]],
    ['conditions', 'IF 0\nIF 1\ndb 1\nELSE\nENDC\nELIF GIVEN\ndb 2\nELSE\ndb 3\nENDC', [2]],
    ['loops', 'REPT 2\nFOR I, 6, 0, -2\nIF I == 2\nBREAK\nENDC\ndb I\nENDR\nENDR\ndb I', [6, 4, 6, 4, 2]],
    [
      'macros',
      'MACRO m\n.a\\@ db _NARG, \\1\nSHIFT\ndb \\#\nENDM\nm 5, (6), 7\nm 8, 9',
      [3, 5, 6, 7, 2, 8, 9],
    ],
    [
      'several instructions as an argument',
      'MACRO twice\n\\#\n\\#\nENDM\ntwice nop :: ret',
      [0, 0xc9, 0, 0xc9],
    ],
    ['registers and conditions as expressions', 'ld a, HIGH(bc)\njr !z, @', [0x78, 0x20, 0xfe]],
    ['alignment', 'db 1\nds ALIGN[2, 3], 9\nALIGN 1, 1\ndb 2', [1, 9, 9, 2]],
    ['named character maps', 'PUSHC\nNEWCHARMAP other\nCHARMAP "a", 1\ndb "a"\nPOPC\ndb "a"', [1, 97]],
    ['options', 'PUSHO b.X, g.oOX, p7\ndb %X.X\ndw `.X\nds 1\nPOPO\nds 1', [5, 1, 1, 7, 0]],
    ['formats', 'DEF N EQU -3\ndb STRFMT("%+03d%s", 4, "{d:N}")', [...Buffer.from('+04-3')]],
    ['raw strings', 'db #"\\n{"', [92, 110, 123]],
    ['quotes in an argument', 'MACRO m\ndb "\\1", \\2\nENDM\nm "", 1\\,2', [34, 34, 1, 2]],
    [
      'a macro that an EQUS defines',
      'DEF V EQUS STRRPL("4.2", ".", ",")\nDEF M EQUS """MACRO m\ndb \\\\2\nENDM"""\nM\nm {V}',
      [2],
    ],
    ['includes', 'INCLUDE "a.inc"\nINCBIN "data", 1, 2\nASSERT B == 7', [8, 2, 3]],
  ])('has %s', (_, source, expected) => expect(bytes(source)).toEqual(expected));

  it.each([
    ['\n\njp Nowhere', 'main.asm:3: `Nowhere` is not defined'],
    ['INCLUDE "bad.inc"', 'bad.inc:2: the SM83 has no `ld q`'],
    ['INCLUDE "none.inc"', 'main.asm:1: cannot find "none.inc"'],
    ['MACRO m\ndb \\2\nENDM\nm 1', 'main.asm:2: argument \\2 was not given (in a macro used at main.asm:4)'],
    ['X:\nX:', 'main.asm:2: `X` is already defined'],
    ['db V\nDEF V = 1', 'main.asm:1: `V` is not defined'],
    ['ASSERT End < $200, "too long"\nEnd:', 'main.asm:1: assertion failed: too long'],
    ['db 1 / 0', 'division by zero'],
    ['db (1', 'is incomplete'],
    ['db 1 2', 'unexpected `2`'],
    ['db $GG', 'not a number'],
    ['nop\nIF 1', 'main.asm:2: this block has no ENDC'],
    ['ENDR', 'ENDR has no block'],
    ['DEF S EQUS """\n\n"""\nbad', 'main.asm:4: `bad` is not'],
    ['twice: MACRO\nENDM', 'old macro syntax, which RGBDS dropped; write `MACRO twice`'],
    ['N SET 1', 'write `DEF N = 1`'],
    ['.segment "CODE"', '`.segment` is a directive of ca65'],
    ['Data: .byte 1', '`.byte` is a directive of another assembler'],
    ['call [[ ret ]]', 'fragment literals'],
    ['db READFILE("a")', 'READFILE() is not supported'],
    ['db __DATE__', '`__DATE__` is not supported'],
    ['DEF S EQUS "ab"\nREPT 40\nREDEF S EQUS #S ++ #S\nENDR', 'over 100000 characters'],
    ['INCLUDE "loop.inc"', 'nested over 64 deep'],
    ['MACRO m\nm\nENDM\nm', 'nested over 64 deep'],
    ['DEF S EQUS "S"\ndb S', 'expands to itself'],
    ['REPT 2000000000\nENDR', 'expands to over'],
    ['REPT 3\nds 30000\nENDR', 'larger than the address space'],
    ['ds End - @ + 1\nEnd:', 'never settle'],
  ])('rejects %j', (source, message) => {
    expect(() => bytes(source)).toThrow(message);
  });

  it('gives the place of an error as fields too', () =>
    expect(() => bytes('nop\nFAIL "no"')).toThrow(
      expect.objectContaining({ constructor: AssemblyError, file: 'main.asm', line: 2, reason: 'no' }),
    ));
});
