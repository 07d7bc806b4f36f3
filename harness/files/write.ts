import { randomBytes } from 'node:crypto';
import {
  accessSync,
  chmodSync,
  chownSync,
  closeSync,
  constants,
  existsSync,
  fsyncSync,
  lstatSync,
  mkdirSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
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
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  blamingFile(path, () => {
    const earlier = statSync(path, { throwIfNoEntry: false });
    // Renaming over a device or a pipe would replace it.
    if (earlier?.isFile() === false) writeFileSync(path, bytes);
    else replaceFile(followLinks(path), bytes, earlier, fsync);
  });
}

function replaceFile(path: string, bytes: Uint8Array, earlier: Stats | undefined, fsync: boolean): void {
  const draft = join(dirname(path), `.mcycle-${randomBytes(6).toString('hex')}.tmp`);
  const descriptor = openSync(draft, 'wx');
  try {
    try {
      if (earlier) copyPermissions(earlier, draft);
      // One `write` may take only a part, as on a full disk. This goes on until all is written, or throws.
      writeFileSync(descriptor, bytes);
      if (fsync) fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}

function copyPermissions({ mode, uid, gid }: Stats, path: string): void {
  try {
    chmodSync(path, mode);
    chownSync(path, uid, gid);
  } catch {
    // Only root may give a file away, and some file systems have no permissions.
  }
}

/** Also to a file that does not exist yet. */
function followLinks(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return followLinks(resolve(realpathSync(dirname(path)), readlinkSync(path)));
}

function createFolder(folder: string): void {
  try {
    mkdirSync(folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
  }
}
