import { ENCODINGS } from '../../../model/mos6502/encoding.js';
import type { Measurement, OpcodeTable } from '../../core/facets/opcodes.js';
import { MOS6502_SET } from './reference/mos6502.js';

const BRK = 0x00;
const measured: Measurement[] = [];

export const MOS6502_OPCODES: OpcodeTable = {
  name: '6502',
  title: '6502',
  flagHeadings: {
    N: /^(n|negative|sign)$/,
    V: /^(v|overflow)$/,
    D: /^(d|decimal)$/,
    I: /^(i|interrupt(disable)?)$/,
    Z: /^(z|zero)$/,
    C: /^(c|carry)$/,
  },
  statusBits: 'NV-BDIZC',
  clocksPerCycle: 1,
  opcodes: MOS6502_SET.opcodes,
  nameOf: (opcode) => ENCODINGS[opcode]?.mnemonic,
  isOfficial: (opcode) => ENCODINGS[opcode]?.official,
  measure: (opcode) => ENCODINGS[opcode] && (measured[opcode] ??= measure(opcode)),
  // BRK skips the byte after it.
  alternative: (opcode) => (opcode === BRK ? { length: 2 } : {}),
};

function measure(opcode: number): Measurement {
  const { mnemonic, flags, cycles: cases } = MOS6502_SET.measure(opcode);
  const { length, mode } = ENCODINGS[opcode];
  const [cyclesNotTaken, cycles, crossing] = mode === 'rel' ? cases : [undefined, ...cases];
  const cyclesCrossingPage = crossing === cycles ? undefined : crossing;
  return { opcode, mnemonic, length, cycles, cyclesNotTaken, cyclesCrossingPage, flags };
}
