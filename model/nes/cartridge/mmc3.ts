import type { State } from '../../snapshot.js';
import { Cartridge, type MapperState } from './cartridge.js';
import type { Header } from './header.js';

/**
 * A rise of A12 counts only after the line has stayed low through three falling edges of the CPU's clock.
 * That hides the gaps of four dots between pattern fetches.
 */
const FILTER_CYCLES = 3;

/** Mapper 4, as the Sharp MMC3B and MMC3C: eight bank registers and a line counter. [nes.mapper.mmc3] */
export class Mmc3 extends Cartridge {
  override readonly name = 'MMC3';
  private select = 0;
  private readonly banks = Uint8Array.of(0, 2, 4, 5, 6, 7, 0, 1);
  private irqLatch = 0;
  private irqCounter = 0;
  private irqEnabled = false;

  constructor(header: Header, file: Uint8Array) {
    super(header, file);
    this.mapBanks();
  }

  /** [nes.mapper.mmc3-irq] [nes.mapper.mmc3-a12] */
  override a12Rose(lowCycles: number): void {
    if (lowCycles < FILTER_CYCLES) return;
    this.irqCounter = this.irqCounter === 0 ? this.irqLatch : this.irqCounter - 1;
    if (this.irqCounter === 0 && this.irqEnabled) this.irq = true;
  }

  override risesUntilIrq(): number {
    if (!this.irqEnabled || this.irq) return 0;
    return this.irqCounter === 0 ? this.irqLatch + 1 : this.irqCounter;
  }

  override persist(state: State): void {
    super.persist(state);
    this.select = state.value('select', this.select);
    this.irqLatch = state.value('irqLatch', this.irqLatch);
    this.irqCounter = state.value('irqCounter', this.irqCounter);
    this.irqEnabled = state.value('irqEnabled', this.irqEnabled);
    state.cells('banks', this.banks);
  }

  // prettier-ignore
  protected override writeRegister(address: number, value: number): void {
    switch (address & 0xe001) {
      case 0x8000: this.select = value; this.mapBanks(); break;
      case 0x8001: this.banks[this.select & 7] = value; this.mapBanks(); break;
      case 0xa000: this.mirror(value & 1 ? 'horizontal' : 'vertical'); break;
      case 0xa001: this.ramReadable = value >= 0x80; this.ramWritable = value >> 6 === 2; break;
      case 0xc000: this.irqLatch = value; break;
      case 0xc001: this.irqCounter = 0; break;
      case 0xe000: this.irqEnabled = this.irq = false; break;
      default: this.irqEnabled = true;
    }
  }

  protected override registers(): MapperState['registers'] {
    const { select, irqLatch, irqCounter, irqEnabled, irq } = this;
    const banks = Object.fromEntries(Array.from(this.banks, (bank, index) => [`r${index}`, bank]));
    return { select, ...banks, irqLatch, irqCounter, irqEnabled, irq };
  }

  private mapBanks(): void {
    const { banks } = this;
    const chrSwap = this.select & 0x80 ? 0x1000 : 0;
    this.mapChr(0x0000 ^ chrSwap, 2, banks[0] >> 1);
    this.mapChr(0x0800 ^ chrSwap, 2, banks[1] >> 1);
    for (let i = 0; i < 4; i++) this.mapChr((0x1000 + i * 0x400) ^ chrSwap, 1, banks[2 + i]);
    const prgSwap = this.select & 0x40 ? 0x4000 : 0;
    this.mapPrg(0x8000 ^ prgSwap, 8, banks[6]);
    this.mapPrg(0xa000, 8, banks[7]);
    this.mapPrg(0xc000 ^ prgSwap, 8, -2);
    this.mapPrg(0xe000, 8, -1);
  }
}
