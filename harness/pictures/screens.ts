import { encodePng, type Image } from '../files/png.js';

const MARK = [0xe0, 0x00, 0x60];

/** ITU-R 601, rounded as the Python Imaging Library does for the Shootout. */
export function luma(pixels: Uint8Array, at: number): number {
  return (pixels[at] * 19595 + pixels[at + 1] * 38470 + pixels[at + 2] * 7471 + 0x8000) >> 16;
}

function colour(pixels: Uint8Array, at: number): number {
  return (pixels[at] << 16) | (pixels[at + 1] << 8) | pixels[at + 2];
}

/** As 0xRRGGBB. Outside the picture it is black. */
export function colourAt({ width, pixels }: Image, x: number, y: number): number {
  return colour(pixels, 4 * (y * width + x));
}

/** The largest difference in red, green or blue. */
export function colourDistance(a: number, b: number): number {
  const apart = (shift: number): number => Math.abs(((a >> shift) & 0xff) - ((b >> shift) & 0xff));
  return Math.max(apart(16), apart(8), apart(0));
}

function differs(a: Uint8Array, b: Uint8Array, at: number, tolerance: number | undefined): boolean {
  if (colour(a, at) === colour(b, at)) return false;
  return tolerance === undefined || Math.abs(luma(a, at) - luma(b, at)) > tolerance;
}

export function isSameSize(a: Pick<Image, 'width' | 'height'>, b: Pick<Image, 'width' | 'height'>): boolean {
  return a.width === b.width && a.height === b.height;
}

/** Whether every pixel's luma is within `tolerance`, or with none, whether every colour is equal. */
export function isWithin(actual: Image, expected: Image, tolerance?: number): boolean {
  if (!isSameSize(actual, expected)) return false;
  for (let at = 0; at < expected.pixels.length; at += 4) {
    if (differs(actual.pixels, expected.pixels, at, tolerance)) return false;
  }
  return true;
}

/** The offsets of the pixels that are outside the tolerance. */
export function pixelsOutside(actual: Image, expected: Image, tolerance?: number): number[] {
  const offsets: number[] = [];
  for (let at = 0; at < expected.pixels.length; at += 4) {
    if (differs(actual.pixels, expected.pixels, at, tolerance)) offsets.push(at);
  }
  return offsets;
}

/**
 * The offsets of the pixels that no change of palette explains. Colours are paired one to one, the most
 * common pairs first; none is left over exactly when the pictures are the same but for their palettes.
 */
export function pixelsOffPalette(actual: Image, expected: Image): number[] {
  const pairAt = (at: number): number => colour(actual.pixels, at) * 2 ** 24 + colour(expected.pixels, at);
  const counts = new Map<number, number>();
  for (let at = 0; at < expected.pixels.length; at += 4)
    counts.set(pairAt(at), (counts.get(pairAt(at)) ?? 0) + 1);
  const [pairedActual, pairedExpected, refused] = [new Set<number>(), new Set<number>(), new Set<number>()];
  for (const [pair] of [...counts].sort((a, b) => b[1] - a[1])) {
    const [from, to] = [Math.floor(pair / 2 ** 24), pair % 2 ** 24];
    if (pairedActual.has(from) || pairedExpected.has(to)) refused.add(pair);
    else {
      pairedActual.add(from);
      pairedExpected.add(to);
    }
  }
  const offsets: number[] = [];
  for (let at = 0; refused.size > 0 && at < expected.pixels.length; at += 4) {
    if (refused.has(pairAt(at))) offsets.push(at);
  }
  return offsets;
}

/** A picture with some colours, written as `rrggbb`, replaced by others. */
export function recolored(image: Image, replacements?: Readonly<Record<string, string>>): Image {
  if (!replacements) return image;
  const byColour = new Map(
    Object.entries(replacements).map(([from, to]) => [parseInt(from, 16), parseInt(to, 16)]),
  );
  const pixels = Uint8Array.from(image.pixels);
  for (let at = 0; at < pixels.length; at += 4) {
    const to = byColour.get(colour(pixels, at));
    if (to !== undefined) [pixels[at], pixels[at + 1], pixels[at + 2]] = [to >> 16, to >> 8, to];
  }
  return { ...image, pixels };
}

export function isBlank({ pixels }: Image): boolean {
  for (let at = 4; at < pixels.length; at += 4) if (colour(pixels, at) !== colour(pixels, 0)) return false;
  return true;
}

/** The expected picture, faded, with the wrong pixels marked. */
export function differenceImage({ width, height, pixels: expected }: Image, wrong: readonly number[]): Image {
  const pixels = new Uint8Array(expected.length).fill(0xff);
  for (let at = 0; at < pixels.length; at += 4) pixels.fill(0xc0 + (luma(expected, at) >> 2), at, at + 3);
  for (const at of wrong) pixels.set(MARK, at);
  return { width, height, pixels };
}

/** Undoes the enlargement of a screenshot by a whole number. Any other image comes back as it is. */
export function shrinkTo(image: Image, { width, height }: Pick<Image, 'width' | 'height'>): Image {
  const scale = image.width / width;
  if (!Number.isInteger(scale) || scale < 2 || image.height !== height * scale) return image;
  const pixels = new Uint8Array(width * height * 4);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const from = ((y * scale + (scale >> 1)) * image.width + x * scale + (scale >> 1)) * 4;
      pixels.set(image.pixels.subarray(from, from + 4), (y * width + x) * 4);
    }
  }
  return { width, height, pixels };
}

/** As results keep a picture. */
export function toBase64(image: Image): string {
  return encodePng(image).toString('base64');
}
