import type { State } from '../snapshot.js';
import type { Clock } from './clock.js';
import type { DmaSource } from './dma-source.js';
import type { Ppu } from './ppu/ppu.js';
import { Rival } from './ppu/video.js';
import type { VramDma } from './vram-dma.js';

const OAM_BYTES = 160;

/** OAM DMA ($FF46): one byte an M-cycle, while the CPU goes on with whichever buses are left. */
export class OamDma {
  register = 0xff;
  /** The address being read in this M-cycle, or -1 when no transfer is running. */
  source = -1;
  /** M-cycles until a requested transfer moves its first byte. */
  private countdown = 0;
  /** The byte on the source bus in this M-cycle. */
  private byte = 0;

  constructor(
    private readonly clock: Clock,
    private readonly ppu: Ppu,
    private readonly vramDma: VramDma,
    private readonly color: boolean,
  ) {}

  get running(): boolean {
    return this.source >= 0;
  }

  get readsCartridge(): boolean {
    return this.running && this.busOf(this.source) === 'cartridge';
  }

  /** Needs `tick` on every M-cycle. */
  get busy(): boolean {
    return this.source >= 0 || this.countdown > 0;
  }

  /** One M-cycle passes before the transfer, and an earlier transfer carries on through it. [dma.start] */
  start(page: number): void {
    this.register = page;
    this.countdown = 2;
    this.clock.wakeBy(0);
  }

  /** [dma.transfer] */
  tick(memory: DmaSource): void {
    const { video } = this.ppu;
    this.ppu.prepareForChange(this.clock.now - 2);
    if (this.countdown > 0 && --this.countdown === 0) this.source = this.register << 8;
    else if (this.running) this.source = (this.source & 0xff) < OAM_BYTES - 1 ? this.source + 1 : -1;
    video.dmaIndex = this.running ? this.source & 0xff : -1;
    if (video.rival === Rival.VramDma) return this.tickBesideVramDma();
    video.rival = this.running && this.busOf(this.source) === 'video' ? Rival.OamDma : Rival.None;
    video.dmaAddress = video.rival === Rival.None ? 0 : this.source & 0x1fff;
    if (this.running) video.writeOam(video.dmaIndex, (this.byte = this.readSource(memory)));
  }

  /** The CPU can use only a bus that the transfer is not reading from. [dma.bus-conflict] */
  conflictsWith(address: number): boolean {
    return this.running && address < 0xfe00 && this.busOf(withoutEcho(address)) === this.busOf(this.source);
  }

  /** The CGB's work RAM is free during a transfer from the cartridge, but takes A12 from the transfer's address. */
  divert(address: number): number {
    const diverted =
      this.running && this.busOf(withoutEcho(address)) === 'work' && this.busOf(this.source) === 'cartridge';
    return diverted && address < 0xfe00 ? 0xc000 | (this.source & 0x1000) | (address & 0xfff) : address;
  }

  /** The transfer owns the address lines, so the CPU reads the byte that is being copied. */
  readInConflict(): number {
    return this.byte;
  }

  /** The CPU's byte misses its address and lands in OAM; the DMG's work RAM drives the lines against it. */
  writeInConflict(value: number): void {
    const { video } = this.ppu;
    const index = this.source & 0xff;
    const bus = this.busOf(this.source);
    if (!this.color) video.writeOam(index, this.source >= 0xc000 ? this.byte & value : value);
    else if (bus !== 'work') video.writeOam(index, bus === 'video' ? 0 : value);
  }

  persist(state: State): void {
    this.register = state.value('register', this.register);
    this.source = state.value('source', this.source);
    this.countdown = state.value('countdown', this.countdown);
    this.byte = state.value('byte', this.byte);
  }

  /** The two units share their address lines and VRAM DMA wins, so OAM takes its byte, at its address. [cgb.hdma.oam-dma] */
  private tickBesideVramDma(): void {
    if (this.running) this.ppu.video.writeOam(this.vramDma.lastSource & 0xff, this.vramDma.byte);
  }

  /** Pages $E0-$FF select work RAM on the DMG and nothing on the CGB. [dma.sources] */
  private readSource(memory: DmaSource): number {
    if (this.source < 0xe000) return memory.peek(this.source);
    return this.color ? 0xff : memory.peek(this.source - 0x2000);
  }

  /** VRAM has a bus of its own, and on the CGB so has work RAM. */
  private busOf(address: number): 'cartridge' | 'video' | 'work' {
    if (address >= 0x8000 && address < 0xa000) return 'video';
    return this.color && address >= 0xc000 && address < 0xe000 ? 'work' : 'cartridge';
  }
}

/** The CPU reaches work RAM through its echo too. */
function withoutEcho(address: number): number {
  return address >= 0xe000 ? address - 0x2000 : address;
}
