import type { State } from '../../snapshot.js';

// prettier-ignore
const LENGTHS = [
  10, 254, 20, 2, 40, 4, 80, 6, 160, 8, 60, 10, 14, 12, 26, 14,
  12, 16, 24, 18, 48, 20, 96, 22, 192, 24, 72, 26, 16, 28, 32, 30,
];

/** What the pulse, triangle and noise channels share: a timer and a length counter. [nes.apu.length] */
export abstract class Channel {
  /** CPU cycles until the waveform next steps. */
  timer = 1;
  length = 0;
  protected halted = false;
  private enabled = false;
  private clockedEarly = false;
  private countedEarly = false;

  /** From 0 to 15. */
  abstract get output(): number;
  /** Whether `output` could change when the timer runs out. */
  abstract get isSounding(): boolean;
  abstract write(register: number, value: number): void;
  abstract run(cycles: number): void;
  abstract clockQuarterFrame(): void;

  setEnabled(enabled: boolean): void {
    this.enabled = enabled;
    if (!enabled) this.length = 0;
  }

  clockHalfFrame(): void {
    if (!this.clockedEarly) this.countLength();
    this.clockedEarly = this.countedEarly = false;
  }

  /**
   * Called before a write that coincides with the half-frame clock. The clock sees the old halt flag, and
   * wins over a reload if it counts. [nes.apu.length-race]
   */
  raceLengthClock(): void {
    if (!this.clockedEarly) this.countedEarly = this.countLength();
    this.clockedEarly = true;
  }

  persist(state: State): void {
    this.timer = state.value('timer', this.timer);
    this.length = state.value('length', this.length);
    this.halted = state.value('halted', this.halted);
    this.enabled = state.value('enabled', this.enabled);
    this.clockedEarly = state.value('clockedEarly', this.clockedEarly);
    this.countedEarly = state.value('countedEarly', this.countedEarly);
  }

  protected loadLength(value: number): void {
    if (this.enabled && !this.countedEarly) this.length = LENGTHS[value >> 3];
  }

  /** Runs the timer, and returns how many times it ran out. */
  protected runTimer(cycles: number, period: number): number {
    this.timer -= cycles;
    if (this.timer > 0) return 0;
    const steps = 1 + (((0 - this.timer) / period) | 0);
    this.timer += steps * period;
    return steps;
  }

  private countLength(): boolean {
    if (this.halted || this.length === 0) return false;
    this.length--;
    return true;
  }
}
