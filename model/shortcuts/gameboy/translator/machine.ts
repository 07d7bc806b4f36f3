import { GameBoy, type GameBoyOptions } from '../../../gameboy/machine.js';
import { Runtime } from './runtime.js';
import { SharedMemory } from './shared-memory.js';
import { type BlockStatistics, hottestBlocks } from './statistics.js';

export type { BlockStatistics };

export interface TranslatorOptions extends GameBoyOptions {
  /** The step on which the WebAssembly is compiled and takes over, so that a short run need not pay for it. */
  readonly threshold?: number;
}

/**
 * A `GameBoy` whose instruction set is translated to WebAssembly. That routine runs only as far as the next
 * deadline, and reaches all but plain memory through the same bus on the same cycles, so nothing can tell it
 * from the interpreter, which takes over around every event. `step` always interprets, and so does
 * everything where WebAssembly is refused.
 *
 * - The whole instruction set is translated, once, into one routine of 16 KB. It is machine code from the start,
 *   where JavaScript made for each block of a program has to warm up block by block, and is no faster than the
 *   interpreter over 3,000 frames. It is the same for every program, so code that changes needs no care.
 * - Registers, ROM, work RAM and high RAM lie in one linear memory, which the rest of the model sees through typed
 *   arrays. The routine only counts the cycles that it spends there.
 * - `EI`, `DI`, `RETI`, `HALT` and `STOP` are interpreted, as are code and stacks outside that memory, and `LD B,B`,
 *   so that breakpoints are seen under every engine.
 * - A loop that changes nothing and reads only that memory, `LY`, `STAT`, `IF`, `IE` or the joypad is skipped to the
 *   moment at which one of those can change.
 */
export class TranslatingGameBoy extends GameBoy {
  // None of these is the console's state, so whoever copies the machine's fields must not see them.
  readonly #shared: SharedMemory | undefined;
  #runtime: Runtime | undefined;
  #stepsToThreshold: number;

  constructor(rom: Uint8Array, options: TranslatorOptions = {}) {
    super(rom, options);
    this.#shared = SharedMemory.of(this);
    this.#stepsToThreshold = options.threshold ?? 10_000;
  }

  /** The blocks in which most emulated time was spent. */
  hottestBlocks(count: number): BlockStatistics[] {
    return this.#shared ? hottestBlocks(this.#shared, count) : [];
  }

  /** @internal */
  protected override runToStop(): void {
    const { clock } = this;
    // Whoever has wrapped the bus wants to see every cycle.
    if (!this.#shared || this.cpu.bus !== this.bus) return super.runToStop();
    while (!this.#runtime && --this.#stepsToThreshold > 0) {
      this.step();
      if (clock.now >= clock.stopAt) return;
    }
    const runtime = (this.#runtime ??= new Runtime(this, this.#shared));
    while (clock.now < clock.stopAt) {
      runtime.run();
      this.step();
    }
  }
}
