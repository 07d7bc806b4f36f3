import { assembleBytes, assembleProgram, type AssemblyOptions } from '../../../core/assembler/program.js';
import type { AssembledRom, CartridgeOptions, Target } from '../../../core/facets/assembler.js';
import { buildCartridge } from './cartridge.js';
import { SM83 } from './sm83.js';

export const GAME_BOY_ASSEMBLER: Target = {
  name: 'gameboy',
  extension: '.gb',
  model: 'dmg',
  telltale: /^[^;"\n]*\b(?:ld|ldh|jp|jr|call|ret)\b(?!:)|^[ \t]*section\b.*,[ \t]*rom[0x]\b/gim,
  assemble: assembleRom,
  snippet: assembleSnippet,
};

/** Assembles a whole Game Boy program into a cartridge with a valid header. */
export function assembleRom(source: string, options: AssemblyOptions & CartridgeOptions = {}): AssembledRom {
  const program = assembleProgram(source, SM83, options);
  return { ...program, rom: buildCartridge(program, options, options.file) };
}

/** Assembles SM83 lines that have no SECTION, as if they stood at `address`. */
export function assembleSnippet(source: string, address: number, options: AssemblyOptions = {}): Uint8Array {
  return assembleBytes(source, address, SM83, options);
}
