import { createHash } from 'node:crypto';
import { InputError } from '../core/input-error.js';
import type { FileKind } from './limits.js';
import { readBytes } from './read.js';

/** A file that a suite names. */
export interface PinnedFile {
  readonly path: string;
  /** SHA-256 in hexadecimal, or `git:` and the file's git object id. */
  readonly hash?: string;
  /** The contents, for a file that is built in memory. `path` then only names it. */
  readonly bytes?: Uint8Array;
  /** What to do about a wrong hash. */
  readonly remedy?: string;
}

/** The hash of `bytes`, of the same kind as `pinned`. */
export function hashLike(pinned: string, bytes: Uint8Array): string {
  if (!pinned.startsWith('git:')) return createHash('sha256').update(bytes).digest('hex');
  return `git:${createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex')}`;
}

export function checkHash({ path, hash, remedy }: PinnedFile, bytes: Uint8Array): void {
  const found = hash && hashLike(hash, bytes);
  if (found === hash) return;
  throw new InputError(`${path}: wrong hash: expected ${hash}, found ${found}${remedy ? `; ${remedy}` : ''}`);
}

export function readPinned(file: PinnedFile, kind: FileKind): Buffer {
  const bytes = file.bytes ? Buffer.from(file.bytes) : readBytes(file.path, kind);
  checkHash(file, bytes);
  return bytes;
}
