import type { State } from '../../snapshot.js';
import { Lcdc, type Video } from './video.js';

const OBJECTS = 40;
/** The store has ten slots, and an object off either side of the screen still takes one. [ppu.object.limit] */
const SLOTS = 10;

/** Mode 2: looks at one object every two dots and keeps those on this line. [ppu.object.position] */
export class ObjectScan {
  /** The objects kept, sorted by X; among equals, in the order of OAM. [ppu.priority.objects] */
  count = 0;
  readonly xs = new Uint8Array(SLOTS);
  readonly rows = new Uint8Array(SLOTS);
  readonly indexes = new Uint8Array(SLOTS);
  private next = 0;
  /** The last Y and X read from OAM. */
  private y = 0;
  private x = 0;

  constructor(private readonly video: Video) {}

  /** `skip` leaves the line with no objects. */
  start(skip: boolean): void {
    this.count = 0;
    this.next = skip ? OBJECTS : 0;
  }

  /** While DMA has OAM, the latches keep what they last read and every object looks like that one. [dma.ppu-conflict] */
  runTo(dot: number): void {
    const { oam, line, lcdc, dmaIndex } = this.video;
    const height = lcdc & Lcdc.TallObjects ? 16 : 8;
    const end = Math.min(dot >> 1, OBJECTS);
    if (end <= this.next) return;
    const top = line + 16;
    if (dmaIndex < 0) {
      for (let index = this.next; index < end; index++) {
        const row = (top - oam[index << 2]) & 0xff;
        if (row < height) this.keep(index, oam[(index << 2) + 1], row);
      }
      this.y = oam[end * 4 - 4];
      this.x = oam[end * 4 - 3];
    } else if (((top - this.y) & 0xff) < height) {
      for (let index = this.next; index < end; index++) this.keep(index, this.x, top - this.y);
    }
    this.next = end;
  }

  /** The CPU has the address lines for an M-cycle, in which two objects go unseen. [ppu.oam-bug] */
  missRow(): void {
    this.next = Math.min(this.next + 2, OBJECTS);
  }

  persist(state: State): void {
    state.cells('xs', this.xs);
    state.cells('rows', this.rows);
    state.cells('indexes', this.indexes);
    this.count = state.value('count', this.count);
    this.next = state.value('next', this.next);
    this.y = state.value('y', this.y);
    this.x = state.value('x', this.x);
  }

  private keep(index: number, x: number, row: number): void {
    if (this.count === this.xs.length) return;
    let slot = this.count++;
    for (; slot > 0 && this.xs[slot - 1] > x; slot--) {
      this.xs[slot] = this.xs[slot - 1];
      this.rows[slot] = this.rows[slot - 1];
      this.indexes[slot] = this.indexes[slot - 1];
    }
    this.xs[slot] = x;
    this.rows[slot] = row;
    this.indexes[slot] = index;
  }
}
