import type { IoRegister } from '../../core/facets/registers.js';
import { IO_REGISTERS as GAME_BOY } from '../gameboy/registers.js';
import { IO_REGISTERS as NES } from '../nes/registers.js';

/** By the console's id. */
export const IO_REGISTERS: Readonly<Record<string, readonly IoRegister[]>> = { gameboy: GAME_BOY, nes: NES };
