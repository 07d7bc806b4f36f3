import { disassemble } from '../../../../model/mos6502/disassembler.js';
import { ENCODINGS } from '../../../../model/mos6502/encoding.js';
import type { Row } from '../../../core/facets/trace.js';
import { byteText, codeReader, memoisedByCode, wordText } from '../../../core/facets/trace-rows.js';
import { At } from './fields.js';
import type { Machine } from '../../../core/machine.js';

export const disassembleRow = memoisedByCode(At.Pc, At.Code, (row) =>
  disassemble(codeReader(row, At.Pc, At.Code), row[At.Pc]),
);

/** The address, the bytes and the instruction, in which a star marks an unofficial opcode and ISC is ISB. */
const opening = memoisedByCode(At.Pc, At.Code, (row) => {
  const { length, official } = ENCODINGS[row[At.Code]];
  const bytes = row
    .slice(At.Code, At.Code + length)
    .map(byteText)
    .join(' ');
  const text = disassembleRow(row).text.toUpperCase().replace(/^ISC/, 'ISB');
  return `${wordText(row[At.Pc])}  ${bytes.padEnd(9)}${official ? ' ' : '*'}${text}`;
});

/** A line of nestest.log, up to the end of the CPU's registers. */
export function nestestColumns(row: Row, machine: Machine): string {
  const byte = (field: number): string => byteText(row[field]);
  return (
    `${(opening(row) + operandNote(row, machine)).padEnd(47)} ` +
    `A:${byte(At.A)} X:${byte(At.X)} Y:${byte(At.Y)} P:${byte(At.P)} SP:${byte(At.Sp)}`
  );
}

/** The effective address and the byte there before the instruction. The format shows any register as $FF. */
function operandNote(row: Row, machine: Machine): string {
  const { mnemonic, mode } = ENCODINGS[row[At.Code]];
  const byte = row[At.Code + 1];
  const word = byte | (row[At.Code + 2] << 8);
  const index = mode.endsWith('x') ? row[At.X] : row[At.Y];
  const isRegister = (address: number): boolean =>
    machine.model === 'nes' && address >= 0x2000 && address < 0x4020;
  const at = (address: number): string =>
    ` = ${byteText(isRegister(address) ? 0xff : machine.peek(address))}`;
  const indexed = (base: number): string =>
    ` @ ${wordText((base + index) & 0xffff)}${at((base + index) & 0xffff)}`;
  const pointer = (low: number): number =>
    machine.peek(low) | (machine.peek((low & 0xff00) | ((low + 1) & 0xff)) << 8);
  const wrapped = (byte + index) & 0xff;
  // prettier-ignore
  switch (mode) {
    case 'zp':              return at(byte);
    case 'zpx': case 'zpy': return ` @ ${byteText(wrapped)}${at(wrapped)}`;
    case 'abs':             return mnemonic === 'jmp' || mnemonic === 'jsr' ? '' : at(word);
    case 'abx': case 'aby': return indexed(word);
    case 'ind':             return ` = ${wordText(pointer(word))}`;
    case 'izx':             return ` @ ${byteText(wrapped)} = ${wordText(pointer(wrapped))}${at(pointer(wrapped))}`;
    case 'izy':             return ` = ${wordText(pointer(byte))}${indexed(pointer(byte))}`;
    default:                return '';
  }
}
