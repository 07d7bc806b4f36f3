import { hex } from '../../../../model/bits.js';
import { ENCODINGS, type AddressingMode, type Encoding } from '../../../../model/mos6502/encoding.js';
import {
  littleEndian,
  type Architecture,
  type EncodingContext,
} from '../../../core/assembler/architecture.js';
import { SourceError } from '../../../core/assembler/errors.js';

/** The 6502, with operands as ca65 writes them, and the memory map of the NES. */
export const MOS_6502: Architecture = {
  regions: {
    PRG: { first: 0xc000, last: 0xffff, firstBank: 0, lastBank: 0, rom: true },
    PRGX: { first: 0x8000, last: 0xbfff, firstBank: 0, lastBank: 126, rom: true },
    CHR: { first: 0x0000, last: 0x1fff, firstBank: 0, lastBank: 127, rom: true },
    ZP: { first: 0x0000, last: 0x00ff, firstBank: 0, lastBank: 0, rom: false },
    RAM: { first: 0x0200, last: 0x07ff, firstBank: 0, lastBank: 0, rom: false },
    SRAM: { first: 0x6000, last: 0x7fff, firstBank: 0, lastBank: 0, rom: false },
  },
  encode,
};

/** Other names that documents give the unofficial instructions. */
const ALIASES = new Map(
  Object.entries({ isb: 'isc', sbx: 'axs', asr: 'alr', xaa: 'ane', ahx: 'sha', kil: 'jam', stp: 'jam' }),
);

/** Where opcodes share a spelling, the official one is chosen, or else the lowest. */
const INSTRUCTIONS = new Map<string, Map<AddressingMode, Encoding>>();
for (const encoding of ENCODINGS) {
  const modes = INSTRUCTIONS.get(encoding.mnemonic) ?? new Map<AddressingMode, Encoding>();
  if (encoding.official || !modes.has(encoding.mode)) modes.set(encoding.mode, encoding);
  INSTRUCTIONS.set(encoding.mnemonic, modes);
}

/** The modes that an operand could mean, the shortest first. */
interface Operand {
  readonly modes: readonly AddressingMode[];
  readonly expression?: string;
}

const DIRECT: Readonly<Record<string, readonly AddressingMode[]>> = {
  '': ['rel', 'zp', 'abs'],
  x: ['zpx', 'abx'],
  y: ['zpy', 'aby'],
};

/** What an instruction's text decides. The assembler hands over the same list for the same statement. */
const matches = new WeakMap<readonly string[], { candidates: Encoding[]; expression?: string }>();

function encode(mnemonic: string, texts: readonly string[], context: EncodingContext): number[] | undefined {
  let match = matches.get(texts);
  if (!match) {
    const known = INSTRUCTIONS.get(ALIASES.get(mnemonic) ?? mnemonic);
    if (!known) return undefined;
    const { modes, expression } = parseOperands(texts);
    match = { candidates: modes.flatMap((mode) => known.get(mode) ?? []), expression };
    matches.set(texts, match);
  }
  const { candidates, expression } = match;
  if (candidates.length === 0)
    throw new SourceError(`the 6502 has no \`${`${mnemonic} ${texts.join(',')}`.trim()}\``);
  if (expression === undefined) return [candidates[0].opcode];

  const value = context.evaluate(expression);
  const inZeroPage = value >> 8 === 0;
  const { opcode, mode, length } = candidates[inZeroPage ? 0 : candidates.length - 1];
  if (mode === 'rel') return [opcode, branchOffset(mnemonic, value, context)];
  if (length === 2 && mode !== 'imm' && !inZeroPage)
    context.complain(`$${hex(value >>> 0, 4)} is not in the zero page`);
  return [opcode, ...littleEndian(value, length - 1, context.complain)];
}

function parseOperands([first, ...rest]: readonly string[]): Operand {
  const index = rest.join().toLowerCase();
  if (first === undefined) return { modes: ['imp', 'acc'] };
  if (!Object.hasOwn(DIRECT, index)) return { modes: [] };
  if (/^a$/i.test(first)) return { modes: index ? [] : ['acc'] };
  if (first.startsWith('#')) return { modes: index ? [] : ['imm'], expression: first.slice(1).trim() };
  if (isParenthesised(first)) {
    const [, expression, preIndex] = /^\((.*?)(,\s*x\s*)?\)$/i.exec(first) as RegExpExecArray;
    if (preIndex) return { modes: index ? [] : ['izx'], expression };
    return { modes: index === 'x' ? [] : [index ? 'izy' : 'ind'], expression };
  }
  const [, size, expression] = /^(?:([az]):)?(.*)$/i.exec(first) as RegExpExecArray;
  const prefix = size?.toLowerCase() ?? '';
  return { modes: DIRECT[index].filter((mode) => mode.startsWith(prefix)), expression };
}

/** `(a + b)` is an indirection, but `(a) + (b)` is only a sum. */
function isParenthesised(text: string): boolean {
  let depth = 0;
  const closes = (character: string): boolean =>
    (depth += Number(character === '(') - Number(character === ')')) === 0;
  return text.startsWith('(') && text.split('').findIndex(closes) === text.length - 1;
}

function branchOffset(mnemonic: string, target: number, { address, complain }: EncodingContext): number {
  // The address space wraps, and so does a branch.
  const distance = ((target - address - 2) << 16) >> 16;
  if (distance < -128 || distance > 127)
    complain(`${mnemonic.toUpperCase()} cannot reach ${distance} bytes; use JMP`);
  return distance & 0xff;
}
