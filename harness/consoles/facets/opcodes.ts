import type { OpcodeTable } from '../../core/facets/opcodes.js';
import { MOS6502_OPCODES } from '../bare6502/opcodes.js';
import { SM83_OPCODES } from '../gameboy/opcodes.js';

/** The first is assumed of a chart that shows no sign of any. */
export const OPCODE_TABLES: readonly OpcodeTable[] = [SM83_OPCODES, MOS6502_OPCODES];
