import type { State } from '../../snapshot.js';
import { BackgroundFifo } from './background-fifo.js';
import type { Lcd } from './lcd.js';
import { ObjectFetcher } from './object-fetcher.js';
import type { ObjectScan } from './object-scan.js';
import type { Palettes } from './palettes.js';
import { mix, Pixel } from './pixel.js';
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
  readonly fifo = new BackgroundFifo();
  readonly tiles: TileFetcher;
  readonly objects: ObjectFetcher;
  /** The pixel counter. */
  position = 0;
  /** The pixel counter is held while SCX's low bits are counted off. */
  scrolling = true;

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

  /** The line would have been over by now, but the CGB is fetching the window for its last pixel. [cgb.window.wx-166] */
  get overdue(): boolean {
    return this.position === LAST_POSITION && this.window.awaited && this.tiles.step > 1;
  }

  reset(): void {
    this.position = 0;
    this.scrolling = true;
    this.window.awaited = false;
    this.fifo.reset();
    this.tiles.reset();
    this.objects.reset();
  }

  /** Runs one dot. Returns true when it was the line's last. */
  tick(): boolean {
    if (this.window.starting && !this.windowIsLate) this.startWindow();
    if (this.windowIsCancelled) this.load();
    if (this.fifo.starved) this.awaitTile();
    else if (this.objects.waitingAt(this.position) && this.video.fetchesObjects) this.awaitObject();
    else return this.move();
    return false;
  }

  persist(state: State): void {
    this.position = state.value('position', this.position);
    this.scrolling = state.value('scrolling', this.scrolling);
    this.fifo.persist(state);
  }

  /** The basic case: a pixel goes out while the fetcher works on the next eight. */
  private move(): boolean {
    const { video, window, fifo, position } = this;
    // [ppu.mode3.scx-penalty]
    if (this.scrolling && fifo.fine === (video.scx & 7)) this.scrolling = false;
    if (!this.scrolling) this.shiftOut();
    if (position === LAST_POSITION) return true;

    window.matchedX = window.starting || window.matches(position);
    this.fetch(video.color ? position : this.position);
    if (fifo.fine < 7) fifo.fine++;
    else if (!this.reloadBlocked) this.load();
    return false;
  }

  private shiftOut(): void {
    const { video } = this;
    const position = this.position++;
    const pixel = mix(video, this.mixerLcdc(position), this.fifo.shiftOut(), this.objects.shiftOut(position));
    if (position < FIRST_VISIBLE) return;
    this.lcd.drawing[video.line * SCREEN_WIDTH + position - FIRST_VISIBLE] =
      this.palettes.colors[pixel & Pixel.Entry];
  }

  private fetch(position: number): void {
    if (this.matchSpoilsRead(position)) this.tiles.missed = true;
    this.tiles.tick(position);
  }

  private load(): void {
    const { tiles } = this;
    if (tiles.step & 1) this.cutReadShort();
    this.fifo.load(tiles.low, tiles.high, tiles.attributes);
    tiles.step = 0;
    this.window.takeTile();
  }

  /** Nothing moves until the first tile of the line, or of the window, has been fetched. */
  private awaitTile(): void {
    if (this.skipsFirstFetch) this.tiles.step++;
    else this.fetch(this.position);
    if (this.tiles.step > LAST_STEP) this.load();
  }

  /** An object holds the FIFO, and waits for the tile fetcher's last read before its own. [ppu.mode3.object-penalty] */
  private awaitObject(): void {
    if (this.tiles.step >= LAST_STEP) this.objects.tick(this.position);
    this.tiles.tick(this.position);
  }

  /** The fetcher starts over, which costs six dots. [ppu.mode3.window-penalty] */
  private startWindow(): void {
    const { window } = this;
    window.active = true;
    if (this.windowMissesLine) return;
    window.matchedX = false;
    window.awaited = this.video.color;
    if (!window.enabled) window.deactivate();
    if (this.windowIsCancelled) return this.startCancelledWindow();
    this.tiles.step = 0;
    this.tiles.missed = false;
    this.fifo.starved = true;
  }

  // The quirks. A picture shows them only if registers change during a line, or at a few values of WX.

  /** The line's first tile is never seen. The CGB spends its six dots without reading. [ppu.mode3.length] */
  private get skipsFirstFetch(): boolean {
    return this.video.color && !this.window.awaited;
  }

  /** Enabled in the very dot of its start, the DMG's window lets one more pixel go first. [ppu.window.late-start] */
  private get windowIsLate(): boolean {
    return !this.video.color && (this.video.settlingLcdc & this.video.lcdc & Lcdc.Window) !== 0;
  }

  /** The DMG's line is already over when WX is 166. Its match stays latched into the next. [ppu.window.wx-166] */
  private get windowMissesLine(): boolean {
    return this.position === LAST_POSITION && !this.video.color;
  }

  /**
   * A WX match holds off the reload so that the window can start cleanly. If the window does not start, being
   * disabled or already active, the empty FIFO gives one pixel of colour 0. [ppu.window.pixel-glitch]
   */
  private get reloadBlocked(): boolean {
    return this.window.matchedX && !this.scrolling;
  }

  /** On the CGB, a read that starts while the pixel counter equals WX does not reach VRAM. [cgb.window.missed-read] */
  private matchSpoilsRead(position: number): boolean {
    const { step } = this.tiles;
    return this.video.color && this.window.matches(position) && step < LAST_STEP && !(step & 1);
  }

  /** The CGB waits for the window's first tile only for as long as the window is enabled. [cgb.window.cancel] */
  private get windowIsCancelled(): boolean {
    return this.window.awaited && !this.window.enabled;
  }

  /** Disabled just after its match, the window still reloads the FIFO, but not the count of its pixels. */
  private startCancelledWindow(): void {
    const { fine } = this.fifo;
    this.load();
    this.tiles.missed = false;
    this.fifo.fine = fine;
  }

  /** A read that is half done ends as the FIFO loads, and so takes the first dot of the next. */
  private cutReadShort(): void {
    this.tiles.tick(this.position);
    this.tiles.missed = true;
  }

  /** The DMG's mixer is too slow for a change in this dot, except for the first pixel, which the LCD takes late. */
  private mixerLcdc(position: number): number {
    const { lcdc, settlingLcdc, color } = this.video;
    return color || position === FIRST_VISIBLE ? lcdc : lcdc ^ settlingLcdc;
  }
}
