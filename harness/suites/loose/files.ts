import { readdirSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { CONSOLES } from '../../consoles/index.js';
import { isZip, listZip, readZip } from '../../files/archive.js';
import { blamingFile } from '../../files/errors.js';
import { identifyFile } from '../../files/identify.js';
import type { PinnedFile } from '../../files/pinned.js';
import { readBytes } from '../../files/read.js';
import { expectRom, readRom } from '../../files/rom.js';

/** A ROM that came with no manifest. */
export interface LooseRom {
  /** Its path below what was given. */
  readonly id: string;
  /** Throws `InputError` for a file that is no ROM. */
  read(): Uint8Array;
  /** The PNG files beside it that start with its name, by the rest of theirs. */
  readonly pictures: ReadonlyMap<string, PinnedFile>;
}

const ENDINGS = CONSOLES.flatMap(({ romExtensions }) => romExtensions);
const PICTURE = /\.png$/i;

function isRomName(name: string): boolean {
  return ENDINGS.some((ending) => name.toLowerCase().replace(/\.gz$/, '').endsWith(ending));
}

export function isLoose(path: string): boolean {
  return (
    isRomName(path) ||
    /\.zip$/i.test(path) ||
    statSync(path, { throwIfNoEntry: false })?.isDirectory() === true
  );
}

export function stemOf(path: string): string {
  return path.replace(/\.gz$/i, '').replace(/\.[^./\\]*$/, '');
}

/** The ROMs of a folder and its subfolders, or of a zip, or the one that `path` is. */
export function listLooseRoms(path: string): LooseRom[] {
  if (blamingFile(path, () => statSync(path).isDirectory())) return onDisk(path, walk(path));
  if (isRomName(path)) {
    readRom(path);
    const folder = dirname(path);
    return onDisk(folder, [...new Set([...walk(folder, false), basename(path)])]).filter(
      ({ id }) => id === basename(path),
    );
  }
  const zip = readBytes(path, 'archive');
  if (!isZip(zip)) readRom(path);
  const names = listZip(zip, path).sort();
  const files = readZip(zip, path, 'image', (name) => isRomName(name) || PICTURE.test(name));
  const fileOf = (name: string): PinnedFile => ({ path: `${path}/${name}`, bytes: files.get(name) });
  return pair(
    names,
    fileOf,
    (name) => expectRom(identifyFile(files.get(name) as Uint8Array, name), name).bytes,
  );
}

function onDisk(folder: string, names: string[]): LooseRom[] {
  return pair(
    names,
    (name) => ({ path: join(folder, name) }),
    (name) => readRom(join(folder, name)).bytes,
  );
}

/** A picture belongs to the ROM with the longest name that starts its own: `a_2_dmg.png` to `a_2.gb`, not `a.gb`. */
function pair(
  names: string[],
  fileOf: (name: string) => PinnedFile,
  read: (name: string) => Uint8Array,
): LooseRom[] {
  const roms = names.filter(isRomName);
  const pictures = new Map(roms.map((name) => [stemOf(name), new Map<string, PinnedFile>()]));
  for (const name of names.filter((each) => PICTURE.test(each))) {
    const whole = stemOf(name);
    let stem = whole;
    while (!pictures.has(stem) && /[-_. ][^/]*$/.test(stem)) stem = stem.replace(/[-_. ][^-_. /]*$/, '');
    pictures.get(stem)?.set(whole.slice(stem.length), fileOf(name));
  }
  return roms.map((id) => ({ id, read: () => read(id), pictures: pictures.get(stemOf(id)) ?? new Map() }));
}

/** Leaves out hidden files, and does not follow links to folders. */
function walk(folder: string, descends = true): string[] {
  return blamingFile(folder, () => readdirSync(folder, { withFileTypes: true }))
    .filter(({ name }) => !name.startsWith('.') && name !== '__MACOSX')
    .flatMap((entry) => {
      if (!entry.isDirectory()) return entry.name;
      return descends ? walk(join(folder, entry.name)).map((name) => `${entry.name}/${name}`) : [];
    })
    .sort();
}
