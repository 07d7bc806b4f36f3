import type { InstructionSet } from '../../core/facets/instructions.js';
import { MOS6502_SET } from '../bare6502/reference/mos6502.js';
import { SM83_SET } from '../gameboy/reference/sm83.js';

/** Where a question fits several, the first answers. */
export const INSTRUCTION_SETS: readonly InstructionSet[] = [SM83_SET, MOS6502_SET];
