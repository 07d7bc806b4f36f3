import type { CheckFrame, Colour } from '../../core/facets/checks.js';
import { hex } from '../../../model/bits.js';

const COLOURS: readonly Colour[] = (
  [
    ['W', 'white', 0x30],
    ['K', 'black', 0x0f],
    ['A', 'dark grey', 0x00],
    ['L', 'light grey', 0x10],
    ['R', 'red', 0x16],
    ['G', 'green', 0x1a],
    ['B', 'blue', 0x12],
    ['Y', 'yellow', 0x28],
    ['M', 'magenta', 0x24],
    ['C', 'cyan', 0x2c],
    ['O', 'brown', 0x07],
    ['V', 'violet', 0x03],
    ['S', 'sky blue', 0x31],
  ] as const
).map(([letter, name, value]) => ({ letter, name: `${name} ($${hex(value)})`, value }));

export const NES_CHECKS: CheckFrame = {
  recordAddress: 0x0700,
  usesPorts: false,
  grid: { x: 64, y: 48 },
  flags: 'NV-BDIZC',
  overscan: 8,
  palette: () => ({ colours: COLOURS }),
};
