import { ALU_RULES } from './alu.js';
import { APU_RULES } from './apu.js';
import { BASIC_RULES } from './basics.js';
import { BOOT_RULES } from './boot.js';
import { BUS_RULES } from './bus.js';
import { CARTRIDGE_RULES } from './cartridge.js';
import { COLOR_RULES } from './color.js';
import { CPU_RULES } from './cpu.js';
import { INTERRUPT_RULES } from './interrupts.js';
import { NES_RULES } from './nes.js';
import { PPU_ACCESS_RULES } from './ppu-access.js';
import { PPU_COLOR_QUIRK_RULES } from './ppu-color-quirks.js';
import { PPU_PICTURE_RULES } from './ppu-picture.js';
import { PPU_TIMING_RULES } from './ppu-timing.js';
import type { Rule } from './rule.js';
import { SPEED_RULES } from './speed.js';
import { SUPER_GAME_BOY_RULES } from './super-game-boy.js';
import { TIMER_RULES } from './timer.js';
import { VRAM_DMA_RULES } from './vram-dma.js';

export type { Rule, Source } from './rule.js';

export const RULES: readonly Rule[] = [
  ...BASIC_RULES,
  ...ALU_RULES,
  ...CPU_RULES,
  ...INTERRUPT_RULES,
  ...TIMER_RULES,
  ...BUS_RULES,
  ...CARTRIDGE_RULES,
  ...PPU_TIMING_RULES,
  ...PPU_PICTURE_RULES,
  ...PPU_ACCESS_RULES,
  ...PPU_COLOR_QUIRK_RULES,
  ...APU_RULES,
  ...COLOR_RULES,
  ...VRAM_DMA_RULES,
  ...SPEED_RULES,
  ...SUPER_GAME_BOY_RULES,
  ...BOOT_RULES,
  ...NES_RULES,
];
