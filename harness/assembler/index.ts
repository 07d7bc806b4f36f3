/**
 * An assembler for the SM83 and the 6502, with the directives of RGBDS. Nothing here needs Node, so it runs
 * in a browser too.
 *
 *     const { rom, labels } = assembleRom('SECTION "Entry", ROM0[$100]\nMain: jr Main');
 *     const patch = assembleSnippet('ld a, 3 :: ret', 0xc000);
 */
import {
  assembleBytes,
  assembleProgram,
  type AssemblyOptions,
  type Program,
} from '../core/assembler/program.js';
import { buildCartridge, type CartridgeOptions } from '../consoles/gameboy/assembler/cartridge.js';
import { SM83 } from '../consoles/gameboy/assembler/sm83.js';
import { buildNesCartridge } from '../consoles/nes/assembler/cartridge.js';
import { MOS_6502 } from '../consoles/nes/assembler/mos6502.js';

export { AssemblyError } from '../core/assembler/errors.js';
export { formatSymbols, type AssemblyOptions, type Label, type Program } from '../core/assembler/program.js';
export type { CartridgeOptions } from '../consoles/gameboy/assembler/cartridge.js';

export interface AssembledRom extends Program {
  readonly rom: Uint8Array;
}

/** Assembles a whole Game Boy program into a cartridge with a valid header. */
export function assembleRom(source: string, options: AssemblyOptions & CartridgeOptions = {}): AssembledRom {
  const program = assembleProgram(source, SM83, options);
  return { ...program, rom: buildCartridge(program, options, options.file) };
}

/** Assembles SM83 lines that have no SECTION, as if they stood at `address`. */
export function assembleSnippet(source: string, address: number, options: AssemblyOptions = {}): Uint8Array {
  return assembleBytes(source, address, SM83, options);
}

/** Assembles a whole NES program into an iNES file. */
export function assembleNesRom(source: string, options: AssemblyOptions = {}): AssembledRom {
  const program = assembleProgram(source, MOS_6502, options);
  return { ...program, rom: buildNesCartridge(program, options.file) };
}

/** Assembles 6502 lines that have no SECTION, as if they stood at `address`. */
export function assembleNesSnippet(
  source: string,
  address: number,
  options: AssemblyOptions = {},
): Uint8Array {
  return assembleBytes(source, address, MOS_6502, options);
}
