import type { State } from '../../snapshot.js';

/** Counts a note's remaining time in 256ths of a second. */
export class LengthCounter {
  enabled = false;
  /** 0 once it has run out. */
  remaining = 0;

  /** `full` is the longest note: 64, or 256 for the wave channel. */
  constructor(private readonly full: number) {}

  /** NRx1. The hardware counts up from the value written. [apu.length.count] */
  load(value: number): void {
    this.remaining = this.full - (value & (this.full - 1));
  }

  /** Says whether this count ended the note. */
  clock(): boolean {
    return this.enabled && this.remaining > 0 && --this.remaining === 0;
  }

  /**
   * NRx4 bit 6. The counter's clock is the sequencer's level gated by this bit, so opening the gate while
   * the level is high makes an edge. Says whether that ended the note. [apu.length.extra-clock]
   */
  setEnabled(enabled: boolean, lengthClock: boolean): boolean {
    const wasEnabled = this.enabled;
    this.enabled = enabled;
    return lengthClock && !wasEnabled && this.clock();
  }

  /** Running out shuts the same gate, so reopening it can make an edge too. [apu.length.trigger] */
  trigger(lengthClock: boolean): void {
    if (this.remaining > 0) return;
    this.remaining = this.full;
    if (lengthClock) this.clock();
  }

  persist(state: State): void {
    this.enabled = state.value('enabled', this.enabled);
    this.remaining = state.value('remaining', this.remaining);
  }
}
