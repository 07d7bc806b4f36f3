import type { State } from '../../snapshot.js';

/** A cartridge with no mapper chip, and the base of those that have one. [cartridge.rom-only] */
export class Mapper {
  /** The ROM banks at $0000 and $4000, before they are cut to the size of the ROM. */
  lowBank = 0;
  highBank = 1;
  ramBank = 0;
  ramEnabled = false;

  constructor(readonly ram: Uint8Array) {}

  /** A write to $0000-$7FFF. */
  writeControl?(address: number, value: number): void;

  /** Disabled or missing RAM leaves the bus floating high. [cartridge.ram-enable] */
  readRam(address: number): number {
    return this.ramEnabled && this.ram.length > 0 ? this.ram[this.ramOffset(address)] : 0xff;
  }

  writeRam(address: number, value: number): void {
    if (this.ramEnabled && this.ram.length > 0) this.ram[this.ramOffset(address)] = value;
  }

  persist(state: State): void {
    state.cells('ram', this.ram);
    this.lowBank = state.value('lowBank', this.lowBank);
    this.highBank = state.value('highBank', this.highBank);
    this.ramBank = state.value('ramBank', this.ramBank);
    this.ramEnabled = state.value('ramEnabled', this.ramEnabled);
  }

  private ramOffset(address: number): number {
    return ((this.ramBank << 13) | (address & 0x1fff)) & (this.ram.length - 1);
  }
}
