import { Cartridge } from './cartridge.js';

/** The other board of mapper 34. Its three registers lie over the last bytes of RAM. [nes.mapper.bnrom] */
export class Nina001 extends Cartridge {
  override readonly name = 'NINA-001';

  override write(address: number, value: number, cycle: number): void {
    super.write(address, value, cycle);
    if (address === 0x7ffd) this.mapPrg(0x8000, 32, value & 1);
    else if (address === 0x7ffe) this.mapChr(0x0000, 4, value & 0x0f);
    else if (address === 0x7fff) this.mapChr(0x1000, 4, value & 0x0f);
  }
}
