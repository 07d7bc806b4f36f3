import type { Lcd } from '../../gameboy/ppu/lcd.js';
import type { LineLayout } from './line-layout.js';
import { LineMemo } from './line-memo.js';
import type { ObjectScan } from '../../gameboy/ppu/object-scan.js';
import type { Palettes } from '../../gameboy/ppu/palettes.js';
import { FIRST_VISIBLE, LAST_POSITION } from '../../gameboy/ppu/pipeline.js';
import { backgroundPixel, mix, objectPixel, orient, Pixel } from '../../gameboy/ppu/pixel.js';
import { Lcdc, SCREEN_WIDTH, type Video } from '../../gameboy/ppu/video.js';
import type { Window } from '../../gameboy/ppu/window.js';

const TILES_PER_LINE = 22;

/** A plane with a 0 put before each bit, so that two planes interleave into eight colour numbers. */
const SPREAD = Uint16Array.from({ length: 256 }, (_, plane) => parseInt([...plane.toString(2)].join('0'), 2));

/**
 * A shortcut for a line during which nothing changes: it gives the same pixels as
 * `Pipeline`, which remains the definition, without going dot by dot.
 */
export class LineRenderer {
  readonly memo: LineMemo;
  /** For each tile on the line, its eight colour numbers (leftmost on top) above its `backgroundPixel`. */
  private readonly tiles = new Int32Array(2 * TILES_PER_LINE);
  /** By position. */
  private readonly objectPixels = new Uint8Array(LAST_POSITION + 9);
  private readonly owners = new Uint8Array(LAST_POSITION + 9);

  constructor(
    private readonly video: Video,
    private readonly window: Window,
    private readonly scan: ObjectScan,
    private readonly palettes: Palettes,
    private readonly lcd: Lcd,
    private readonly layout: LineLayout,
  ) {
    this.memo = new LineMemo(video);
  }

  /** A scan that was interrupted, or never ran, may have found other objects than OAM now suggests. */
  render(scannedInOnePiece: boolean): void {
    const { video, window } = this;
    const { windowStart, objects } = this.layout;
    window.active = windowStart <= LAST_POSITION;
    const repeats = this.memo.repeats(windowStart, window.line);
    if (!scannedInOnePiece) this.memo.forget();
    else if (repeats) return;

    const start = FIRST_VISIBLE - (video.scx & 7);
    this.drawTiles(Lcdc.BackgroundMap, video.scx >> 3, video.line + video.scy, start, windowStart, 0);
    if (window.active)
      this.drawTiles(Lcdc.WindowMap, 0, window.line, windowStart, LAST_POSITION + 1, TILES_PER_LINE);
    if (objects > 0) this.drawObjects(objects, start, windowStart);
  }

  /** Draws the positions `from` to `to`, and keeps the tiles from index `first` on for the objects to meet. */
  private drawTiles(
    map: Lcdc.BackgroundMap | Lcdc.WindowMap,
    column: number,
    y: number,
    from: number,
    to: number,
    first: number,
  ): void {
    const { video, tiles } = this;
    const { vram } = video;
    const { colors } = this.palettes;
    const { drawing } = this.lcd;
    const mapRow = video.mapAddress(map, 0, y);
    const shown = video.colorMode || video.lcdc & Lcdc.Background ? 0xffff : 0;
    const origin = video.line * SCREEN_WIDTH - FIRST_VISIBLE;
    for (let position = from, index = first; position < to; position += 8) {
      const mapAddress = mapRow | (column++ & 31);
      const attributes = video.attributesAt(mapAddress);
      const address = video.tileRowAddress(vram[mapAddress], attributes, y);
      const numbers = interleave(vram[address], vram[address + 1], attributes) & shown;
      const pixel = backgroundPixel(attributes);
      const palette = pixel & Pixel.Entry;
      const at = origin + position;
      tiles[index++] = (numbers << 8) | pixel;
      if (position < FIRST_VISIBLE || position + 8 > to) {
        for (let x = Math.max(0, FIRST_VISIBLE - position), end = Math.min(8, to - position); x < end; x++) {
          drawing[at + x] = colors[palette | colorAt(numbers, x)];
        }
        continue;
      }
      // The same for a whole tile, unrolled: this is the model's hottest code.
      drawing[at] = colors[palette | (numbers >> 14)];
      drawing[at + 1] = colors[palette | ((numbers >> 12) & 3)];
      drawing[at + 2] = colors[palette | ((numbers >> 10) & 3)];
      drawing[at + 3] = colors[palette | ((numbers >> 8) & 3)];
      drawing[at + 4] = colors[palette | ((numbers >> 6) & 3)];
      drawing[at + 5] = colors[palette | ((numbers >> 4) & 3)];
      drawing[at + 6] = colors[palette | ((numbers >> 2) & 3)];
      drawing[at + 7] = colors[palette | (numbers & 3)];
    }
  }

  /** Objects settle among themselves first; only the winner meets the background. */
  private drawObjects(count: number, start: number, windowStart: number): void {
    const { video, scan, tiles, objectPixels } = this;
    const { colors } = this.palettes;
    const { drawing } = this.lcd;
    const origin = video.line * SCREEN_WIDTH - FIRST_VISIBLE;
    for (let slot = 0; slot < count; slot++) this.placeObject(slot);
    for (let slot = 0; slot < count; slot++) {
      for (let position = scan.xs[slot], end = position + 8; position < end; position++) {
        const object = objectPixels[position];
        if (object === 0) continue;
        objectPixels[position] = 0;
        if (position < FIRST_VISIBLE || position > LAST_POSITION) continue;
        const offset =
          position < windowStart ? position - start : position - windowStart + 8 * TILES_PER_LINE;
        const tile = tiles[offset >> 3];
        const background = (tile & 0xff) | colorAt(tile >> 8, offset & 7);
        drawing[origin + position] = colors[mix(video, video.lcdc, background, object) & Pixel.Entry];
      }
    }
  }

  private placeObject(slot: number): void {
    const { video, scan, objectPixels, owners } = this;
    const index = scan.indexes[slot];
    const attributes = video.oam[index * 4 + 3];
    const address = this.layout.objectAddress(slot);
    const pixel = objectPixel(video, attributes);
    let numbers = interleave(video.vram[address], video.vram[address + 1], attributes);
    for (let position = scan.xs[slot] + 7; numbers !== 0; position--, numbers >>= 2) {
      if ((numbers & 3) === 0) continue;
      if (objectPixels[position] !== 0 && !(video.objectsByIndex && index < owners[position])) continue;
      objectPixels[position] = pixel | (numbers & 3);
      owners[position] = index;
    }
  }
}

function interleave(low: number, high: number, attributes: number): number {
  return SPREAD[orient(low, attributes)] | (SPREAD[orient(high, attributes)] << 1);
}

function colorAt(numbers: number, x: number): number {
  return (numbers >> (14 - 2 * x)) & 3;
}
