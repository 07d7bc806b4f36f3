import type { State } from '../../snapshot.js';
import { Cartridge, type MapperState } from './cartridge.js';
import type { Header } from './header.js';

/** NES 2.0's mark, on mappers 2, 3, 7 and 34, for ROM that stays enabled during a write. */
const BUS_CONFLICTS = 2;

/** A board whose whole mapper is one latch, written anywhere in $8000-$FFFF. */
abstract class LatchBoard extends Cartridge {
  protected latch = 0;

  constructor(header: Header, file: Uint8Array) {
    super(header, file);
    this.mapBanks();
  }

  override persist(state: State): void {
    super.persist(state);
    this.latch = state.value('latch', this.latch);
  }

  protected get hasBusConflicts(): boolean {
    return this.header.submapper === BUS_CONFLICTS;
  }

  protected abstract mapBanks(): void;

  /** When the ROM and the CPU both drive the data lines, a zero wins. [nes.mapper.bus-conflict] */
  protected override writeRegister(address: number, value: number): void {
    this.latch = this.hasBusConflicts ? value & this.readRom(address) : value;
    this.mapBanks();
  }

  protected override registers(): MapperState['registers'] {
    return { latch: this.latch };
  }
}

/** Mapper 2. [nes.mapper.uxrom] */
export class Uxrom extends LatchBoard {
  override readonly name = 'UxROM';

  protected mapBanks(): void {
    this.mapPrg(0x8000, 16, this.latch);
    this.mapPrg(0xc000, 16, -1);
  }
}

/** Mapper 3. [nes.mapper.cnrom] */
export class Cnrom extends LatchBoard {
  override readonly name = 'CNROM';

  protected mapBanks(): void {
    this.mapChr(0x0000, 8, this.latch);
  }
}

/** Mapper 7. [nes.mapper.axrom] */
export class Axrom extends LatchBoard {
  override readonly name = 'AxROM';

  protected mapBanks(): void {
    this.mapPrg(0x8000, 32, this.latch & 0x0f);
    this.mirror(this.latch & 0x10 ? 'upper' : 'lower');
  }
}

/** Mapper 11. [nes.mapper.color-dreams] */
export class ColorDreams extends LatchBoard {
  override readonly name = 'Color Dreams';

  protected override get hasBusConflicts(): boolean {
    return true;
  }

  protected mapBanks(): void {
    this.mapPrg(0x8000, 32, this.latch & 3);
    this.mapChr(0x0000, 8, this.latch >> 4);
  }
}

/** Mapper 34, with at most 8 KiB of CHR. [nes.mapper.bnrom] */
export class Bnrom extends LatchBoard {
  override readonly name = 'BNROM';

  protected mapBanks(): void {
    this.mapPrg(0x8000, 32, this.latch);
  }
}

/** Mapper 66. [nes.mapper.gxrom] */
export class Gxrom extends LatchBoard {
  override readonly name = 'GxROM';

  protected override get hasBusConflicts(): boolean {
    return true;
  }

  protected mapBanks(): void {
    this.mapPrg(0x8000, 32, (this.latch >> 4) & 3);
    this.mapChr(0x0000, 8, this.latch & 3);
  }
}
