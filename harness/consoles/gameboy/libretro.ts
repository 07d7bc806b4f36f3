import type { CoreSetup, LibretroSupport } from '../../core/console.js';

const MONOCHROME = /^(dmg|mgb)/;
const SHADE_STEP = 0x55;
/** Five bits a channel, and the cores' own idea of grey, put a shade this far off at most. */
const SHADE_ERROR = 16;

export const GAME_BOY_LIBRETRO: LibretroSupport = {
  saveRam: { start: 0xa000, length: 0x2000 },
  systemRam: { start: 0xc000, length: 0x2000 },
  usualModels: ['dmg', 'cgb'],
  cores: {
    gambatte: {
      models: selectedBy('gambatte_gb_hwmode', { dmg: 'GB', cgb: 'GBC' }),
      options: {
        gambatte_gb_colorization: 'disabled',
        gambatte_gbc_color_correction: 'disabled',
        gambatte_mix_frames: 'disabled',
        gambatte_gb_bootloader: 'disabled',
      },
    },
    mgba: {
      models: selectedBy('mgba_gb_model', {
        dmg: 'Game Boy',
        sgb: 'Super Game Boy',
        cgb: 'Game Boy Color',
        agb: 'Game Boy Advance',
      }),
      options: {
        mgba_gb_colors: 'Grayscale',
        mgba_color_correction: 'OFF',
        mgba_interframe_blending: 'OFF',
        mgba_sgb_borders: 'OFF',
        mgba_use_bios: 'OFF',
      },
    },
    sameboy: {
      models: selectedBy('sameboy_model', {
        dmg: 'Game Boy',
        mgb: 'Game Boy Pocket',
        sgb: 'Super Game Boy',
        sgb2: 'Super Game Boy 2',
        cgb0: 'Game Boy Color 0',
        cgbc: 'Game Boy Color C',
        cgbd: 'Game Boy Color D',
        cgb: 'Game Boy Color',
        agb: 'Game Boy Advance',
      }),
      options: {
        sameboy_mono_palette: 'greyscale',
        sameboy_color_correction_mode: 'off',
        sameboy_border: 'never',
        sameboy_rtc: 'accurate',
      },
      bootSeconds: 7,
    },
  },
  restoreColour(colour, model) {
    const channels = [colour >> 16, (colour >> 8) & 0xff, colour & 0xff];
    const shade = SHADE_STEP * Math.round(channels[1] / SHADE_STEP);
    if (MONOCHROME.test(model) && channels.every((value) => Math.abs(value - shade) <= SHADE_ERROR)) {
      return shade * 0x010101;
    }
    // The console has five bits a channel; RGB565 invents a sixth for green.
    return (colour & 0xf8f8f8) | ((colour >> 5) & 0x070707);
  },
};

function selectedBy(option: string, values: Record<string, string>): CoreSetup['models'] {
  return Object.fromEntries(Object.entries(values).map(([model, value]) => [model, { [option]: value }]));
}
