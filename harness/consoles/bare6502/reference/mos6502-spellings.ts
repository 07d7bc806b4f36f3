import { ENCODINGS, type AddressingMode } from '../../../../model/mos6502/encoding.js';
import { numberIn } from '../../../core/facets/instructions.js';

/** Other names for the unofficial instructions. */
// prettier-ignore
const SYNONYMS = new Map(Object.entries({
  kil: 'jam', hlt: 'jam', stp: 'jam', isb: 'isc', ins: 'isc', dcm: 'dcp', aso: 'slo', lse: 'sre', asr: 'alr',
  sbx: 'axs', xaa: 'ane', ahx: 'sha', shs: 'tas', lar: 'las', dop: 'nop', top: 'nop',
}));

/** Operands, once each address in them has become `zp` or `abs`. */
const MODES: Readonly<Record<AddressingMode, RegExp>> = {
  imp: /^(imp(l|lied)?)?$/,
  acc: /^(a|acc|accumulator)$/,
  imm: /^(#.*|imm(ediate)?)$/,
  zp: /^zp$/,
  zpx: /^zp,?x$/,
  zpy: /^zp,?y$/,
  abs: /^abs$/,
  abx: /^(abs,?x|abx)$/,
  aby: /^(abs,?y|aby)$/,
  ind: /^(\((abs|zp|ind)\)|ind(irect)?)$/,
  izx: /^(\((zp|ind(irect)?),x\)|izx|x,ind)$/,
  izy: /^(\((zp|ind(irect)?)\),y|izy|ind,y)$/,
  rel: /^(rel(ative)?|r8|zp|abs)$/,
};

export function matchMos6502(text: string): number[] {
  const [name, given] = text.replace(/^\*/, '').split(' ');
  const named = ENCODINGS.filter(({ mnemonic }) => mnemonic === (SYNONYMS.get(name) ?? name));
  const operand = (given ?? '').replace(/[$\w]+/, sizeOfAddress);
  const inMode = (wanted: string): typeof named => named.filter(({ mode }) => MODES[mode].test(wanted));
  // An assembler uses the long form of an address where there is no short one.
  const fitting = [inMode(operand), inMode(operand.replace(/^zp/, 'abs'))].find((found) => found.length > 0);
  if (!fitting) return given === undefined ? named.map(({ opcode }) => opcode) : [];
  const official = fitting.filter((encoding) => encoding.official);
  return (official.length > 0 ? official : fitting).map(({ opcode }) => opcode);
}

function sizeOfAddress(word: string): string {
  if (/^(zpg|zeropage|a8|d|\$?nn|\$?xx|\$ll)$/.test(word)) return 'zp';
  if (/^(absolute|a16|addr|label|\$?nnnn|\$?xxxx|\$hhll)$/.test(word)) return 'abs';
  const value = numberIn(word);
  if (value === undefined || value > 0xffff) return word;
  return value > 0xff || /^\$.{3}/.test(word) ? 'abs' : 'zp';
}
