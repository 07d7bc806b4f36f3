import type { Cartridge } from '../../../../model/gameboy/cartridge/cartridge.js';
import type { Mapper } from '../../../../model/gameboy/cartridge/mapper.js';
import type { Interrupts } from '../../../../model/gameboy/interrupts.js';
import type { GameBoy } from '../../../../model/gameboy/machine.js';
import type { ObjectScan } from '../../../../model/gameboy/ppu/object-scan.js';
import type { Ppu } from '../../../../model/gameboy/ppu/ppu.js';
import type { Stat } from '../../../../model/gameboy/ppu/stat.js';
import type { Window } from '../../../../model/gameboy/ppu/window.js';
import type { Timer } from '../../../../model/gameboy/timer.js';
import type { WorkRam } from '../../../../model/gameboy/work-ram.js';
import type { Alu } from '../../../../model/sm83/alu.js';
import type { Sm83 } from '../../../../model/sm83/cpu.js';
import type { Fault as Mistake } from '../../../core/facets/faults.js';
import type { Override } from '../../../core/overrides.js';

/** The parts of the model that a fault can replace. */
export interface Overrides {
  readonly cpu?: Override<typeof Sm83>;
  readonly alu?: Override<typeof Alu>;
  readonly interrupts?: Override<typeof Interrupts>;
  readonly timer?: Override<typeof Timer>;
  readonly workRam?: Override<typeof WorkRam>;
  readonly cartridge?: Override<typeof Cartridge>;
  readonly mapper?: Override<typeof Mapper>;
  readonly ppu?: Override<typeof Ppu>;
  readonly stat?: Override<typeof Stat>;
  readonly scan?: Override<typeof ObjectScan>;
  readonly window?: Override<typeof Window>;
}

/** A mistake that emulator authors make, and how to make it in the model from outside. */
export interface Fault extends Mistake, Overrides {
  /** Wiring that an overridden part cannot do for itself. */
  attach?(gameBoy: GameBoy): void;
}
