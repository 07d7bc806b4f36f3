import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { isGzip, isZip, streamZip } from '../../files/archive.js';
import { messageOf, systemCause } from '../../files/errors.js';
import { detectEncoding } from '../../files/text.js';
import { InputError } from '../../core/input-error.js';

const LONGEST_LINE = 1024 * 1024;
const LF = 0x0a;
const CR = 0x0d;

type Chunks = AsyncIterable<Uint8Array>;

/** Gets `bytes[start..end)`, and whether a line end followed. Returns false to stop the reading. */
export type LineHandler = (bytes: Buffer, start: number, end: number, terminated: boolean) => boolean;

/** Streams the lines of text that may be zipped or gzipped, and in UTF-8 or UTF-16, with any line ends. */
export class LineReader {
  /** The number of the line last handed over. */
  line = 0;
  /** What had to be undone: `zip`, `gzip`, `UTF-16`. */
  readonly wrappings: string[] = [];
  private afterCr = false;

  constructor(private readonly name: string) {}

  async read(source: Chunks, handle: LineHandler): Promise<void> {
    try {
      await this.split(this.decode(this.unzip(source)), handle);
    } catch (error) {
      if (String((error as NodeJS.ErrnoException).code).startsWith('Z_')) {
        throw new InputError(`${this.name}: damaged gzip data after line ${this.line} (${messageOf(error)})`);
      }
      const cause = systemCause(error);
      throw cause === undefined ? error : new InputError(`${this.name}: ${cause}`);
    }
  }

  private async split(chunks: Chunks, handle: LineHandler): Promise<void> {
    let rest: Buffer = Buffer.alloc(0);
    for await (const chunk of chunks) {
      const bytes = Buffer.concat([rest, chunk]);
      const used = this.splitChunk(bytes, handle);
      if (used < 0) return;
      rest = bytes.subarray(used);
      if (rest.length > LONGEST_LINE) {
        throw new InputError(`${this.name}: line ${this.line + 1} is longer than the limit of 1 MiB`);
      }
    }
    if (rest.length === 0) return;
    this.line++;
    handle(rest, 0, rest.length, false);
  }

  /** Returns how many bytes were whole lines, or -1 if the handler has had enough. */
  private splitChunk(bytes: Buffer, handle: LineHandler): number {
    let start = 0;
    let lf = bytes.indexOf(LF);
    let cr = bytes.indexOf(CR);
    while (lf >= 0 || cr >= 0) {
      const atCr = cr >= 0 && (lf < 0 || cr < lf);
      const end = atCr ? cr : lf;
      // Text mode on Windows turns a written CR LF into CR CR LF, which is still one line end.
      const sameEnd = this.afterCr && end === start && (!atCr || lf === end + 1 || end + 1 === bytes.length);
      this.afterCr = atCr;
      if (!sameEnd) {
        this.line++;
        if (!handle(bytes, start, end, true)) return -1;
      }
      start = end + 1;
      if (atCr) cr = bytes.indexOf(CR, start);
      else lf = bytes.indexOf(LF, start);
    }
    return start;
  }

  private async *unzip(source: Chunks): Chunks {
    const { head, all } = await lookAhead(source);
    if (isZip(head)) {
      this.wrappings.push('zip');
      return yield* streamZip(all, this.name);
    }
    if (!isGzip(head)) return yield* all;
    this.wrappings.push('gzip');
    // An error reaches the reader of the last stream, so the callback has nothing to do.
    yield* pipeline(
      Readable.from(all, { objectMode: false }),
      createGunzip({ chunkSize: 1 << 16 }),
      () => {},
    );
  }

  private async *decode(source: Chunks): Chunks {
    const { head, all } = await lookAhead(source);
    const encoding = detectEncoding(head);
    if (encoding === 'utf-8') return yield* all;
    this.wrappings.push('UTF-16');
    const decoder = new TextDecoder(encoding);
    for await (const chunk of all) yield Buffer.from(decoder.decode(chunk, { stream: true }));
  }
}

/** Gives the first few bytes without using them up: a pipe may deliver them one at a time. */
async function lookAhead(source: Chunks): Promise<{ head: Buffer; all: Chunks }> {
  const iterator = source[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  while (head.length < 4) {
    const next = await iterator.next();
    if (next.done) break;
    head = Buffer.concat([head, next.value]);
  }
  async function* all(): Chunks {
    try {
      yield head;
      for (let next = await iterator.next(); !next.done; next = await iterator.next()) yield next.value;
    } finally {
      await iterator.return?.();
    }
  }
  return { head, all: all() };
}
