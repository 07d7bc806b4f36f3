import type { RomFuzzing } from '../../../core/facets/fuzz-rom.js';
import { NES } from '../index.js';
import { nesFrame } from './frame.js';
import { NES_INSTRUCTION_GENERATOR } from './instructions.js';
import { INTERRUPT_GENERATOR } from './interrupts.js';
import { MAPPER_GENERATORS } from './mappers.js';
import { PPU_GENERATOR } from './ppu.js';

export const NES_FUZZING: RomFuzzing = {
  system: NES,
  folder: 'nes',
  frame: nesFrame,
  instructions: NES_INSTRUCTION_GENERATOR,
  peripherals: [PPU_GENERATOR, INTERRUPT_GENERATOR, ...MAPPER_GENERATORS],
};
