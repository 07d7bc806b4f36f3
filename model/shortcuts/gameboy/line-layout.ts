import type { ObjectScan } from '../../gameboy/ppu/object-scan.js';
import { LAST_POSITION } from '../../gameboy/ppu/pipeline.js';
import { Lcdc, Rival, UPPER_HALF, type Video } from '../../gameboy/ppu/video.js';
import type { Window } from '../../gameboy/ppu/window.js';

/** The dots of a fetch, be it a tile's or an object's. */
const FETCH_DOTS = 6;
/** Where the window's pixels start in the numbering of `offsetOf`. */
const WINDOW_OFFSET = 256;

/** What the pipeline would do in a line during which nothing changes, worked out without running it. */
export class LineLayout {
  /** The position of the window's first pixel, or the one past the end of the line. */
  windowStart = 0;
  /** How many of the scan's objects are fetched. */
  objects = 0;
  /** A bit for each half of VRAM whose last read is still to be found. */
  private unsettled = 0;

  constructor(
    private readonly video: Video,
    private readonly window: Window,
    private readonly scan: ObjectScan,
  ) {}

  /** The window's corner cases and DMA are left to the pipeline. */
  get isSimple(): boolean {
    const { video, window } = this;
    if (video.dmaIndex >= 0 || video.rival !== Rival.None || window.matchedX) return false;
    if (!window.reachedY || video.wx >= LAST_POSITION) return true;
    if (video.wx === 0 || video.wx === LAST_POSITION - 1) return false;
    return window.enabled || ((video.wx + video.scx) & 7) !== 7;
  }

  measure(): void {
    const { video, window, scan } = this;
    this.windowStart =
      (window.reachedY && window.enabled ? Math.min(video.wx, LAST_POSITION) : LAST_POSITION) + 1;
    this.objects = video.fetchesObjects ? scan.count : 0;
    while (this.objects > 0 && scan.xs[this.objects - 1] > LAST_POSITION) this.objects--;
  }

  /** The number of the line's last dot, counting from the start of mode 3. */
  lastDot(): number {
    let dot =
      FETCH_DOTS +
      (this.video.scx & 7) +
      LAST_POSITION +
      (this.windowStart <= LAST_POSITION ? FETCH_DOTS : 0);
    for (let slot = 0, waitedForTile = -1; slot < this.objects; slot++) {
      const offset = this.offsetOf(this.scan.xs[slot]);
      dot += FETCH_DOTS + (offset >> 3 === waitedForTile ? 0 : Math.max(0, 5 - (offset & 7)));
      waitedForTile = offset >> 3;
    }
    return dot;
  }

  objectAddress(slot: number): number {
    const { video, scan } = this;
    const entry = scan.indexes[slot] * 4;
    return video.objectRowAddress(video.oam[entry + 2], video.oam[entry + 3], scan.rows[slot]);
  }

  /** Leaves in each half of the CGB's VRAM the last byte that the line reads from it, by going through its reads backwards. */
  settleOutputs(): void {
    const { windowStart, scan } = this;
    this.unsettled = 3;
    let slot = this.objects - 1;
    // `end` is the offset after the last one at which the fetcher takes a step.
    let end = this.offsetOf(LAST_POSITION);
    for (let tile = end >> 3; tile >= 0 && this.unsettled !== 0; tile--) {
      // The window's first fetch comes before its pixels, and the background's last before that.
      if (tile === (WINDOW_OFFSET >> 3) - 2 && windowStart <= LAST_POSITION) {
        end = this.offsetOf(windowStart - 1) + 1;
        tile = (end - 1) >> 3;
      }
      let steps = end - tile * 8;
      for (; slot >= 0 && this.offsetOf(scan.xs[slot]) >> 3 === tile; slot--) {
        this.noteRead(this.objectAddress(slot) + 1);
        steps = FETCH_DOTS;
      }
      this.noteFetch(tile, steps);
    }
  }

  /** Pixels since the line's first tile, with the window's numbered apart. X = 0 matches before scrolling. */
  private offsetOf(position: number): number {
    if (position >= this.windowStart) return WINDOW_OFFSET + position - this.windowStart;
    return position === 0 ? 0 : position + (this.video.scx & 7);
  }

  /** The fetch that takes `steps` while the pixels of `tile` go out. */
  private noteFetch(tile: number, steps: number): void {
    const { video } = this;
    const windowColumn = tile + 1 - (WINDOW_OFFSET >> 3);
    const y = windowColumn >= 0 ? this.window.line : video.line + video.scy;
    const mapAddress =
      windowColumn >= 0
        ? video.mapAddress(Lcdc.WindowMap, windowColumn, y)
        : video.mapAddress(Lcdc.BackgroundMap, (video.scx >> 3) + tile, y);
    const rowAddress = video.tileRowAddress(video.vram[mapAddress], video.attributesAt(mapAddress), y);
    if (steps >= 4) this.noteRead(rowAddress + (steps >= FETCH_DOTS ? 1 : 0));
    if (steps >= 2) this.noteRead(mapAddress);
  }

  private noteRead(address: number): void {
    const half = address & UPPER_HALF ? 2 : 1;
    if (this.unsettled & half) this.video.fetch(address);
    this.unsettled &= ~half;
  }
}
