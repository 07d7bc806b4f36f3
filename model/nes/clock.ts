import type { State } from '../snapshot.js';

/** NTSC: a 236.25/11 MHz crystal, divided by 12 for the CPU and by 4 for the PPU. */
export const CYCLES_PER_SECOND = 236_250_000 / 11 / 12;
export const DOTS_PER_CYCLE = 3;
export const DOTS_PER_LINE = 341;
export const LINES_PER_FRAME = 262;
/** With rendering on, when every other frame is a dot short. */
export const FRAMES_PER_SECOND =
  (CYCLES_PER_SECOND * DOTS_PER_CYCLE) / (DOTS_PER_LINE * LINES_PER_FRAME - 0.5);

/** A time that never comes. Like every time, it is a small integer. */
export const NEVER = 0x3fff_ffff;

/**
 * The machine's one clock, in CPU cycles. The PPU and APU are lazy: each catches up when the CPU touches
 * it, or when a deadline that it asked for arrives.
 */
export class Clock {
  /** Cycles finished, which is also the number of the cycle under way. */
  now = 0;
  /** The first cycle in which something besides memory needs attention. */
  deadline = 0;
  /** Cycles taken off `now` so far to keep it small. Always even. */
  rebased = 0;

  /** Cycles since power-on. */
  get cycles(): number {
    return this.rebased + this.now;
  }

  /** The APU's clock has two halves, a CPU cycle each. DMA reads in the first and writes in the second. */
  get isGetCycle(): boolean {
    return (this.now & 1) === 0;
  }

  persist(state: State): void {
    this.now = state.value('now', this.now);
    this.rebased = state.value('rebased', this.rebased);
  }
}
