import type { State } from '../snapshot.js';
import type { Cartridge } from './cartridge/cartridge.js';
import type { Hardware } from './hardware.js';
import { Io } from './io.js';
import type { WorkRam } from './work-ram.js';

/** Which part answers at each address. Nothing here takes time. [bus.map] */
export class MemoryMap {
  readonly highRam = new Uint8Array(0x7f);
  readonly io: Io;
  private readonly cartridge: Cartridge;
  private readonly workRam: WorkRam;

  constructor(
    private readonly hardware: Hardware,
    readonly bootRom: Uint8Array | undefined,
  ) {
    this.io = new Io(hardware);
    this.io.bootRomMapped = bootRom !== undefined;
    this.cartridge = hardware.cartridge;
    this.workRam = hardware.workRam;
  }

  /** What the CPU reads, locks and all. The boot ROM is left to `inBootRom`. */
  read(address: number): number {
    if (address < 0x8000) return this.cartridge.readRom(address);
    if (address >= 0xc000 && address < 0xfe00) return this.workRam.read(address);
    return this.readElsewhere(address);
  }

  write(address: number, value: number): void {
    if (address >= 0xc000 && address < 0xfe00) this.workRam.write(address, value);
    else this.writeElsewhere(address, value);
  }

  /** The CGB's boot ROM has a hole at $0100-$01FF through which the cartridge's header shows. */
  inBootRom(address: number): boolean {
    return this.io.bootRomMapped && address < (this.bootRom?.length ?? 0) && address >> 8 !== 1;
  }

  /** What is stored at an address, whatever is locked. The program cannot tell that it was looked at. */
  peek(address: number): number {
    const { video } = this.hardware.ppu;
    if (this.bootRom && this.inBootRom(address)) return this.bootRom[address];
    if (address >= 0x8000 && address < 0xa000) return video.readVram(address);
    if (address >= 0xfe00 && address < 0xff00) return video.readOam(address & 0xff);
    return this.read(address);
  }

  /** Stores a byte, whatever is locked. A register, the mapper's included, sees an ordinary write. */
  poke(address: number, value: number): void {
    const { ppu, clock } = this.hardware;
    const inVram = address >= 0x8000 && address < 0xa000;
    if (!inVram && (address < 0xfe00 || address >= 0xff00)) return this.write(address, value);
    ppu.prepareForChange(clock.now);
    if (inVram) ppu.video.writeVram(address, value);
    else ppu.video.writeOam(address & 0xff, value);
  }

  persist(state: State): void {
    state.cells('highRam', this.highRam);
  }

  private readElsewhere(address: number): number {
    const { ppu, interrupts } = this.hardware;
    if (address >= 0xff80) return address === 0xffff ? interrupts.enabled : this.highRam[address - 0xff80];
    if (address >= 0xff00) return this.io.read(address);
    if (address >= 0xfe00) return ppu.access.readOam(address & 0xff);
    return address >= 0xa000 ? this.cartridge.mapper.readRam(address) : ppu.access.readVram(address);
  }

  private writeElsewhere(address: number, value: number): void {
    const { ppu, interrupts } = this.hardware;
    if (address === 0xffff) interrupts.enabled = value;
    else if (address >= 0xff80) this.highRam[address - 0xff80] = value;
    else if (address >= 0xff00) this.io.write(address, value);
    else if (address >= 0xfe00) ppu.access.writeOam(address & 0xff, value);
    else if (address >= 0xa000) this.cartridge.mapper.writeRam(address, value);
    else if (address >= 0x8000) ppu.access.writeVram(address, value);
    else this.cartridge.writeControl(address, value);
  }
}
