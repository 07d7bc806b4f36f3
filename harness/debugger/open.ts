import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Snapshot } from '../../model/snapshot.js';
import { assembleFile } from '../assembler/files.js';
import type { Label } from '../core/assembler/program.js';
import { blamingFile } from '../files/errors.js';
import { parseLabels } from '../files/labels.js';
import { besideRom, expectRom, readAnyFile } from '../files/rom.js';
import { writePng } from '../files/png.js';
import { readBytes, readJson, readText } from '../files/read.js';
import { writeAtomically } from '../files/write.js';
import { InputError } from '../core/input-error.js';
import type { Files } from './commands/command.js';
import { Debugger } from './debugger.js';

export interface OpenOptions {
  readonly model?: string;
  readonly bootRom?: string;
  readonly symbols?: string;
  readonly save?: string;
  readonly state?: string;
  readonly onWarning?: (message: string) => void;
}

/** Opens a ROM, with the labels in any file beside it, or assembles a source file. */
export function openDebugger(path: string, options: OpenOptions = {}): Debugger {
  const file = readAnyFile(path);
  const program = file.kind === 'source' ? assembleFile(path) : undefined;
  const rom = program?.rom ?? expectRom(file, path, options.model).bytes;
  const labels =
    options.symbols === undefined
      ? (program?.labels ?? labelsBeside(path, rom, options.onWarning))
      : parseLabels(readText(options.symbols), options.symbols, rom);
  const bootRom = options.bootRom === undefined ? undefined : readBytes(options.bootRom, 'boot ROM');
  const session = blamingFile(
    path,
    () => new Debugger(rom, { name: file.name, model: options.model, bootRom, labels }),
  );
  const { save, state } = options;
  if (save !== undefined) blamingFile(save, () => session.reset(readBytes(save, 'save')));
  if (state !== undefined) diskFiles(path).readState(state, (snapshot) => session.loadState(snapshot));
  return session;
}

/** Nobody asked for these, so a file that cannot be read is only a warning. */
function labelsBeside(path: string, rom: Uint8Array, warn: OpenOptions['onWarning']): Label[] | undefined {
  for (const file of ['.sym', '.dbg', '.mlb'].map((extension) => besideRom(path, extension))) {
    try {
      if (existsSync(file)) return parseLabels(readText(file), file, rom);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warn?.(`${error.message}; its labels are left out`);
    }
  }
  return undefined;
}

/** The commands' way to the disk. It will not write over the ROM being debugged. */
export function diskFiles(rom: string): Files {
  const spare = (path: string): string => {
    if (resolve(path) === resolve(rom))
      throw new InputError(`${path}: is the ROM being debugged; choose another name`);
    return path;
  };
  return {
    readText: (path) => readText(path),
    readState: (path, restore) => blamingFile(path, () => restore(readJson(path, 'snapshot') as Snapshot)),
    writeState: (path, snapshot) => writeAtomically(spare(path), JSON.stringify(snapshot)),
    writeScreen: (path, screen) => writePng(spare(path), screen),
    writeBytes: (path, bytes) => writeAtomically(spare(path), bytes),
  };
}
