import type { State } from '../snapshot.js';

/** The five sources, as bits of IF and IE. */
export const enum Interrupt {
  VBlank = 0x01,
  Stat = 0x02,
  Timer = 0x04,
  Serial = 0x08,
  Joypad = 0x10,
}

/** IF ($FF0F) and IE ($FFFF). */
export class Interrupts {
  requested = 0;
  /** All eight bits are stored, though only five mean anything. */
  enabled = 0;

  /** A request is latched whether or not it is enabled. [interrupt.if-latch] */
  request(source: Interrupt): void {
    this.requested |= source;
  }

  pending(): number {
    return this.requested & this.enabled;
  }

  /** [interrupt.if-unused-bits] */
  readFlags(): number {
    return 0xe0 | this.requested;
  }

  writeFlags(value: number): void {
    this.requested = value & 0x1f;
  }

  persist(state: State): void {
    this.requested = state.value('requested', this.requested);
    this.enabled = state.value('enabled', this.enabled);
  }
}
