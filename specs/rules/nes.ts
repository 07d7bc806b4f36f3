import { NES_APU_RULES } from './nes-apu.js';
import { NES_BASIC_RULES } from './nes-basics.js';
import { NES_CARTRIDGE_RULES } from './nes-cartridge.js';
import { INSTRUCTION_RULES } from './nes-instructions.js';
import { INTERRUPT_RULES } from './nes-interrupts.js';
import { NES_PPU_PIPELINE_RULES } from './nes-ppu-pipelines.js';
import { NES_PPU_RULES } from './nes-ppu.js';
import { NES_SYSTEM_RULES } from './nes-system.js';
import type { Rule } from './rule.js';

export const NES_RULES: readonly Rule[] = [
  ...NES_BASIC_RULES,
  ...INSTRUCTION_RULES,
  ...INTERRUPT_RULES,
  ...NES_SYSTEM_RULES,
  ...NES_PPU_RULES,
  ...NES_PPU_PIPELINE_RULES,
  ...NES_APU_RULES,
  ...NES_CARTRIDGE_RULES,
];
