import type { State } from '../snapshot.js';
import { Interrupt, type Interrupts } from './interrupts.js';

/** The link port (SB, SC). With no cable in it, ones shift in and an external clock never comes. */
export class Serial {
  data = 0;
  control = 0;
  /** Hears each byte as its transfer starts. */
  listener: ((byte: number) => void) | undefined = undefined;
  /** The port at the other end of the cable. */
  peer: Serial | undefined = undefined;
  /** Of the serial clock, since the transfer started. A bit shifts on every second one. */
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

  readControl(hasFastClock: boolean): number {
    return this.control | (hasFastClock ? 0x7c : 0x7e);
  }

  writeControl(value: number, hasFastClock: boolean): void {
    // The write returns a clock that is low to its resting level, and so shifts. [serial.abort]
    if (this.shifting && this.edges & 1) this.exchangeBit();
    this.control = value & (hasFastClock ? 0x83 : 0x81);
    this.edges = 0;
    if (this.shifting) this.listener?.(this.data);
  }

  /** The divider is not reset for a transfer, so the first bit is short by its phase. [serial.transfer] */
  clockEdge(): void {
    if (!this.shifting || ++this.edges & 1) return;
    this.exchangeBit();
    this.finishIfFull();
  }

  persist(state: State): void {
    this.data = state.value('data', this.data);
    this.control = state.value('control', this.control);
    this.edges = state.value('edges', this.edges);
  }

  private exchangeBit(): void {
    this.shiftIn(this.peer?.answer(this.data >> 7) ?? 1);
  }

  /** Takes a pulse of the other console's clock, whether or not SC bit 7 is set, and gives a bit for the one it gets. [serial.link] */
  private answer(bit: number): number {
    if (this.control & 1) return 1;
    if (this.edges === 0) this.listener?.(this.data);
    const sent = this.data >> 7;
    this.shiftIn(bit);
    this.edges += 2;
    this.finishIfFull();
    return sent;
  }

  private shiftIn(bit: number): void {
    this.data = ((this.data << 1) | bit) & 0xff;
  }

  private finishIfFull(): void {
    if (this.edges < 16) return;
    this.edges = 0;
    this.control &= 0x7f;
    this.interrupts.request(Interrupt.Serial);
  }
}
