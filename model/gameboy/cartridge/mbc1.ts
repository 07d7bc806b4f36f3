import type { State } from '../../snapshot.js';
import { Mapper } from './mapper.js';

/** MBC1: a five-bit and a two-bit bank register, and a mode that says where the second one applies. */
export class Mbc1 extends Mapper {
  private bank1 = 1;
  private bank2 = 0;
  private mode = 0;

  /** A multicart leaves the top bit of the first register unconnected. [mbc1.multicart] */
  constructor(
    ram: Uint8Array,
    private readonly bank1Bits: 4 | 5,
  ) {
    super(ram);
  }

  /** The test for bank 0 sees only the five-bit register. [mbc1.rom-bank] [mbc1.mode] */
  override writeControl(address: number, value: number): void {
    if (address < 0x2000) this.ramEnabled = (value & 0xf) === 0xa;
    else if (address < 0x4000) this.bank1 = value & 0x1f || 1;
    else if (address < 0x6000) this.bank2 = value & 3;
    else this.mode = value & 1;

    const upper = this.bank2 << this.bank1Bits;
    this.highBank = upper | (this.bank1 & ((1 << this.bank1Bits) - 1));
    this.lowBank = this.mode ? upper : 0;
    this.ramBank = this.mode ? this.bank2 : 0;
  }

  override persist(state: State): void {
    super.persist(state);
    this.bank1 = state.value('bank1', this.bank1);
    this.bank2 = state.value('bank2', this.bank2);
    this.mode = state.value('mode', this.mode);
  }
}

/** No header bit marks a multicart, but each of its games starts with a header, and so with the logo. */
export function isMulticart(rom: Uint8Array): boolean {
  const logo = rom.subarray(0x104, 0x134);
  const isBlank = logo.every((byte) => byte === logo[0]);
  return rom.length === 0x100000 && !isBlank && logo.every((byte, index) => byte === rom[0x40104 + index]);
}
