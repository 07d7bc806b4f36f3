import type { PixelFeature, PixelMap } from '../core/facets/pixels.js';

/** Wrong pixels that have one or two features in common. */
export interface PixelGroup {
  readonly features: readonly PixelFeature[];
  readonly count: number;
}

/** Pixels with the very same features. */
interface Kind {
  readonly marks: number;
  readonly wrong: number;
  readonly all: number;
}

const MOST_GROUPS = 3;
/** Below this correlation with being wrong, a feature is a coincidence. */
const WEAKEST_FIT = 0.1;
const SMALLEST_SHARE = 0.05;
/** A pair of features, or a later one, is told only if it fits this much better. */
const PAIR_ADVANTAGE = 1.2;
const LATER_ADVANTAGE = 1.001;

/** The features that best set the wrong pixels apart from the right ones, the best fit first. */
export function sharedFeatures({ marks, features }: PixelMap, wrong: readonly number[]): PixelGroup[] {
  let kinds = kindsOf(marks, wrong);
  const singles = features.map((_, index) => 1 << index);
  const pairs = singles.flatMap((a, index) => singles.slice(index + 1).map((b) => a | b));
  const groups: PixelGroup[] = [];
  while (groups.length < MOST_GROUPS) {
    const [single, pair] = [bestOf(singles, kinds), bestOf(pairs, kinds)];
    const { bits, fit, count } = pair.fit > PAIR_ADVANTAGE * single.fit ? pair : single;
    if (fit < WEAKEST_FIT || count < SMALLEST_SHARE * wrong.length) break;
    groups.push({ features: features.filter((_, index) => bits & (1 << index)), count });
    kinds = kinds.filter((kind) => (kind.marks & bits) !== bits);
  }
  return groups;
}

function kindsOf(marks: Int32Array, wrong: readonly number[]): Kind[] {
  const kinds = new Map<number, { marks: number; wrong: number; all: number }>();
  for (const each of marks) {
    const kind = kinds.get(each) ?? { marks: each, wrong: 0, all: 0 };
    kinds.set(each, kind);
    kind.all++;
  }
  for (const pixel of wrong) (kinds.get(marks[pixel]) as { wrong: number }).wrong++;
  return [...kinds.values()];
}

/** The fit is the correlation (phi) between having the features and being wrong. */
function bestOf(
  candidates: readonly number[],
  kinds: readonly Kind[],
): { bits: number; fit: number; count: number } {
  const total = (bits: number, field: 'wrong' | 'all'): number =>
    kinds.reduce((sum, kind) => ((kind.marks & bits) === bits ? sum + kind[field] : sum), 0);
  const [wrong, all] = [total(0, 'wrong'), total(0, 'all')];
  let best = { bits: 0, fit: 0, count: 0 };
  for (const bits of candidates) {
    const [count, size] = [total(bits, 'wrong'), total(bits, 'all')];
    const fit = (count * all - size * wrong) / Math.sqrt(size * wrong * (all - size) * (all - wrong));
    if (fit > LATER_ADVANTAGE * best.fit) best = { bits, fit, count };
  }
  return best;
}
