import { InputError } from '../core/input-error.js';
import { suggest } from '../core/suggest.js';
import type { CpuDescription } from '../core/vector.js';
import { BARE_6502 } from './bare6502/index.js';
import { GAME_BOY } from './gameboy/index.js';
import { NES } from './nes/index.js';
import type { Console } from '../core/console.js';

/** The first is assumed when nothing says which system a file is for. */
export const CONSOLES: readonly Console[] = [GAME_BOY, NES, BARE_6502];

export const MODELS: readonly string[] = CONSOLES.flatMap((system) => system.models);
export const CPUS: readonly CpuDescription[] = CONSOLES.flatMap((system) => system.cpus);

export function consoleOfModel(model: string): Console {
  const system = CONSOLES.find(({ models }) => models.includes(model));
  if (!system) throw new InputError(`unknown model "${model}": ${suggest(model, MODELS)}`);
  return system;
}

/** By its contents; failing that by the model asked for, and then by its name. */
export function consoleOfRom(rom: Uint8Array, path: string, model?: string): Console {
  return (
    CONSOLES.find((system) => system.recognises(rom)) ??
    CONSOLES.find((system) => model !== undefined && system.models.includes(model)) ??
    CONSOLES.find((system) =>
      system.romExtensions.some((extension) => path.toLowerCase().endsWith(extension)),
    ) ??
    CONSOLES[0]
  );
}

export function cpuNamed(name: string): CpuDescription {
  const cpu = CPUS.find((candidate) => candidate.name === name);
  if (cpu) return cpu;
  const names = CPUS.map((known) => known.name);
  throw new InputError(`unknown CPU "${name}": ${suggest(name, names)}`);
}
