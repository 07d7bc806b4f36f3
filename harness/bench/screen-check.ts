import { createHash } from 'node:crypto';
import { decodePng, type Image } from '../files/png.js';
import { isSameSize, pixelsOffPalette } from '../pictures/screens.js';

/** A benchmark is not an accuracy test: a few stray pixels still show that the work was done. */
const ALLOWED_SHARE = 1 / 500;

/** A hash of a picture that ignores its palette: colours are numbered in the order in which they appear. */
export function fingerprint({ pixels }: Image): string {
  const numbers = new Map<number, number>();
  const numbered = Uint8Array.from({ length: pixels.length / 4 }, (_, index) => {
    const colour = (pixels[index * 4] << 16) | (pixels[index * 4 + 1] << 8) | pixels[index * 4 + 2];
    if (!numbers.has(colour)) numbers.set(colour, numbers.size);
    return numbers.get(colour) as number;
  });
  return createHash('sha256').update(numbered).digest('hex').slice(0, 16);
}

/**
 * How many pixels of the worst of `screens` differ from the first of `candidates` that has the expected
 * fingerprint, or undefined if that is too many. All are PNGs in base64.
 */
export function strayPixels(
  screens: readonly (string | undefined)[],
  candidates: readonly (string | undefined)[],
  expectedFingerprint: string,
): number | undefined {
  const expected = candidates
    .map(decode)
    .find((image) => image && fingerprint(image) === expectedFingerprint);
  if (!expected) return undefined;
  const counts = screens
    .map(decode)
    .map((image) =>
      image && isSameSize(image, expected) ? pixelsOffPalette(image, expected).length : Infinity,
    );
  const worst = Math.max(...counts);
  return worst <= expected.width * expected.height * ALLOWED_SHARE ? worst : undefined;
}

function decode(png: string | undefined): Image | undefined {
  return png === undefined ? undefined : decodePng(Buffer.from(png, 'base64'), 'screen');
}
