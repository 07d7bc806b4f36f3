import type { State } from '../snapshot.js';
import type { Apu } from './apu/apu.js';
import { type Clock, NEVER } from './clock.js';
import { Interrupt, type Interrupts } from './interrupts.js';
import type { Serial } from './serial.js';

/** The bit of the divider that each TAC setting watches. [timer.rates] */
const TIMER_BITS = [9, 3, 5, 7];

/**
 * The 16-bit divider, which counts CPU clocks (four an M-cycle), and TIMA. The serial port and the APU's
 * frame sequencer take their clocks from the divider too, so writing DIV disturbs all three.
 */
export class Timer {
  divider = 0;
  tima = 0;
  tma = 0;
  tac = 0;
  /** The next time at which something outside the timer sees a change. */
  due = 0;
  protected syncedAt = 0;
  /** When TIMA, having overflowed, takes TMA. */
  protected reloadAt = NEVER;
  protected reloadedAt = -1;

  constructor(
    protected readonly clock: Clock,
    protected readonly interrupts: Interrupts,
    private readonly serial: Serial,
    private readonly apu: Apu,
  ) {}

  /** Deadlines see to it that only plain increments of TIMA lie between the last call and now. */
  catchUp(): void {
    const { now, cycleDots } = this.clock;
    if (now >= this.reloadAt) this.reload();
    const before = this.divider;
    const after = before + ((now - this.syncedAt) << (cycleDots === 4 ? 0 : 1));
    this.syncedAt = now;
    this.divider = after & 0xffff;
    if (this.tac & 4) this.count(fallingEdges(before, after, TIMER_BITS[this.tac & 3]));
    this.clockOthers(before, fallingEdges(before, after, this.serial.dividerBit) > 0);
    this.schedule();
  }

  /** [timer.div] */
  read(address: number): number {
    this.catchUp();
    if (address === 0xff04) return this.divider >> 8;
    if (address === 0xff05) return this.tima;
    return address === 0xff06 ? this.tma : 0xf8 | this.tac;
  }

  write(address: number, value: number): void {
    this.catchUp();
    if (address === 0xff04) this.resetDivider();
    else if (address === 0xff05) this.writeTima(value);
    else if (address === 0xff06) this.writeTma(value);
    else this.writeTac(value);
    this.schedule();
  }

  /** Keeps the divider from counting for one M-cycle. */
  holdDivider(): void {
    this.syncedAt += this.clock.cycleDots;
    this.schedule();
  }

  schedule(): void {
    let clocks = this.clocksToEdge(this.apuBit - 1);
    if (this.serial.shifting) clocks = Math.min(clocks, this.clocksToEdge(this.serial.dividerBit));
    if (this.tac & 4) {
      const bit = TIMER_BITS[this.tac & 3];
      clocks = Math.min(clocks, this.clocksToEdge(bit) + ((0xff - this.tima) << (bit + 1)));
    }
    this.due = Math.min(this.reloadAt, this.syncedAt + (clocks >> 2) * this.clock.cycleDots);
    this.clock.wakeBy(this.due);
  }

  rebase(dots: number): void {
    this.syncedAt -= dots;
    this.reloadedAt = Math.max(this.reloadedAt - dots, -1);
    if (this.reloadAt !== NEVER) this.reloadAt -= dots;
    this.schedule();
  }

  /** The frame sequencer keeps its 512 Hz in double speed by watching the next bit up. */
  get apuBit(): number {
    return this.clock.doubleSpeed ? 13 : 12;
  }

  /** TIMA counts the falling edges of this signal, whatever causes them. [timer.falling-edge] */
  protected input(): boolean {
    return (this.tac & 4) !== 0 && ((this.divider >> TIMER_BITS[this.tac & 3]) & 1) !== 0;
  }

  /** [timer.div-write] */
  protected resetDivider(): void {
    const before = this.divider;
    if (this.input()) this.count(1);
    this.divider = 0;
    this.clockOthers(before, ((before >> this.serial.dividerBit) & 1) !== 0);
  }

  /** [timer.tac-write] */
  protected writeTac(value: number): void {
    const before = this.input();
    this.tac = value & 7;
    if (before && !this.input()) this.count(1);
  }

  /** A write just after the overflow cancels the reload; a write during the reload is lost. [timer.reload-write] */
  protected writeTima(value: number): void {
    if (this.clock.now === this.reloadedAt) return;
    this.tima = value;
    this.reloadAt = NEVER;
  }

  protected writeTma(value: number): void {
    this.tma = value;
    if (this.clock.now === this.reloadedAt) this.tima = value;
  }

  /** After an overflow TIMA reads 0 for one M-cycle before TMA and the interrupt arrive. [timer.reload-delay] */
  protected count(edges: number): void {
    if (this.tima + edges > 0xff) this.reloadAt = this.clock.now + this.clock.cycleDots;
    this.tima = (this.tima + edges) & 0xff;
  }

  protected reload(): void {
    this.tima = this.tma;
    this.reloadedAt = this.reloadAt;
    this.reloadAt = NEVER;
    this.interrupts.request(Interrupt.Timer);
  }

  private clockOthers(before: number, serialEdge: boolean): void {
    if (serialEdge) this.serial.clockEdge();
    const bit = 1 << this.apuBit;
    if ((before ^ this.divider) & bit) this.apu.setDividerBit((this.divider & bit) !== 0);
  }

  private clocksToEdge(bit: number): number {
    const period = 2 << bit;
    return period - (this.divider & (period - 1));
  }

  persist(state: State): void {
    this.divider = state.value('divider', this.divider);
    this.tima = state.value('tima', this.tima);
    this.tma = state.value('tma', this.tma);
    this.tac = state.value('tac', this.tac);
    this.due = state.value('due', this.due);
    this.syncedAt = state.value('syncedAt', this.syncedAt);
    this.reloadAt = state.value('reloadAt', this.reloadAt);
    this.reloadedAt = state.value('reloadedAt', this.reloadedAt);
  }
}

function fallingEdges(before: number, after: number, bit: number): number {
  return (after >> (bit + 1)) - (before >> (bit + 1));
}
