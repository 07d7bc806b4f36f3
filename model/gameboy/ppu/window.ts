import type { State } from '../../snapshot.js';
import { Lcdc, type Video } from './video.js';

/** The latches and counters that decide when the window replaces the background, and with what. [ppu.window.position] */
export class Window {
  /** LY has equalled WY, with the window enabled, at some time in this frame. [ppu.window.wy-latch] */
  reachedY = false;
  /** The pixel counter equalled WX on the last dot on which the pipeline moved. */
  matchedX = false;
  /** The fetcher is reading the window. */
  active = false;
  /** The CGB's FIFO is waiting for the window's first tile. */
  awaited = false;
  /** The window's own line counter: it counts activations, not screen lines. [ppu.window.line-counter] */
  line = 0;
  column = 0;

  constructor(protected readonly video: Video) {}

  get enabled(): boolean {
    return (this.video.lcdc & Lcdc.Window) !== 0;
  }

  get starting(): boolean {
    const { color, lcdc, settlingLcdc } = this.video;
    return this.matchedX && !this.active && (color || ((lcdc | settlingLcdc) & Lcdc.Window) !== 0);
  }

  compareY(): void {
    if (this.enabled && this.video.line === this.video.wy) this.reachedY = true;
  }

  /** The CGB looks at the enable bit here, and the DMG only when the window is to start. */
  matches(position: number): boolean {
    return this.reachedY && position === this.video.wx && (this.enabled || !this.video.color);
  }

  /** The FIFO has been loaded. */
  takeTile(): void {
    this.awaited = false;
    if (this.active) this.column++;
  }

  /** The line ends, or LCDC disables the window. */
  deactivate(): void {
    if (this.active) this.line = (this.line + 1) & 0xff;
    this.active = false;
    this.column = 0;
  }

  startFrame(): void {
    this.reachedY = false;
    this.line = 0;
  }

  persist(state: State): void {
    this.reachedY = state.value('reachedY', this.reachedY);
    this.matchedX = state.value('matchedX', this.matchedX);
    this.active = state.value('active', this.active);
    this.awaited = state.value('awaited', this.awaited);
    this.line = state.value('line', this.line);
    this.column = state.value('column', this.column);
  }
}
