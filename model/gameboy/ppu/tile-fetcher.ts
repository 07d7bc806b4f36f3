import type { State } from '../../snapshot.js';
import { Lcdc, type Video } from './video.js';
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
  private tile = 0;
  private address = 0;
  private y = 0;

  constructor(
    private readonly video: Video,
    private readonly window: Window,
  ) {}

  reset(): void {
    this.step = this.attributes = this.low = this.high = this.tile = this.address = this.y = 0;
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
    this.tile = state.value('tile', this.tile);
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

  private readMap(): void {
    this.tile = this.video.fetch(this.address);
    this.attributes = this.video.attributesAt(this.address);
  }

  /** The DMG works out Y again for each plane; the CGB (from revision D) keeps the map's. [ppu.write.scy] */
  private addressPlane(plane: number): void {
    const y = this.video.color ? this.y : this.currentY();
    this.address = this.video.tileRowAddress(this.tile, this.attributes, y) | plane;
    this.video.addressLines = this.address;
  }

  private readPlane(): number {
    const { video } = this;
    const disturbed = video.color && video.settlingLcdc & Lcdc.UnsignedTiles && this.tile < 0x80;
    if (disturbed) return this.readDisturbed();
    const plane = video.fetch(this.address);
    if (this.address & 1 && video.lcdc & Lcdc.UnsignedTiles) video.stalePlane = plane;
    return plane;
  }

  /** Tile select is changing under a read on the CGB, which takes stale data instead. [cgb.tile-select-glitch] */
  private readDisturbed(): number {
    const { vram, lcdc, profile } = this.video;
    if (lcdc & Lcdc.UnsignedTiles) return this.video.stalePlane;
    this.video.stalePlane = vram[this.address];
    return profile.name === 'cgbd' ? vram[(this.address & ~1) | 0x1000] : this.tile;
  }
}
