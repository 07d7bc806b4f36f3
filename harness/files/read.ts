import { isAscii } from 'node:buffer';
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { InputError } from '../core/input-error.js';
import { isGzip } from './archive.js';
import { blamingFile, messageOf } from './errors.js';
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

/** Reads Unicode or a Windows code page, plain or gzipped. Line ends are left as they are. */
export function readText(path: string, kind: FileKind = 'text', bytes = readBytes(path, kind)): string {
  return decode(path, kind, bytes, decodeText);
}

/** Give `bytes` when the file has already been read. JSON is Unicode by definition. */
export function readJson(path: string, kind: FileKind, bytes = readBytes(path, kind)): unknown {
  return parseJson(decode(path, kind, bytes, decodeUnicode), path);
}

export function parseJson(text: string, path: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`${path}: ${text.trim() === '' ? 'the file is empty' : jsonCause(text, error)}`);
  }
}

function decode(path: string, kind: FileKind, bytes: Buffer, decoder: typeof decodeText): string {
  const plain = isGzip(bytes) ? gunzip(path, bytes, kind) : bytes;
  const text = isAscii(plain) && !plain.includes(0) ? plain.toString('latin1') : decoder(plain);
  if (text !== undefined) return text;
  // No code page has a use for a zero byte, so this is a ROM or a picture, and saving it again would ruin it.
  const isBinary = plain.includes(0) && !hasByteOrderMark(plain);
  const cause = isBinary
    ? `is a binary file, not a ${kind === 'text' ? 'text file' : kind}`
    : 'not UTF-8 or UTF-16 text; save it as UTF-8';
  throw new InputError(`${path}: ${cause}`);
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

function jsonCause(text: string, error: unknown): string {
  const { cause, position } = locateJsonError(text, messageOf(error));
  if (position === undefined) return `not valid JSON: ${cause}`;
  const lines = text.slice(0, position).split(/\r\n|\r|\n/);
  return `not valid JSON at line ${lines.length}, column ${lines[lines.length - 1].length + 1}: ${cause}`;
}

/** V8 gives either a position or an excerpt, which is cut ten characters before the token if at all. */
function locateJsonError(text: string, message: string): { cause: string; position?: number } {
  const counted = /^(.*?)(?: in JSON)? at position (\d+)/.exec(message);
  if (counted) return { cause: counted[1], position: Number(counted[2]) };
  const [, cause, token, cut, excerpt] =
    /^(Unexpected token '(.)'), (\.{3})?"(.*)"(?:\.{3})? is not/s.exec(message) ?? [];
  if (cause === undefined) return { cause: message.replace(/\s+/g, ' ') };
  return { cause, position: text.indexOf(excerpt) + (cut ? 10 : excerpt.indexOf(token)) };
}
