import type { Console } from '../../core/console.js';
import type { RomConventions } from '../../core/facets/test-roms.js';
import { GAME_BOY_CONVENTIONS } from '../gameboy/test-roms.js';

const NONE: RomConventions = { usualModels: [], modelsNamedIn: () => [], verdictBytes: [] };

const CONVENTIONS: Readonly<Record<string, RomConventions>> = {
  gameboy: GAME_BOY_CONVENTIONS,
  // Blargg's ROMs of 2005.
  nes: { ...NONE, verdictBytes: [0xf8, 0xf0].map((address) => ({ address, pass: 1 })) },
};

export function conventionsOf({ id }: Console): RomConventions {
  return CONVENTIONS[id] ?? NONE;
}
