import type { State } from '../../snapshot.js';
import { Channel } from './channel.js';
import { Envelope } from './envelope.js';

/** The eight steps of each duty cycle, first step highest. */
const WAVES = [0b0100_0000, 0b0110_0000, 0b0111_1000, 0b1001_1111];

/** A pulse channel: $4000-$4003 or $4004-$4007. [nes.apu.pulse] */
export class Pulse extends Channel {
  readonly envelope = new Envelope();
  period = 0;
  private duty = 0;
  private step = 0;
  /** `EPPP NSSS`: enable, divider period, negate, shift. */
  private sweep = 0;
  private sweepDivider = 0;
  private sweepReload = false;

  /** `borrow` is 1 for the first channel, whose sweep negates by one's complement. */
  constructor(private readonly borrow: 0 | 1) {
    super();
  }

  get isSounding(): boolean {
    return this.length > 0 && this.envelope.volume > 0 && !this.isMuted;
  }

  get output(): number {
    return (WAVES[this.duty] << this.step) & 0x80 && this.isSounding ? this.envelope.volume : 0;
  }

  write(register: number, value: number): void {
    if (register === 0) {
      this.duty = value >> 6;
      this.halted = (value & 0x20) !== 0;
      this.envelope.settings = value;
    } else if (register === 1) {
      this.sweep = value;
      this.sweepReload = true;
    } else if (register === 2) {
      this.period = (this.period & 0x700) | value;
    } else {
      this.period = (this.period & 0xff) | ((value & 7) << 8);
      this.loadLength(value);
      this.step = 0;
      this.envelope.restart = true;
    }
  }

  run(cycles: number): void {
    this.step = (this.step + this.runTimer(cycles, 2 * (this.period + 1))) & 7;
  }

  clockQuarterFrame(): void {
    this.envelope.clock();
  }

  /** [nes.apu.sweep] */
  override clockHalfFrame(): void {
    super.clockHalfFrame();
    const isDue = this.sweepDivider === 0;
    if (isDue && this.sweep & 0x80 && this.sweep & 7 && !this.isMuted) this.period = this.target;
    this.sweepDivider = isDue || this.sweepReload ? (this.sweep >> 4) & 7 : this.sweepDivider - 1;
    this.sweepReload = false;
  }

  override persist(state: State): void {
    super.persist(state);
    this.period = state.value('period', this.period);
    this.duty = state.value('duty', this.duty);
    this.step = state.value('step', this.step);
    this.sweep = state.value('sweep', this.sweep);
    this.sweepDivider = state.value('sweepDivider', this.sweepDivider);
    this.sweepReload = state.value('sweepReload', this.sweepReload);
  }

  private get target(): number {
    const change = this.period >> (this.sweep & 7);
    return this.sweep & 0x08 ? this.period - change - this.borrow : this.period + change;
  }

  /** The sweep's adder is always working, so its carry mutes the channel even with the sweep off. */
  private get isMuted(): boolean {
    return this.period < 8 || this.target > 0x7ff;
  }
}
