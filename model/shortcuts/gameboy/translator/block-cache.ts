import type { GameBoy } from '../../../gameboy/machine.js';
import { type BlockFunction, compileBlock, translateBlock } from './compiler.js';
import type { Runtime } from './runtime.js';

/** Beyond this many compiled functions, new code is interpreted. It bounds memory. */
const MAX_FUNCTIONS = 8192;

export interface Block {
  readonly address: number;
  readonly bank: number;
  readonly length: number;
  readonly instructions: number;
  readonly run: BlockFunction;
  entries: number;
  dots: number;
}

/**
 * The translated blocks, by the cell of ROM or work RAM at which they start: that is, by bank and address.
 * Code elsewhere (high RAM, VRAM, the cartridge's RAM, the echo) is always interpreted.
 */
export class BlockCache {
  /** Every block so far, by its place and its code. One that is overwritten and written back is used again. */
  readonly known = new Map<string, Block>();
  private readonly blocks: Block[] = [];
  /** For each cell, 1 + the index in `blocks` of the block that starts there, or 0. */
  private readonly starts: Uint16Array;
  private readonly heat: Uint16Array;
  /** For each byte of work RAM, whether a block may have been made from it. */
  private readonly isCode: Uint8Array;
  private readonly ramCells = new Set<number>();
  private readonly firstRamCell: number;

  /** A block is translated once it has been jumped to `threshold` times. */
  constructor(
    private readonly machine: GameBoy,
    private readonly runtime: Runtime,
    private readonly threshold: number,
  ) {
    const { cartridge, workRam } = machine.hardware;
    this.firstRamCell = cartridge.rom.length;
    this.starts = new Uint16Array(this.firstRamCell + workRam.bytes.length);
    this.heat = new Uint16Array(this.starts.length);
    this.isCode = new Uint8Array(workRam.bytes.length);
    workRam.write = (address, value) => {
      const offset = workRam.offset(address);
      if (this.isCode[offset] && workRam.bytes[offset] !== value) this.invalidate(offset);
      workRam.bytes[offset] = value;
    };
  }

  find(address: number): Block | undefined {
    const cell = this.cellAt(address);
    if (cell < 0) return undefined;
    const index = this.starts[cell];
    if (index === 0) return ++this.heat[cell] < this.threshold ? undefined : this.translate(cell, address);
    // A mapper can show the same bank at two addresses, and a block knows only one.
    const block = this.blocks[index - 1];
    return block.address === address ? block : undefined;
  }

  /** Work RAM has changed wholesale. */
  forgetRam(): void {
    for (const cell of this.ramCells) this.starts[cell] = 0;
    this.ramCells.clear();
    this.isCode.fill(0);
  }

  private cellAt(address: number): number {
    const { cartridge, workRam } = this.machine.hardware;
    if (address < 0x8000) return cartridge.romOffset(address);
    return address >= 0xc000 && address < 0xe000 ? this.firstRamCell + workRam.offset(address) : -1;
  }

  private translate(cell: number, address: number): Block | undefined {
    this.heat[cell] = 0;
    const source = translateBlock((at) => this.machine.peek(at), address);
    if (!source) return undefined;
    const offset = cell - this.firstRamCell;
    const key = `${cell} ${source.code}`;
    if (!this.known.has(key)) {
      if (this.known.size === MAX_FUNCTIONS) return undefined;
      const { length, instructions } = source;
      const run = compileBlock(source, this.runtime);
      const block = {
        address,
        bank: offset < 0 ? cell >> 14 : offset >> 12,
        length,
        instructions,
        run,
        entries: 0,
        dots: 0,
      };
      this.known.set(key, block);
      this.blocks.push(block);
    }
    const block = this.known.get(key) as Block;
    this.starts[cell] = this.blocks.lastIndexOf(block) + 1;
    if (offset >= 0) {
      this.ramCells.add(cell);
      this.isCode.fill(1, offset, offset + block.length);
    }
    return block;
  }

  private invalidate(offset: number): void {
    const written = this.firstRamCell + offset;
    for (const cell of this.ramCells) {
      if (written < cell || written >= cell + this.blocks[this.starts[cell] - 1].length) continue;
      this.starts[cell] = 0;
      this.ramCells.delete(cell);
    }
    this.isCode[offset] = 0;
    this.runtime.codeChanged = true;
  }
}
