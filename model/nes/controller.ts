import type { State } from '../snapshot.js';
import type { Clock } from './clock.js';

/** The buttons, in the order in which a controller reports them. */
export const enum Button {
  A = 0x01,
  B = 0x02,
  Select = 0x04,
  Start = 0x08,
  Up = 0x10,
  Down = 0x20,
  Left = 0x40,
  Right = 0x80,
}

/** A standard controller: an 8-bit shift register that fills with ones. [nes.controller.shift] */
export class Controller {
  buttons = 0;
  private strobe = false;
  private shifter = 0;
  private output = 0;
  private readOn = -2;
  private raisedOn = -2;

  constructor(private readonly clock: Clock) {}

  /**
   * The register loads for as long as the strobe is high. The 2A03 updates that pin only as a put cycle begins,
   * so a pulse that lasts just for a put cycle never leaves the chip. [nes.controller.strobe]
   */
  setStrobe(high: boolean): void {
    const { cycles, isGetCycle } = this.clock;
    if (this.strobe && (!isGetCycle || cycles !== this.raisedOn + 1)) this.shifter = this.buttons;
    if (high && !this.strobe) this.raisedOn = cycles;
    this.strobe = high;
  }

  /** The select line stays low through back-to-back reads, so they shift only once. [nes.controller.repeat] */
  read(): number {
    if (this.clock.cycles !== this.readOn + 1) {
      this.output = this.peek();
      this.shifter = 0x80 | (this.shifter >> 1);
    }
    this.readOn = this.clock.cycles;
    return this.output;
  }

  peek(): number {
    return (this.strobe ? this.buttons : this.shifter) & 1;
  }

  persist(state: State): void {
    this.buttons = state.value('buttons', this.buttons);
    this.strobe = state.value('strobe', this.strobe);
    this.shifter = state.value('shifter', this.shifter);
    this.output = state.value('output', this.output);
    this.readOn = state.value('readOn', this.readOn);
    this.raisedOn = state.value('raisedOn', this.raisedOn);
  }
}
