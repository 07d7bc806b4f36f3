import type { AdapterGuide } from '../../core/facets/adapter.js';

export const GAME_BOY_GUIDE: AdapterGuide = {
  console: 'gameboy',
  ports: ['serial'],
  suites: ['bundled', 'bundled-vectors'],
  frame: 'one frame: 70,224 T-cycles, or 17,556 M-cycles, also while the LCD is off',
  finerUnit: { name: 'T-cycles', perCycle: 4 },
  colours: 'For a shade from 0 to 3: 0xFFFFFF - 0x555555 * shade.',
  bytes: 'RGB, RGBA, or one shade a pixel from 0 (white) to 3',
  displayStops: true,
  colourModel: 'cgb',
};
