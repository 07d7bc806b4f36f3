import type { State } from '../../snapshot.js';
import type { Lcd } from './lcd.js';
import { ObjectFetcher } from './object-fetcher.js';
import type { ObjectScan } from './object-scan.js';
import type { Palettes } from './palettes.js';
import { backgroundPixel, leftmostColor, mix, orient, Pixel } from './pixel.js';
import { LAST_STEP, TileFetcher } from './tile-fetcher.js';
import { Lcdc, SCREEN_WIDTH, type Video } from './video.js';
import type { Window } from './window.js';

/** The pixel counter runs 8 ahead of the screen, like an object's X. */
export const FIRST_VISIBLE = 8;
export const LAST_POSITION = FIRST_VISIBLE + SCREEN_WIDTH - 1;

/**
 * Mode 3, dot by dot. The background FIFO shifts out a pixel on every dot on which nothing holds it, and is
 * reloaded from the fetcher after eight. Mode 3 is as long as it takes the pixel counter to reach 167.
 * [ppu.mode3.length]
 */
export class Pipeline {
  readonly tiles: TileFetcher;
  readonly objects: ObjectFetcher;
  /** The pixel counter. */
  position = 0;
  /** Pixels shifted out since the FIFO was loaded. */
  private fine = 0;
  /** The FIFO is empty, at the start of the line or of the window. */
  private starved = true;
  /** The pixel counter is held while SCX's low bits are counted off. */
  private scrolling = true;
  /** The FIFO: two planes and the attributes that go with them. */
  private low = 0;
  private high = 0;
  private attributes = 0;

  constructor(
    private readonly video: Video,
    private readonly window: Window,
    scan: ObjectScan,
    private readonly palettes: Palettes,
    private readonly lcd: Lcd,
  ) {
    this.tiles = new TileFetcher(video, window);
    this.objects = new ObjectFetcher(video, scan);
  }

  reset(): void {
    this.position = this.fine = this.low = this.high = this.attributes = 0;
    this.starved = this.scrolling = true;
    this.tiles.reset();
    this.objects.reset();
  }

  /** Runs one dot. Returns true when it was the line's last. */
  tick(): boolean {
    const { window, tiles, position } = this;
    // Enabled in the very dot of its start, the DMG's window lets one more pixel go first. [ppu.window.late-start]
    const starting = window.matchedX && !window.active && window.enabled;
    const late = starting && !this.video.color && (this.video.settlingLcdc & Lcdc.Window) !== 0;
    if (starting && !late) this.startWindow();

    if (this.starved) {
      tiles.tick(position);
      if (tiles.step > LAST_STEP) this.load();
      return false;
    }

    // An object holds the FIFO, and waits for the tile fetcher's last read before its own. [ppu.mode3.object-penalty]
    if (this.objects.waitingAt(position) && this.video.fetchesObjects) {
      if (tiles.step >= LAST_STEP) this.objects.tick(position);
      tiles.tick(position);
      return false;
    }

    // [ppu.mode3.scx-penalty]
    if (this.scrolling && this.fine === (this.video.scx & 7)) this.scrolling = false;
    if (!this.scrolling) this.shiftOut();
    if (position === LAST_POSITION) return true;

    window.matchedX = late || window.matches(position);
    tiles.tick(this.video.color ? position : this.position);
    if (this.fine < 7) this.fine++;
    else if (!this.reloadBlocked) this.load();
    return false;
  }

  /** A shortcut: runs the eight dots of a whole visible tile, if no object or window has a part in them. */
  stride(): boolean {
    const { video, window, tiles, position } = this;
    if (this.fine !== 0 || tiles.step !== 0 || this.starved || position < FIRST_VISIBLE) return false;
    const end = position + 8;
    const windowNear = window.matchedX || (window.reachedY && video.wx >= position && video.wx < end);
    if (end > LAST_POSITION || windowNear || video.settlingLcdc !== 0 || !this.objects.idleUntil(end))
      return false;

    const { colors } = this.palettes;
    const { drawing } = this.lcd;
    const at = video.line * SCREEN_WIDTH + position - FIRST_VISIBLE;
    const palette = backgroundPixel(this.attributes) & Pixel.Entry;
    const shown = video.colorMode || video.lcdc & Lcdc.Background ? 0xff : 0;
    for (let x = 0, low = this.low & shown, high = this.high & shown; x < 8; x++, low <<= 1, high <<= 1) {
      drawing[at + x] = colors[palette | leftmostColor(low, high)];
    }
    tiles.fetchWhole(video.color ? position : position + 1);
    this.position = end;
    this.load();
    return true;
  }

  persist(state: State): void {
    this.position = state.value('position', this.position);
    this.fine = state.value('fine', this.fine);
    this.starved = state.value('starved', this.starved);
    this.scrolling = state.value('scrolling', this.scrolling);
    this.low = state.value('low', this.low);
    this.high = state.value('high', this.high);
    this.attributes = state.value('attributes', this.attributes);
  }

  /**
   * A WX match holds off the reload so that the window can start cleanly. If the window does not start, being
   * disabled or already active, the empty FIFO gives one pixel of colour 0. [ppu.window.pixel-glitch]
   */
  private get reloadBlocked(): boolean {
    return this.window.matchedX && !this.scrolling && (!this.video.color || this.window.enabled);
  }

  /** The fetcher starts over, which costs six dots. [ppu.mode3.window-penalty] */
  private startWindow(): void {
    this.window.active = true;
    // The DMG's line is already over when WX is 166. Its match stays latched into the next. [ppu.window.wx-166]
    if (this.position === LAST_POSITION && !this.video.color) return;
    this.tiles.step = 0;
    this.starved = true;
  }

  private load(): void {
    const { tiles } = this;
    this.attributes = tiles.attributes;
    this.low = orient(tiles.low, tiles.attributes);
    this.high = orient(tiles.high, tiles.attributes);
    this.fine = tiles.step = 0;
    this.starved = false;
    if (this.window.active) this.window.column++;
  }

  private shiftOut(): void {
    const { video, position } = this;
    const background = backgroundPixel(this.attributes) | leftmostColor(this.low, this.high);
    // The DMG's mixer is too slow for a change in this dot, except for the first pixel, which the LCD takes late.
    const unseen = video.color || position === FIRST_VISIBLE ? 0 : video.settlingLcdc;
    const pixel = mix(video, video.lcdc ^ unseen, background, this.objects.shiftOut(position));
    this.low = (this.low << 1) & 0xff;
    this.high = (this.high << 1) & 0xff;
    this.position++;
    if (position < FIRST_VISIBLE) return;
    this.lcd.drawing[video.line * SCREEN_WIDTH + position - FIRST_VISIBLE] =
      this.palettes.colors[pixel & Pixel.Entry];
  }
}
