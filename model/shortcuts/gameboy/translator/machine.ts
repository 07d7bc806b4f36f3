import { Mode } from '../../../sm83/bus.js';
import type { Snapshot } from '../../../snapshot.js';
import { GameBoy, type GameBoyOptions } from '../../../gameboy/machine.js';
import { BlockCache } from './block-cache.js';
import { LONGEST_INSTRUCTION_CYCLES } from './compiler.js';
import { Runtime } from './runtime.js';

export interface TranslatorOptions extends GameBoyOptions {
  /** How often code is jumped to before it is translated: 1 to 65,535. */
  readonly threshold?: number;
}

export interface BlockStatistics {
  /** Of ROM for an address below $8000, otherwise of work RAM. */
  readonly bank: number;
  readonly address: number;
  readonly instructions: number;
  readonly entries: number;
  /** The emulated time spent in it. */
  readonly dots: number;
}

/**
 * A `GameBoy` that compiles hot code to JavaScript. A block runs only as far as the next deadline, and makes
 * its accesses through the same bus on the same cycles, so nothing can tell it from the interpreter, which
 * takes over around every event. `step` always interprets.
 */
export class TranslatingGameBoy extends GameBoy {
  private readonly cache: BlockCache;
  /** PC was reached by a jump or by the end of a block, so a block may start there. */
  private atEntry = true;

  constructor(rom: Uint8Array, options: TranslatorOptions = {}) {
    super(rom, options);
    this.cache = new BlockCache(this, new Runtime(this), options.threshold ?? 10_000);
  }

  /** The blocks in which most emulated time was spent. */
  hottestBlocks(count: number): BlockStatistics[] {
    return [...this.cache.known.values()]
      .sort((first, second) => second.dots - first.dots)
      .slice(0, count)
      .map(({ bank, address, instructions, entries, dots }) => ({
        bank,
        address,
        instructions,
        entries,
        dots,
      }));
  }

  override restore(snapshot: Snapshot): void {
    super.restore(snapshot);
    this.cache.forgetRam();
  }

  /** @internal */
  protected override runToStop(): void {
    const { clock, cpu } = this;
    // Whoever has wrapped the bus wants to see every cycle.
    if (cpu.bus !== this.bus) return super.runToStop();
    while (clock.now < clock.stopAt) {
      if (this.atEntry && this.runBlock()) continue;
      const { pc } = cpu;
      this.step();
      this.atEntry = cpu.pc <= pc || cpu.pc > pc + 3;
    }
  }

  /** Returns true if a block ran to one of its exits. */
  private runBlock(): boolean {
    const { clock, cpu, hardware } = this;
    const { now } = clock;
    const budget = (Math.min(clock.deadline, clock.stopAt) - 1 - now) >> (clock.cycleDots >> 1);
    if (budget < LONGEST_INSTRUCTION_CYCLES || cpu.mode !== Mode.Running || cpu.imePending) return false;
    if (hardware.vramDma.requested || (cpu.ime && hardware.interrupts.pending() !== 0)) return false;
    const block = this.cache.find(cpu.pc);
    if (!block) return false;
    const finished = block.run(budget);
    block.entries++;
    if (clock.now > now) block.dots += clock.now - now;
    return finished;
  }
}
