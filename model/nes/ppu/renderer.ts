import type { Cartridge } from '../cartridge/cartridge.js';
import { Background } from './background.js';
import { Oam } from './oam.js';
import { Picture, SCREEN_WIDTH } from './picture.js';
import { Line, Mask, spriteHeight, Status } from './registers.js';
import { Scroll } from './scroll.js';
import { SpritePixel, Sprites } from './sprites.js';
import { VideoBus } from './video-bus.js';

/** What the PPU does, dot by dot, on the visible and pre-render lines. */
export abstract class Renderer {
  control = 0;
  mask = 0;
  status = 0;
  /** The line and dot that will run next, and the dots run so far. */
  line = 0;
  dot = 0;
  protected time = 0;
  /** The sprite flags that the last dot raised, which reach `status` on the next. [nes.ppu.flag-timing] */
  protected risingFlags = 0;
  /** PPUMASK as it has reached the renderer. [nes.ppu.mask-delay] */
  protected layers = 0;
  /** From the pre-render line's dot 338 to line 0's dot 1, in a frame that drops a dot. [nes.ppu.odd-frame] */
  protected isShortFrame = false;

  readonly scroll = new Scroll();
  readonly oam = new Oam();
  readonly picture = new Picture();
  protected readonly bus: VideoBus;
  protected readonly background: Background;
  protected readonly sprites: Sprites;

  constructor(protected readonly cartridge: Cartridge) {
    this.bus = new VideoBus(cartridge);
    this.background = new Background(this.bus, this.scroll);
    this.sprites = new Sprites(this.bus, this.oam);
  }

  /** One dot with rendering on. [nes.ppu.background] [nes.ppu.scroll-counters] */
  protected renderDot(): void {
    const { line, dot, control, time, background, sprites, oam, scroll } = this;
    if (dot === 0) {
      oam.runFetchDot(dot);
      // This dot ends the previous line's fetches: the pre-render line has none, and a dropped dot leaves one unfinished.
      if (line === Line.PreRender) oam.resume();
      else if (this.isShortFrame) background.runIdleFetch(dot, time);
      else background.runDotZero(control, time);
    } else if (dot <= 256) {
      const sprite = sprites.shiftOut();
      if (line !== Line.PreRender) {
        this.draw(dot - 1, background.pixel(), sprite);
        if (oam.runDot(dot, line, spriteHeight(control))) this.risingFlags |= Status.Overflow;
      } else if (dot === 66) {
        oam.foundFirst = false; // nothing is searched for
      }
      background.runDot(dot, control, time);
      if (dot === 256) scroll.nextLine();
      // The signal from dot 339 needs three dots to reach the sprite units, and one was dropped.
      // [nes.ppu.sprites-on-line-0]
      if (this.isShortFrame) sprites.startCounting();
    } else if (dot <= 320) {
      oam.runFetchDot(dot);
      if (((dot - 1) & 7) < 4) background.runIdleFetch(dot, time);
      sprites.runFetchDot(dot, line, control, time);
      if (dot === 257) scroll.reloadHorizontal();
      if (line === Line.PreRender && dot >= 280 && dot <= 304) scroll.reloadVertical();
    } else {
      // The next line's first two tiles, then two nametable fetches that nothing uses.
      oam.runFetchDot(dot);
      if (dot <= 336) background.runDot(dot, control, time);
      else background.runIdleFetch(dot, time);
      if (dot === 339 && !this.isShortFrame) sprites.startCounting();
    }
  }

  /** The dots from `from` to just before `to`, all within 1-256, with rendering off. */
  protected blankDots(from: number, to: number): void {
    this.sprites.count(to - from);
    if (this.line === Line.PreRender) return;
    const start = this.line * SCREEN_WIDTH - 1;
    this.picture.drawing.fill(this.picture.blankInk(this.scroll.v), start + from, start + to);
  }

  /** Chooses between the background and the sprites. [nes.ppu.sprite-priority] [nes.ppu.sprite-zero] [nes.ppu.layers] */
  protected draw(x: number, backgroundPixel: number, spritePixel: number): void {
    // Each layer can be hidden in the first eight columns. [nes.ppu.left-clip]
    const layers = x < 8 ? this.layers & (this.layers << 2) : this.layers;
    let index = layers & Mask.Background ? backgroundPixel : 0;
    const sprite = layers & Mask.Sprites ? spritePixel : 0;
    if (sprite !== 0) {
      const overlaps = (index & 3) !== 0;
      if (overlaps && sprite & SpritePixel.SpriteZero && x !== 255) this.risingFlags |= Status.SpriteZeroHit;
      if (!(overlaps && sprite & SpritePixel.Behind)) index = sprite & SpritePixel.Index;
    }
    this.picture.drawing[this.line * SCREEN_WIDTH + x] = this.picture.inks[index];
  }
}
