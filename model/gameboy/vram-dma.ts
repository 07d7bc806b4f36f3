import type { State } from '../snapshot.js';
import type { DmaSource } from './dma-source.js';
import { Rival, type Video } from './ppu/video.js';

/** The CGB's DMA into VRAM ($FF51-$FF55): blocks of 16 bytes, all at once or one in each HBlank. */
export class VramDma {
  /** A block is waiting for the CPU to give up the bus, which it does between instructions. */
  requested = false;
  /** [cgb.hdma.hblank] */
  onHBlank = false;
  /** While a transfer has the bus: the address that it last read, and the byte that it found. Otherwise -1. */
  lastSource = -1;
  byte = 0;
  private source = 0;
  private destination = 0;
  /** Blocks left, less one. */
  private length = 0x7f;

  constructor(private readonly video: Video) {}

  /** [cgb.hdma.status] */
  readStatus(): number {
    return (this.onHBlank || this.requested ? 0 : 0x80) | this.length;
  }

  /** Both addresses lose their low four bits, and carry on from one transfer to the next. [cgb.hdma.addresses] */
  writeAddress(register: number, value: number): void {
    if (register === 0xff51) this.source = (value << 8) | (this.source & 0xf0);
    else if (register === 0xff52) this.source = (this.source & 0xff00) | (value & 0xf0);
    else if (register === 0xff53) this.destination = (value << 8) | (this.destination & 0xf0);
    else this.destination = (this.destination & 0xff00) | (value & 0xf0);
  }

  /** With the LCD off the PPU counts as being in HBlank, so one block moves at once. */
  writeControl(value: number, inHBlank: boolean): void {
    const cancelling = this.onHBlank;
    this.length = value & 0x7f;
    this.onHBlank = (value & 0x80) !== 0;
    this.requested = this.onHBlank ? inHBlank : !cancelling;
  }

  enterHBlank(): void {
    if (this.onHBlank) this.requested = true;
  }

  /** What the CPU or OAM DMA last read from the cartridge lingers on its data lines. [cgb.hdma.sources] */
  takeBus(address: number, byte: number): void {
    this.lastSource = address;
    this.byte = byte;
    this.video.rival = Rival.VramDma;
  }

  releaseBus(): void {
    this.lastSource = -1;
    this.video.rival = Rival.None;
  }

  /** Moves one byte, which takes two dots at either CPU speed. [cgb.hdma.general] */
  copyByte(memory: DmaSource, addressMask: number | undefined): void {
    const { source, video } = this;
    if (inCartridge(source) || (source >= 0xc000 && source < 0xe000)) this.byte = memory.peek(source);
    else if (!inCartridge(this.lastSource)) this.byte = 0xff;
    this.lastSource = source;
    if (addressMask !== undefined) video.writeVram(this.destination & addressMask, this.byte);
    this.source = (this.source + 1) & 0xffff;
    this.destination = (this.destination + 1) & 0xffff;
    if (this.destination & 0xf) return;

    this.length = (this.length - 1) & 0x7f;
    const finished = this.length === 0x7f || this.destination === 0;
    this.requested = !finished && !this.onHBlank;
    if (finished) this.onHBlank = false;
  }

  persist(state: State): void {
    this.requested = state.value('requested', this.requested);
    this.onHBlank = state.value('onHBlank', this.onHBlank);
    this.source = state.value('source', this.source);
    this.destination = state.value('destination', this.destination);
    this.length = state.value('length', this.length);
  }
}

function inCartridge(address: number): boolean {
  return address < 0x8000 || (address >= 0xa000 && address < 0xc000);
}
