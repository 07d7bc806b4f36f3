import type { Bus } from '../mos6502/bus.js';
import type { State } from '../snapshot.js';
import type { Apu } from './apu/apu.js';
import type { Clock } from './clock.js';

const OAM_DATA = 0x2004;

/** The 2A03's two DMA units. They halt the CPU on a read cycle and borrow its bus. */
export class Dma {
  /** The next byte that OAM DMA will copy, or -1 when it is idle. */
  private oamSource = -1;

  /** `bus` carries the stolen cycles, and may be wrapped to watch them. */
  constructor(
    public bus: Bus,
    private readonly clock: Clock,
    private readonly apu: Apu,
  ) {}

  /** The cycle from which DMA wants the bus. */
  get deadline(): number {
    return this.oamSource >= 0 ? 0 : this.apu.dmc.haltAt;
  }

  /** A write to $4014. */
  startOam(page: number): void {
    this.oamSource = page << 8;
  }

  cancelOam(): void {
    this.oamSource = -1;
  }

  /**
   * Runs until neither unit wants the bus. OAM DMA needs one cycle to halt the CPU, then gets and puts 256
   * bytes. DMC DMA needs two, which may overlap OAM DMA's work, then takes the next get cycle. In any cycle
   * that neither uses, the halted CPU repeats its read. [nes.dma.oam] [nes.dma.dmc] [nes.dma.repeated-read]
   */
  run(haltedAddress: number): void {
    const { clock } = this;
    const { dmc } = this.apu;
    let held = -1;
    let dmcWaited = 0;
    for (let halted = false; ; halted = true) {
      // A request that is withdrawn within its first two cycles is dropped. [nes.dma.dmc-abort]
      dmcWaited = dmcWaited >= 2 || dmc.wantsByteOn(clock.now) ? dmcWaited + 1 : 0;
      if (dmcWaited === 0 && this.oamSource < 0) return;
      if (clock.isGetCycle && dmcWaited > 2) {
        const sample = this.bus.read(dmc.address);
        this.apu.deliverSample(sample, clock.now);
        clock.deadline = 0;
        dmcWaited = 0;
      } else if (clock.isGetCycle && halted && this.oamSource >= 0) {
        held = this.bus.read(this.oamSource);
      } else if (held >= 0) {
        this.bus.write(OAM_DATA, held);
        held = -1;
        this.oamSource = (this.oamSource & 0xff) === 0xff ? -1 : this.oamSource + 1;
      } else {
        this.bus.read(haltedAddress);
      }
    }
  }

  persist(state: State): void {
    this.oamSource = state.value('oamSource', this.oamSource);
  }
}
