import type { State } from '../../snapshot.js';
import { SCREEN_HEIGHT, SCREEN_WIDTH } from './video.js';

/** One pixel whose four bytes, in memory order, are red, green, blue and alpha. */
export function packColor(red: number, green: number, blue: number): number {
  CHANNELS[0] = red;
  CHANNELS[1] = green;
  CHANNELS[2] = blue;
  return PACKED[0];
}

const CHANNELS = Uint8Array.of(0, 0, 0, 0xff);
const PACKED = new Int32Array(CHANNELS.buffer);

export const WHITE = packColor(0xff, 0xff, 0xff);
export const BLACK = packColor(0, 0, 0);

/** The screen: the picture being drawn and the last whole one. */
export class Lcd {
  readonly drawing = new Int32Array(SCREEN_WIDTH * SCREEN_HEIGHT);
  private readonly shown = new Int32Array(SCREEN_WIDTH * SCREEN_HEIGHT).fill(WHITE);
  readonly rgba = new Uint8Array(this.shown.buffer);
  /** How many times the PPU has reached VBlank. */
  frames = 0;
  private skipping = false;

  /** The first frame after the LCD is switched on is not shown. [ppu.lcd-on.blank-frame] */
  switchOn(): void {
    this.skipping = true;
  }

  finishFrame(): void {
    if (!this.skipping) this.shown.set(this.drawing);
    this.skipping = false;
    this.frames++;
  }

  blank(color: number): void {
    this.shown.fill(color);
  }

  persist(state: State): void {
    state.cells('drawing', this.drawing);
    state.cells('shown', this.shown);
    this.frames = state.value('frames', this.frames);
    this.skipping = state.value('skipping', this.skipping);
  }
}
