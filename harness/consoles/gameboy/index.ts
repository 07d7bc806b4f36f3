import { DOTS_PER_FRAME, DOTS_PER_SECOND } from '../../../model/gameboy/clock.js';
import { GameBoy, type GameBoyOptions } from '../../../model/gameboy/machine.js';
import { PROFILES } from '../../../model/gameboy/profile.js';
import { TranslatingGameBoy } from '../../../model/shortcuts/gameboy/translator/machine.js';
import { GAME_BOY_LIBRETRO } from './libretro.js';
import { SM83 } from './sm83.js';
import type { MachineOptions, Console } from '../../core/console.js';
import type { Machine } from '../../core/machine.js';
import { GameBoyMachine } from './machine.js';

const LOGO_ADDRESS = 0x104;
const COLOUR_FLAG_ADDRESS = 0x143;

export const GAME_BOY: Console = {
  id: 'gameboy',
  name: 'Game Boy',
  models: [...new Set(['dmg', ...Object.keys(PROFILES)])],
  screen: { width: 160, height: 144 },
  framesPerSecond: DOTS_PER_SECOND / DOTS_PER_FRAME,
  cycleName: 'M-cycle',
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
    return new GameBoyMachine(
      new GameBoy(rom, { ...(options as GameBoyOptions), shortcuts: engine !== 'plain' }),
    );
  }
  return new GameBoyMachine(new TranslatingGameBoy(rom, options as GameBoyOptions));
}
