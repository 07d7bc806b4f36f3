import type { CheckFrame } from '../../core/facets/checks.js';
import { GAME_BOY_CHECKS } from '../gameboy/checks.js';
import { NES_CHECKS } from '../nes/checks.js';

/** By the console's folder in test-roms. */
export const CHECK_FRAMES: Readonly<Record<string, CheckFrame>> = {
  gameboy: GAME_BOY_CHECKS,
  nes: NES_CHECKS,
};
