import type { CheckFrame, Colour } from '../../core/facets/checks.js';

const SHADES: readonly Colour[] = [0, 1, 2, 3].map((value) => ({
  letter: String(value),
  name: `shade ${value}`,
  value,
}));

/** Five bits each of blue, green and red. */
const COLOURS: readonly Colour[] = [
  { letter: 'W', name: 'white', value: 0x7fff },
  { letter: 'K', name: 'black', value: 0x0000 },
  { letter: 'A', name: 'grey', value: 0x3def },
  { letter: 'R', name: 'red', value: 0x001f },
  { letter: 'G', name: 'green', value: 0x03e0 },
  { letter: 'B', name: 'blue', value: 0x7c00 },
  { letter: 'Y', name: 'yellow', value: 0x03ff },
  { letter: 'M', name: 'magenta', value: 0x7c1f },
  { letter: 'C', name: 'cyan', value: 0x7fe0 },
];

export const GAME_BOY_CHECKS: CheckFrame = {
  recordAddress: 0xce00,
  usesPorts: true,
  grid: { x: 16, y: 0 },
  flags: 'ZNHC----',
  overscan: 0,
  palette: (model) =>
    model.startsWith('cgb') ? { colours: COLOURS, defines: { CGB: 1 } } : { colours: SHADES },
};
