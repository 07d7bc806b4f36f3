import { Mode } from '../sm83/bus.js';
import type { Step } from '../sm83/cpu.js';
import type { GameBoyBus } from './bus.js';
import type { VramDma } from './vram-dma.js';
import { WiredSm83 } from './wired-sm83.js';

/** The SM83 as it is wired into the console, where VRAM DMA can hold it between an opcode's fetch and its use. */
export class GameBoyCpu extends WiredSm83 {
  constructor(
    private readonly consoleBus: GameBoyBus,
    private readonly vramDma: VramDma,
  ) {
    super(consoleBus);
  }

  /** [cgb.hdma.takes-bus] */
  protected override begin(opcode: number): Step {
    if (this.vramDma.requested) this.consoleBus.runVramDma((this.pc - 1) & 0xffff);
    return super.begin(opcode);
  }

  /** HALT's own fetch is the last chance before the CPU wakes. [cgb.hdma.halt] */
  protected override finishHalt(): Step {
    const step = super.finishHalt();
    if (this.mode === Mode.Halted && this.vramDma.requested) this.consoleBus.runVramDma(this.pc);
    return step;
  }
}
