/**
 * An assembler for the SM83 and the 6502, with the directives of RGBDS. Nothing here needs Node, so it runs
 * in a browser too.
 *
 *     const { rom, labels } = assembleRom('SECTION "Entry", ROM0[$100]\nMain: jr Main');
 *     const patch = assembleSnippet('ld a, 3 :: ret', 0xc000);
 */
export { AssemblyError } from '../core/assembler/errors.js';
export { formatSymbols, type AssemblyOptions, type Label, type Program } from '../core/assembler/program.js';
export type { AssembledRom, CartridgeOptions } from '../core/facets/assembler.js';
export {
  assembleNesRom,
  assembleNesSnippet,
  assembleRom,
  assembleSnippet,
} from '../consoles/facets/assembler.js';
