import type { State } from '../../snapshot.js';

/** From the edge that takes a trigger to the first that can take another. */
const BUSY_TICKS = 6;

/**
 * The latches that bring NRx4's trigger bit onto the 1 MiHz clock. The restart clears them, so a write in the
 * next microsecond is lost, and one in the microsecond after that waits for a third. [apu.trigger.synchroniser]
 */
export class TriggerSynchroniser {
  /** Until the trigger that is on its way restarts the channel; 0 if there is none. */
  ticksToRestart = 0;
  private ticksToFree = 0;

  accepts(phase: number): boolean {
    return this.ticksToFree - (phase & 1) <= 2;
  }

  /** Takes a trigger, which is due at once if `ticksToRestart` is then 0. */
  take(phase: number): void {
    this.ticksToRestart = Math.max(phase & 1, this.ticksToFree);
    this.ticksToFree = this.ticksToRestart + BUSY_TICKS;
  }

  /** The channel's counters are being loaded. */
  get loading(): boolean {
    return this.ticksToRestart === 0 && this.ticksToFree > BUSY_TICKS - 2;
  }

  get busy(): boolean {
    return this.ticksToFree > 0;
  }

  run(ticks: number): void {
    this.ticksToRestart = Math.max(0, this.ticksToRestart - ticks);
    this.ticksToFree = Math.max(0, this.ticksToFree - ticks);
  }

  reset(): void {
    this.ticksToRestart = this.ticksToFree = 0;
  }

  persist(state: State): void {
    this.ticksToRestart = state.value('ticksToRestart', this.ticksToRestart);
    this.ticksToFree = state.value('ticksToFree', this.ticksToFree);
  }
}
