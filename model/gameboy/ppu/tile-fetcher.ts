import type { State } from '../../snapshot.js';
import { Revision } from './revision.js';
import { Lcdc, UPPER_HALF, type Video } from './video.js';
import type { Window } from './window.js';

/** The fetcher's step in which its last read is under way. */
export const LAST_STEP = 5;

/**
 * Fetches one row of a background or window tile in three reads of two dots each, then waits. Each read
 * forms its address from the registers as they are on its first dot. [ppu.fetcher]
 */
export class TileFetcher {
  step = 0;
  attributes = 0;
  low = 0;
  high = 0;
  /** The read under way never reached VRAM. [cgb.vram-outputs] */
  missed = false;
  private address = 0;
  private y = 0;

  constructor(
    private readonly video: Video,
    private readonly window: Window,
  ) {}

  reset(): void {
    this.step = this.attributes = this.low = this.high = this.address = this.y = 0;
    this.missed = false;
  }

  /** `position` is the pixel counter, which with SCX gives the background's column. */
  // prettier-ignore
  tick(position: number): void {
    switch (this.step) {
      case 0: this.addressMap(position); break;
      case 1: this.readMap(); break;
      case 2: this.addressPlane(0); break;
      case 3: this.low = this.readPlane(); break;
      case 4: this.addressPlane(1); break;
      case 5: this.high = this.readPlane(); break;
      default: return;
    }
    this.step++;
  }

  persist(state: State): void {
    this.step = state.value('step', this.step);
    this.attributes = state.value('attributes', this.attributes);
    this.low = state.value('low', this.low);
    this.high = state.value('high', this.high);
    this.missed = state.value('missed', this.missed);
    this.address = state.value('address', this.address);
    this.y = state.value('y', this.y);
  }

  /** [ppu.scroll] */
  private currentY(): number {
    return this.window.active ? this.window.line : this.video.line + this.video.scy;
  }

  private addressMap(position: number): void {
    const { video, window } = this;
    this.y = this.currentY();
    this.address = window.active
      ? video.mapAddress(Lcdc.WindowMap, window.column, this.y)
      : video.mapAddress(Lcdc.BackgroundMap, (video.scx + position) >> 3, this.y);
    video.addressLines = this.address;
  }

  /** The tile number waits in the high plane's latch, which it has done with by the time that plane is read. */
  private readMap(): void {
    if (!this.missed) this.attributes = this.video.attributesAt(this.address);
    this.high = this.read();
  }

  /** Up to the CGB C, Y is worked out again for each plane; later ones keep the map's. [ppu.write.scy] */
  private addressPlane(plane: number): void {
    const y = this.video.revision >= Revision.CgbD ? this.y : this.currentY();
    this.address = this.video.tileRowAddress(this.high, this.attributes, y) | plane;
    this.video.addressLines = this.address;
  }

  private readPlane(): number {
    const { video } = this;
    const plane = this.read();
    const switching = video.color && video.settlingLcdc & Lcdc.UnsignedTiles && this.high < 0x80;
    return switching ? this.readSwitched() : plane;
  }

  private read(): number {
    if (!this.missed) return this.video.fetch(this.address);
    this.missed = false;
    return this.video.lastOutput(this.address);
  }

  /** Tile select has turned to the other half of VRAM, which still holds its last byte. [cgb.tile-select-glitch] */
  private readSwitched(): number {
    const { video, address } = this;
    const readsAgain = video.revision === Revision.CgbD && !(address & UPPER_HALF);
    return readsAgain ? video.fetch((address & ~1) | UPPER_HALF) : video.lastOutput(address ^ UPPER_HALF);
  }
}
