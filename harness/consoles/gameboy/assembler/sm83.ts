import { hex } from '../../../../model/bits.js';
import { ENCODINGS, type Encoding } from '../../../../model/sm83/encoding.js';
import {
  littleEndian,
  type Architecture,
  type EncodingContext,
} from '../../../core/assembler/architecture.js';
import { SourceError } from '../../../core/assembler/errors.js';

/** The SM83 and the Game Boy's memory map, as RGBDS names them. */
export const SM83: Architecture = {
  regions: {
    ROM0: { first: 0x0000, last: 0x3fff, firstBank: 0, lastBank: 0, rom: true },
    ROMX: { first: 0x4000, last: 0x7fff, firstBank: 1, lastBank: 511, rom: true },
    VRAM: { first: 0x8000, last: 0x9fff, firstBank: 0, lastBank: 1, rom: false },
    SRAM: { first: 0xa000, last: 0xbfff, firstBank: 0, lastBank: 15, rom: false },
    WRAM0: { first: 0xc000, last: 0xcfff, firstBank: 0, lastBank: 0, rom: false },
    WRAMX: { first: 0xd000, last: 0xdfff, firstBank: 1, lastBank: 7, rom: false },
    OAM: { first: 0xfe00, last: 0xfe9f, firstBank: 0, lastBank: 0, rom: false },
    HRAM: { first: 0xff80, last: 0xfffe, firstBank: 0, lastBank: 0, rom: false },
  },
  encode,
};

/** An operand as a register or as `#`, `[#]` or `sp+#`, with the expression that `#` stands for. */
interface Operand {
  readonly shape: string;
  readonly expression?: string;
}

const REGISTER = /^(?:[abcdehl]|af|bc|de|hl|sp|n?z|nc|\[(?:bc|de|hl[+-]?|c)\])$/;
// prettier-ignore
const ALIASES = new Map(Object.entries({
  '[hli]': '[hl+]', '[hld]': '[hl-]', '[$ff00+c]': '[c]', '[0xff00+c]': '[c]',
  '!z': 'nz', '!nz': 'z', '!c': 'nc', '!nc': 'c',
  'high(af)': 'a', 'high(bc)': 'b', 'low(bc)': 'c', 'high(de)': 'd', 'low(de)': 'e', 'high(hl)': 'h', 'low(hl)': 'l',
}));
const ON_ACCUMULATOR = new Set(['add', 'adc', 'sub', 'sbc', 'and', 'xor', 'or', 'cp']);
const MNEMONICS = new Set(['ldi', 'ldd']);

/** BIT, RES, SET and RST keep a number in the opcode, so eight encodings share one shape. */
const BY_SHAPE = new Map<string, Encoding[]>();
for (const encoding of ENCODINGS.values()) {
  const shapes = encoding.operands.map((operand) => operand.replace(/[naer](8|16)|^[\d$].*/, '#'));
  const key = `${encoding.mnemonic} ${shapes.join()}`;
  BY_SHAPE.set(key, [...(BY_SHAPE.get(key) ?? []), encoding]);
  MNEMONICS.add(encoding.mnemonic);
}

/** All that an instruction's text decides: the encodings that fit, and what has yet to be evaluated. */
interface Match {
  readonly candidates: readonly Encoding[];
  readonly expression?: string;
  readonly placeholder?: string;
}

/** The assembler hands over the same list of operands for the same statement. */
const matches = new WeakMap<readonly string[], Match>();

function encode(mnemonic: string, texts: readonly string[], context: EncodingContext): number[] | undefined {
  if (!MNEMONICS.has(mnemonic)) return undefined;
  const { candidates, expression, placeholder } = matches.get(texts) ?? match(mnemonic, texts);
  const value = expression === undefined ? 0 : context.evaluate(expression);
  const { opcode, length } = candidates.length > 1 ? select(candidates, value, context) : candidates[0];
  if (opcode > 0xff) return [opcode >> 8, opcode & 0xff];
  return length === 1 ? [opcode] : [opcode, ...immediate(placeholder, value, context)];
}

function match(mnemonic: string, texts: readonly string[]): Match {
  const operands = texts.map(parseOperand);
  const candidates = BY_SHAPE.get(canonicalShape(mnemonic, operands));
  if (!candidates) throw new SourceError(`the SM83 has no \`${`${mnemonic} ${texts.join(', ')}`.trim()}\``);
  const found = {
    candidates,
    expression: operands.find((operand) => operand.expression)?.expression,
    placeholder: /[naer](8|16)/.exec(candidates[0].operands.join())?.[0],
  };
  matches.set(texts, found);
  return found;
}

function parseOperand(text: string): Operand {
  const compact = text.replace(/\s+/g, '').replaceAll('!!', '').toLowerCase();
  const register = ALIASES.get(compact) ?? compact;
  if (REGISTER.test(register)) return { shape: register };
  if (/^\[.+\]$/.test(compact)) return { shape: '[#]', expression: text.slice(1, -1).trim() };
  if (/^sp[+-]/.test(compact)) return { shape: 'sp+#', expression: text.slice(2) };
  if (REGISTER.test(compact.replace(/^\((.*)\)$/, '[$1]')))
    throw new SourceError(`memory operands take square brackets: \`[${text.slice(1, -1)}]\``);
  return { shape: text ? '#' : '', expression: text };
}

/** Maps the other spellings that RGBDS accepts onto the table's. */
function canonicalShape(mnemonic: string, operands: readonly Operand[]): string {
  const shape = operands.map((operand) => operand.shape).join();
  if (ON_ACCUMULATOR.has(mnemonic) && operands.length === 1) return `${mnemonic} a,${shape}`;
  if (mnemonic === 'ld' && shape.includes('[c]')) return `ldh ${shape}`;
  if ((mnemonic === 'ldi' || mnemonic === 'ldd') && shape.includes('[hl]'))
    return `ld ${shape.replace('[hl]', mnemonic === 'ldi' ? '[hl+]' : '[hl-]')}`;
  if ((mnemonic === 'stop' && shape === '#') || (mnemonic === 'cpl' && shape === 'a')) return `${mnemonic} `;
  return mnemonic === 'jp' && shape === '[hl]' ? 'jp hl' : `${mnemonic} ${shape}`;
}

function select(candidates: readonly Encoding[], value: number, { complain }: EncodingContext): Encoding {
  const found = candidates.find(({ operands }) => Number(operands[0].replace('$', '0x')) === value);
  const choices = candidates.map(({ operands }) => operands[0]).join(', ');
  if (!found) complain(`${candidates[0].mnemonic.toUpperCase()} takes ${choices}, not ${value}`);
  return found ?? candidates[0];
}

function immediate(placeholder: string | undefined, value: number, context: EncodingContext): number[] {
  const { complain } = context;
  switch (placeholder) {
    case 'n16':
    case 'a16':
      return littleEndian(value, 2, complain);
    case 'a8':
      if (value >> 8 !== 0xff && value >> 8 !== 0) complain(`LDH cannot reach $${hex(value >>> 0, 4)}`);
      return [value & 0xff];
    case 'e8':
      if (value < -128 || value > 127) complain(`the offset ${value} is outside -128 to 127`);
      return [value & 0xff];
    case 'r8': {
      // The address space wraps, and so does a jump.
      const distance = ((value - context.address - 2) << 16) >> 16;
      if (distance < -128 || distance > 127) complain(`JR cannot reach ${distance} bytes; use JP`);
      return [distance & 0xff];
    }
    default:
      return littleEndian(value, 1, complain);
  }
}
