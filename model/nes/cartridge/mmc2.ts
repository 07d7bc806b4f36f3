import type { State } from '../../snapshot.js';
import { Cartridge, type MapperState } from './cartridge.js';
import type { Header } from './header.js';

/** Mapper 9: each pattern table has two banks, and drawing tile $FD or $FE picks between them. [nes.mapper.mmc2] */
export class Mmc2 extends Cartridge {
  override readonly name = 'MMC2';
  private prgBank = 0;
  /** For $0000 after tile $FD and after $FE, then likewise for $1000. */
  private readonly chrBanks = new Uint8Array(4);
  /** For each pattern table, 0 after tile $FD and 1 after $FE. */
  private readonly latches = Uint8Array.of(1, 1);

  constructor(header: Header, file: Uint8Array) {
    super(header, file);
    this.mapBanks();
  }

  /** The second plane sets the latch: any row of it in the upper table, but only row 0 in the lower. */
  override patternRead(address: number): void {
    const table = address >> 12;
    const decoded = address & (table === 0 ? 0x0fff : 0x0ff8);
    if (decoded !== 0x0fd8 && decoded !== 0x0fe8) return;
    this.latches[table] = decoded === 0x0fd8 ? 0 : 1;
    this.mapBanks();
  }

  override persist(state: State): void {
    super.persist(state);
    this.prgBank = state.value('prgBank', this.prgBank);
    state.cells('chrBanks', this.chrBanks);
    state.cells('latches', this.latches);
  }

  protected override writeRegister(address: number, value: number): void {
    if (address >= 0xf000) this.mirror(value & 1 ? 'horizontal' : 'vertical');
    else if (address >= 0xb000) this.chrBanks[(address >> 12) - 0xb] = value & 0x1f;
    else if (address >= 0xa000) this.prgBank = value & 0x0f;
    this.mapBanks();
  }

  protected override registers(): MapperState['registers'] {
    const [chr0Fd, chr0Fe, chr1Fd, chr1Fe] = this.chrBanks;
    const [latch0, latch1] = Array.from(this.latches, (latch) => 0xfd + latch);
    return { prgBank: this.prgBank, chr0Fd, chr0Fe, chr1Fd, chr1Fe, latch0, latch1 };
  }

  private mapBanks(): void {
    this.mapPrg(0x8000, 32, -1);
    this.mapPrg(0x8000, 8, this.prgBank);
    this.mapChr(0x0000, 4, this.chrBanks[this.latches[0]]);
    this.mapChr(0x1000, 4, this.chrBanks[2 + this.latches[1]]);
  }
}
