import type { Emulator } from '../emulators/emulator.js';
import { InputError } from '../core/input-error.js';
import type { VectorLevel } from '../core/results.js';
import { suggest } from '../core/suggest.js';
import { CPUS, consoleOfModel } from '../consoles/index.js';
import { CpuLevel } from './cpu/level.js';
import type { Level } from './level.js';
import { ProbeComparer } from './rom/comparer.js';
import { RomLevel } from './rom/level.js';
import { CPU_GENERATORS, ROM_FUZZING } from '../consoles/facets/fuzz.js';
import { romKit } from './rom/kit.js';

export const LEVELS: readonly string[] = [
  ...CPUS.map(({ name }) => name).filter((name) => name in CPU_GENERATORS),
  ...ROM_FUZZING.flatMap(({ instructions, peripherals }) =>
    [instructions, ...peripherals].map(({ name }) => name),
  ),
];

export interface LevelOptions {
  /** The levels to run. By default, all that suit the emulator. */
  readonly only?: readonly string[];
  /** The model on which ROMs run. By default, the system's first that the emulator has. */
  readonly model?: string;
  /** Compare no more of each vector than this. */
  readonly level?: VectorLevel;
}

export function checkLevelOptions({ only = [], model }: LevelOptions): void {
  const unknown = only.find((name) => !LEVELS.includes(name));
  if (unknown !== undefined) throw new InputError(`unknown level "${unknown}": ${suggest(unknown, LEVELS)}`);
  if (model !== undefined) consoleOfModel(model);
}

/** The levels that an emulator's capabilities allow, and why any ROMs that it should run were left out. */
export async function chooseLevels(
  emulator: Emulator,
  { only, model: wanted, level }: LevelOptions,
): Promise<{ levels: Level<unknown>[]; warnings: string[] }> {
  const { cpus, models } = emulator.capabilities;
  if (wanted && !models.includes(wanted)) throw new InputError(`${emulator.name} has no ${wanted} model`);
  const isWanted = ({ name }: { name: string }): boolean => only?.includes(name) ?? true;
  const levels: Level<unknown>[] = CPUS.filter(isWanted)
    .filter(({ name }) => cpus.includes(name) && name in CPU_GENERATORS)
    .map((cpu) => new CpuLevel(emulator, cpu, CPU_GENERATORS[cpu.name], level));
  const warnings: string[] = [];

  for (const { system, folder, frame, instructions, peripherals } of ROM_FUZZING) {
    const model = system.models.find((each) => (wanted ? each === wanted : models.includes(each)));
    const canStep = system.cpus.some(({ name }) => cpus.includes(name));
    const generators = [...(only || !canStep ? [instructions] : []), ...peripherals].filter(isWanted);
    if (!model || generators.length === 0) continue;
    const comparer = new ProbeComparer(emulator, frame(romKit(folder)), model);
    const simplest = peripherals.at(0) ?? instructions;
    const problem = await comparer.connect(simplest.write(simplest.trivial));
    if (problem) warnings.push(`no ${system.name} ROMs were fuzzed: ${problem}`);
    const lacking: string[] = [];
    for (const generator of problem ? [] : generators) {
      const { requires, trivial } = generator;
      if (!requires || (await comparer.agrees(generator.write(trivial))))
        levels.push(new RomLevel(comparer, generator));
      else lacking.push(requires);
    }
    if (lacking.length > 0)
      warnings.push(`not fuzzed, being missing or wrong in the simplest case: ${lacking.join('; ')}`);
  }

  const missing = only?.find((name) => !levels.some((each) => each.name === name));
  if (missing !== undefined || levels.length === 0) {
    const reason =
      warnings[0] ??
      `it single-steps ${cpus.join(', ') || 'no CPU'} and runs ${models.join(', ') || 'no'} ROMs; ROMs are generated for the ${ROM_FUZZING.map(({ system }) => system.name).join(' and the ')} only`;
    throw new InputError(
      `${emulator.name} cannot be fuzzed${missing ? ` at level ${missing}` : ''}: ${reason}`,
    );
  }
  return { levels, warnings };
}
