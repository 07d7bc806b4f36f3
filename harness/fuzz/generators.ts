import type { Emulator } from '../emulators/emulator.js';
import { InputError } from '../core/input-error.js';
import type { VectorLevel } from '../core/results.js';
import { suggest } from '../core/suggest.js';
import { GAME_BOY } from '../consoles/gameboy/index.js';
import { CPUS, systemOfModel } from '../consoles/index.js';
import { NES } from '../consoles/nes/index.js';
import type { System } from '../core/console.js';
import type { CpuGenerator } from './cpu/generator.js';
import { CpuLevel } from './cpu/level.js';
import { MOS_6502_GENERATOR } from '../consoles/bare6502/fuzz/mos6502.js';
import { SM83_GENERATOR } from '../consoles/gameboy/fuzz/sm83.js';
import { GAME_BOY_FRAME } from '../consoles/gameboy/fuzz/frame.js';
import { INSTRUCTION_GENERATOR } from '../consoles/gameboy/fuzz/instructions.js';
import { PERIPHERAL_GENERATORS } from '../consoles/gameboy/fuzz/peripherals.js';
import type { Level } from './level.js';
import { NES_FRAME } from '../consoles/nes/fuzz/frame.js';
import { NES_INSTRUCTION_GENERATOR } from '../consoles/nes/fuzz/instructions.js';
import { ProbeComparer } from './rom/comparer.js';
import type { ProbeGenerator, RomFrame } from './rom/generator.js';
import { RomLevel } from './rom/level.js';

interface ConsoleGenerators {
  readonly system: System;
  readonly frame: RomFrame;
  /** Used unasked only when the emulator cannot single-step, since vectors do the same job better. */
  readonly instructions: ProbeGenerator<unknown>;
  readonly peripherals: readonly ProbeGenerator<unknown>[];
}

const CPU_GENERATORS: Readonly<Record<string, CpuGenerator>> = {
  sm83: SM83_GENERATOR,
  6502: MOS_6502_GENERATOR,
  nes6502: MOS_6502_GENERATOR,
};

const CONSOLES: readonly ConsoleGenerators[] = [
  {
    system: GAME_BOY,
    frame: GAME_BOY_FRAME,
    instructions: INSTRUCTION_GENERATOR,
    peripherals: PERIPHERAL_GENERATORS,
  },
  { system: NES, frame: NES_FRAME, instructions: NES_INSTRUCTION_GENERATOR, peripherals: [] },
];

export const LEVELS: readonly string[] = [
  ...CPUS.map(({ name }) => name).filter((name) => name in CPU_GENERATORS),
  ...CONSOLES.flatMap(({ instructions, peripherals }) =>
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
  if (model !== undefined) systemOfModel(model);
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

  for (const { system, frame, instructions, peripherals } of CONSOLES) {
    const model = system.models.find((each) => (wanted ? each === wanted : models.includes(each)));
    const canStep = system.cpus.some(({ name }) => cpus.includes(name));
    const generators = [...(only || !canStep ? [instructions] : []), ...peripherals].filter(isWanted);
    if (!model || generators.length === 0) continue;
    const comparer = new ProbeComparer(emulator, frame, model);
    const simplest = peripherals.at(0) ?? instructions;
    const problem = await comparer.connect(simplest.write(simplest.trivial));
    if (problem) warnings.push(`no ${system.name} ROMs were fuzzed: ${problem}`);
    else levels.push(...generators.map((generator) => new RomLevel(comparer, generator)));
  }

  const missing = only?.find((name) => !levels.some((each) => each.name === name));
  if (missing !== undefined || levels.length === 0) {
    const reason =
      warnings[0] ??
      `it single-steps ${cpus.join(', ') || 'no CPU'} and runs ${models.join(', ') || 'no'} ROMs; ROMs are generated for the ${CONSOLES.map(({ system }) => system.name).join(' and the ')} only`;
    throw new InputError(
      `${emulator.name} cannot be fuzzed${missing ? ` at level ${missing}` : ''}: ${reason}`,
    );
  }
  return { levels, warnings };
}
