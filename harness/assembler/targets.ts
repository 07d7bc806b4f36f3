import { InputError } from '../core/input-error.js';
import { suggest } from '../core/suggest.js';
import type { AssemblyOptions } from '../core/assembler/program.js';
import { assembleNesRom, assembleRom, type AssembledRom, type CartridgeOptions } from './index.js';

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
}

/** The first is assumed of a source that shows no sign of any. */
export const TARGETS: readonly Target[] = [
  {
    name: 'gameboy',
    extension: '.gb',
    model: 'dmg',
    telltale: /^[^;"\n]*\b(?:ld|ldh|jp|jr|call|ret)\b(?!:)|^[ \t]*section\b.*,[ \t]*rom[0x]\b/gim,
    assemble: assembleRom,
  },
  {
    name: 'nes',
    extension: '.nes',
    model: 'nes',
    telltale: /^[^;"\n]*\b(?:ld[axy]|st[axy]|jmp|jsr|rts)\b(?!:)|^[ \t]*section\b.*,[ \t]*prgx?\b/gim,
    assemble(source, options) {
      if ([options.title, options.type, options.ramSize, options.cgb].some((field) => field !== undefined)) {
        throw new InputError(
          `${options.file}: title, type, RAM and CGB are Game Boy header fields; for the NES, define INES_MAPPER, INES_VERTICAL or INES_BATTERY`,
        );
      }
      return assembleNesRom(source, options);
    },
  },
];

export function targetNamed(name: string): Target {
  const target = TARGETS.find((candidate) => candidate.name === name);
  if (target) return target;
  const names = TARGETS.map((known) => known.name);
  throw new InputError(`unknown system "${name}": ${suggest(name, names)}`);
}

/** Whichever most of the source's lines are written for. */
export function targetOfSource(source: string): Target {
  const counts = TARGETS.map(({ telltale }) => source.match(telltale)?.length ?? 0);
  return TARGETS[counts.indexOf(Math.max(...counts))];
}
