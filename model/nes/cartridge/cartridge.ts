import { FormatError } from '../../errors.js';
import { isPadded } from '../../padding.js';
import type { State } from '../../snapshot.js';
import { HEADER_SIZE, type Header, type Mirroring } from './header.js';

/** A mapper as a debugger shows it. */
export interface MapperState {
  readonly number: number;
  readonly name: string;
  /** The 8 KiB banks at $8000, $A000, $C000 and $E000. */
  readonly prgBanks: readonly number[];
  /** The 1 KiB banks at PPU $0000, $0400 … $1C00. */
  readonly chrBanks: readonly number[];
  readonly mirroring: Mirroring;
  readonly registers: Readonly<Record<string, number | boolean>>;
}

/** The page of nametable RAM behind $2000, $2400, $2800 and $2C00. [nes.cartridge.mirroring] */
const PAGES: Record<Mirroring, readonly number[]> = {
  horizontal: [0, 0, 1, 1],
  vertical: [0, 1, 0, 1],
  lower: [0, 0, 0, 0],
  upper: [1, 1, 1, 1],
  'four-screen': [0, 1, 2, 3],
};

/**
 * A board with no mapper (NROM), and the memory and bank windows that every mapper builds on. The cartridge
 * also decides where nametable RAM appears. [nes.mapper.nrom]
 */
export class Cartridge {
  readonly name: string = 'NROM';
  /** Whether the mapper is asserting IRQ. */
  irq = false;
  /** Where each window begins within its memory. */
  readonly prgWindows = new Int32Array(4);
  readonly chrWindows = new Int32Array(8);
  readonly nametableWindows = new Int32Array(4);
  readonly prg: Uint8Array;
  readonly chr: Uint8Array;
  readonly ram: Uint8Array;
  protected ramWindow = 0;
  protected ramReadable = true;
  protected ramWritable = true;

  constructor(
    readonly header: Header,
    file: Uint8Array,
  ) {
    const prgStart = HEADER_SIZE + header.trainerSize;
    const chrStart = prgStart + header.prgRomSize;
    this.prg = new Uint8Array(file.subarray(prgStart, chrStart));
    this.chr = new Uint8Array(header.chrRomSize + header.chrRamSize);
    this.chr.set(file.subarray(chrStart, chrStart + header.chrRomSize));
    this.ram = new Uint8Array(Math.max(header.prgRamSize, header.trainerSize > 0 ? 0x2000 : 0));
    if (header.trainerSize > 0) this.ram.set(file.subarray(HEADER_SIZE, prgStart), 0x1000);
    this.mapPrg(0x8000, 32, 0);
    this.mapChr(0x0000, 8, 0);
    this.mirror(header.mirroring);
  }

  readRom(address: number): number {
    return this.prg[this.prgIndex(address)];
  }

  /** Reading has no side effects on any supported board. */
  read(address: number, openBus: number): number {
    if (address >= 0x8000) return this.readRom(address);
    return this.ramReadable && this.isRam(address) ? this.ram[this.ramIndex(address)] : openBus;
  }

  write(address: number, value: number, cycle: number): void {
    if (address >= 0x8000) this.writeRegister?.(address, value, cycle);
    else if (this.ramWritable && this.isRam(address)) this.ram[this.ramIndex(address)] = value;
  }

  poke(address: number, value: number): void {
    if (address >= 0x8000) this.prg[this.prgIndex(address)] = value;
    else if (this.isRam(address)) this.ram[this.ramIndex(address)] = value;
  }

  /** PPU address line 12 has risen after being low at the end of `lowCycles` CPU cycles. */
  a12Rose?(lowCycles: number): void;

  /** The PPU has read a byte of the pattern tables. */
  patternRead?(address: number): void;

  /** The fewest counted rises of A12 after which IRQ could be asserted, or 0 if none can do it. */
  risesUntilIrq(): number {
    return 0;
  }

  /** Saves are the bare contents of RAM, as other emulators write them. [nes.cartridge.battery] */
  exportSave(): Uint8Array | undefined {
    return this.header.hasBattery && this.ram.length > 0 ? this.ram.slice() : undefined;
  }

  importSave(bytes: Uint8Array): void {
    if (!this.exportSave()) throw new FormatError('this cartridge has no battery-backed RAM');
    // Of a board with several RAM chips, other emulators save only the one with the battery.
    const isWholeChips = bytes.length <= this.ram.length && bytes.length % 0x2000 === 0;
    if (bytes.length !== this.ram.length && !isWholeChips && !isPadded(bytes, this.ram.length)) {
      throw new FormatError(`save is ${bytes.length} bytes, but this cartridge keeps ${this.ram.length}`);
    }
    this.ram.set(bytes.subarray(0, this.ram.length));
  }

  describe(): MapperState {
    const isWired = (pages: readonly number[]): boolean =>
      pages.every((page, index) => page << 10 === this.nametableWindows[index]);
    return {
      number: this.header.mapper,
      name: this.name,
      prgBanks: Array.from(this.prgWindows, (start) => start >> 13),
      chrBanks: Array.from(this.chrWindows, (start) => start >> 10),
      mirroring: (Object.keys(PAGES) as Mirroring[]).find((name) => isWired(PAGES[name])) as Mirroring,
      registers: this.registers(),
    };
  }

  persist(state: State): void {
    this.irq = state.value('irq', this.irq);
    this.ramWindow = state.value('ramWindow', this.ramWindow);
    this.ramReadable = state.value('ramReadable', this.ramReadable);
    this.ramWritable = state.value('ramWritable', this.ramWritable);
    state.cells('prgWindows', this.prgWindows);
    state.cells('chrWindows', this.chrWindows);
    state.cells('nametableWindows', this.nametableWindows);
    state.cells('ram', this.ram);
    if (this.header.chrRamSize > 0) state.cells('chr', this.chr);
  }

  /** A write to $8000-$FFFF, on the given cycle since power-on. */
  protected writeRegister?(address: number, value: number, cycle: number): void;

  protected registers(): MapperState['registers'] {
    return {};
  }

  /** Shows a bank of `kib` KiB at `address`. Bank numbers wrap around the ROM, so -1 is the last. */
  protected mapPrg(address: number, kib: number, bank: number): void {
    for (let offset = 0; offset < kib << 10; offset += 0x2000) {
      this.prgWindows[((address + offset) >> 13) & 3] = wrap(((bank * kib) << 10) + offset, this.prg.length);
    }
  }

  protected mapChr(address: number, kib: number, bank: number): void {
    for (let offset = 0; offset < kib << 10; offset += 0x400) {
      this.chrWindows[(address + offset) >> 10] = wrap(((bank * kib) << 10) + offset, this.chr.length);
    }
  }

  /** A board with its own nametable RAM does not connect the mapper's mirroring output. */
  protected mirror(mirroring: Mirroring): void {
    const pages = PAGES[this.header.mirroring === 'four-screen' ? 'four-screen' : mirroring];
    for (let index = 0; index < 4; index++) this.nametableWindows[index] = pages[index] << 10;
  }

  private prgIndex(address: number): number {
    return this.prgWindows[(address >> 13) & 3] | (address & 0x1fff);
  }

  private isRam(address: number): boolean {
    return address >= 0x6000 && this.ram.length > 0;
  }

  private ramIndex(address: number): number {
    return (this.ramWindow | (address & 0x1fff)) % this.ram.length;
  }
}

function wrap(offset: number, size: number): number {
  return ((offset % size) + size) % size;
}
