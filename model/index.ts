export { FormatError } from './errors.js';
export { DOTS_PER_FRAME, DOTS_PER_SECOND } from './gameboy/clock.js';
export { Button } from './gameboy/joypad.js';
export { LinkCable } from './gameboy/link-cable.js';
export { GameBoy, type GameBoyOptions } from './gameboy/machine.js';
export type { ModelName } from './gameboy/profile.js';
export type { Snapshot } from './snapshot.js';
export { Mode as Sm83Mode, type Bus as Sm83Bus } from './sm83/bus.js';
export { WiredSm83 as Sm83 } from './gameboy/wired-sm83.js';
export { Step as Sm83Step } from './sm83/cpu.js';
export { disassemble as disassembleSm83, type Disassembly } from './sm83/disassembler.js';
export {
  type BlockStatistics,
  TranslatingGameBoy,
  type TranslatorOptions,
} from './shortcuts/gameboy/translator/machine.js';
export type { Bus as Mos6502Bus } from './mos6502/bus.js';
export { Mos6502, type Mos6502Options, Step as Mos6502Step } from './mos6502/cpu.js';
export { disassemble as disassembleMos6502 } from './mos6502/disassembler.js';
export {
  CYCLES_PER_SECOND as NES_CYCLES_PER_SECOND,
  FRAMES_PER_SECOND as NES_FRAMES_PER_SECOND,
} from './nes/clock.js';
export { Button as NesButton } from './nes/controller.js';
export { Nes, type NesOptions } from './nes/machine.js';
