import type { GameBoyOptions } from '../../../../model/gameboy/machine.js';
import type { FaultCatalogue } from '../../../core/facets/faults.js';
import { GAME_BOY } from '../index.js';
import { SM83 } from '../sm83.js';
import { ARITHMETIC_FAULTS } from './arithmetic.js';
import type { Fault } from './fault.js';
import { createFaultyGameBoy, createFaultyStepper } from './inject.js';
import { INTERRUPT_FAULTS } from './interrupts.js';
import { SYSTEM_FAULTS } from './system.js';
import { TIMING_FAULTS } from './timing.js';
import { VIDEO_FAULTS } from './video.js';
import { GameBoyMachine } from '../machine.js';

export const GAME_BOY_FAULTS: FaultCatalogue<Fault> = {
  faults: [...ARITHMETIC_FAULTS, ...TIMING_FAULTS, ...INTERRUPT_FAULTS, ...SYSTEM_FAULTS, ...VIDEO_FAULTS],
  models: GAME_BOY.models,
  cpus: [SM83.name],
  createMachine: (rom, faults, model) =>
    new GameBoyMachine(createFaultyGameBoy(rom, faults, { model } as GameBoyOptions)),
  createStepper: createFaultyStepper,
};
