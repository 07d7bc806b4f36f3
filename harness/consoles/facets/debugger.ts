import { InputError } from '../../core/input-error.js';
import type { Assembler, DebugSupport } from '../../core/facets/debugger.js';
import { BARE_6502_DEBUG } from '../bare6502/debugger.js';
import { GAME_BOY_DEBUG } from '../gameboy/debugger/index.js';
import { NES_DEBUG } from '../nes/debugger/index.js';

/** The first is the default. */
export const DEBUG_SUPPORT: readonly DebugSupport[] = [GAME_BOY_DEBUG, NES_DEBUG, BARE_6502_DEBUG];

export function debugSupportOf(name = DEBUG_SUPPORT[0].info.name): DebugSupport {
  const system = DEBUG_SUPPORT.find(({ info }) => info.name === name);
  if (system) return system;
  throw new InputError(
    `unknown system "${name}" (the systems are ${DEBUG_SUPPORT.map(({ info }) => info.name).join(', ')})`,
  );
}

export function assemblerOf({ assembler, info }: DebugSupport): Assembler {
  if (assembler) return assembler;
  throw new InputError(`there is no assembler for the ${info.title}`);
}
