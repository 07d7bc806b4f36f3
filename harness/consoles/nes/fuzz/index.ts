import type { RomFuzzing } from '../../../core/facets/fuzz-rom.js';
import { NES } from '../index.js';
import { nesFrame } from './frame.js';
import { NES_INSTRUCTION_GENERATOR } from './instructions.js';

export const NES_FUZZING: RomFuzzing = {
  system: NES,
  folder: 'nes',
  frame: nesFrame,
  instructions: NES_INSTRUCTION_GENERATOR,
  peripherals: [],
};
