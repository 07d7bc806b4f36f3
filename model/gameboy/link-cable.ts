import { DOTS_PER_FRAME } from './clock.js';
import type { GameBoy } from './machine.js';

/**
 * Joins the link ports of two consoles, and runs them side by side to within one instruction.
 *
 *     const cable = new LinkCable(new GameBoy(rom), new GameBoy(rom));
 *     cable.runFrame();
 */
export class LinkCable {
  /** How far the first console ended the last run ahead of the second. */
  private lead = 0;

  /** Throws a `RangeError` unless they are two consoles with nothing in their ports. */
  constructor(
    readonly first: GameBoy,
    readonly second: GameBoy,
  ) {
    if (first === second) throw new RangeError('a link cable needs two consoles');
    if (first.hardware.serial.peer || second.hardware.serial.peer) {
      throw new RangeError('a console already has a link cable in its port');
    }
    plug(first, second);
    plug(second, first);
  }

  /** Runs both consoles until at least `dots` have passed on each. */
  runDots(dots: number): void {
    const { first, second } = this;
    const [firstEnd, secondEnd] = [first.dots + dots, second.dots + dots + this.lead];
    while (first.dots < firstEnd || second.dots < secondEnd) {
      (firstEnd - first.dots >= secondEnd - second.dots ? first : second).step();
    }
    this.lead = first.dots - firstEnd - (second.dots - secondEnd);
  }

  /** Runs to the next multiple of a frame's time on the first console. */
  runFrame(): void {
    this.runDots(DOTS_PER_FRAME - (this.first.dots % DOTS_PER_FRAME));
  }

  unplug(): void {
    if (this.first.hardware.serial.peer !== this.second.hardware.serial) return;
    plug(this.first, undefined);
    plug(this.second, undefined);
  }
}

function plug({ hardware: { serial, timer } }: GameBoy, other: GameBoy | undefined): void {
  serial.peer = other?.hardware.serial;
  timer.catchUp();
}
