import type { State } from '../../snapshot.js';
import { Control } from './registers.js';
import type { Scroll } from './scroll.js';
import type { VideoBus } from './video-bus.js';

/** A byte's bits, one to a nibble. */
const SPREAD = Int32Array.from({ length: 256 }, (_, byte) => parseInt(byte.toString(2), 16));
/** Shifting brings a 0 into the low plane and a 1 into the high one. [nes.ppu.background-shifters] */
const SERIAL_COLOUR = 2;

/**
 * The background pipeline. A tile takes four fetches of two dots each, and then enters a shift register of
 * 16 pixels behind the tile before it. A pixel is a nibble: palette in bits 2-3, colour in bits 0-1.
 * [nes.ppu.background]
 */
export class Background {
  /** The front eight pixels and the back eight, leftmost highest. */
  readonly shifter = new Int32Array(2);
  tile = 0;
  palette = 0;
  patternLow = 0;
  patternHigh = 0;

  constructor(
    private readonly bus: VideoBus,
    private readonly scroll: Scroll,
  ) {}

  /** The pixel that fine X picks from the front of the shift register. */
  pixel(): number {
    return (this.shifter[0] >> (28 - 4 * this.scroll.fineX)) & 15;
  }

  /** Dots 1-256 and 321-336. [nes.ppu.tiles] */
  // prettier-ignore
  runDot(dot: number, control: number, time: number): void {
    const { bus, scroll, shifter, tile } = this;
    const { v } = scroll;
    shifter[0] = (shifter[0] << 4) | (shifter[1] >>> 28);
    shifter[1] = (shifter[1] << 4) | (shifter[1] & 0x0c) | SERIAL_COLOUR;
    switch (dot & 7) {
      case 1: bus.select(nameAddress(v), time); break;
      case 2: this.tile = bus.fetch(nameAddress(v), time); break;
      case 3: bus.select(attributeAddress(v), time); break;
      case 4: this.palette = quarter(bus.fetch(attributeAddress(v), time), v); break;
      case 5: bus.select(patternAddress(control, tile, v), time); break;
      case 6: this.patternLow = bus.fetch(patternAddress(control, tile, v), time); break;
      case 7: bus.select(patternAddress(control, tile, v) | 8, time); break;
      default:
        this.patternHigh = bus.fetch(patternAddress(control, tile, v) | 8, time);
        shifter[1] = tilePixels(this.patternLow, this.patternHigh, this.palette);
        scroll.nextTile();
    }
  }

  /** One dot of a nametable fetch whose byte is never drawn. */
  runIdleFetch(dot: number, time: number): void {
    if (dot & 1) this.bus.select(nameAddress(this.scroll.v), time);
    else this.tile = this.bus.fetch(nameAddress(this.scroll.v), time);
  }

  /** Dot 0 begins a pattern fetch, and dot 1 abandons it. */
  runDotZero(control: number, time: number): void {
    this.bus.select(patternAddress(control, this.tile, this.scroll.v), time);
  }

  persist(state: State): void {
    state.cells('shifter', this.shifter);
    this.tile = state.value('tile', this.tile);
    this.palette = state.value('palette', this.palette);
    this.patternLow = state.value('patternLow', this.patternLow);
    this.patternHigh = state.value('patternHigh', this.patternHigh);
  }
}

export function nameAddress(v: number): number {
  return 0x2000 | (v & 0x0fff);
}

/** An attribute byte covers 4 by 4 tiles. */
export function attributeAddress(v: number): number {
  return 0x23c0 | (v & 0x0c00) | ((v >> 4) & 0x38) | ((v >> 2) & 7);
}

/** An attribute byte has two bits for each quarter of its area. [nes.ppu.attributes] */
export function quarter(attributes: number, v: number): number {
  return (attributes >> (((v >> 4) & 4) | (v & 2))) & 3;
}

export function patternAddress(control: number, tile: number, v: number): number {
  return ((control & Control.BackgroundTable) << 8) | (tile << 4) | (v >> 12);
}

export function tilePixels(low: number, high: number, palette: number): number {
  return SPREAD[low] | (SPREAD[high] << 1) | Math.imul(palette, 0x4444_4444);
}
