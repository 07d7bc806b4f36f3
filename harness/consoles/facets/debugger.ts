import { InputError } from '../../core/input-error.js';
import { GAME_BOY } from '../gameboy/debugger/system.js';
import { NES } from '../nes/debugger/system.js';
import type { Assembler, System } from '../../core/facets/debugger.js';

/** The first is the default. */
export const SYSTEMS: readonly System[] = [GAME_BOY, NES];

export function systemOfRom(rom: Uint8Array, file = ''): System {
  const named = ({ info }: System): boolean =>
    info.extensions.some((extension) => file.toLowerCase().endsWith(extension));
  return SYSTEMS.find((system) => system.recognises(rom)) ?? SYSTEMS.find(named) ?? SYSTEMS[0];
}

export function systemNamed(name = SYSTEMS[0].info.name): System {
  const system = SYSTEMS.find(({ info }) => info.name === name);
  if (system) return system;
  throw new InputError(
    `unknown system "${name}" (the systems are ${SYSTEMS.map(({ info }) => info.name).join(', ')})`,
  );
}

export function assemblerOf({ assembler, info }: System): Assembler {
  if (assembler) return assembler;
  throw new InputError(`there is no assembler for the ${info.title}`);
}
