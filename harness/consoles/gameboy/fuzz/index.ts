import type { RomFuzzing } from '../../../core/facets/fuzz-rom.js';
import { GAME_BOY } from '../index.js';
import { gameBoyFrame } from './frame.js';
import { INSTRUCTION_GENERATOR } from './instructions.js';
import { PERIPHERAL_GENERATORS } from './peripherals.js';

export const GAME_BOY_FUZZING: RomFuzzing = {
  system: GAME_BOY,
  folder: 'gameboy',
  frame: gameBoyFrame,
  instructions: INSTRUCTION_GENERATOR,
  peripherals: PERIPHERAL_GENERATORS,
};
