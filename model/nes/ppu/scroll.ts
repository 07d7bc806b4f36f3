import type { State } from '../../snapshot.js';

const HORIZONTAL = 0x041f;
const VERTICAL = 0x7be0;

/**
 * The VRAM address, which is also the scroll position: `yyy NN YYYYY XXXXX` for fine Y, nametable, coarse Y
 * and coarse X. The CPU writes `t`, and the PPU counts in `v`. [nes.ppu.scroll-registers]
 */
export class Scroll {
  v = 0;
  t = 0;
  fineX = 0;
  /** The toggle that $2005 and $2006 share. */
  secondWrite = false;

  selectNametable(value: number): void {
    this.t = (this.t & ~0x0c00) | ((value & 3) << 10);
  }

  writeScroll(value: number): void {
    if (this.secondWrite) {
      this.t = (this.t & 0x0c1f) | ((value & 7) << 12) | ((value >> 3) << 5);
    } else {
      this.t = (this.t & ~0x001f) | (value >> 3);
      this.fineX = value & 7;
    }
    this.secondWrite = !this.secondWrite;
  }

  writeAddress(value: number): void {
    this.t = this.secondWrite ? (this.t & 0x7f00) | value : (this.t & 0x00ff) | ((value & 0x3f) << 8);
    this.secondWrite = !this.secondWrite;
  }

  /** Coarse X carries into the nametable to the right. [nes.ppu.scroll-counters] */
  nextTile(): void {
    this.v = (this.v & 0x1f) === 31 ? this.v ^ HORIZONTAL : this.v + 1;
  }

  /** Coarse Y carries into the nametable below from row 29. From row 31 it wraps without carrying. */
  nextLine(): void {
    const row = (this.v >> 5) & 31;
    if (this.v < 0x7000) this.v += 0x1000;
    else if (row === 29) this.v = (this.v & 0x0c1f) ^ 0x0800;
    else this.v = (this.v & 0x0c1f) | (((row + 1) & 31) << 5);
  }

  reloadHorizontal(): void {
    this.v = (this.v & VERTICAL) | (this.t & HORIZONTAL);
  }

  reloadVertical(): void {
    this.v = (this.v & HORIZONTAL) | (this.t & VERTICAL);
  }

  persist(state: State): void {
    this.v = state.value('v', this.v);
    this.t = state.value('t', this.t);
    this.fineX = state.value('fineX', this.fineX);
    this.secondWrite = state.value('secondWrite', this.secondWrite);
  }
}
