import type { State } from '../snapshot.js';
import type { Apu } from './apu/apu.js';
import type { Clock } from './clock.js';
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
  private tima = 0;
  tma = 0;
  tac = 0;
  /** The next time at which something outside the timer sees a change. */
  due = 0;
  /** TIMA's carry, latched for one M-cycle, in which TIMA reads 0. [timer.reload-delay] */
  private overflowed = false;
  /** The latch after that one. While it is set, TIMA follows TMA. [timer.reload-write] */
  private reloading = false;
  private syncedAt = 0;

  constructor(
    private readonly clock: Clock,
    private readonly interrupts: Interrupts,
    private readonly serial: Serial,
    private readonly apu: Apu,
  ) {}

  catchUp(): void {
    this.runTo(this.clock.now);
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
    this.runTo(this.clock.now);
    if (address === 0xff04) this.resetDivider();
    else if (address === 0xff05) this.writeTima(value);
    else if (address === 0xff06) this.writeTma(value);
    else this.writeTac(value);
    this.schedule();
  }

  /**
   * A speed switch clears the divider just after this M-cycle's count, which has rippled through the four
   * lowest bits and no further (inferred). `changeSpeed` then sets the new rate. [cgb.speed-switch.divider]
   */
  restart(changeSpeed: () => void): void {
    const { clock } = this;
    this.runTo(clock.now - clock.cycleDots);
    this.clockLatches();
    this.divider |= (this.divider + 4) & 0xf;
    this.resetDivider();
    changeSpeed();
    this.syncedAt = clock.now;
    this.schedule();
  }

  schedule(): void {
    // A linked console must not sleep past what the other one does.
    let clocks = this.overflowed || this.serial.peer ? 4 : this.clocksToEdge(this.apuBit - 1);
    if (this.serial.shifting) clocks = Math.min(clocks, this.clocksToEdge(this.serial.dividerBit));
    if (this.tac & 4) {
      const bit = TIMER_BITS[this.tac & 3];
      clocks = Math.min(clocks, this.clocksToEdge(bit) + ((0xff - this.tima) << (bit + 1)));
    }
    this.due = this.syncedAt + (clocks >> 2) * this.clock.cycleDots;
    this.clock.wakeBy(this.due);
  }

  rebase(dots: number): void {
    this.syncedAt -= dots;
    this.schedule();
  }

  /** The frame sequencer keeps its 512 Hz in double speed by watching the next bit up. */
  get apuBit(): number {
    return this.clock.doubleSpeed ? 13 : 12;
  }

  persist(state: State): void {
    this.divider = state.value('divider', this.divider);
    this.tima = state.value('tima', this.tima);
    this.tma = state.value('tma', this.tma);
    this.tac = state.value('tac', this.tac);
    this.due = state.value('due', this.due);
    this.overflowed = state.value('overflowed', this.overflowed);
    this.reloading = state.value('reloading', this.reloading);
    this.syncedAt = state.value('syncedAt', this.syncedAt);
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

  protected count(edges: number): void {
    if (this.tima + edges > 0xff) this.overflowed = true;
    this.tima = (this.tima + edges) & 0xff;
  }

  /** Each M-cycle moves the carry on by one latch. [timer.overflow] */
  protected clockLatches(): void {
    this.reloading = this.overflowed;
    this.overflowed = false;
    if (!this.reloading) return;
    this.tima = this.tma;
    this.interrupts.request(Interrupt.Timer);
  }

  /** `due` sees to it that every M-cycle but the last does no more than count. */
  private runTo(time: number): void {
    if (time <= this.syncedAt) return;
    const before = this.divider;
    const after = before + ((time - this.syncedAt) << (this.clock.doubleSpeed ? 1 : 0));
    this.syncedAt = time;
    this.divider = after & 0xffff;
    this.clockLatches();
    if (this.tac & 4) this.count(fallingEdges(before, after, TIMER_BITS[this.tac & 3]));
    this.clockOthers(before, fallingEdges(before, after, this.serial.dividerBit) > 0);
  }

  /** TIMA counts the falling edges of this signal, whatever causes them. [timer.falling-edge] */
  private input(): boolean {
    return (this.tac & 4) !== 0 && ((this.divider >> TIMER_BITS[this.tac & 3]) & 1) !== 0;
  }

  /** A write clears the carry, and so cancels the reload; during the reload it is lost. */
  private writeTima(value: number): void {
    if (this.reloading) return;
    this.tima = value;
    this.overflowed = false;
  }

  private writeTma(value: number): void {
    this.tma = value;
    if (this.reloading) this.tima = value;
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
}

function fallingEdges(before: number, after: number, bit: number): number {
  return (after >> (bit + 1)) - (before >> (bit + 1));
}
