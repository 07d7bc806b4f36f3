import { assembleBytes, assembleProgram, type AssemblyOptions } from '../../../core/assembler/program.js';
import type { AssembledRom, Target } from '../../../core/facets/assembler.js';
import { InputError } from '../../../core/input-error.js';
import { buildNesCartridge, inRunningBank } from './cartridge.js';
import { MOS_6502 } from './mos6502.js';

export const NES_ASSEMBLER: Target = {
  name: 'nes',
  extension: '.nes',
  model: 'nes',
  // A picture check may be all macros.
  telltale:
    /^[^;"\n]*\b(?:ld[axy]|st[axy]|jmp|jsr|rts|ppudata|ppumask|ines_mapper|clear_picture|end_frame)\b(?!:)|^[ \t]*section\b.*,[ \t]*prgx?\b/gim,
  assemble(source, options) {
    if ([options.title, options.type, options.ramSize, options.cgb].some((field) => field !== undefined)) {
      throw new InputError(
        `${options.file}: title, type, RAM and CGB are Game Boy header fields; for the NES, define INES_MAPPER, INES_VERTICAL or INES_BATTERY`,
      );
    }
    return assembleNesRom(source, options);
  },
  snippet: assembleNesSnippet,
};

/** Assembles a whole NES program into an iNES file. */
export function assembleNesRom(source: string, options: AssemblyOptions = {}): AssembledRom {
  const program = assembleProgram(source, MOS_6502, options);
  const rom = buildNesCartridge(program, options.file);
  const labels = program.labels.map((label) => inRunningBank(label, rom));
  return { ...program, rom, labels, listing: program.listing.map((line) => inRunningBank(line, rom)) };
}

/** Assembles 6502 lines that have no SECTION, as if they stood at `address`. */
export function assembleNesSnippet(
  source: string,
  address: number,
  options: AssemblyOptions = {},
): Uint8Array {
  return assembleBytes(source, address, MOS_6502, options);
}
