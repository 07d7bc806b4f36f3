import type { State } from '../../snapshot.js';
import type { Revision } from './revision.js';

const PACE = 0x07;
const RISING = 0x08;

/**
 * NRx2 and the volume counter behind it. A volume step is a pulse in three stages: the 64 Hz timer reaches
 * zero, the DIV bit's next rise arms the step, and its next fall makes it. [apu.envelope.step]
 */
export class Envelope {
  volume = 0;
  private register = 0;
  private timer = 0;
  private armed = false;
  /** The armed step would take the volume past 0 or 15. */
  private atLimit = false;
  /** Latched by such a step, until the next trigger. [apu.envelope.limit] */
  private stopped = false;

  constructor(private readonly revision: Revision) {}

  /** [apu.dac] */
  get dacOn(): boolean {
    return (this.register & 0xf8) !== 0;
  }

  reset(): void {
    this.register = 0;
    this.trigger();
  }

  trigger(): void {
    this.volume = this.register >> 4;
    this.timer = this.register & PACE;
    this.armed = this.atLimit = this.stopped = false;
  }

  /** Jumps to the end of a falling envelope. */
  fadeOut(): void {
    this.volume = 0;
    this.stopped = true;
  }

  write(value: number, playing: boolean): void {
    if (playing) {
      if (this.revision.seesPrecharge) this.rewire(0xff);
      this.rewire(value);
    }
    this.register = value;
  }

  clockTimer(): void {
    if (!this.armed) this.timer = (this.timer - 1) & 7;
  }

  /** With a pace of 0 the timer rests at zero, so any pace written later arms at once. [apu.envelope.pace] */
  arm(): void {
    if (this.timer !== 0) return;
    this.timer = this.register & PACE;
    if (this.timer === 0) return;
    this.armed = true;
    this.atLimit = this.volume === (this.register & RISING ? 15 : 0);
  }

  step(): void {
    if (!this.armed) return;
    this.disarm();
    if (!this.stopped) this.count(this.register);
  }

  persist(state: State): void {
    this.volume = state.value('volume', this.volume);
    this.register = state.value('register', this.register);
    this.timer = state.value('timer', this.timer);
    this.armed = state.value('armed', this.armed);
    this.atLimit = state.value('atLimit', this.atLimit);
    this.stopped = state.value('stopped', this.stopped);
  }

  private disarm(): void {
    this.armed = false;
    if (this.atLimit) this.stopped = true;
  }

  private count(register: number): void {
    this.volume = (this.volume + (register & RISING ? 1 : -1)) & 15;
  }

  /**
   * The volume is a ripple counter. A pace of 0 parks its clock line, and the direction bit picks which
   * output of each stage clocks the next, so changing either makes edges inside it. [apu.envelope.zombie]
   */
  private rewire(value: number): void {
    const old = this.register;
    const parked = (old & PACE) === 0 && !this.stopped;
    this.register = value;
    if ((old ^ value) & RISING) {
      const mirror = old & RISING ? 16 : parked ? 15 : 14;
      this.volume = (mirror - this.volume) & 15;
      if (parked && old & RISING && value & PACE) this.count(value);
    } else if (parked && value & (PACE | RISING)) {
      this.count(value);
    }
    if (this.armed) {
      this.timer = value & PACE;
      if (this.timer === 0) this.disarm();
    }
  }
}
