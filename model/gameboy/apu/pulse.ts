import type { State } from '../../snapshot.js';
import { EnvelopedChannel } from './channel.js';
import { evenTicks, TICKS_PER_SECOND, ticksToEven } from './ticks.js';

/** Bit n is the level at position n. [apu.pulse.duty] */
const DUTY_PATTERNS = [0b1000_0000, 0b1000_0001, 0b1110_0001, 0b0111_1110];
const OVERFLOW = 0x800;
const TOP_BIT = 0x400;

/**
 * Channels 1 and 2. An 11-bit counter climbs at 1 MiHz from the period value; each overflow reloads it and
 * moves to the next of eight positions in the duty pattern. [apu.pulse.period]
 */
export class Pulse extends EnvelopedChannel {
  /** NRx3 and the low bits of NRx4. */
  period = 0;
  duty = 0;
  private counter = 0;
  /** Counter clocks for which a trigger still holds the counter. */
  private hold = 0;
  private position = 0;
  /** The pattern's level, latched on entering a position. */
  private high = false;
  /** The counter's last clock overflowed it. */
  private overflowed = false;

  get output(): number {
    return this.on && this.high ? this.envelope.volume : 0;
  }

  get frequency(): number {
    return TICKS_PER_SECOND / 16 / (OVERFLOW - this.period);
  }

  protected count(phase: number, ticks: number): void {
    if (!this.on) return;
    const clocks = evenTicks(phase, ticks);
    if (clocks === 0) return;
    const held = Math.min(clocks, this.hold);
    this.hold -= held;
    this.counter += clocks - held;
    this.overflowed = false;
    if (this.counter < OVERFLOW) return;

    const span = OVERFLOW - this.period;
    const excess = this.counter - OVERFLOW;
    this.counter = this.period + (excess % span);
    this.overflowed = this.counter === this.period;
    this.advance(1 + ((excess / span) | 0));
  }

  protected ticksToNextLevel(phase: number): number {
    return ticksToEven(phase, this.hold + OVERFLOW - this.counter);
  }

  /** The counter's load is transparent for the tick of an overflow, the next on a late CGB, and a trigger's load. [apu.pulse.period-write] */
  setPeriod(period: number, phase: number): void {
    this.period = period;
    const reloading = this.overflowed && (this.revision.lateCgb || (phase & 1) === 0);
    if (this.on && this.synchroniser.loading) this.load();
    else if (this.on && reloading) this.counter = period;
  }

  override writeControl(value: number, phase: number, lengthClock: boolean): void {
    const period = ((value & 7) << 8) | (this.period & 0xff);
    // The carry out of the top three bits is withdrawn before the position keeps it. [apu.pulse.lost-step]
    const carrying = this.overflowed && (this.revision.lateCgb || (phase & 1) === 0);
    const carryWithdrawn = this.on && carrying && this.period >= 0x700 && period < TOP_BIT;
    if (carryWithdrawn && (value & 0x80) === 0) this.position = (this.position - 1) & 7;
    this.setPeriod(period, phase);
    super.writeControl(value, phase, lengthClock);
  }

  /** Nothing else resets the position. [apu.pulse.position] */
  override powerOff(): void {
    super.powerOff();
    this.period = this.duty = this.counter = this.hold = this.position = 0;
    this.high = this.overflowed = false;
  }

  override persist(state: State): void {
    super.persist(state);
    this.period = state.value('period', this.period);
    this.duty = state.value('duty', this.duty);
    this.counter = state.value('counter', this.counter);
    this.hold = state.value('hold', this.hold);
    this.position = state.value('position', this.position);
    this.high = state.value('high', this.high);
    this.overflowed = state.value('overflowed', this.overflowed);
  }

  protected override restart(phase: number): void {
    // A stopped counter waits for its load.
    if (!this.on) {
      this.high = false;
      this.hold = 2;
    }
    super.restart(phase);
  }

  protected load(): void {
    // A late CGB takes any fall of the counter's top bit for an overflow. [apu.pulse.trigger-step]
    if (this.revision.lateCgb && this.counter & ~this.period & TOP_BIT) this.advance(1);
    this.counter = this.period;
    this.overflowed = false;
    // The load lasts one clock, and a stopped counter needs another to start. [apu.pulse.trigger-delay]
    this.hold = this.wasOn ? 1 : 2;
    if (!this.wasOn) this.high = false;
  }

  private advance(steps: number): void {
    this.position = (this.position + steps) & 7;
    this.high = ((DUTY_PATTERNS[this.duty] >> this.position) & 1) === 1;
  }
}
