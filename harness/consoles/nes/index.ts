import { FormatError } from '../../../model/errors.js';
import { FRAMES_PER_SECOND } from '../../../model/nes/clock.js';
import { Nes } from '../../../model/nes/machine.js';
import { NES_6502 } from '../bare6502/mos6502.js';
import type { LibretroSupport, MachineOptions, Console } from '../../core/console.js';
import type { Machine } from '../../core/machine.js';
import { NesMachine } from './machine.js';

const MODEL = 'nes';
const MAGIC = [0x4e, 0x45, 0x53, 0x1a];
const FLAGS_OFFSET = 6;
const BATTERY = 0x02;

const LIBRETRO: LibretroSupport = {
  saveRam: { start: 0x6000, length: 0x2000 },
  systemRam: { start: 0, length: 0x800 },
  usualModels: [MODEL],
  cores: {
    nestopia: {
      models: { [MODEL]: { nestopia_favored_system: 'ntsc' } },
      options: {
        nestopia_blargg_ntsc_filter: 'disabled',
        nestopia_overscan_v: 'disabled',
        nestopia_overscan_h: 'disabled',
        // Since March 2023, these four stand in for the two above.
        nestopia_overscan_v_top: '0',
        nestopia_overscan_v_bottom: '0',
        nestopia_overscan_h_left: '0',
        nestopia_overscan_h_right: '0',
        nestopia_nospritelimit: 'disabled',
      },
    },
  },
  // A core shows only RAM that it would save. No program can tell whether its RAM has a battery.
  exposeSaveRam: (rom) =>
    Uint8Array.from(rom, (byte, offset) => (offset === FLAGS_OFFSET ? byte | BATTERY : byte)),
};

export const NES: Console = {
  id: 'nes',
  name: 'NES',
  models: [MODEL],
  screen: { width: 256, height: 240 },
  framesPerSecond: FRAMES_PER_SECOND,
  cycleName: 'cycle',
  audioChannels: 2,
  buttons: ['a', 'b', 'select', 'start', 'up', 'down', 'left', 'right'],
  romExtensions: ['.nes'],
  headerBytes: 16,
  blarggAddress: 0x6000,
  cpus: [NES_6502],
  engines: ['interpret', 'plain'],
  libretro: LIBRETRO,
  recognises: (rom) => MAGIC.every((byte, i) => rom[i] === byte),
  defaultModel: () => MODEL,
  createMachine,
};

function createMachine(
  rom: Uint8Array,
  { model = MODEL, bootRom, sampleRate, engine, warmsUp }: MachineOptions,
): Machine {
  if (model !== MODEL) throw new FormatError(`an NES ROM cannot run on model "${model}"`);
  if (bootRom) throw new FormatError('the NES has no boot ROM');
  return new NesMachine(new Nes(rom, { sampleRate, ppuWarmUp: warmsUp, shortcuts: engine !== 'plain' }));
}
