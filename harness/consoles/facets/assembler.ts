import { InputError } from '../../core/input-error.js';
import { suggest } from '../../core/suggest.js';
import type { Target } from '../../core/facets/assembler.js';
import { GAME_BOY_ASSEMBLER } from '../gameboy/assembler/index.js';
import { NES_ASSEMBLER } from '../nes/assembler/index.js';

export { assembleRom, assembleSnippet } from '../gameboy/assembler/index.js';
export { assembleNesRom, assembleNesSnippet } from '../nes/assembler/index.js';

/** The first is assumed of a source that shows no sign of any. */
export const TARGETS: readonly Target[] = [GAME_BOY_ASSEMBLER, NES_ASSEMBLER];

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
