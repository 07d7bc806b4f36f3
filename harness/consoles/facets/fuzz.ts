import type { CpuGenerator } from '../../core/facets/fuzz-cpu.js';
import type { RomFuzzing } from '../../core/facets/fuzz-rom.js';
import { MOS_6502_GENERATOR } from '../bare6502/fuzz/mos6502.js';
import { GAME_BOY_FUZZING } from '../gameboy/fuzz/index.js';
import { SM83_GENERATOR } from '../gameboy/fuzz/sm83.js';
import { NES_FUZZING } from '../nes/fuzz/index.js';

export const CPU_GENERATORS: Readonly<Record<string, CpuGenerator>> = {
  sm83: SM83_GENERATOR,
  6502: MOS_6502_GENERATOR,
  nes6502: MOS_6502_GENERATOR,
};

export const ROM_FUZZING: readonly RomFuzzing[] = [GAME_BOY_FUZZING, NES_FUZZING];
