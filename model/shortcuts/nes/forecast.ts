import { DOTS_PER_LINE, LINES_PER_FRAME } from '../../nes/clock.js';
import { Control, Line } from '../../nes/ppu/registers.js';

/** Where the beam is. */
interface Beam {
  readonly line: number;
  readonly dot: number;
}

/** Dots to run until the given one has run; one too few when an odd frame might drop a dot on the way. */
export function dotsThrough(beam: Beam, line: number, dot: number): number {
  const dots = (line - beam.line) * DOTS_PER_LINE + dot + 1 - beam.dot;
  return dots > 0 ? dots : dots + DOTS_PER_LINE * LINES_PER_FRAME - 1;
}

/** Dots until the VBlank flag is next set or cleared. */
export function dotsToFlagChange(beam: Beam): number {
  return Math.min(dotsThrough(beam, Line.VerticalBlank, 1), dotsThrough(beam, Line.PreRender, 1));
}

/** Dots of rendering that can safely be run before looking again, when the mapper is `rises` short of an IRQ. */
export function dotsToRise({ dot }: Beam, control: number, rises: number): number {
  // A rise counts only after a long low. One can come at once, after a write. Then a line holds at most one for
  // its own tiles and one for the sprites or the next line's tiles, unless tall sprites pick their own tables.
  const risesPerLine = control & Control.TallSprites ? 6 : 2;
  const safeLines = Math.floor((rises - 2) / risesPerLine);
  if (safeLines > 0) return safeLines * DOTS_PER_LINE - dot;
  // A12 is low while nametables are fetched, on the first four dots of each eight.
  return dot > 336 || ((dot - 1) & 7) >= 4 ? 1 : 5 - ((dot - 1) & 7);
}
