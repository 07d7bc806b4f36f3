import { ENCODINGS } from '../../../sm83/encoding.js';
import { CONDITIONS, isTranslatable, TRANSFERS } from './instruction.js';
import { At, Counter } from './layout.js';
import type { SharedMemory } from './shared-memory.js';

/** A block starts where a jump lands or the interpreter hands over, and is left by the next jump that is taken. */
export interface BlockStatistics {
  /** Of ROM for an address below $8000, otherwise of work RAM. */
  readonly bank: number;
  readonly address: number;
  /** As far as the first unconditional jump, in the code that is there now. */
  readonly instructions: number;
  readonly entries: number;
  /** The emulated time spent in it. */
  readonly dots: number;
}

/** Reads the routine's counters. */
export function hottestBlocks({ memory, counters }: SharedMemory, count: number): BlockStatistics[] {
  const bytes = new Uint8Array(memory.buffer, 0, counters);
  const view = new DataView(memory.buffer, counters);
  const read = (cell: number, field: Counter): number =>
    view.getUint32(cell * Counter.Bytes + field, true) +
    view.getUint32(cell * Counter.Bytes + field + 4, true) * 2 ** 32;
  const used: number[] = [];
  for (let cell = At.HighRam; cell < counters; cell++) if (read(cell, Counter.Dots) > 0) used.push(cell);
  return used
    .sort((first, second) => read(second, Counter.Dots) - read(first, Counter.Dots))
    .slice(0, count)
    .map((cell) => ({
      ...placeOf(cell),
      instructions: countInstructions(bytes, cell),
      entries: read(cell, Counter.Entries),
      dots: read(cell, Counter.Dots),
    }));
}

/** The bank that a byte of the linear memory is in, and the address at which that bank is usually seen. */
function placeOf(cell: number): { bank: number; address: number } {
  if (cell < At.WorkRam) return { bank: 0, address: 0xff80 + cell - At.HighRam };
  const [offset, base, size] =
    cell < At.Rom ? [cell - At.WorkRam, 0xc000, 0x1000] : [cell - At.Rom, 0, 0x4000];
  const bank = Math.floor(offset / size);
  return { bank, address: base + (bank === 0 ? 0 : size) + (offset % size) };
}

function countInstructions(bytes: Uint8Array, start: number): number {
  for (let cell = start, count = 0; ; count++) {
    const encoding = ENCODINGS.get(bytes[cell] === 0xcb ? 0xcb00 | bytes[cell + 1] : bytes[cell]);
    if (!encoding || !isTranslatable(encoding)) return count;
    if (TRANSFERS.has(encoding.mnemonic) && !(encoding.operands[0] in CONDITIONS)) return count + 1;
    cell += encoding.length;
  }
}
