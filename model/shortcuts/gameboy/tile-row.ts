import { orient } from '../../gameboy/ppu/pixel.js';

/** A plane with a 0 put before each bit, so that two planes interleave into eight colour numbers. */
const SPREAD = Uint16Array.from({ length: 256 }, (_, plane) => parseInt([...plane.toString(2)].join('0'), 2));

/** A row of a tile as eight colour numbers of two bits, the leftmost on top. */
export function interleave(low: number, high: number, attributes: number): number {
  return SPREAD[orient(low, attributes)] | (SPREAD[orient(high, attributes)] << 1);
}

export function colorAt(numbers: number, x: number): number {
  return (numbers >> (14 - 2 * x)) & 3;
}

/** Unrolled, because this is the model's hottest code. */
export function drawRow(
  drawing: Int32Array,
  at: number,
  colors: Int32Array,
  palette: number,
  numbers: number,
): void {
  drawing[at] = colors[palette | (numbers >> 14)];
  drawing[at + 1] = colors[palette | ((numbers >> 12) & 3)];
  drawing[at + 2] = colors[palette | ((numbers >> 10) & 3)];
  drawing[at + 3] = colors[palette | ((numbers >> 8) & 3)];
  drawing[at + 4] = colors[palette | ((numbers >> 6) & 3)];
  drawing[at + 5] = colors[palette | ((numbers >> 4) & 3)];
  drawing[at + 6] = colors[palette | ((numbers >> 2) & 3)];
  drawing[at + 7] = colors[palette | (numbers & 3)];
}
