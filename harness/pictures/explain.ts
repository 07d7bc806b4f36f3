import { PIXEL_MAPPERS } from '../consoles/facets/pixels.js';
import { consoleOfModel } from '../consoles/index.js';
import type { Machine } from '../core/machine.js';
import { counted, formatCount } from '../core/text.js';
import { distinct, sum } from '../core/words.js';
import type { Image } from '../files/png.js';
import { isBlank } from './screens.js';
import { sharedFeatures, type PixelGroup } from './shared-features.js';
import { shiftOf, structureHash, wrongPixels } from './structure.js';

export interface Explanation {
  /** A clause, such as `all 96 wrong pixels are in objects that are flipped upside down`. */
  readonly text: string;
  readonly rules: string[];
  /** How many pixels no change of palette explains, and how many of those the text gives a feature. */
  readonly pixels?: { readonly wrong: number; readonly placed: number };
}

/** What can be said of two pictures with no help from the reference, if anything. */
export function explainPlainly(actual: Image, expected: Image): Explanation | undefined {
  const plain = (text: string): Explanation => ({ text, rules: [] });
  if (isBlank(actual)) return plain('nothing is drawn');
  if (structureHash(actual) === structureHash(expected))
    return plain('every shape is right, and only the colours differ');
  const shift = shiftOf(actual, expected);
  return shift && plain(`the whole picture is ${describeShift(shift)}`);
}

/**
 * Says what the wrong pixels have in common. `reference` is about to draw the expected picture. The two pictures
 * may both lack the same margin of the console's screen.
 */
export function explainPixels(actual: Image, expected: Image, reference: Machine): Explanation {
  const wrong = wrongPixels(actual, expected);
  const { id, screen } = consoleOfModel(reference.model);
  const [left, top] = [(screen.width - actual.width) >> 1, (screen.height - actual.height) >> 1];
  const onScreen = (pixel: number): number =>
    (top + Math.floor(pixel / actual.width)) * screen.width + left + (pixel % actual.width);
  const map = PIXEL_MAPPERS[id]?.(reference);
  const groups = map ? sharedFeatures(map, wrong.map(onScreen)) : [];
  const placed = sum(groups.map(({ count }) => count));
  return {
    text: describeGroups(groups, wrong.length),
    // Features that leave most of the wrong pixels out are no ground to blame their rules.
    rules: 2 * placed > wrong.length ? distinct(groups.map(({ features }) => features.at(-1)?.rule)) : [],
    pixels: { wrong: wrong.length, placed },
  };
}

function describeShift([right, down]: [number, number]): string {
  const way = right === 0 ? (down > 0 ? 'low' : 'high') : `far ${right > 0 ? 'right' : 'left'}`;
  return `${counted(Math.abs(right + down), 'pixel')} too ${way}`;
}

function describeGroups(groups: readonly PixelGroup[], total: number): string {
  if (groups.length === 0)
    return `${counted(total, 'pixel is', 'pixels are')} wrong, with no one feature in common`;
  const where = ({ features }: PixelGroup): string => features.map((feature) => feature.where).join(', and ');
  if (groups[0].count === total)
    return `${total === 1 ? 'the wrong pixel is' : `all ${formatCount(total)} wrong pixels are`} ${where(groups[0])}`;
  const parts = groups.map(
    (group) => `${formatCount(group.count)} ${group.count === 1 ? 'is' : 'are'} ${where(group)}`,
  );
  return `of ${formatCount(total)} wrong pixels, ${parts.join('; ')}`;
}
