import type { State } from '../../snapshot.js';
import type { ObjectScan } from './object-scan.js';
import { leftmostColor, objectPixel, orient, Pixel } from './pixel.js';
import type { Video } from './video.js';

/** Fetches a row of an object in six dots, and holds the next eight object pixels in a FIFO. */
export class ObjectFetcher {
  /** The slot of the scan's store that comes next. */
  slot = 0;
  private step = 0;
  private tile = 0;
  private attributes = 0;
  private tall = false;
  private low = 0;
  private high = 0;
  /** A ring whose head is the pixel counter's low three bits. */
  private readonly pixels = new Uint8Array(8);
  private readonly owners = new Uint8Array(8);

  constructor(
    private readonly video: Video,
    private readonly scan: ObjectScan,
  ) {}

  reset(): void {
    this.slot = this.step = this.tile = this.attributes = this.low = this.high = 0;
    this.tall = false;
    for (let cell = 0; cell < 8; cell++) this.pixels[cell] = this.owners[cell] = 0;
  }

  /** Whether an object that has not been fetched starts at this value of the pixel counter. */
  waitingAt(position: number): boolean {
    const { xs, count } = this.scan;
    for (; this.slot < count && xs[this.slot] < position; this.slot++) this.step = 0;
    return this.slot < count && xs[this.slot] === position;
  }

  /** The size bit is read again for each plane. [ppu.object.fetch] */
  tick(position: number): void {
    const step = this.step++;
    if (step === 1) this.readOam();
    // The CGB looks at the size a dot before it reads.
    if (!this.video.color || !(step & 1)) this.tall = this.video.tallObjects;
    if (step === 3) this.low = this.readPlane(0);
    if (step === 5) this.high = this.readPlane(1);
    if (step === 5) this.merge(position);
  }

  shiftOut(position: number): number {
    const pixel = this.pixels[position & 7];
    this.pixels[position & 7] = 0;
    return pixel;
  }

  persist(state: State): void {
    state.cells('pixels', this.pixels);
    state.cells('owners', this.owners);
    this.slot = state.value('slot', this.slot);
    this.step = state.value('step', this.step);
    this.tile = state.value('tile', this.tile);
    this.attributes = state.value('attributes', this.attributes);
    this.tall = state.value('tall', this.tall);
    this.low = state.value('low', this.low);
    this.high = state.value('high', this.high);
  }

  /** DMA drives OAM's address lines, so the PPU gets the word that it is writing. [dma.ppu-conflict] */
  private readOam(): void {
    const { oam, dmaIndex } = this.video;
    const address = dmaIndex < 0 ? this.scan.indexes[this.slot] * 4 + 2 : Math.min(dmaIndex + 1, 159) & ~1;
    this.tile = oam[address];
    this.attributes = oam[address + 1];
  }

  private readPlane(plane: number): number {
    const { video } = this;
    const row = this.scan.rows[this.slot];
    video.addressLines = video.objectRowAddress(this.tile, this.attributes, row, this.tall) | plane;
    return video.fetch(video.addressLines);
  }

  /** An object fills only the gaps left by those fetched before it, unless the CGB ranks it higher. */
  private merge(position: number): void {
    const { video, attributes } = this;
    const index = this.scan.indexes[this.slot];
    const low = orient(this.low, attributes);
    const high = orient(this.high, attributes);
    for (let x = 0; x < 8; x++) {
      const color = leftmostColor(low << x, high << x);
      const cell = (position + x) & 7;
      const free = !(this.pixels[cell] & Pixel.Color) || (video.objectsByIndex && index < this.owners[cell]);
      if (color === 0 || !free) continue;
      this.pixels[cell] = objectPixel(video, attributes) | color;
      this.owners[cell] = index;
    }
    this.step = 0;
    this.slot++;
  }
}
