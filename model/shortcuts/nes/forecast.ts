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

/** The dots of a line on which the first and last rises of A12 can come that follow a sprite's long low. */
const FIRST_SPRITE_RISE = 261;
const LAST_SPRITE_RISE = 325;

/**
 * Dots of rendering that can safely be run before looking again, when the mapper is `rises` short of an IRQ. A rise
 * counts only after a long low, so nearly all come while sprites are fetched, or just after.
 */
export function dotsToRise(beam: Beam, control: number, rises: number, isA12High: boolean): number {
  const { line, dot } = beam;
  const amongSprites = dot > 256 && dot <= LAST_SPRITE_RISE;
  // Tiles from $1000 can add one if A12 is low now, and another when a frame drops a dot.
  const strays =
    control & Control.BackgroundTable
      ? Number(!isA12High && !amongSprites) + Number(line === Line.PreRender)
      : 0;
  // Tall sprites pick their own tables, and so can alternate.
  const safeLines = Math.floor((rises - 1 - strays) / (control & Control.TallSprites ? 4 : 1));
  const lines = safeLines + (dot > LAST_SPRITE_RISE ? 1 : 0);
  const safeDots = safeLines < 0 ? 0 : lines * DOTS_PER_LINE + FIRST_SPRITE_RISE - dot;
  // A12 is low while nametables are fetched, on the first four dots of each eight.
  const toPattern = dot > 336 || ((dot - 1) & 7) >= 4 ? 1 : 5 - ((dot - 1) & 7);
  return Math.min(Math.max(safeDots, toPattern), dotsThrough(beam, Line.PostRender, 1));
}
