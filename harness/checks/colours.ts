import type { Image } from '../files/png.js';

/** As 0xRRGGBB. Outside the picture it is black. */
export function colourAt({ width, pixels }: Image, x: number, y: number): number {
  const at = 4 * (y * width + x);
  return (pixels[at] << 16) | (pixels[at + 1] << 8) | pixels[at + 2];
}

/** The largest difference in red, green or blue. */
export function colourDistance(a: number, b: number): number {
  const apart = (shift: number): number => Math.abs(((a >> shift) & 0xff) - ((b >> shift) & 0xff));
  return Math.max(apart(16), apart(8), apart(0));
}
