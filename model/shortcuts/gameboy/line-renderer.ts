import type { Lcd } from '../../gameboy/ppu/lcd.js';
import type { LineLayout } from './line-layout.js';
import { LineMemo } from './line-memo.js';
import { colorAt, drawRow, interleave } from './tile-row.js';
import type { ObjectScan } from '../../gameboy/ppu/object-scan.js';
import type { Palettes } from '../../gameboy/ppu/palettes.js';
import { FIRST_VISIBLE, LAST_POSITION } from '../../gameboy/ppu/pipeline.js';
import { backgroundPixel, mix, objectPixel, Pixel } from '../../gameboy/ppu/pixel.js';
import { Lcdc, SCREEN_WIDTH, type Video } from '../../gameboy/ppu/video.js';
import type { Window } from '../../gameboy/ppu/window.js';

const TILES_PER_LINE = 22;
/** More than any index into OAM. */
const STAMP_STEP = 64;

/**
 * A shortcut for a line during which nothing changes: it gives the same pixels as
 * `Pipeline`, which remains the definition, without going dot by dot.
 */
export class LineRenderer {
  readonly memo: LineMemo;
  /** For each tile on the line, its eight colour numbers (leftmost on top) above its `backgroundPixel`. */
  private readonly tiles = new Int32Array(2 * TILES_PER_LINE);
  /** By position: the object whose pixel is there, added to the `stamp` of its line. Older stamps are smaller. */
  private readonly owners = new Int32Array(LAST_POSITION + 1);
  private stamp = 0;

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
      } else {
        drawRow(drawing, at, colors, palette, numbers);
      }
    }
  }

  /** Objects settle among themselves first, and only the winner meets the background. */
  private drawObjects(count: number, start: number, windowStart: number): void {
    const { video, scan, tiles, owners } = this;
    const { colors } = this.palettes;
    const { drawing } = this.lcd;
    const { lcdc, vram, objectsByIndex } = video;
    const origin = video.line * SCREEN_WIDTH - FIRST_VISIBLE;
    const stamp = this.nextStamp();
    for (let slot = 0; slot < count; slot++) {
      const index = scan.indexes[slot];
      const attributes = video.oam[index * 4 + 3];
      const address = this.layout.objectAddress(slot);
      const pixel = objectPixel(video, attributes);
      let numbers = interleave(vram[address], vram[address + 1], attributes);
      for (
        let position = scan.xs[slot] + 7;
        numbers !== 0 && position >= FIRST_VISIBLE;
        position--, numbers >>= 2
      ) {
        if ((numbers & 3) === 0 || position > LAST_POSITION) continue;
        if (owners[position] >= stamp && !(objectsByIndex && stamp + index < owners[position])) continue;
        owners[position] = stamp + index;
        const offset =
          position < windowStart ? position - start : position - windowStart + 8 * TILES_PER_LINE;
        const tile = tiles[offset >> 3];
        const background = (tile & 0xff) | colorAt(tile >> 8, offset & 7);
        drawing[origin + position] =
          colors[mix(video, lcdc, background, pixel | (numbers & 3)) & Pixel.Entry];
      }
    }
  }

  private nextStamp(): number {
    if (this.stamp === STAMP_STEP << 16) {
      this.owners.fill(0);
      this.stamp = 0;
    }
    return (this.stamp += STAMP_STEP);
  }
}
