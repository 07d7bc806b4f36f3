import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { setImmediate as yieldToEvents } from 'node:timers/promises';
import type { Snapshot } from '../../model/snapshot.js';
import { blamingFile } from '../files/errors.js';
import { writePng, type Image } from '../files/png.js';
import { readBytes, readJson } from '../files/read.js';
import { besideRom, readRom } from '../files/rom.js';
import { encodeWav } from '../files/wav.js';
import { prepareFile, writeAtomically } from '../files/write.js';
import { InputError } from '../core/input-error.js';
import { chooseEngine, type Engine } from '../core/engines.js';
import { consoleOfModel } from '../consoles/index.js';
import type { Console } from '../core/console.js';
import type { Machine } from '../core/machine.js';

export interface RomOptions {
  /** By default, the one that the ROM's header asks for. */
  readonly model?: string;
  /** The path of a boot ROM. */
  readonly bootRom?: string;
  readonly sampleRate?: number;
  readonly engine?: Engine;
}

/** The strings are paths. */
export interface RunOptions extends Omit<RomOptions, 'sampleRate'> {
  readonly frames?: number;
  readonly screenshot?: string;
  readonly wav?: string;
  /** The battery save: by default the ROM's path with `.sav`; `false` for none. */
  readonly save?: string | false;
  readonly loadState?: string;
  readonly saveState?: string;
  /** Ends the run early. Its files are still written. */
  readonly signal?: AbortSignal;
  readonly onSerial?: (bytes: Uint8Array) => void;
  readonly onWarning?: (message: string) => void;
}

export interface RunOutcome {
  readonly model: string;
  readonly frames: number;
  readonly screen: Image;
  readonly written: readonly string[];
}

export const DEFAULT_FRAMES = 600;
const SAMPLE_RATE = 48_000;
/** The samples are held in memory. */
const MAX_WAV_SECONDS = 1800;
const FRAMES_BETWEEN_YIELDS = 30;

/** Reads a ROM of any system and powers on the reference with it. */
export function openRom(
  path: string,
  { model, bootRom, sampleRate, engine }: RomOptions = {},
): { system: Console; machine: Machine; rom: Uint8Array } {
  const named = model === undefined ? undefined : consoleOfModel(model);
  const { bytes: rom, system = named as Console } = readRom(path, model);
  if (named && named !== system && system.recognises(rom)) {
    throw new InputError(`${path}: is a ${system.name} ROM, which model ${model} cannot run`);
  }
  const create = (boot?: Uint8Array): Machine =>
    (named ?? system).createMachine(rom, { model, bootRom: boot, sampleRate, engine });
  // First without the boot ROM, so that each file is blamed for its own faults.
  const plain = blamingFile(path, create);
  const machine =
    bootRom === undefined ? plain : blamingFile(bootRom, () => create(readBytes(bootRom, 'boot ROM')));
  return { system: named ?? system, machine, rom };
}

/** Runs a ROM on the reference, with no window, and writes the files asked for. */
export async function runRom(path: string, options: RunOptions = {}): Promise<RunOutcome> {
  const { frames: limit = DEFAULT_FRAMES, screenshot, wav, loadState, saveState, signal } = options;
  const { system, machine } = openRom(path, { ...options, sampleRate: wav ? SAMPLE_RATE : undefined });
  for (const warning of machine.warnings) options.onWarning?.(`${path}: ${warning}`);
  const engine = options.engine && chooseEngine(system.engines, options.engine);
  if (engine !== options.engine)
    options.onWarning?.(`the ${system.name} has no engine "${options.engine}"; using "${engine}"`);
  if (wav && limit > MAX_WAV_SECONDS * system.framesPerSecond) {
    throw new InputError(
      `${wav}: ${limit} frames is longer than the limit of ${MAX_WAV_SECONDS / 60} minutes of sound`,
    );
  }

  const hasBattery = machine.exportSave(0) !== undefined;
  const save = (hasBattery && (options.save ?? besideRom(path, '.sav'))) || undefined;
  checkOutputs([path, options.bootRom], [screenshot, wav, saveState, save]);
  if (save && existsSync(save)) blamingFile(save, () => machine.importSave(readBytes(save, 'save')));
  const saveAtStart = machine.exportSave(0);
  if (loadState) blamingFile(loadState, () => machine.restore(readJson(loadState, 'snapshot') as Snapshot));

  const samples: Int16Array[] = [];
  let frames = 0;
  while (frames < limit && !signal?.aborted) {
    machine.runFrame();
    if (wav) samples.push(machine.takeSamples().slice());
    const serial = machine.takeSerial?.();
    if (serial?.length) options.onSerial?.(Uint8Array.from(serial));
    if (++frames % FRAMES_BETWEEN_YIELDS === 0) await yieldToEvents();
  }

  const screen = { ...system.screen, pixels: machine.screen() };
  const saveChanged =
    save && Buffer.compare(machine.exportSave(0) as Uint8Array, saveAtStart as Uint8Array) !== 0;
  // The save goes first: it is the one file that cannot be made again.
  try {
    if (saveChanged) writeAtomically(save, machine.exportSave(Math.floor(Date.now() / 1000)) as Uint8Array);
  } finally {
    if (saveState) writeAtomically(saveState, `${JSON.stringify(machine.snapshot())}\n`);
    if (screenshot) writePng(screenshot, screen);
    if (wav) writeAtomically(wav, encodeWav(samples, SAMPLE_RATE, system.audioChannels));
  }
  const written = [saveChanged && save, saveState, screenshot, wav].flatMap((file) => file || []);
  return { model: machine.model, frames, screen, written };
}

/** The save, which is last, is not tried for writing: a ROM in a read-only folder may never change it. */
function checkOutputs(
  inputs: readonly (string | undefined)[],
  outputs: readonly (string | undefined)[],
): void {
  const used = new Set(inputs.flatMap((file) => (file ? resolve(file) : [])));
  outputs.forEach((file, index) => {
    if (!file) return;
    if (used.has(resolve(file))) throw new InputError(`${file}: is named twice, and would be overwritten`);
    used.add(resolve(file));
    if (index < outputs.length - 1) prepareFile(file);
  });
}
