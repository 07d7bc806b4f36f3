import { FIRST_VISIBLE, LAST_POSITION } from '../../gameboy/ppu/pipeline.js';
import { backgroundPixel, leftmostColor, Pixel } from '../../gameboy/ppu/pixel.js';
import type { Ppu } from '../../gameboy/ppu/ppu.js';
import { LAST_STEP } from '../../gameboy/ppu/tile-fetcher.js';
import { Lcdc, SCREEN_WIDTH } from '../../gameboy/ppu/video.js';

/** Runs the pipeline's eight dots for a whole visible tile, if no object or window has a part in them. */
export function stride({ video, window, scan, pipeline, palettes, lcd }: Ppu): boolean {
  const { fifo, tiles, objects, position } = pipeline;
  if (fifo.fine !== 0 || tiles.step !== 0 || fifo.starved || position < FIRST_VISIBLE) return false;
  const end = position + 8;
  const windowNear = window.matchedX || (window.reachedY && video.wx >= position && video.wx < end);
  const { slot } = objects;
  const objectNear = (slot > 0 && scan.xs[slot - 1] > end - 16) || (slot < scan.count && scan.xs[slot] < end);
  if (end > LAST_POSITION || windowNear || objectNear || video.settlingLcdc !== 0) return false;

  const at = video.line * SCREEN_WIDTH + position - FIRST_VISIBLE;
  const palette = backgroundPixel(fifo.attributes) & Pixel.Entry;
  const shown = video.colorMode || video.lcdc & Lcdc.Background ? 0xff : 0;
  for (let x = 0, low = fifo.low & shown, high = fifo.high & shown; x < 8; x++, low <<= 1, high <<= 1) {
    lcd.drawing[at + x] = palettes.colors[palette | leftmostColor(low, high)];
  }
  while (tiles.step <= LAST_STEP) tiles.tick(video.color ? position : position + 1);
  fifo.load(tiles.low, tiles.high, tiles.attributes);
  tiles.step = 0;
  window.takeTile();
  pipeline.position = end;
  return true;
}
