import type { State } from '../../snapshot.js';
import { Cartridge, type MapperState } from './cartridge.js';
import type { Header, Mirroring } from './header.js';

const MIRRORINGS: readonly Mirroring[] = ['lower', 'upper', 'vertical', 'horizontal'];
/** The shift register's marker bit, which reaches bit 0 after four writes. */
const EMPTY = 0x10;
const FIX_LAST_BANK = 0x0c;

/** Mapper 1: four 5-bit registers, loaded one bit at a time. [nes.mapper.mmc1] */
export class Mmc1 extends Cartridge {
  override readonly name = 'MMC1';
  private shifter = EMPTY;
  private control = FIX_LAST_BANK;
  private chrBank0 = 0;
  private chrBank1 = 0;
  private prgBank = 0;
  private writtenOn = -2;

  constructor(header: Header, file: Uint8Array) {
    super(header, file);
    this.mapBanks();
  }

  override persist(state: State): void {
    super.persist(state);
    this.shifter = state.value('shifter', this.shifter);
    this.control = state.value('control', this.control);
    this.chrBank0 = state.value('chrBank0', this.chrBank0);
    this.chrBank1 = state.value('chrBank1', this.chrBank1);
    this.prgBank = state.value('prgBank', this.prgBank);
    this.writtenOn = state.value('writtenOn', this.writtenOn);
  }

  /** The second write of a read-modify-write instruction shifts nothing in. [nes.mapper.mmc1-consecutive] */
  protected override writeRegister(address: number, value: number, cycle: number): void {
    if (value & 0x80) {
      this.shifter = EMPTY;
      this.control |= FIX_LAST_BANK;
      this.mapBanks();
    } else if (cycle !== this.writtenOn + 1) {
      const isFifth = (this.shifter & 1) === 1;
      this.shifter = (this.shifter >> 1) | ((value & 1) << 4);
      if (isFifth) this.commit(address);
    }
    this.writtenOn = cycle;
  }

  protected override registers(): MapperState['registers'] {
    const { shifter, control, chrBank0, chrBank1, prgBank } = this;
    return { shifter, control, chrBank0, chrBank1, prgBank };
  }

  /** Only the fifth write's address matters. */
  private commit(address: number): void {
    if (address < 0xa000) this.control = this.shifter;
    else if (address < 0xc000) this.chrBank0 = this.shifter;
    else if (address < 0xe000) this.chrBank1 = this.shifter;
    else this.prgBank = this.shifter;
    this.shifter = EMPTY;
    this.mapBanks();
  }

  private mapBanks(): void {
    const { control, chrBank0 } = this;
    this.mirror(MIRRORINGS[control & 3]);
    this.mapChr(0x0000, 4, control & 0x10 ? chrBank0 : chrBank0 & ~1);
    this.mapChr(0x1000, 4, control & 0x10 ? this.chrBank1 : chrBank0 | 1);

    // Boards with 512 KiB of ROM or more than 8 KiB of RAM bank them with spare CHR lines.
    const half = this.prg.length > 0x40000 ? chrBank0 & 0x10 : 0;
    this.ramWindow = (this.ram.length > 0x4000 ? (chrBank0 >> 2) & 3 : (chrBank0 >> 3) & 1) << 13;
    this.ramReadable = this.ramWritable = (this.prgBank & 0x10) === 0;

    const bank = this.prgBank & 0x0f;
    const mode = (control >> 2) & 3;
    this.mapPrg(0x8000, 16, half | (mode === 3 ? bank : mode === 2 ? 0 : bank & ~1));
    this.mapPrg(0xc000, 16, half | (mode === 3 ? 0x0f : mode === 2 ? bank : bank | 1));
  }
}
