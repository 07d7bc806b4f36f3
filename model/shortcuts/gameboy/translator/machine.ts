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
