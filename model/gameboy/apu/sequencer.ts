import type { State } from '../../snapshot.js';

/** The frame sequencer: a three-bit count of DIV's 512 Hz falling edges, which paces the slow units. */
export class Sequencer {
  /** The level of the DIV bit, followed even while the APU is off. */
  dividerBit = false;
  private step = 0;
  /** Falling edges to come before the count is under way, after a power-on with the bit high. */
  private warmUp = 0;

  /** [apu.sequencer.power-on] */
  powerOn(): void {
    this.step = 0;
    this.warmUp = this.dividerBit ? 2 : 0;
  }

  /** Takes a falling edge, and says whether it counted. */
  advance(): boolean {
    if (this.warmUp > 0 && --this.warmUp > 0) return false;
    this.step = (this.step + 1) & 7;
    return true;
  }

  /** A 256 Hz level: lengths count as it rises. [apu.sequencer.steps] */
  get lengthClock(): boolean {
    return (this.step & 1) === 1 || this.warmUp > 0;
  }

  get clocksSweep(): boolean {
    return (this.step & 3) === 3;
  }

  get clocksEnvelopeTimers(): boolean {
    return this.step === 7;
  }

  persist(state: State): void {
    this.dividerBit = state.value('dividerBit', this.dividerBit);
    this.step = state.value('step', this.step);
    this.warmUp = state.value('warmUp', this.warmUp);
  }
}
