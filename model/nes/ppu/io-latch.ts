import type { State } from '../../snapshot.js';

/** About 600 ms. */
const DECAY_FRAMES = 36;

/** The charge on the PPU's side of the data bus, which unreadable bits return until it leaks. [nes.ppu.open-bus] */
export class IoLatch {
  value = 0;
  /** The bits driven during this frame. */
  private refreshed = 0;
  private readonly framesLeft = new Uint8Array(8);

  /** Drives the `driven` bits with `value`, and returns the whole latch. */
  drive(value: number, driven: number): number {
    this.refreshed |= driven;
    return (this.value = (this.value & ~driven) | (value & driven));
  }

  /** Called once a frame. */
  age(): void {
    for (let bit = 0; bit < 8; bit++) {
      if ((this.refreshed >> bit) & 1) this.framesLeft[bit] = DECAY_FRAMES;
      if (this.framesLeft[bit] > 0 && --this.framesLeft[bit] === 0) this.value &= ~(1 << bit);
    }
    this.refreshed = 0;
  }

  persist(state: State): void {
    this.value = state.value('value', this.value);
    this.refreshed = state.value('refreshed', this.refreshed);
    state.cells('framesLeft', this.framesLeft);
  }
}
