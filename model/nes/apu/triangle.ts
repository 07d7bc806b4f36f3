import type { State } from '../../snapshot.js';
import { Channel } from './channel.js';

/** The triangle channel: $4008-$400B. When a counter stops it, it holds its level. [nes.apu.triangle] */
export class Triangle extends Channel {
  period = 0;
  /** Step 0 is level 15; the wave falls to 0 and climbs back. */
  private step = 0;
  private linearCounter = 0;
  private linearPeriod = 0;
  private linearReload = false;

  get isSounding(): boolean {
    return this.length > 0 && this.linearCounter > 0;
  }

  get output(): number {
    return this.step < 16 ? 15 - this.step : this.step - 16;
  }

  write(register: number, value: number): void {
    if (register === 0) {
      this.halted = value >= 0x80;
      this.linearPeriod = value & 0x7f;
    } else if (register === 2) {
      this.period = (this.period & 0x700) | value;
    } else if (register === 3) {
      this.period = (this.period & 0xff) | ((value & 7) << 8);
      this.loadLength(value);
      this.linearReload = true;
    }
  }

  run(cycles: number): void {
    const steps = this.runTimer(cycles, this.period + 1);
    if (this.isSounding) this.step = (this.step + steps) & 31;
  }

  clockQuarterFrame(): void {
    if (this.linearReload) this.linearCounter = this.linearPeriod;
    else if (this.linearCounter > 0) this.linearCounter--;
    if (!this.halted) this.linearReload = false;
  }

  override persist(state: State): void {
    super.persist(state);
    this.period = state.value('period', this.period);
    this.step = state.value('step', this.step);
    this.linearCounter = state.value('linearCounter', this.linearCounter);
    this.linearPeriod = state.value('linearPeriod', this.linearPeriod);
    this.linearReload = state.value('linearReload', this.linearReload);
  }
}
