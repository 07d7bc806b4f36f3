/** Compares pictures by their structure, which is the same in every emulator's palette. */
import type { Image } from '../files/png.js';
import { luma, pixelsOffPalette } from './screens.js';

/** Colours this far apart in brightness are in the same order in any palette. */
const CLEARLY_LIGHTER = 64;
/** With more colours than this, some are certain to be close. */
const MOST_ORDERED_COLOURS = 64;

function words({ pixels }: Image): Int32Array {
  const aligned = pixels.byteOffset % 4 === 0 ? pixels : pixels.slice();
  return new Int32Array(aligned.buffer, aligned.byteOffset, aligned.length / 4);
}

/** The hash of a picture in one colour. */
export const BLANK = 0;

/** Equal for pictures that differ only in their palettes. */
export function structureHash(image: Image): number {
  const labels = new Map<number, number>();
  let [hash, last, label] = [0, -1, 0];
  for (const word of words(image)) {
    const colour = word & 0xffffff;
    if (colour !== last) labels.set((last = colour), (label = labels.get(colour) ?? labels.size));
    hash = Math.imul((hash ^ label) + (hash >>> 15), 0x2c1b3c6d);
  }
  return hash;
}

/** The indexes of the pixels that no choice of palette explains, light for dark included. */
export function wrongPixels(actual: Image, expected: Image): number[] {
  const offPalette = pixelsOffPalette(actual, expected).map((offset) => offset / 4);
  if (offPalette.length > 0) return offPalette;
  const colours = words(expected);
  const firsts = new Map<number, number>();
  colours.forEach((colour, pixel) => firsts.has(colour) || firsts.set(colour, 4 * pixel));
  if (firsts.size > MOST_ORDERED_COLOURS) return [];
  const gap = ({ pixels }: Image, a: number, b: number): number => luma(pixels, a) - luma(pixels, b);
  const isReversed = (a: number, b: number): boolean =>
    Math.abs(gap(expected, a, b)) >= CLEARLY_LIGHTER && gap(expected, a, b) * gap(actual, a, b) < 0;
  const places = [...firsts.values()];
  const reversed = places.filter((a) => places.some((b) => isReversed(a, b))).map((at) => colours[at / 4]);
  return reversed.length === 0
    ? []
    : [...colours.keys()].filter((pixel) => reversed.includes(colours[pixel]));
}

/** The part of a picture with this top left corner and size. */
export function crop(image: Image, x: number, y: number, width: number, height: number): Image {
  const pixels = new Uint8Array(4 * width * height);
  for (let row = 0; row < height; row++) {
    const from = 4 * ((y + row) * image.width + x);
    pixels.set(image.pixels.subarray(from, from + 4 * width), 4 * row * width);
  }
  return { width, height, pixels };
}

/** How far right and down the whole picture has moved, if that is all that is wrong with it. */
export function shiftOf(actual: Image, expected: Image): [number, number] | undefined {
  const most = 8;
  const inner = (image: Image, x: number, y: number): number =>
    structureHash(crop(image, most + x, most + y, image.width - 2 * most, image.height - 2 * most));
  const wanted = inner(expected, 0, 0);
  if (wanted === BLANK || inner(actual, 0, 0) === wanted) return undefined;
  const steps = [1, -1, 2, -2, most, -most];
  return steps
    .flatMap((step): [number, number][] => [
      [step, 0],
      [0, step],
    ])
    .find(([x, y]) => inner(actual, x, y) === wanted);
}
