import type { State } from '../../snapshot.js';
import { Interrupt, type Interrupts } from '../interrupts.js';

/** The four conditions that can interrupt, as their enable bits in STAT. */
export const enum Condition {
  HBlank = 0x08,
  VBlank = 0x10,
  LineStart = 0x20,
  Coincidence = 0x40,
  All = 0x78,
}

/**
 * The STAT interrupt. Its conditions are ORed onto one line and only a rising edge requests, so a
 * condition that is true blocks the others. [ppu.stat.blocking]
 */
export class Stat {
  lyc = 0;
  enabled = 0;
  conditions = 0;

  constructor(protected readonly interrupts: Interrupts) {}

  /** Changes the conditions in `mask` to `values`, all at the same moment. */
  set(mask: number, values: number): void {
    this.update((this.conditions & ~mask) | values, this.enabled);
  }

  enable(enabled: number): void {
    this.update(this.conditions, enabled & Condition.All);
  }

  /** [ppu.lyc] */
  coincidence(ly: number): number {
    return ly === this.lyc ? Condition.Coincidence : 0;
  }

  persist(state: State): void {
    this.lyc = state.value('lyc', this.lyc);
    this.enabled = state.value('enabled', this.enabled);
    this.conditions = state.value('conditions', this.conditions);
  }

  protected update(conditions: number, enabled: number): void {
    if (!(this.conditions & this.enabled) && conditions & enabled) this.interrupts.request(Interrupt.Stat);
    this.conditions = conditions;
    this.enabled = enabled;
  }
}
