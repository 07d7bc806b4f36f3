import type { State } from '../../snapshot.js';
import { NEVER } from '../clock.js';
import { EnvelopedChannel } from './channel.js';
import { shiftLfsr } from './lfsr.js';
import { TICKS_PER_SECOND } from './ticks.js';

const COUNTER_BITS = 14;
const COUNTER_MASK = (1 << COUNTER_BITS) - 1;

/**
 * Channel 4. A prescaler divides 512 KiHz by NR43's divider and clocks a 14-bit counter. NR43's shift taps
 * one bit of that counter, and each rise of the tap shifts the LFSR. [apu.noise.clock]
 */
export class Noise extends EnvelopedChannel {
  private divider = 0;
  private shift = 0;
  private narrow = false;
  /** The prescaler runs from a trigger until the DAC is switched off, even after the note has ended. */
  private running = false;
  private ticksToCount = 0;
  /** The prescaler is reloading on this very tick. */
  private reloading = false;
  private counter = 0;
  private lfsr = 0;

  get output(): number {
    return this.on && this.lfsr & 1 ? this.envelope.volume : 0;
  }

  get frequency(): number {
    return this.shift < COUNTER_BITS ? TICKS_PER_SECOND / (this.countTicks << (this.shift + 1)) : 0;
  }

  override writeEnvelope(value: number): void {
    super.writeEnvelope(value);
    if (!this.dacOn) this.running = this.reloading = false;
  }

  /** NR43. [apu.noise.rate-write] */
  writeRate(value: number, phase: number): void {
    // On older chips the tap passes through shift 15, which selects nothing. [apu.write-precharge]
    const tapWasHigh = this.tap && !this.revision.seesPrecharge;
    this.divider = value & 7;
    this.narrow = (value & 8) !== 0;
    this.shift = value >> 4;
    if (this.on && this.tap && !tapWasHigh) this.lfsr = shiftLfsr(this.lfsr, 1, this.narrow);
    if (this.reloading) this.ticksToCount = this.ticksAfterCount(phase);
  }

  override powerOff(): void {
    super.powerOff();
    this.divider = this.shift = this.ticksToCount = this.counter = this.lfsr = 0;
    this.narrow = this.running = this.reloading = false;
  }

  override persist(state: State): void {
    super.persist(state);
    this.divider = state.value('divider', this.divider);
    this.shift = state.value('shift', this.shift);
    this.narrow = state.value('narrow', this.narrow);
    this.running = state.value('running', this.running);
    this.ticksToCount = state.value('ticksToCount', this.ticksToCount);
    this.reloading = state.value('reloading', this.reloading);
    this.counter = state.value('counter', this.counter);
    this.lfsr = state.value('lfsr', this.lfsr);
  }

  protected override restart(phase: number): void {
    if (!this.on) this.lfsr = 0;
    super.restart(phase);
  }

  protected ticksToNextLevel(): number {
    if (this.shift >= COUNTER_BITS) return NEVER;
    return this.ticksToCount + ((2 << this.shift) - this.countsSinceRise - 1) * this.countTicks;
  }

  /** The counter is not reset, so the first shift may come early. [apu.noise.trigger] [apu.noise.restart] */
  protected load(phase: number): void {
    this.ticksToCount = this.ticksToFirstCount(phase & 3);
    this.running = this.dacOn;
    this.reloading = false;
    this.lfsr = 0;
  }

  private ticksToFirstCount(phase: number): number {
    // The DMG misses a trigger that coincides with a 512 KiHz edge, and takes it a round and a half later.
    if (phase === 2) return this.revision.color ? 4 + this.countTicks : 6 + this.ticksToFirstCount(0);
    // Otherwise an edge follows the load at once. It takes a playing divider 0 round through all eight counts.
    if (this.divider === 0) return this.wasOn ? 2 + 8 * 4 : 4 + this.countTicks;
    // A stopped prescaler gets that edge late, which shows when it is the only one needed.
    return this.divider === 1 && !this.running ? 8 : 2 + this.countTicks;
  }

  protected count(phase: number, ticks: number): void {
    if (!this.running) return;
    const excess = ticks - this.ticksToCount;
    this.reloading = excess === 0;
    if (excess < 0) {
      this.ticksToCount -= ticks;
      return;
    }
    const span = this.countTicks;
    // Only the first count can be off the prescaler's edge.
    const sinceEdge = excess - (this.ticksAfterCount(phase + this.ticksToCount) - span);
    const later = Math.max(0, (sinceEdge / span) | 0);
    this.ticksToCount = span - (sinceEdge - later * span);
    if (later > 0) this.reloading = this.ticksToCount === span;
    if (this.on && this.shift < COUNTER_BITS) {
      this.lfsr = shiftLfsr(this.lfsr, (this.countsSinceRise + 1 + later) >> (this.shift + 1), this.narrow);
    }
    this.counter = (this.counter + 1 + later) & COUNTER_MASK;
  }

  private ticksAfterCount(phase: number): number {
    return this.countTicks + (this.divider > 0 ? ticksToEdge(phase) : 0);
  }

  /** Divider 0 lets the 1 MiHz clock straight through. */
  private get countTicks(): number {
    return this.divider === 0 ? 2 : this.divider * 4;
  }

  private get tap(): boolean {
    return ((this.counter >> this.shift) & 1) === 1;
  }

  private get countsSinceRise(): number {
    return (this.counter + (1 << this.shift)) & ((2 << this.shift) - 1);
  }
}

/** Ticks until the 512 KiHz edge; 0 on the edge itself. */
function ticksToEdge(phase: number): number {
  return (2 - phase) & 3;
}
