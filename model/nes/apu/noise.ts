import type { State } from '../../snapshot.js';
import { Channel } from './channel.js';
import { Envelope } from './envelope.js';

/** In CPU cycles. */
const PERIODS = [4, 8, 16, 32, 64, 96, 128, 160, 202, 254, 380, 508, 762, 1016, 2034, 4068];

/** The noise channel: $400C-$400F. A 15-bit shift register with feedback. [nes.apu.noise] */
export class Noise extends Channel {
  readonly envelope = new Envelope();
  period = PERIODS[0];
  private shifter = 1;
  /** The bit that is XORed with bit 0: 1, or 6 for the short sequence. */
  private tap = 1;

  get isSounding(): boolean {
    return this.length > 0 && this.envelope.volume > 0;
  }

  get output(): number {
    return this.length > 0 && (this.shifter & 1) === 0 ? this.envelope.volume : 0;
  }

  write(register: number, value: number): void {
    if (register === 0) {
      this.halted = (value & 0x20) !== 0;
      this.envelope.settings = value;
    } else if (register === 2) {
      this.tap = value & 0x80 ? 6 : 1;
      this.period = PERIODS[value & 0x0f];
    } else if (register === 3) {
      this.loadLength(value);
      this.envelope.restart = true;
    }
  }

  /** Feedback needs at least nine steps to come round to a tap, so up to nine can be taken together. */
  run(cycles: number): void {
    for (let left = this.runTimer(cycles, this.period); left > 0; left -= 9) {
      const steps = Math.min(left, 9);
      const feedback = (this.shifter ^ (this.shifter >> this.tap)) & ((1 << steps) - 1);
      this.shifter = (this.shifter >> steps) | (feedback << (15 - steps));
    }
  }

  clockQuarterFrame(): void {
    this.envelope.clock();
  }

  override persist(state: State): void {
    super.persist(state);
    this.period = state.value('period', this.period);
    this.shifter = state.value('shifter', this.shifter);
    this.tap = state.value('tap', this.tap);
  }
}
