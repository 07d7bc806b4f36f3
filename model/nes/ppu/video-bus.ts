import type { State } from '../../snapshot.js';
import type { Cartridge } from '../cartridge/cartridge.js';
import { DOTS_PER_CYCLE } from '../clock.js';

export const A12 = 0x1000;

/**
 * The PPU's own bus: patterns on the cartridge, and nametable RAM wherever the cartridge puts it. The low eight
 * address lines are also the data lines, so a fetch takes two dots: `select`, then `fetch`. [nes.ppu.video-bus]
 * [nes.ppu.memory]
 */
export class VideoBus {
  readonly nametables: Uint8Array;
  /** The six address lines that the PPU drives all the time, and the eight that the console's latch holds. */
  address = 0;
  /** The last byte fetched. */
  data = 0;
  private a12FellAt = 0;
  /** The cartridge's own arrays, held here so that a fetch is the same code for every kind of board. */
  private readonly chr: Uint8Array;
  private readonly chrWindows: Int32Array;
  private readonly nametableWindows: Int32Array;
  private readonly watchesA12: boolean;
  private readonly watchesPatterns: boolean;

  constructor(private readonly cartridge: Cartridge) {
    this.nametables = new Uint8Array(cartridge.header.mirroring === 'four-screen' ? 0x1000 : 0x800);
    this.chr = cartridge.chr;
    this.chrWindows = cartridge.chrWindows;
    this.nametableWindows = cartridge.nametableWindows;
    this.watchesA12 = cartridge.a12Rose !== undefined;
    this.watchesPatterns = cartridge.patternRead !== undefined;
  }

  /** Puts a whole address on the bus at `time`, in dots. */
  select(address: number, time: number): void {
    if ((address ^ this.address) & A12 && this.watchesA12) this.toggleA12(address, time);
    this.address = address & 0x3fff;
  }

  /** The second dot of a fetch. If `address` has changed since the first, only its high bits get through. */
  fetch(address: number, time: number): number {
    this.select((address & 0x3f00) | (this.address & 0xff), time);
    return this.read();
  }

  read(): number {
    this.data = this.peek(this.address);
    if (this.watchesPatterns && this.address < 0x2000) this.cartridge.patternRead?.(this.address);
    return this.data;
  }

  write(value: number): void {
    if (this.address >= 0x2000 || this.cartridge.header.chrRamSize > 0) this.poke(this.address, value);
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

  /** Any time before the previous rebase is simply long ago. */
  rebase(dots: number): void {
    this.a12FellAt = Math.max(this.a12FellAt, 0) - dots;
  }

  persist(state: State): void {
    this.address = state.value('address', this.address);
    this.data = state.value('data', this.data);
    this.a12FellAt = state.value('a12FellAt', this.a12FellAt);
    state.cells('nametables', this.nametables);
  }

  private toggleA12(address: number, time: number): void {
    if (address & A12) this.cartridge.a12Rose?.(cycleAt(time) - cycleAt(this.a12FellAt));
    else this.a12FellAt = time;
  }
}

function cycleAt(time: number): number {
  return Math.floor(time / DOTS_PER_CYCLE);
}
