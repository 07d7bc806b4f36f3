import { FormatError } from '../../../model/errors.js';
import { Mos6502 } from '../../../model/mos6502/cpu.js';
import {
  crc32,
  type Part,
  restoreSnapshot,
  type Snapshot,
  type SnapshotHeader,
  type State,
  takeSnapshot,
} from '../../../model/snapshot.js';
import type { MachineOptions } from '../../core/console.js';
import type { Machine, Space } from '../../core/machine.js';
import type { Registers } from '../../core/vector.js';
import { Mos6502Processor } from './processor.js';

export const MODEL = '6502';
export const MEMORY_BYTES = 0x10000;
/** There is no video; a frame is only a slice of time, at 1 MHz. */
export const FRAMES_PER_SECOND = 50;
export const CYCLES_PER_FRAME = 20_000;

/** A 6502 with RAM at every address and nothing else. */
export class Bare6502Machine extends Mos6502Processor implements Machine {
  readonly model = MODEL;
  readonly warnings = [];
  readonly roms = [];
  readonly beam = undefined;
  readonly interruptible = false;
  readonly spaces: readonly Space[];
  private readonly board: { memory: Uint8Array; cyclesLeft: number };
  /** The cycles that `runFrame` has granted, of which `cyclesLeft` are unspent. */
  private granted = 0;
  private readonly header: SnapshotHeader;
  private readonly traps: Registers[] = [];

  constructor(image: Uint8Array, { bootRom }: MachineOptions) {
    if (bootRom) throw new FormatError('a bare 6502 has no boot ROM');
    if (image.length !== MEMORY_BYTES)
      throw new FormatError(`has ${image.length} bytes, but an image of a 6502's memory has ${MEMORY_BYTES}`);
    const memory = Uint8Array.from(image);
    const board = { memory, cyclesLeft: 0 };
    super(
      new Mos6502({
        read(address) {
          board.cyclesLeft--;
          return memory[address];
        },
        write(address, value) {
          board.cyclesLeft--;
          memory[address] = value;
        },
      }),
    );
    this.board = board;
    this.header = { formatVersion: 1, model: MODEL, romChecksum: crc32(image) };
    const poke = (address: number, value: number): void => void (memory[address] = value);
    this.spaces = [{ name: 'cpu', size: MEMORY_BYTES, peek: (address) => memory[address], poke }];
    this.cpu.reset();
  }

  readonly screen = (): Uint8Array => pictureOf(this.board.memory);
  readonly peek = (address: number): number => this.board.memory[address];
  readonly setButtons = (): void => {};
  readonly takeBreakpoints = (): Registers[] => this.traps.splice(0);
  readonly reset = (): void => this.cpu.reset();
  readonly takeSamples = (): Int16Array => new Int16Array(0);
  readonly exportSave = (): undefined => undefined;
  readonly snapshot = (): Snapshot => takeSnapshot(this.header, this.parts());
  readonly restore = (snapshot: Snapshot): void => restoreSnapshot(snapshot, this.header, this.parts());
  readonly bankAt = (): number => 0;
  readonly cellAt = (address: number): number => address;
  readonly registerAt = (): undefined => undefined;

  get cycles(): number {
    return this.granted - this.board.cyclesLeft;
  }

  get seconds(): number {
    return this.cycles / (CYCLES_PER_FRAME * FRAMES_PER_SECOND);
  }

  get frames(): number {
    return Math.floor(this.cycles / CYCLES_PER_FRAME);
  }

  runFrame(): void {
    const { board, cpu, traps } = this;
    // Steps may have run into later frames.
    const grant = CYCLES_PER_FRAME * Math.max(1, Math.ceil(-board.cyclesLeft / CYCLES_PER_FRAME));
    this.granted += grant;
    for (board.cyclesLeft += grant; board.cyclesLeft > 0;) {
      const before = cpu.pc;
      cpu.step();
      if (cpu.pc !== before || traps.length > 0) continue;
      const { pc, a, x, y, p, s } = cpu;
      traps.push({ pc, a, x, y, p, s });
    }
  }

  importSave(): void {
    throw new FormatError('a bare 6502 has no battery');
  }

  private parts(): Record<string, Part> {
    const { board } = this;
    const persist = (state: State): void => {
      state.cells('memory', board.memory);
      board.cyclesLeft = state.value('cyclesLeft', board.cyclesLeft);
    };
    return { cpu: this.cpu, board: { persist } };
  }
}

/** A page to a row, and a byte to a grey pixel. */
function pictureOf(memory: Uint8Array): Uint8Array {
  const pixels = new Uint8Array(4 * MEMORY_BYTES).fill(0xff);
  memory.forEach((byte, address) => pixels.fill(byte, 4 * address, 4 * address + 3));
  return pixels;
}
