import type { State } from '../snapshot.js';
import { Interrupt, type Interrupts } from './interrupts.js';

/** The link port (SB, SC) with no cable in it: ones shift in, and an external clock never comes. */
export class Serial {
  data = 0;
  control = 0;
  /** Hears each byte as its transfer starts. */
  listener: ((byte: number) => void) | undefined = undefined;
  private edges = 0;

  constructor(private readonly interrupts: Interrupts) {}

  /** A transfer on the internal clock is under way. [serial.external-clock] */
  get shifting(): boolean {
    return (this.control & 0x81) === 0x81;
  }

  /** The serial clock toggles when this bit of the divider falls: 8192 Hz, or 32 times that on the CGB. */
  get dividerBit(): number {
    return this.control & 2 ? 2 : 7;
  }

  readControl(colorMode: boolean): number {
    return this.control | (colorMode ? 0x7c : 0x7e);
  }

  writeControl(value: number, colorMode: boolean): void {
    this.control = value & (colorMode ? 0x83 : 0x81);
    this.edges = 0;
    if (this.shifting) this.listener?.(this.data);
  }

  /** The divider is not reset for a transfer, so the first bit is short by its phase. [serial.transfer] */
  clockEdge(): void {
    if (!this.shifting || ++this.edges & 1) return;
    this.data = ((this.data << 1) | 1) & 0xff;
    if (this.edges < 16) return;
    this.control &= 0x7f;
    this.interrupts.request(Interrupt.Serial);
  }

  persist(state: State): void {
    this.data = state.value('data', this.data);
    this.control = state.value('control', this.control);
    this.edges = state.value('edges', this.edges);
  }
}
