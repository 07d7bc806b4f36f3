import { extname } from 'node:path';
import { identifyFile, limitFor, notARom, type IdentifiedFile } from './identify.js';
import { readBytes } from './read.js';

/** Reads a ROM, which may be zipped or gzipped. A file with no header counts only if a `model` was asked for. */
export function readRom(path: string, model?: string): IdentifiedFile {
  return expectRom(readAnyFile(path), path, model);
}

export function readAnyFile(path: string): IdentifiedFile {
  return identifyFile(readBytes(path, limitFor(path)), path);
}

export function expectRom(file: IdentifiedFile, path: string, model?: string): IdentifiedFile {
  if (file.kind === 'rom' || (file.kind === 'binary' && model !== undefined)) return file;
  throw notARom(file, path);
}

/** The path of a file that goes with a ROM: `game.sav` for `game.gb`, `game.gb.gz` or `game.zip`. */
export function besideRom(path: string, extension: string): string {
  const plain = path.replace(/\.gz$/i, '');
  return plain.slice(0, plain.length - extname(plain).length) + extension;
}
