/** Zip and gzip, unpacked a little at a time so that a limit stops them early. Nothing here needs Node. */
import { Gunzip, Unzip, UnzipInflate, unzipSync, type UnzipFile } from 'fflate';
import { crc32 } from '../../model/snapshot.js';
import { InputError } from '../core/input-error.js';
import { LIMITS, overLimit, type FileKind } from './limits.js';
import { hasSignature } from './text.js';

/** Deflate grows about a thousandfold at most, so one slice never makes more than 8 MiB. */
const SLICE_BYTES = 8 * 1024;
const DIRECTORY_RECORD = 0x02014b50;
const METHODS = { stored: 0, deflated: 8 };

export function isGzip(start: Uint8Array): boolean {
  return hasSignature(start, '\x1f\x8b\x08');
}

export function isZip(start: Uint8Array): boolean {
  return hasSignature(start, 'PK\x03\x04') || hasSignature(start, 'PK\x05\x06');
}

export function gunzip(bytes: Uint8Array, name: string, kind: FileKind): Uint8Array {
  const output = new Collector(name, kind);
  explaining(name, 'gzip', () => feed(new Gunzip((chunk) => output.add(chunk)), bytes));
  const plain = output.bytes();
  if (bytes.length < 18 || viewOf(bytes).getUint32(bytes.length - 8, true) !== crc32(plain) >>> 0)
    throw new InputError(`${name}: damaged gzip data (wrong checksum)`);
  return plain;
}

/** The paths of the files in a zip, without folders and without what macOS adds. */
export function listZip(bytes: Uint8Array, name: string): string[] {
  const paths: string[] = [];
  explaining(name, 'zip', () => unzipSync(bytes, { filter: (file) => !paths.push(file.name) }));
  return paths.filter(isContent);
}

/**
 * The files of a zip that `wanted` accepts, by path. Each is held to the limit of `kind`, and all together to
 * that of an archive. A path is only a name from the archive: check it before writing to it.
 */
export function readZip(
  bytes: Uint8Array,
  name: string,
  kind: FileKind,
  wanted: (path: string) => boolean = () => true,
): Map<string, Uint8Array> {
  const paths = new Set(listZip(bytes, name).filter(wanted));
  const outputs = new Map<string, Collector>();
  let total = 0;
  if (bytes[6] & 1) throw new InputError(`${name}: is a zip with a password; unpack it first`);
  const unzip = unzipper(name, (path) => {
    if (!paths.has(path)) return undefined;
    const output = new Collector(`${name}: ${path}`, kind);
    outputs.set(path, output);
    return (chunk) => {
      if ((total += chunk.length) > LIMITS.archive) throw new InputError(`${name}: ${overLimit('archive')}`);
      output.add(chunk);
    };
  });
  explaining(name, 'zip', () => feed(unzip, bytes));
  const checksums = statedChecksums(bytes);
  return new Map(
    [...paths].map((path) => {
      const contents = outputs.get(path)?.bytes();
      if (contents && checksums.has(crc32(contents) >>> 0)) return [path, contents];
      throw new InputError(`${name}: damaged zip data (wrong checksum for ${path})`);
    }),
  );
}

/** Streams the one file of a zip, however large it is. */
export async function* streamZip(source: AsyncIterable<Uint8Array>, name: string): AsyncIterable<Uint8Array> {
  const ready: Uint8Array[] = [];
  const paths: string[] = [];
  const unzip = unzipper(name, (path) => {
    if (paths.push(path) > 1)
      throw new InputError(`${name}: holds ${paths.join(' and ')}; unpack one of them`);
    return (chunk) => ready.push(chunk);
  });
  for await (const chunk of source)
    for (let start = 0; start < chunk.length; start += SLICE_BYTES) {
      explaining(name, 'zip', () => unzip.push(chunk.subarray(start, start + SLICE_BYTES)));
      yield* ready.splice(0);
    }
  explaining(name, 'zip', () => unzip.push(new Uint8Array(0), true));
  yield* ready;
}

function unzipper(name: string, open: (path: string) => ((chunk: Uint8Array) => void) | undefined): Unzip {
  const unzip = new Unzip((file: UnzipFile) => {
    const receive = isContent(file.name) && open(file.name);
    if (!receive) return;
    if (!Object.values(METHODS).includes(file.compression))
      throw new InputError(`${name}: ${file.name} is not packed with Deflate; unpack it first`);
    file.ondata = (error, chunk) => {
      if (error) throw error;
      receive(chunk);
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  return unzip;
}

function isContent(path: string): boolean {
  return !/[/\\]$|(^|\/)(__MACOSX\/|\._|\.DS_Store$|Thumbs\.db$)/.test(path);
}

/** The library checks no CRC, and does not hand over those of the directory. */
function statedChecksums(zip: Uint8Array): Set<number> {
  const view = viewOf(zip);
  const checksums = new Set<number>();
  for (let at = zip.indexOf(0x50); at >= 0 && at + 20 <= zip.length; at = zip.indexOf(0x50, at + 1))
    if (view.getUint32(at, true) === DIRECTORY_RECORD) checksums.add(view.getUint32(at + 16, true));
  return checksums;
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

function feed(stream: Gunzip | Unzip, bytes: Uint8Array): void {
  for (let start = 0; start < bytes.length; start += SLICE_BYTES)
    stream.push(bytes.subarray(start, start + SLICE_BYTES), start + SLICE_BYTES >= bytes.length);
}

function explaining(name: string, format: string, action: () => unknown): void {
  try {
    action();
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`${name}: damaged ${format} data (${(error as Error).message})`);
  }
}

class Collector {
  private readonly chunks: Uint8Array[] = [];
  private length = 0;

  constructor(
    private readonly name: string,
    private readonly kind: FileKind,
  ) {}

  add(chunk: Uint8Array): void {
    this.length += chunk.length;
    if (this.length > LIMITS[this.kind]) throw new InputError(`${this.name}: ${overLimit(this.kind)}`);
    this.chunks.push(chunk);
  }

  bytes(): Uint8Array {
    const whole = new Uint8Array(this.length);
    let offset = 0;
    for (const chunk of this.chunks) {
      whole.set(chunk, offset);
      offset += chunk.length;
    }
    return whole;
  }
}
