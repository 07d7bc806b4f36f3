import type { State } from '../../snapshot.js';
import { RGBA } from './colours.js';
import { Mask } from './registers.js';

export const SCREEN_WIDTH = 256;
export const SCREEN_HEIGHT = 240;

const PIXELS = SCREEN_WIDTH * SCREEN_HEIGHT;
const BLACK = 0x0f;
/** An ink is a pixel value's four bytes of RGBA, as one word. */
const INKS = new Int32Array(RGBA.buffer);
const VALUES = new Map(Array.from(INKS, (ink, value) => [ink, value]));

/** Palette RAM, and the frames drawn with it. */
export class Picture {
  /** 32 entries of six bits. A mirrored entry is stored in both its places. */
  readonly palette = new Uint8Array(32).fill(BLACK);
  /** The ink that each palette index gives under the current PPUMASK. Transparent ones give the backdrop. */
  readonly inks = new Int32Array(32).fill(INKS[BLACK]);
  readonly drawing = new Int32Array(PIXELS).fill(INKS[BLACK]);
  private readonly finished = this.drawing.slice();
  readonly rgba = new Uint8Array(this.finished.buffer);
  /** Both frames as pixel values, which is how a snapshot holds them. Only `pack` and `unpack` use it. */
  private readonly packed = new Uint16Array(2 * PIXELS);
  private colourBits = 0x3f;
  private emphasis = 0;

  /** Greyscale drops the hue from everything that leaves palette RAM. [nes.ppu.emphasis] */
  setMask(mask: number): void {
    this.colourBits = mask & Mask.Greyscale ? 0x30 : 0x3f;
    this.emphasis = (mask >> 5) << 6;
    this.mixInks();
  }

  readPalette(address: number): number {
    return this.palette[address & 0x1f] & this.colourBits;
  }

  /** The sprite palettes' first entries are the background palettes' first entries. [nes.ppu.palette] */
  writePalette(address: number, value: number): void {
    this.palette[address & 0x1f] = value & 0x3f;
    if ((address & 3) === 0) this.palette[(address & 0x1f) ^ 0x10] = value & 0x3f;
    this.mixInks();
  }

  /** With rendering off the backdrop shows, unless the VRAM address points into the palette. [nes.ppu.backdrop] */
  blankInk(vramAddress: number): number {
    return this.inkOf((vramAddress & 0x3f00) === 0x3f00 ? vramAddress : 0);
  }

  finishFrame(): void {
    this.finished.set(this.drawing);
  }

  pack(): void {
    for (let i = 0; i < PIXELS; i++) {
      this.packed[i] = VALUES.get(this.drawing[i]) ?? BLACK;
      this.packed[PIXELS + i] = VALUES.get(this.finished[i]) ?? BLACK;
    }
  }

  unpack(): void {
    for (let i = 0; i < PIXELS; i++) {
      this.drawing[i] = INKS[this.packed[i]];
      this.finished[i] = INKS[this.packed[PIXELS + i]];
    }
    this.mixInks();
  }

  persist(state: State): void {
    this.colourBits = state.value('colourBits', this.colourBits);
    this.emphasis = state.value('emphasis', this.emphasis);
    state.cells('palette', this.palette);
    state.cells('packed', this.packed);
  }

  private inkOf(address: number): number {
    return INKS[this.readPalette(address) | this.emphasis];
  }

  private mixInks(): void {
    for (let index = 0; index < 32; index++) this.inks[index] = this.inkOf(index & 3 ? index : 0);
  }
}
