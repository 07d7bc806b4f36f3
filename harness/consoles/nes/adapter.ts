import type { AdapterGuide } from '../../core/facets/adapter.js';

export const NES_GUIDE: AdapterGuide = {
  console: 'nes',
  ports: ['reset'],
  suites: ['bundled-nes', 'bundled-6502'],
  frame: 'one frame: up to the next VBlank, some 29,781 CPU cycles, also while rendering is off',
  finerUnit: { name: 'PPU dots', perCycle: 3 },
  colours: 'Any palette will do.',
  bytes: 'RGB or RGBA, in any palette',
  displayStops: false,
  colourModel: 'nes',
};
