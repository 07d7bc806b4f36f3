import { ENCODINGS, type Encoding } from '../../../../model/sm83/encoding.js';
import { numberIn } from '../../../core/facets/instructions.js';

/** Other assemblers' and charts' ways of writing an instruction, turned into RGBDS's. */
const REWRITES: readonly [RegExp, string][] = [
  [/\(/g, '['],
  [/\)/g, ']'],
  [/\[hli\]/, '[hl+]'],
  [/\[hld\]/, '[hl-]'],
  [/^ldi (.*)\[hl\]/, 'ld $1[hl+]'],
  [/^ldd (.*)\[hl\]/, 'ld $1[hl-]'],
  [/^ldhl sp,/, 'ld hl,sp+'],
  [/sp\+?-/, 'sp+-'],
  [/^ldh? (.*)\[(?:\$|0x)?ff00h?\+/, 'ldh $1['],
  [/^ld (.*\[c\])/, 'ldh $1'],
  [/^jp \[hl\]/, 'jp hl'],
  [/^stop .*/, 'stop'],
  [/^cpl a$/, 'cpl'],
  [/^rst ([0-3][08])$/, 'rst $$$1'],
  [/^(add|adc|sub|sbc|and|xor|or|cp) ([^,]+)$/, '$1 a,$2'],
];

const BYTE = /^#?(n|n8|d8|u8|a8|imm8?|xx|#)$/;
const WORD = /^#?(nn|nnnn|n16|d16|u16|a16|imm16|xxxx|addr(ess)?|label)$/;
const OFFSET = /^(e|e8|r8|s8|i8|d|dd|d8|n|n8|offset|label)$/;
const REGISTER = /^(r|r'|r8|r1|r2)$/;

export function matchSm83(text: string): number[] {
  const rewritten = REWRITES.reduce((result, [from, to]) => result.replace(from, to), text);
  const [mnemonic, list] = rewritten.split(' ');
  const named = [...ENCODINGS.values()].filter((encoding) => encoding.mnemonic === mnemonic);
  const operands = list?.split(',') ?? [];
  const fitting = named.filter(
    (encoding) =>
      encoding.operands.length === operands.length &&
      operands.every((operand, index) => fits(operand, encoding.operands[index], encoding)),
  );
  return (fitting.length === 0 && list === undefined ? named : fitting).map(({ opcode }) => opcode);
}

function fits(given: string, wanted: string, encoding: Encoding): boolean {
  if (given === wanted) return true;
  if (wanted.startsWith('['))
    return /^\[.*\]$/.test(given) && fits(given.slice(1, -1), wanted.slice(1, -1), encoding);
  if (wanted.startsWith('sp+')) return given.startsWith('sp+') && fits(given.slice(3), 'e8', encoding);
  const value = numberIn(given) ?? NaN;
  if (wanted === 'n8') return BYTE.test(given) || (value >= -0x80 && value <= 0xff);
  if (wanted === 'a8') return BYTE.test(given) || value >> 8 === 0xff || (value >= 0 && value <= 0xff);
  if (wanted.endsWith('16')) return WORD.test(given) || (value >= 0 && value <= 0xffff);
  if (wanted === 'e8' || wanted === 'r8') return OFFSET.test(given) || Math.abs(value) <= 0xffff;
  if (/^[\d$]/.test(wanted)) return value === numberIn(wanted) || /^(n|b|u3|b3|vec)$/.test(given);
  if (/^(jp|jr|call|ret)$/.test(encoding.mnemonic)) return wanted !== 'hl' && /^(cc|cond)$/.test(given);
  return wanted.length === 1 ? REGISTER.test(given) : /^\w\w$/.test(wanted) && /^(rr|r16)$/.test(given);
}
