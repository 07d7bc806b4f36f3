import { accessSync, constants, existsSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { InputError } from '../core/input-error.js';
import { blamingFile } from './errors.js';

/** Creates a folder if need be and checks that it can be written, so that long work can fail before it starts. */
export function prepareFolder(folder: string): void {
  blamingFile(folder, () => {
    if (!existsSync(folder)) {
      // Not `recursive`, which never returns where the parent exists but refuses with ENOENT (/proc).
      if (dirname(folder) !== folder && !existsSync(dirname(folder))) prepareFolder(dirname(folder));
      createFolder(folder);
    }
    if (!statSync(folder).isDirectory()) throw new InputError(`${folder}: is a file, not a folder`);
    accessSync(folder, constants.W_OK);
  });
}

/** The same check for a file that is to be written later. */
export function prepareFile(path: string): void {
  const existing = blamingFile(path, () => statSync(path, { throwIfNoEntry: false }));
  if (existing?.isDirectory()) throw new InputError(`${path}: is a folder, not a file`);
  if (existing === undefined || existing.isFile()) prepareFolder(dirname(path));
}

/** Replaces a file in one step, creating its folder: a failure or a crash leaves the earlier file whole. */
export function writeAtomically(path: string, data: string | Uint8Array, { fsync = true } = {}): void {
  prepareFile(path);
  const bytes = typeof data === 'string' ? data : Buffer.from(data.buffer, data.byteOffset, data.length);
  blamingFile(path, () => {
    // Renaming over a device or a pipe would replace it.
    if (statSync(path, { throwIfNoEntry: false })?.isFile() === false) writeFileSync(path, bytes);
    else writeFileAtomic.sync(path, bytes, { fsync });
  });
}

function createFolder(folder: string): void {
  try {
    mkdirSync(folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
  }
}
