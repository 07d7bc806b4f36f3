import type { State } from '../../snapshot.js';
import type { Pulse } from './pulse.js';
import type { Revision } from './revision.js';

const SHIFT = 0x07;
const SUBTRACT = 0x08;
const MAX_PERIOD = 0x7ff;

/**
 * Channel 1's sweep. It works one step ahead: a calculation shifts the period right, a bit a microsecond,
 * then latches both operands of an adder. The adder's carry stops the channel at once, but its sum waits
 * for the timer, which stores it as the period and starts the next calculation. [apu.sweep.step]
 *
 * Each `ticksTo` field is a signal on its way, and 0 when there is none.
 */
export class Sweep {
  private register = 0;
  private timer = 7;
  /** Ticks for which a trigger still holds the timer. */
  private hold = 0;
  private ticksToRestart = 0;
  private ticksToCount = 0;
  /** The shifter and its counter are open to the period and NR10 until then. */
  private ticksToLoad = 0;
  private ticksToFirstShift = 0;
  private ticksToResult = 0;
  /** The calculation was started by a trigger, not by the timer. */
  private triggered = false;
  /** That trigger found the shifter stopped, so the first shift comes a clock late, gate or no gate. */
  private fromRest = false;
  private clocksLeft = 0;
  private shifter = 0;
  /** The adder's operands. To subtract, the addend is inverted and a carry is fed in. */
  private shadow = 0;
  private addend = 0;

  constructor(
    private readonly channel: Pulse,
    private readonly revision: Revision,
  ) {}

  /** Needs `tick` on every tick. */
  get busy(): boolean {
    const signals =
      this.hold | this.ticksToRestart | this.ticksToCount | this.ticksToLoad | this.ticksToResult;
    return (signals | this.ticksToFirstShift) !== 0 || this.shifting;
  }

  reset(): void {
    this.register = this.hold = this.clocksLeft = this.shifter = this.shadow = this.addend = 0;
    this.ticksToRestart =
      this.ticksToCount =
      this.ticksToLoad =
      this.ticksToFirstShift =
      this.ticksToResult =
        0;
    this.timer = 7;
    this.triggered = this.fromRest = false;
  }

  write(value: number, phase: number): void {
    const { seesPrecharge } = this.revision;
    // A subtraction always carries, and only the direction bit hides that. [apu.sweep.leave-subtract]
    // On older chips the bit is briefly set by any write. [apu.write-precharge]
    const carryIn = seesPrecharge ? 1 : this.carryIn;
    const wasGated = (this.register & SHIFT) === 0;
    this.register = value;
    if (wasGated && this.ticksToLoad > 0 && !this.triggered) this.storeSum(phase);
    // Opening the shifter's gate makes an edge while its clock is high, as it is when an older chip sees the
    // precharge. [apu.sweep.pause]
    if (wasGated && this.shifting && (phase & 1 || seesPrecharge)) this.clockShifter(phase);
    this.checkOverflow(carryIn);
    // Like a trigger, a write needs a whole clock to reach the shifter.
    this.stepIfDue(phase, 3 - (phase & 1));
  }

  /** The channel's synchroniser has taken a trigger, which arrives in `ticks`. */
  trigger(ticks: number): void {
    this.ticksToRestart = ticks;
    if (ticks === 0) this.restart();
  }

  /** The sequencer's 128 Hz edge, which in double speed comes a tick after the divider's. */
  clockTimer(phase: number, late: boolean): void {
    if (late) this.ticksToCount = 1;
    else this.count(phase);
  }

  /** `phase` is the one that the tick leads to. */
  tick(phase: number): void {
    if (this.hold > 0) this.hold--;
    if (this.ticksToResult > 0 && --this.ticksToResult === 0) this.latchOperands();
    if (this.ticksToLoad > 0 && --this.ticksToLoad === 0) this.load();
    else if (this.ticksToFirstShift > 0 && --this.ticksToFirstShift === 0) this.clockShifter();
    else if (this.shifting && phase & 1) this.clockShifter();
    if (this.ticksToCount > 0 && --this.ticksToCount === 0) this.count(phase);
    if (this.ticksToRestart > 0 && --this.ticksToRestart === 0) this.restart();
  }

  persist(state: State): void {
    this.register = state.value('register', this.register);
    this.timer = state.value('timer', this.timer);
    this.hold = state.value('hold', this.hold);
    this.ticksToRestart = state.value('ticksToRestart', this.ticksToRestart);
    this.ticksToCount = state.value('ticksToCount', this.ticksToCount);
    this.ticksToLoad = state.value('ticksToLoad', this.ticksToLoad);
    this.ticksToFirstShift = state.value('ticksToFirstShift', this.ticksToFirstShift);
    this.ticksToResult = state.value('ticksToResult', this.ticksToResult);
    this.triggered = state.value('triggered', this.triggered);
    this.fromRest = state.value('fromRest', this.fromRest);
    this.clocksLeft = state.value('clocksLeft', this.clocksLeft);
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

  /** A shift of 0 gates off the shifter's clock. [apu.sweep.pause] */
  private get shifting(): boolean {
    return this.clocksLeft > 0 && this.ticksToFirstShift === 0 && (this.register & SHIFT) !== 0;
  }

  /** [apu.sweep.trigger] */
  private restart(): void {
    this.timer = this.pace;
    this.hold = this.revision.sweepHoldClocks * 2 + 1;
    this.fromRest = this.clocksLeft === 0;
    this.shadow = this.addend = 0;
    this.startCalculation(true, 3);
  }

  /** The edge is lost on a timer that is still being loaded. [apu.sweep.trigger-hold] */
  private count(phase: number): void {
    if (this.hold > 0) return;
    this.timer = (this.timer - 1) & 7;
    this.stepIfDue(phase, 1 - (phase & 1));
  }

  private stepIfDue(phase: number, ticksToLoad: number): void {
    if (this.timer !== 0 || this.pace === 0) return;
    this.timer = this.pace;
    this.storeSum(phase);
    this.startCalculation(false, ticksToLoad);
  }

  private storeSum(phase: number): void {
    if ((this.register & SHIFT) === 0) return;
    this.channel.setPeriod((this.shadow + this.addend + this.carryIn) & MAX_PERIOD, phase);
  }

  private startCalculation(triggered: boolean, ticksToLoad: number): void {
    this.triggered = triggered;
    this.clocksLeft = this.ticksToFirstShift = this.ticksToResult = 0;
    this.ticksToLoad = ticksToLoad;
    // With nothing to shift, the timer's own pulse latches the operands as it ends.
    if (!triggered && (this.register & SHIFT) === 0) this.ticksToResult = Math.max(2, ticksToLoad);
    if (ticksToLoad === 0) this.load();
  }

  /** Takes whatever has been written meanwhile. [apu.sweep.late-write] */
  private load(): void {
    const shift = this.register & SHIFT;
    this.shifter = this.channel.period >> shift;
    if (!this.triggered && this.pace !== 0) this.timer = this.pace;
    if (shift === 0) return;
    this.ticksToResult = 0;
    this.clocksLeft = shift;
    if (this.triggered && this.fromRest) this.ticksToFirstShift = 2;
    else this.clockShifter();
  }

  /** [apu.sweep.calculation-time] */
  private clockShifter(phase = 1): void {
    if (--this.clocksLeft === 0) this.ticksToResult = 1 + (phase & 1);
  }

  private latchOperands(): void {
    // A carry left from the old operands runs out through a sum of all ones. [apu.sweep.carry-hazard]
    const staleCarry = !this.revision.color && (this.shadow & this.addend) !== 0 ? 1 : 0;
    this.shadow = this.channel.period;
    this.addend = this.register & SUBTRACT ? this.shifter ^ MAX_PERIOD : this.shifter;
    this.checkOverflow(staleCarry);
  }

  /** [apu.sweep.overflow] */
  private checkOverflow(carryIn: number): void {
    const carry = this.shadow + this.addend + carryIn > MAX_PERIOD;
    if (carry && (this.register & SUBTRACT) === 0) this.channel.on = false;
  }
}
