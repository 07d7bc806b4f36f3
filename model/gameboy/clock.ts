import type { State } from '../snapshot.js';

export const DOTS_PER_SECOND = 4_194_304;
export const DOTS_PER_LINE = 456;
export const DOTS_PER_FRAME = DOTS_PER_LINE * 154;

/** A time that never comes. Like every time, it is a small integer. */
export const NEVER = 0x3fff_ffff;

/**
 * The machine's one clock, in dots (4 MiHz at either CPU speed). Peripherals are lazy: each catches up
 * when the CPU touches it, or when `now` reaches a deadline that it asked for.
 */
export class Clock {
  /** The dot on which the current M-cycle's read samples the bus. */
  now = 0;
  /** The earliest time at which some peripheral needs attention. */
  deadline = 0;
  /** Dots in an M-cycle: 4, or 2 in CGB double speed. */
  cycleDots = 4;
  /** Dots that have passed and are not in `now`: taken off to keep it small, or spent in STOP. */
  rebased = 0;
  /** Where the current run is to end. */
  stopAt = 0;

  get doubleSpeed(): boolean {
    return this.cycleDots === 2;
  }

  /** Dots since power-on. */
  get elapsed(): number {
    return this.rebased + this.now;
  }

  wakeBy(time: number): void {
    if (time < this.deadline) this.deadline = time;
  }

  rebase(dots: number): void {
    this.now -= dots;
    this.skip(dots);
  }

  /** Lets time pass outside the console while its oscillator stands still. */
  skip(dots: number): void {
    this.rebased += dots;
    this.stopAt = Math.max(this.stopAt - dots, 0);
  }

  persist(state: State): void {
    this.now = state.value('now', this.now);
    this.deadline = state.value('deadline', this.deadline);
    this.cycleDots = state.value('cycleDots', this.cycleDots);
    this.rebased = state.value('rebased', this.rebased);
  }
}
