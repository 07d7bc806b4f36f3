import type { State } from '../../snapshot.js';
import { NEVER } from '../clock.js';
import type { Pulse } from './pulse.js';
import type { Revision } from './revision.js';
import { evenTicks, ticksToEven } from './ticks.js';

const SHIFT = 0x07;
const SUBTRACT = 0x08;
const MAX_PERIOD = 0x7ff;

/**
 * Channel 1's sweep. It works one step ahead: a calculation shifts the period right, a bit a microsecond,
 * then latches both operands of an adder. The adder's carry stops the channel at once, but its sum waits
 * for the timer, which stores it as the period and starts the next calculation. [apu.sweep.step]
 */
export class Sweep {
  private register = 0;
  private timer = 7;
  /** Ticks for which a trigger still holds the timer. */
  private hold = 0;
  private calculating = false;
  /** Shifter clocks before the calculation starts to shift, and shifts that it has left. */
  private loadClocks = 0;
  private shiftsLeft = 0;
  private shifter = 0;
  /** The adder's operands. To subtract, the addend is inverted and a carry is fed in. */
  private shadow = 0;
  private addend = 0;

  constructor(
    private readonly channel: Pulse,
    private readonly revision: Revision,
  ) {}

  reset(): void {
    this.register = this.hold = this.loadClocks = this.shiftsLeft = 0;
    this.shifter = this.shadow = this.addend = 0;
    this.timer = 7;
    this.calculating = false;
  }

  write(value: number, phase: number): void {
    // A subtraction always carries, and only the direction bit hides that. [apu.sweep.leave-subtract]
    // On older chips the bit is briefly set by any write. [apu.write-precharge]
    const carryIn = this.revision.seesPrecharge ? 1 : this.carryIn;
    this.register = value;
    this.checkOverflow(carryIn);
    // Like a trigger, a write needs a whole clock to reach the shifter.
    this.stepIfDue(phase, 2 - (phase & 1));
  }

  /** [apu.sweep.trigger] */
  trigger(phase: number, wasOn: boolean): void {
    this.timer = this.pace;
    this.hold = (phase & 1) + this.revision.sweepHoldClocks * 2 + 1;
    this.shadow = this.addend = this.loadClocks = this.shiftsLeft = 0;
    this.calculating = false;
    if (this.register & SHIFT) this.load(wasOn ? 2 : 3);
  }

  /** The sequencer's 128 Hz edge, which is lost on a timer still being loaded. [apu.sweep.trigger-hold] */
  clockTimer(phase: number): void {
    if (this.hold > 0) return;
    this.timer = (this.timer - 1) & 7;
    this.stepIfDue(phase, 1);
  }

  /** How long until the calculation ends, and perhaps stops the channel. [apu.sweep.calculation-time] */
  ticksToResult(phase: number): number {
    if (!this.calculating || this.paused) return NEVER;
    return ticksToEven(phase + 1, this.loadClocks + this.shiftsLeft);
  }

  /** `ticks` goes no further than `ticksToResult`. */
  run(phase: number, ticks: number): void {
    if (this.hold > 0) this.hold = Math.max(0, this.hold - ticks);
    if (!this.calculating) return;
    const clocks = evenTicks(phase + 1, ticks);
    const loading = Math.min(clocks, this.loadClocks);
    this.loadClocks -= loading;
    if (this.paused) return;
    this.shiftsLeft -= clocks - loading;
    if (this.loadClocks + this.shiftsLeft > 0) return;

    this.calculating = false;
    this.shadow = this.channel.period;
    this.addend = this.register & SUBTRACT ? this.shifter ^ MAX_PERIOD : this.shifter;
    this.checkOverflow(0);
  }

  persist(state: State): void {
    this.register = state.value('register', this.register);
    this.timer = state.value('timer', this.timer);
    this.hold = state.value('hold', this.hold);
    this.calculating = state.value('calculating', this.calculating);
    this.loadClocks = state.value('loadClocks', this.loadClocks);
    this.shiftsLeft = state.value('shiftsLeft', this.shiftsLeft);
    this.shifter = state.value('shifter', this.shifter);
    this.shadow = state.value('shadow', this.shadow);
    this.addend = state.value('addend', this.addend);
  }

  private get pace(): number {
    return (this.register >> 4) & 7;
  }

  private get carryIn(): number {
    return this.register & SUBTRACT ? 1 : 0;
  }

  /** A shift of 0 gates off the shifter's clock. */
  private get paused(): boolean {
    return this.shiftsLeft > 0 && (this.register & SHIFT) === 0;
  }

  private stepIfDue(phase: number, loadClocks: number): void {
    if (this.timer !== 0 || this.pace === 0) return;
    this.timer = this.pace;
    if (this.register & SHIFT) {
      this.channel.setPeriod((this.shadow + this.addend + this.carryIn) & MAX_PERIOD, phase);
    }
    this.load(loadClocks);
  }

  private load(clocks: number): void {
    this.calculating = true;
    this.loadClocks = clocks;
    this.shiftsLeft = this.register & SHIFT;
    this.shifter = this.channel.period >> this.shiftsLeft;
  }

  /** [apu.sweep.overflow] */
  private checkOverflow(carryIn: number): void {
    const carry = this.shadow + this.addend + carryIn > MAX_PERIOD;
    if (carry && (this.register & SUBTRACT) === 0) this.channel.on = false;
  }
}
