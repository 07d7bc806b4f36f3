import { existsSync } from 'node:fs';
import { dirname, extname, isAbsolute, join, resolve } from 'node:path';
import { splitLines, type Line } from '../core/assembler/lexer.js';
import { packagePath } from '../files/package.js';
import { isInCodePage, readBytes, readText } from '../files/read.js';
import { writeAtomically } from '../files/write.js';
import { InputError } from '../core/input-error.js';
import { formatSymbols, type AssembledRom, type AssemblyOptions, type CartridgeOptions } from './index.js';
import { targetNamed, targetOfSource } from '../consoles/facets/assembler.js';
import type { Target } from '../core/facets/assembler.js';

/** The sources of the bundled ROMs. Any source may include from here, as in `INCLUDE "include/test.inc"`. */
export function bundledFolder({ name }: Target): string {
  return packagePath('test-roms', name);
}

/** Holds the includes that serve every console. */
export const SHARED_FOLDER = packagePath('test-roms');

export interface FileOptions extends CartridgeOptions, Pick<AssemblyOptions, 'defines'> {
  /** Searched after the including file's folder, the current one and the first source's. */
  readonly includeFolders?: readonly string[];
  /** Further sources, assembled apart and linked with the first. */
  readonly linkedFiles?: readonly string[];
  /** `gameboy` or `nes`. By default, the one that the source's instructions are for. */
  readonly system?: string;
}

export interface AssembledFile extends AssembledRom {
  /** The usual one for the ROM, with its dot. */
  readonly extension: string;
}

/** Assembles a source file, and the files that it includes, into a cartridge. */
export function assembleFile(
  file: string,
  { includeFolders = [], linkedFiles = [], system, ...options }: FileOptions = {},
): AssembledFile {
  const warnings = new Set<string>();
  const read = (path: string): { file: string; text: string } => {
    const bytes = readBytes(path, 'text');
    const text = readText(path, 'text', bytes);
    // In a comment the code page does not matter, but in a string it decides the bytes.
    const line = isInCodePage(bytes) && splitLines(text).find(hasAccents);
    if (line)
      warnings.add(`${path}:${line.number}: warning: read as Windows-1252; if it is not, save it as UTF-8`);
    return { file: path, text };
  };
  const { text: source } = read(file);
  const target = system === undefined ? targetOfSource(source) : targetNamed(system);
  const find = (path: string, from: string): string | undefined =>
    [dirname(from), '.', dirname(file), ...includeFolders, bundledFolder(target), SHARED_FOLDER]
      .map((folder) => (isAbsolute(path) ? path : join(folder, path.replaceAll('\\', '/'))))
      .find((candidate) => existsSync(candidate));
  const assembled = target.assemble(source, {
    ...options,
    file,
    linked: linkedFiles.map(read),
    include(path, from) {
      const found = find(path, from);
      return found === undefined ? undefined : read(found);
    },
    includeBinary(path, from) {
      const found = find(path, from);
      return found === undefined ? undefined : readBytes(found, 'ROM');
    },
  });
  return { ...assembled, messages: [...warnings, ...assembled.messages], extension: target.extension };
}

function hasAccents({ text }: Line): boolean {
  return /[^\s -~]/.test(text);
}

/** Writes a ROM, by default beside its source, and its labels beside the ROM. Returns the two paths. */
export function writeRom(
  { rom, labels, extension }: AssembledFile,
  source: string,
  path = withExtension(source, extension),
): { rom: string; symbols: string } {
  const symbols = withExtension(path, '.sym');
  if (new Set([source, path, symbols].map((each) => resolve(each))).size < 3)
    throw new InputError(`${path}: the source, the ROM and its .sym file need different names`);
  writeAtomically(path, rom);
  writeAtomically(symbols, formatSymbols(labels));
  return { rom: path, symbols };
}

function withExtension(path: string, extension: string): string {
  return path.slice(0, path.length - extname(path).length) + extension;
}
