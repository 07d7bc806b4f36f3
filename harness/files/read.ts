import { isAscii, isUtf8 } from 'node:buffer';
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { InputError } from '../core/input-error.js';
import { isGzip } from './archive.js';
import { blamingFile, messageOf } from './errors.js';
import { parseJson } from './json.js';
import { LIMITS, overLimit, type FileKind } from './limits.js';
import { decodeText, decodeUnicode, hasByteOrderMark } from './text.js';

const CHUNK_BYTES = 64 * 1024;

/** Reads a whole file, or a pipe, as it is. Never reads past the limit for its kind. */
export function readBytes(path: string, kind: FileKind): Buffer {
  return blamingFile(path, () => {
    const descriptor = openSync(path, 'r');
    try {
      // Without `bigint`, a pipe would upset Node's next realpath, and so the next import through a symlink.
      const size = Number(fstatSync(descriptor, { bigint: true }).size);
      const chunks: Buffer[] = [];
      for (let total = 0; Math.max(size, total) <= LIMITS[kind];) {
        const chunk = Buffer.allocUnsafe(Math.max(size - total, CHUNK_BYTES));
        const length = readSync(descriptor, chunk);
        if (length === 0) return chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
        chunks.push(chunk.subarray(0, length));
        total += length;
      }
      throw new InputError(`${path}: ${overLimit(kind)}`);
    } finally {
      closeSync(descriptor);
    }
  });
}

/** Give `bytes` when the file has already been read. */
export function readJson(path: string, kind: FileKind, bytes = readBytes(path, kind)): unknown {
  return parseJson(readText(path, kind, bytes), path);
}

/** Reads Unicode or a Windows code page, plain or gzipped. Line ends are left as they are. */
export function readText(path: string, kind: FileKind = 'text', bytes = readBytes(path, kind)): string {
  const plain = isGzip(bytes) ? gunzip(path, bytes, kind) : bytes;
  const text = isAscii(plain) && !plain.includes(0) ? plain.toString('latin1') : decodeText(plain);
  if (text !== undefined) return text;
  // No code page has a use for a zero byte, so this is a ROM or a picture, and saving it again would ruin it.
  const isBinary = plain.includes(0) && !hasByteOrderMark(plain);
  const cause = isBinary
    ? `is a binary file, not a ${kind === 'text' ? 'text file' : kind}`
    : 'not UTF-8 or UTF-16 text; save it as UTF-8';
  throw new InputError(`${path}: ${cause}`);
}

/** Whether `readText` has to guess at the letters beyond ASCII. */
export function isInCodePage(bytes: Buffer): boolean {
  return !isGzip(bytes) && !isUtf8(bytes) && decodeUnicode(bytes) === undefined;
}

/** Node's own is several times quicker than the browser's, which tells on a folder of vectors. */
function gunzip(path: string, bytes: Buffer, kind: FileKind): Buffer {
  try {
    return gunzipSync(bytes, { maxOutputLength: LIMITS[kind], chunkSize: 16 * CHUNK_BYTES });
  } catch (error) {
    const cause = error instanceof RangeError ? overLimit(kind) : `damaged gzip data (${messageOf(error)})`;
    throw new InputError(`${path}: ${cause}`);
  }
}
