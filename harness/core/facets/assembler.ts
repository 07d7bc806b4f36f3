import type { AssemblyOptions, Program } from '../assembler/program.js';

export interface AssembledRom extends Program {
  readonly rom: Uint8Array;
}

/** Header fields to set. Those left out keep what the source put there, or get the default. */
export interface CartridgeOptions {
  /** Up to 15 ASCII characters. */
  readonly title?: string;
  /** The byte at $0147. The default is ROM only ($00), or MBC5 ($19, $1A) with several banks or RAM. */
  readonly type?: number;
  /** 0, 2, 8, 32, 64 or 128 KiB, in bytes. */
  readonly ramSize?: number;
  /** The least number of 16 KiB banks. */
  readonly romBanks?: number;
  /** The byte at $0143: $80 also runs in colour, $C0 only in colour. */
  readonly cgb?: number;
}

/** A console that sources can be assembled for. */
export interface Target {
  /** Also the folder below test-roms that holds its bundled ROMs. */
  readonly name: string;
  readonly extension: string;
  /** What its bundled ROMs run on. */
  readonly model: string;
  /** Matches the lines that could be for no other target. */
  readonly telltale: RegExp;
  assemble(source: string, options: AssemblyOptions & CartridgeOptions): AssembledRom;
  /** Assembles lines that have no SECTION, as if they stood at `address`. */
  snippet(source: string, address: number, options?: AssemblyOptions): Uint8Array;
}
