import type { State } from '../../snapshot.js';
import { type Clock, DOTS_PER_SECOND } from '../clock.js';

const enum Register {
  Seconds,
  Minutes,
  Hours,
  Days,
  Control,
}

const enum Control {
  DayHigh = 0x01,
  Halt = 0x40,
  DayCarry = 0x80,
}

/** The bits that each register has. */
export const RTC_MASKS = [0x3f, 0x3f, 0x1f, 0xff, 0xc1];

/** The MBC3's clock. It runs on emulated time, so a run can be repeated. */
export class RealTimeClock {
  readonly counters = new Uint8Array(5);
  /** What the program reads. */
  readonly latched = new Uint8Array(5);
  private subsecondDots = 0;
  private syncedAt = 0;

  constructor(private readonly clock: Clock) {}

  /** Any write to the latch register copies the counters. [mbc3.rtc.latch] */
  latch(): void {
    this.catchUp();
    this.latched.set(this.counters);
  }

  /** Setting the seconds also restarts the current second. [mbc3.rtc.write] */
  write(register: Register, value: number): void {
    this.catchUp();
    this.counters[register] = value & RTC_MASKS[register];
    if (register === Register.Seconds) this.subsecondDots = 0;
  }

  catchUp(): void {
    const { elapsed } = this.clock;
    if (!(this.counters[Register.Control] & Control.Halt)) this.subsecondDots += elapsed - this.syncedAt;
    this.syncedAt = elapsed;
    for (; this.subsecondDots >= DOTS_PER_SECOND; this.subsecondDots -= DOTS_PER_SECOND) this.tick();
  }

  persist(state: State): void {
    state.cells('counters', this.counters);
    state.cells('latched', this.latched);
    this.subsecondDots = state.value('subsecondDots', this.subsecondDots);
    this.syncedAt = state.value('syncedAt', this.syncedAt);
  }

  /** [mbc3.rtc.count] */
  private tick(): void {
    const carried =
      this.count(Register.Seconds, 60) &&
      this.count(Register.Minutes, 60) &&
      this.count(Register.Hours, 24) &&
      this.count(Register.Days, 256);
    if (!carried) return;
    const control = this.counters[Register.Control];
    this.counters[Register.Control] =
      (control ^ Control.DayHigh) | (control & Control.DayHigh ? Control.DayCarry : 0);
  }

  /** Only reaching the limit exactly carries; a counter set beyond it runs on and wraps in silence. */
  private count(register: Register, limit: number): boolean {
    const next = this.counters[register] + 1;
    this.counters[register] = next === limit ? 0 : next & RTC_MASKS[register];
    return next === limit;
  }
}
