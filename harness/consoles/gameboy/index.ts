import { DOTS_PER_FRAME, DOTS_PER_SECOND } from '../../../model/gameboy/clock.js';
import { GameBoy, type GameBoyOptions } from '../../../model/gameboy/machine.js';
import { PROFILES } from '../../../model/gameboy/profile.js';
import { TranslatingGameBoy } from '../../../model/gameboy/translator/machine.js';
import { Step } from '../../../model/sm83/cpu.js';
import { LD_B_B } from '../../../model/sm83/encoding.js';
import type { Registers } from '../../core/vector.js';
import { GAME_BOY_LIBRETRO } from './libretro.js';
import { SM83 } from './sm83.js';
import type { MachineOptions, System } from '../../core/console.js';
import type { Machine } from '../../core/machine.js';

const LOGO_ADDRESS = 0x104;
const COLOUR_FLAG_ADDRESS = 0x143;

export const GAME_BOY: System = {
  name: 'Game Boy',
  models: [...new Set(['dmg', ...Object.keys(PROFILES)])],
  screen: { width: 160, height: 144 },
  framesPerSecond: DOTS_PER_SECOND / DOTS_PER_FRAME,
  audioChannels: 2,
  buttons: ['right', 'left', 'up', 'down', 'a', 'b', 'select', 'start'],
  romExtensions: ['.gb', '.gbc', '.sgb'],
  headerBytes: 0x150,
  blarggAddress: 0xa000,
  cpus: [SM83],
  engines: ['interpret', 'translate', 'plain'],
  libretro: GAME_BOY_LIBRETRO,
  recognises: (rom) => rom[LOGO_ADDRESS] === 0xce && rom[LOGO_ADDRESS + 1] === 0xed,
  defaultModel: (rom) => (rom[COLOUR_FLAG_ADDRESS] & 0x80 ? 'cgb' : 'dmg'),
  createMachine,
};

function createMachine(rom: Uint8Array, { engine, ...options }: MachineOptions): Machine {
  if (engine !== 'translate') {
    return driveGameBoy(new GameBoy(rom, { ...(options as GameBoyOptions), shortcuts: engine !== 'plain' }));
  }
  const gameBoy = new TranslatingGameBoy(rom, options as GameBoyOptions);
  return { ...driveGameBoy(gameBoy), hottestBlocks: (count) => gameBoy.hottestBlocks(count) };
}

/** Puts a Game Boy, or a variant of one, behind the harness's `Machine`. */
export function driveGameBoy(gameBoy: GameBoy): Machine {
  const serial: number[] = [];
  let breakpoints: Registers[] | undefined;
  gameBoy.onSerial = (byte) => serial.push(byte);
  return {
    model: gameBoy.profile.name,
    warnings: gameBoy.warnings,
    runFrame: () => gameBoy.runFrame(),
    screen: () => gameBoy.screen,
    peek: (address) => gameBoy.peek(address),
    setButtons: (mask) => gameBoy.setButtons(mask),
    takeSerial: () => serial.splice(0),
    takeBreakpoints: () => (breakpoints ??= watchBreakpoints(gameBoy)).splice(0),
    takeSamples: () => gameBoy.takeSamples(),
    exportSave: (unixSeconds) => gameBoy.exportSave(unixSeconds),
    importSave: (save) => gameBoy.importSave(save),
    snapshot: () => gameBoy.snapshot(),
    restore: (snapshot) => gameBoy.restore(snapshot),
  };
}

/** All engines run `LD B,B` through `step`. A run of breakpoints with the same registers is noted once. */
function watchBreakpoints(gameBoy: GameBoy): Registers[] {
  const { cpu } = gameBoy;
  const breakpoints: Registers[] = [];
  const plainStep = gameBoy.step.bind(gameBoy);
  gameBoy.step = () => {
    const address = cpu.pc;
    const step = plainStep();
    if (step !== Step.Instruction || cpu.pc !== address + 1 || gameBoy.peek(address) !== LD_B_B) return step;
    const { b, c, d, e, h, l } = cpu;
    const registers: Registers = { b, c, d, e, h, l };
    const last = breakpoints.at(-1);
    if (!last || Object.keys(last).some((name) => last[name] !== registers[name]))
      breakpoints.push(registers);
    return step;
  };
  return breakpoints;
}
