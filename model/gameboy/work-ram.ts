import type { State } from '../snapshot.js';

/** Work RAM at $C000-$DFFF. On the CGB its upper half is one of seven banks. */
export class WorkRam {
  readonly bytes: Uint8Array;
  /** SVBK ($FF70) */
  bankRegister = 0;
  private upperBank = 0x1000;

  constructor(color: boolean) {
    this.bytes = new Uint8Array(color ? 0x8000 : 0x2000);
  }

  /** A13 is not decoded, so $E000-$FDFF echoes it. [bus.echo-ram] */
  offset(address: number): number {
    return (address & 0x1000 ? this.upperBank : 0) | (address & 0xfff);
  }

  read(address: number): number {
    return this.bytes[this.offset(address)];
  }

  write(address: number, value: number): void {
    this.bytes[this.offset(address)] = value;
  }

  /** Bank 0 is always the lower half; asking for it gives bank 1. [cgb.wram-bank] */
  selectBank(value: number): void {
    this.bankRegister = value & 7;
    this.upperBank = (this.bankRegister || 1) << 12;
  }

  persist(state: State): void {
    this.bankRegister = state.value('bankRegister', this.bankRegister);
    this.upperBank = state.value('upperBank', this.upperBank);
    state.cells('bytes', this.bytes);
  }
}
