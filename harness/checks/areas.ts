import { hex } from '../../model/bits.js';
import type { WrongValue } from '../core/results.js';
import { formatCount } from '../core/text.js';
import type { Image } from '../files/png.js';
import type { Swatch } from './calibration.js';
import { colourAt, colourDistance } from '../pictures/screens.js';
import type { ExpectedArea } from './program.js';

type Size = Pick<Image, 'width' | 'height'>;

/** Filters and dithering may move a colour this far from its swatch. */
const NEAR = 6;
const ANY = '.';

export interface AreaFindings {
  readonly values: WrongValue[];
  /** As indexes into the console's whole screen. */
  readonly pixels: number[];
}

/** Reads an emulator's pictures through its own palette and cropping. */
export class AreaReader {
  private readonly left: number;
  private readonly top: number;
  private readonly matches = new Map<number, Swatch | undefined>();

  constructor(
    private readonly swatches: readonly Swatch[],
    private readonly whole: Size,
    private readonly overscan: number,
  ) {
    const [{ screen }] = swatches;
    this.left = (whole.width - screen.width) >> 1;
    this.top = (whole.height - screen.height) >> 1;
  }

  /** Whether the pictures are the console's screen, less no more than its overscan. */
  get fits(): boolean {
    return [this.left, this.top].every((margin) => margin >= 0 && margin <= this.overscan);
  }

  /** Two colours that an area tells apart and the emulator shows alike. */
  confusion(areas: readonly ExpectedArea[]): [Swatch, Swatch] | undefined {
    const letters = areas.flatMap(({ rows }) => rows).join('');
    for (const used of this.swatches.filter(({ letter }) => letters.toUpperCase().includes(letter))) {
      const twin = this.swatches.find((other) => other !== used && other.shown === used.shown);
      if (twin) return [used, twin];
    }
    return undefined;
  }

  /** Whether the emulator crops or blanks all of an area. */
  hides(area: ExpectedArea): boolean {
    for (let y = area.y; y < area.y + area.height; y++)
      for (let x = area.x; x < area.x + area.width; x++) if (this.shows(x, y)) return false;
    return true;
  }

  compare(image: Image, areas: readonly ExpectedArea[]): AreaFindings {
    const findings: AreaFindings = { values: [], pixels: [] };
    for (const area of areas) {
      const wrong = this.wrongPixels(image, area);
      if (wrong.length === 0) continue;
      const [x, y] = [wrong[0] % this.whole.width, Math.floor(wrong[0] / this.whole.width)];
      const colour = colourAt(image, x - this.left, y - this.top);
      const letter = letterAt(area, x, y);
      const wanted = this.swatches.find((swatch) => swatch.letter === letter.toUpperCase());
      const extent = wrong.length === 1 ? '' : ` (${formatCount(wrong.length)} pixels are wrong)`;
      findings.values.push({
        what: `${area.what} at x=${x}, y=${y}`,
        got: this.swatchOf(colour)?.name ?? `another colour (#${hex(colour, 6)})`,
        expected: `${letter === wanted?.letter ? wanted.name : 'anything else'}${extent}`,
      });
      findings.pixels.push(...wrong);
    }
    return findings;
  }

  private wrongPixels(image: Image, area: ExpectedArea): number[] {
    const wrong: number[] = [];
    for (let y = area.y; y < area.y + area.height; y++) {
      for (let x = area.x; x < area.x + area.width; x++) {
        const letter = letterAt(area, x, y);
        if (letter === ANY || !this.shows(x, y)) continue;
        const found = this.swatchOf(colourAt(image, x - this.left, y - this.top))?.letter;
        const named = letter.toUpperCase();
        if ((found === named) !== (letter === named)) wrong.push(y * this.whole.width + x);
      }
    }
    return wrong;
  }

  /** In the overscan, a pixel counts only if it took the lightest colour when the whole screen did. */
  private shows(x: number, y: number): boolean {
    const { whole, left, top, overscan } = this;
    if (Math.min(x, y, whole.width - 1 - x, whole.height - 1 - y) >= overscan) return true;
    const [{ screen, shown }] = this.swatches;
    const isInside = x >= left && y >= top && x - left < screen.width && y - top < screen.height;
    return isInside && colourDistance(colourAt(screen, x - left, y - top), shown) <= NEAR;
  }

  private swatchOf(colour: number): Swatch | undefined {
    if (!this.matches.has(colour)) {
      const distance = ({ shown }: Swatch): number => colourDistance(shown, colour);
      const nearest = this.swatches.reduce((best, other) =>
        distance(other) < distance(best) ? other : best,
      );
      this.matches.set(colour, distance(nearest) <= NEAR ? nearest : undefined);
    }
    return this.matches.get(colour);
  }
}

function letterAt({ x: left, y: top, rows }: ExpectedArea, x: number, y: number): string {
  const row = rows[(y - top) % rows.length];
  return row[(x - left) % row.length];
}
