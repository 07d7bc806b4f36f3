import type { Mos6502 } from '../../../../model/mos6502/cpu.js';
import type { FrameCounter } from '../../../../model/nes/apu/frame-counter.js';
import type { Cartridge } from '../../../../model/nes/cartridge/cartridge.js';
import type { Controller } from '../../../../model/nes/controller.js';
import type { Nes } from '../../../../model/nes/machine.js';
import type { Picture } from '../../../../model/nes/ppu/picture.js';
import type { Ppu } from '../../../../model/nes/ppu/ppu.js';
import type { Scroll } from '../../../../model/nes/ppu/scroll.js';
import type { Sprites } from '../../../../model/nes/ppu/sprites.js';
import type { VideoBus } from '../../../../model/nes/ppu/video-bus.js';
import type { Fault as Mistake } from '../../../core/facets/faults.js';
import type { Override } from '../../../core/overrides.js';

/** The parts of the model that a fault can replace. */
export interface Overrides {
  readonly cpu?: Override<typeof Mos6502>;
  readonly ppu?: Override<typeof Ppu>;
  readonly scroll?: Override<typeof Scroll>;
  readonly picture?: Override<typeof Picture>;
  readonly sprites?: Override<typeof Sprites>;
  readonly videoBus?: Override<typeof VideoBus>;
  readonly frameCounter?: Override<typeof FrameCounter>;
  readonly controller?: Override<typeof Controller>;
  readonly cartridge?: Override<typeof Cartridge>;
}

/** A mistake that emulator authors make, and how to make it in the model from outside. */
export interface Fault extends Mistake, Overrides {
  /** It changes what a dot does, which the shortcuts would pass by. */
  readonly everyDot?: boolean;
  /** Wiring that an overridden part cannot do for itself. */
  attach?(nes: Nes): void;
}
