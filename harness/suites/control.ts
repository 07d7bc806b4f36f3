/** Control experiments: what an emulator does with a program so simple that any working one runs it. */
import { TARGETS } from '../consoles/facets/assembler.js';
import { cpuNamed, CPUS, consoleOfModel } from '../consoles/index.js';
import type { AssembledRom } from '../core/facets/assembler.js';
import type { Verdict } from '../core/results.js';
import type { CpuState } from '../core/vector.js';
import { EmulatorFailure, type Emulator, type Observation } from '../emulators/emulator.js';
import { packagePath } from '../files/package.js';
import { readText } from '../files/read.js';
import { isBlank } from '../pictures/screens.js';

export interface ControlRom extends AssembledRom {
  readonly path: string;
}

/** What an emulator showed that only a running program could have caused. */
export interface SignsOfLife {
  readonly memory: boolean;
  readonly screen: boolean;
}

const MARK = [0xa5, 0x3c];
const FRAMES = 20;

const assembled = new Map<string, ControlRom>();
const signs = new WeakMap<Emulator, Map<string, SignsOfLife>>();

/** The program in test-roms/self-check, or the variant that `defines` choose, unless the model is no console. */
export function controlRom(model: string, defines: Record<string, number> = {}): ControlRom | undefined {
  const target = TARGETS.find(({ name }) => name === consoleOfModel(model).id);
  if (!target) return undefined;
  const file = packagePath('test-roms', 'self-check', `${target.name}.asm`);
  const key = JSON.stringify([file, defines]);
  if (!assembled.has(key))
    assembled.set(key, {
      ...target.assemble(readText(file), { file, defines }),
      path: `control${target.extension}`,
    });
  return assembled.get(key);
}

/** Loads a program and runs it, after any boot animation, in one request. It ends whatever was running. */
export async function runControl(
  emulator: Emulator,
  { rom, path, constants }: ControlRom,
  model: string,
  length = FRAMES,
): Promise<Observation> {
  const { features, bootSeconds } = emulator.capabilities;
  const frames = length + Math.ceil(bootSeconds * consoleOfModel(model).framesPerSecond);
  const mark = features.includes('memory') ? constants.get('MARK') : undefined;
  await emulator.load({ rom, path, model, frames });
  return emulator.run({
    frames,
    screen: features.includes('screen') || undefined,
    memory: mark === undefined ? undefined : [[mark, MARK.length]],
  });
}

export function signsIn({ memory, screen }: Observation): SignsOfLife {
  return { memory: String(memory?.[0]) === String(MARK), screen: !!screen && !isBlank(screen) };
}

/** For a pass that doing nothing would also give: a blank screen, or a byte that never changed. */
export async function signsOfLife(emulator: Emulator, model: string): Promise<SignsOfLife> {
  const known = signs.get(emulator) ?? new Map<string, SignsOfLife>();
  signs.set(emulator, known);
  const control = controlRom(model);
  if (!control) return { memory: true, screen: true };
  if (!known.has(model)) {
    known.set(model, signsIn(await runControl(emulator, control, model)));
  }
  return known.get(model) as SignsOfLife;
}

export function zeroState(cpu: string): CpuState {
  const plain = cpuNamed(cpu).registers.filter(({ optional, address }) => !optional && !address);
  return { ...Object.fromEntries(plain.map(({ name }) => [name, 0])), ram: [] };
}

/**
 * The verdict for every test on a model (or with none, for all vectors) of an emulator that hangs on the simplest
 * request too. Waiting for each of them would tell no more.
 */
export async function totalHang(emulator: Emulator, model?: string): Promise<Verdict | undefined> {
  try {
    const control = model && controlRom(model);
    const cpu = emulator.capabilities.cpus.find((name) => CPUS.some((each) => each.name === name));
    if (control && !emulator.neverEnds) await runControl(emulator, control, model, 1);
    if (!model && cpu) await emulator.step(cpu, [{ initial: zeroState(cpu), steps: 1 }], () => {});
  } catch (error) {
    if (!(error instanceof EmulatorFailure)) throw error;
    const reason = `even ${model ? 'one frame of a plain loop' : 'opcode $00'} hangs: ${error.message}`;
    if (error.status === 'timeout') return { ...error.verdict(), reason };
  }
  return undefined;
}
