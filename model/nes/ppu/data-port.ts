import type { State } from '../../snapshot.js';
import type { VideoBus } from './video-bus.js';

/** The latches that an access to $2007 has passed, one a dot. The first dot is the last of the CPU's cycle. */
const enum Stage {
  Begun = 0x01,
  /** The address goes out. */
  Select = 0x04,
  /** The byte is read or written, and the VRAM address steps. */
  Transfer = 0x10,
}

/**
 * The memory access behind $2007, which happens after the CPU's cycle has ended. While the PPU is rendering it
 * has no say in the address, and so meets whatever the renderer is fetching. [nes.ppu.data-port]
 */
export class DataPort {
  /** What the next read of $2007 will give. [nes.ppu.read-buffer] */
  buffer = 0;
  private reads = 0;
  private writes = 0;
  /** The byte that the CPU last wrote, and the one on its way to memory. */
  private incoming = 0;
  outgoing = 0;

  constructor(private readonly bus: VideoBus) {}

  get isBusy(): boolean {
    return (this.reads | this.writes) !== 0;
  }

  get readIsDue(): boolean {
    return (this.reads & Stage.Transfer) !== 0;
  }

  get writeIsDue(): boolean {
    return (this.writes & Stage.Transfer) !== 0;
  }

  beginRead(): void {
    this.reads |= Stage.Begun;
  }

  beginWrite(value: number): void {
    this.writes |= Stage.Begun;
    this.incoming = value;
  }

  /**
   * If the renderer is putting out an address on the dot of a read, the byte on the shared lines is latched in
   * place of its low half, and the renderer's own fetch goes astray too. [nes.ppu.video-bus]
   */
  readWhileRendering(isSelecting: boolean): void {
    const { bus } = this;
    if (isSelecting) bus.address = (bus.address & 0x3f00) | bus.data;
    this.buffer = isSelecting ? bus.read() : bus.data;
  }

  endDot(): void {
    if (this.writes & Stage.Select) this.outgoing = this.incoming;
    this.reads = (this.reads & ~Stage.Transfer) << 1;
    this.writes = (this.writes & ~Stage.Transfer) << 1;
  }

  reset(): void {
    this.buffer = this.reads = this.writes = 0;
  }

  persist(state: State): void {
    this.buffer = state.value('buffer', this.buffer);
    this.reads = state.value('reads', this.reads);
    this.writes = state.value('writes', this.writes);
    this.incoming = state.value('incoming', this.incoming);
    this.outgoing = state.value('outgoing', this.outgoing);
  }
}
