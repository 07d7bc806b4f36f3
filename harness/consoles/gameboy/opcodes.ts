import { ENCODINGS } from '../../../model/sm83/encoding.js';
import type { OpcodeTable } from '../../core/facets/opcodes.js';
import { measureInstruction, STOP } from './measure.js';

export const SM83_OPCODES: OpcodeTable = {
  name: 'sm83',
  title: 'SM83',
  flagHeadings: {
    Z: /^(z|zf|zero)$/,
    N: /^(n|nf|sub|subtract(ion)?|negative)$/,
    H: /^(h|hf|hc|halfcarry)$/,
    C: /^(c|cf|cy|carry)$/,
  },
  clocksPerCycle: 4,
  prefix: 0xcb,
  opcodes: [...ENCODINGS.keys()],
  nameOf: (opcode) => ENCODINGS.get(opcode)?.mnemonic,
  isOfficial: (opcode) => ENCODINGS.has(opcode),
  measure: measureInstruction,
  alternative(opcode) {
    // STOP skips its second byte only when no interrupt is pending.
    if (opcode === STOP) return { length: 1 };
    // Arithmetic on A and A may be described as the same operation on any other register is.
    return (opcode & 0xffc7) === 0x87 ? { flags: measureInstruction(opcode - 7)?.flags } : {};
  },
};
