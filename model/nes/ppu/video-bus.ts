import type { Cartridge } from '../cartridge/cartridge.js';

const A12 = 0x1000;

/** The PPU's own bus: patterns on the cartridge, and nametable RAM wherever the cartridge puts it. */
export class VideoBus {
  readonly unsaved = ['chr', 'chrWindows', 'nametableWindows', 'isWatched'];
  readonly nametables: Uint8Array;
  /** The cartridge's own arrays, held here so that a fetch is the same code for every kind of board. */
  private readonly chr: Uint8Array;
  private readonly chrWindows: Int32Array;
  private readonly nametableWindows: Int32Array;
  private readonly isWatched: boolean;
  private a12 = 0;
  private a12FellAt = 0;

  constructor(private readonly cartridge: Cartridge) {
    this.nametables = new Uint8Array(cartridge.header.mirroring === 'four-screen' ? 0x1000 : 0x800);
    this.chr = cartridge.chr;
    this.chrWindows = cartridge.chrWindows;
    this.nametableWindows = cartridge.nametableWindows;
    this.isWatched = cartridge.a12Rose !== undefined;
  }

  /** Puts an address on the bus at `time`, in dots. Only a mapper that watches A12 can tell. */
  drive(address: number, time: number): void {
    if ((address & A12) !== this.a12 && this.isWatched) this.toggleA12(time);
  }

  fetch(address: number, time: number): number {
    this.drive(address, time);
    return this.read(address);
  }

  read(address: number): number {
    const value = this.peek(address);
    if (address < 0x2000) this.cartridge.patternRead?.(address);
    return value;
  }

  peek(address: number): number {
    return address < 0x2000 ? this.pattern(address) : this.nametable(address);
  }

  pattern(address: number): number {
    return this.chr[this.chrWindows[address >> 10] | (address & 0x3ff)];
  }

  nametable(address: number): number {
    return this.nametables[this.nametableWindows[(address >> 10) & 3] | (address & 0x3ff)];
  }

  /** Changes even CHR ROM. */
  poke(address: number, value: number): void {
    if (address < 0x2000) this.chr[this.chrWindows[address >> 10] | (address & 0x3ff)] = value;
    else this.nametables[this.nametableWindows[(address >> 10) & 3] | (address & 0x3ff)] = value;
  }

  write(address: number, value: number): void {
    if (address >= 0x2000 || this.cartridge.header.chrRamSize > 0) this.poke(address, value);
  }

  /** Any time before the previous rebase is simply long ago. */
  rebase(dots: number): void {
    this.a12FellAt = Math.max(this.a12FellAt, 0) - dots;
  }

  private toggleA12(time: number): void {
    this.a12 ^= A12;
    if (this.a12 === 0) this.a12FellAt = time;
    else this.cartridge.a12Rose?.(time - this.a12FellAt);
  }
}
