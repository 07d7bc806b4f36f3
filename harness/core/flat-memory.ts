import type { BusCycle, RamCell } from './vector.js';

/** The machine that vectors assume: 64 KiB of plain RAM, with a record of every bus cycle. */
export class FlatMemory {
  readonly bytes = new Uint8Array(0x10000);
  cycles: BusCycle[] = [];
  private loaded: readonly RamCell[] = [];

  /** Clears only what the last vector touched, which is far quicker than clearing everything. */
  load(ram: readonly RamCell[]): void {
    for (const cell of this.loaded) this.bytes[cell[0]] = 0;
    for (const cycle of this.cycles) if (cycle !== null) this.bytes[cycle[0]] = 0;
    for (const cell of ram) this.bytes[cell[0]] = cell[1];
    this.loaded = ram;
    this.cycles = [];
  }

  read(address: number): number {
    const value = this.bytes[address];
    this.cycles.push([address, value, 'read']);
    return value;
  }

  write(address: number, value: number): void {
    this.bytes[address] = value;
    this.cycles.push([address, value, 'write']);
  }

  idle(): void {
    this.cycles.push(null);
  }

  /** The cells that were loaded or written, as they are now. */
  dump(): RamCell[] {
    const ram = this.loaded.map((cell): RamCell => [cell[0], this.bytes[cell[0]]]);
    for (const cycle of this.cycles) {
      if (cycle?.[2] === 'write' && !ram.some((cell) => cell[0] === cycle[0])) {
        ram.push([cycle[0], this.bytes[cycle[0]]]);
      }
    }
    return ram;
  }
}
