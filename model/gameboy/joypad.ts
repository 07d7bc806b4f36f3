import type { State } from '../snapshot.js';
import { Interrupt, type Interrupts } from './interrupts.js';
import type { SuperGameBoy } from './super-game-boy.js';

/** The bits of the mask that `setButtons` takes. */
export const Button = {
  Right: 0x01,
  Left: 0x02,
  Up: 0x04,
  Down: 0x08,
  A: 0x10,
  B: 0x20,
  Select: 0x40,
  Start: 0x80,
} as const;

/** P1 ($FF00): two select lines and four inputs, all active low. */
export class Joypad {
  select = 0;
  private pressed = 0;

  constructor(
    private readonly interrupts: Interrupts,
    private readonly superGameBoy: SuperGameBoy | undefined,
  ) {}

  /** The inputs that are pulled low, by either selected row. [joypad.matrix] */
  get lowLines(): number {
    const player = this.superGameBoy?.player ?? 0;
    if (this.select === 0x30) return player;
    if (player !== 0) return 0;
    return (this.select & 0x10 ? 0 : this.pressed & 0xf) | (this.select & 0x20 ? 0 : this.pressed >> 4);
  }

  read(): number {
    return 0xc0 | this.select | (this.lowLines ^ 0xf);
  }

  write(value: number): void {
    const before = this.lowLines;
    this.superGameBoy?.drive(this.select, value & 0x30);
    this.select = value & 0x30;
    this.noticeEdge(before);
  }

  setButtons(mask: number): void {
    const before = this.lowLines;
    this.pressed = mask & 0xff;
    this.noticeEdge(before);
  }

  persist(state: State): void {
    this.select = state.value('select', this.select);
    this.pressed = state.value('pressed', this.pressed);
  }

  /** The four inputs share one gate, so only the first to go low interrupts. [joypad.interrupt] */
  private noticeEdge(before: number): void {
    if (before === 0 && this.lowLines !== 0) this.interrupts.request(Interrupt.Joypad);
  }
}
