import type { WrongValue } from '../core/results.js';
import type { Swatch } from './calibration.js';

/** That one colour, as an emulator shows it, has more of something than another. True of any fair palette. */
export interface ExpectedContrast {
  readonly measure: keyof typeof MEASURES;
  /** The two colours' letters. */
  readonly more: string;
  readonly less: string;
}

const red = (colour: number): number => colour >> 16;
const green = (colour: number): number => (colour >> 8) & 0xff;
const blue = (colour: number): number => colour & 0xff;
const brightness = (colour: number): number =>
  Math.round(0.3 * red(colour) + 0.59 * green(colour) + 0.11 * blue(colour));

const MEASURES = { red, green, blue, brightness };

/** Calibration accepts any palette. This finds one that is upside down, or has its channels crossed. */
export function wrongContrasts(
  expected: readonly ExpectedContrast[],
  swatches: readonly Swatch[],
): WrongValue[] {
  const swatchOf = (letter: string): Swatch => swatches.find((swatch) => swatch.letter === letter) as Swatch;
  return expected.flatMap(({ measure, more, less }) => {
    const [high, low] = [more, less].map(swatchOf);
    const [got, other] = [high, low].map(({ shown }) => MEASURES[measure](shown));
    if (got > other) return [];
    const what = `the ${measure} in a screen of ${high.name}`;
    return [{ what, got: String(got), expected: `more than the ${other} in one of ${low.name}` }];
  });
}
