import { FIRST_VISIBLE, LAST_POSITION } from '../../gameboy/ppu/pipeline.js';
import { backgroundPixel, Pixel } from '../../gameboy/ppu/pixel.js';
import type { Ppu } from '../../gameboy/ppu/ppu.js';
import { LAST_STEP } from '../../gameboy/ppu/tile-fetcher.js';
import { Lcdc, Rival, SCREEN_WIDTH } from '../../gameboy/ppu/video.js';
import { colorAt, drawRow, interleave } from './tile-row.js';

const FETCH_DOTS = LAST_STEP + 1;

/**
 * Moves the pipeline through a span of dots in which only tiles go out: no object, no edge of the window and no
 * write. It starts and ends on any dot, so a line with one write in it is two spans and a few single dots.
 */
export class Spans {
  constructor(private readonly ppu: Ppu) {}

  /** Returns how many of `dots` it ran. */
  run(dots: number): number {
    const { video, window, pipeline } = this.ppu;
    const { fifo, tiles } = pipeline;
    if (
      window.matchedX ||
      window.awaited ||
      tiles.missed ||
      video.settlingLcdc !== 0 ||
      video.rival !== Rival.None
    )
      return 0;
    const obstacle = this.nextObstacle();
    let ran = 0;
    if (pipeline.scrolling) {
      ran = FETCH_DOTS + 8;
      if (!fifo.starved || tiles.step !== 0 || window.active || dots < ran || obstacle < FIRST_VISIBLE)
        return 0;
      this.startLine();
    } else if (fifo.starved || tiles.step < Math.min(fifo.fine, FETCH_DOTS)) {
      return 0;
    }
    const from = pipeline.position;
    const end = Math.min(obstacle, from + dots - ran);
    if (end <= from) return ran;
    if (fifo.fine !== 0 || tiles.step !== 0 || from < FIRST_VISIBLE)
      this.runPartOfTile(Math.min(end - from, 8 - fifo.fine));
    if (pipeline.position >= FIRST_VISIBLE && end - pipeline.position >= 8)
      this.runTiles((end - pipeline.position) >> 3);
    if (pipeline.position < end) this.runPartOfTile(Math.min(end - pipeline.position, 8));
    return ran + pipeline.position - from;
  }

  /** The first position at which an object, the window or the end of the line needs the pipeline. */
  private nextObstacle(): number {
    const { video, window, scan, pipeline } = this.ppu;
    const { slot } = pipeline.objects;
    if (slot > 0 && scan.xs[slot - 1] + 8 > pipeline.position) return 0;
    const object = slot < scan.count ? scan.xs[slot] : LAST_POSITION;
    const match = window.reachedY && video.wx >= pipeline.position ? video.wx : LAST_POSITION;
    return Math.min(object, match, LAST_POSITION);
  }

  /** The first tile is fetched and goes out unseen, while the second is fetched. */
  private startLine(): void {
    const { video, pipeline } = this.ppu;
    this.fetch(
      video.mapAddress(Lcdc.BackgroundMap, video.scx >> 3, video.line + video.scy),
      video.line + video.scy,
    );
    this.load();
    pipeline.position = FIRST_VISIBLE - (video.scx & 7);
    pipeline.scrolling = false;
  }

  /** `count` dots that do not go past the next load. */
  private runPartOfTile(count: number): void {
    const { video, pipeline, palettes, lcd } = this.ppu;
    const { fifo, tiles, position } = pipeline;
    const numbers = interleave(fifo.low, fifo.high, 0) & this.shown;
    const palette = backgroundPixel(fifo.attributes) & Pixel.Entry;
    const at = video.line * SCREEN_WIDTH + position - FIRST_VISIBLE;
    for (let x = Math.max(0, FIRST_VISIBLE - position); x < count; x++) {
      lcd.drawing[at + x] = palettes.colors[palette | colorAt(numbers, x)];
    }
    for (let x = 0; x < count && tiles.step <= LAST_STEP; x++)
      tiles.tick(position + x + (video.color ? 0 : 1));
    fifo.low = (fifo.low << count) & 0xff;
    fifo.high = (fifo.high << count) & 0xff;
    pipeline.position += count;
    if ((fifo.fine += count) === 8) this.load();
  }

  /** Whole visible tiles. Only the last fetch is left in the latches. */
  private runTiles(count: number): void {
    const { video, window, pipeline, palettes, lcd } = this.ppu;
    const { fifo, position } = pipeline;
    const { vram, color } = video;
    const { colors } = palettes;
    const { drawing } = lcd;
    const { shown } = this;
    const y = window.active ? window.line : video.line + video.scy;
    const mapRow = video.mapAddress(window.active ? Lcdc.WindowMap : Lcdc.BackgroundMap, 0, y);
    let column = window.active ? window.column : (video.scx + position + (color ? 0 : 1)) >> 3;
    let at = video.line * SCREEN_WIDTH + position - FIRST_VISIBLE;
    let { attributes } = fifo;
    let numbers = interleave(fifo.low, fifo.high, 0);
    for (let left = count; ; at += 8) {
      drawRow(drawing, at, colors, backgroundPixel(attributes) & Pixel.Entry, numbers & shown);
      if (--left === 0) break;
      const mapAddress = mapRow | (column++ & 31);
      attributes = video.attributesAt(mapAddress);
      const address = video.tileRowAddress(vram[mapAddress], attributes, y);
      numbers = interleave(vram[address], video.pass(address, vram[address + 1]), attributes);
    }
    this.fetch(mapRow | (column & 31), y);
    if (window.active) window.column += count - 1;
    this.load();
    pipeline.position += count * 8;
  }

  private fetch(mapAddress: number, y: number): void {
    const { video, pipeline } = this.ppu;
    const { tiles } = pipeline;
    tiles.attributes = video.attributesAt(mapAddress);
    const address = video.tileRowAddress(video.pass(mapAddress, video.vram[mapAddress]), tiles.attributes, y);
    tiles.low = video.vram[address];
    tiles.high = video.pass(address, video.vram[address + 1]);
  }

  private load(): void {
    const { fifo, tiles } = this.ppu.pipeline;
    fifo.load(tiles.low, tiles.high, tiles.attributes);
    tiles.step = 0;
    this.ppu.window.takeTile();
  }

  /** A mask for a row's colour numbers. */
  private get shown(): number {
    const { video } = this.ppu;
    return video.colorMode || video.lcdc & Lcdc.Background ? 0xffff : 0;
  }
}
