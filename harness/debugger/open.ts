import { existsSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import type { Snapshot } from '../../model/snapshot.js';
import { assembleFile } from '../assembler/files.js';
import { blamingFile } from '../files/errors.js';
import { writePng } from '../files/png.js';
import { readBytes, readJson, readText } from '../files/read.js';
import { writeAtomically } from '../files/write.js';
import { InputError } from '../core/input-error.js';
import type { Files } from './commands/command.js';
import { Debugger } from './debugger.js';
import { parseSymbols } from './symbols.js';

export interface OpenOptions {
  readonly model?: string;
  readonly bootRom?: string;
  readonly symbols?: string;
  readonly save?: string;
  readonly state?: string;
}

/** Opens a ROM, with the labels in any `.sym` file beside it, or assembles a source file. */
export function openDebugger(path: string, options: OpenOptions = {}): Debugger {
  const extension = extname(path);
  const program = /^\.(asm|s|z80|sm83)$/i.test(extension) ? assembleFile(path) : undefined;
  const rom = program?.rom ?? readBytes(path, 'ROM');
  const beside = `${path.slice(0, path.length - extension.length)}.sym`;
  const symbols = options.symbols ?? (!program && existsSync(beside) ? beside : undefined);
  const labels = symbols === undefined ? program?.labels : parseSymbols(readText(symbols), symbols);
  const bootRom = options.bootRom === undefined ? undefined : readBytes(options.bootRom, 'boot ROM');
  const session = blamingFile(
    path,
    () => new Debugger(rom, { name: path, model: options.model, bootRom, labels }),
  );
  const { save, state } = options;
  if (save !== undefined) blamingFile(save, () => session.reset(readBytes(save, 'save')));
  if (state !== undefined) diskFiles(path).readState(state, (snapshot) => session.loadState(snapshot));
  return session;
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
