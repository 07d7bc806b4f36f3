import { inflateSync } from 'node:zlib';
import { PNG } from 'pngjs';
import { InputError } from '../core/input-error.js';
import { messageOf } from './errors.js';
import { readBytes } from './read.js';
import { writeAtomically } from './write.js';

/** Rows from the top, four bytes a pixel: red, green, blue, alpha. */
export interface Image {
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint8Array;
}

const MAX_SIDE = 4096;
const SIGNATURE = '\x89PNG\r\n\x1a\n';
const HEADER_BYTES = 24;
const CHUNK_FRAME_BYTES = 12;
const RGB = 2;

export function encodePng({ width, height, pixels }: Image): Buffer {
  const png = { width, height, data: Buffer.from(pixels.buffer, pixels.byteOffset, pixels.length) } as PNG;
  // Flat pixel art packs best unfiltered, with plain deflate.
  return PNG.sync.write(png, { colorType: RGB, filterType: 0, deflateStrategy: 0 });
}

/** `name` is what an error calls the data. */
export function decodePng(bytes: Buffer, name: string): Image {
  if (bytes.length < HEADER_BYTES || bytes.toString('latin1', 0, SIGNATURE.length) !== SIGNATURE) {
    throw new InputError(`${name}: not a PNG image`);
  }
  if (Math.max(bytes.readUInt32BE(16), bytes.readUInt32BE(20)) > MAX_SIDE) {
    throw new InputError(`${name}: larger than the image limit of ${MAX_SIDE} pixels a side`);
  }
  try {
    checkChunks(bytes);
    const { width, height, data } = PNG.sync.read(bytes);
    return { width, height, pixels: data };
  } catch (error) {
    throw new InputError(`${name}: damaged PNG image (${messageOf(error)})`);
  }
}

/** The decoder believes the last header that it meets, and inflates an interlaced image without a limit. */
function checkChunks(png: Buffer): void {
  const data = [];
  for (let at = SIGNATURE.length; at + 8 <= png.length; at += png.readUInt32BE(at) + CHUNK_FRAME_BYTES) {
    const type = png.toString('latin1', at + 4, at + 8);
    if ((type === 'IHDR') !== (at === SIGNATURE.length)) throw new Error('its header is out of place');
    if (type === 'IDAT') data.push(png.subarray(at + 8, at + 8 + png.readUInt32BE(at)));
  }
  const [depth, , , , interlaced] = png.subarray(HEADER_BYTES);
  if (!interlaced) return;
  // At most four channels, and each row is in up to four passes, with a filter byte and padding in each.
  const rowBytes = png.readUInt32BE(16) * (depth > 8 ? 8 : 4) + 8;
  try {
    inflateSync(Buffer.concat(data), { maxOutputLength: rowBytes * png.readUInt32BE(20) + 1 });
  } catch (error) {
    throw error instanceof RangeError ? new Error('it holds more pixels than its size allows') : error;
  }
}

export function readPng(path: string): Image {
  return decodePng(readBytes(path, 'image'), path);
}

export function writePng(path: string, image: Image): void {
  writeAtomically(path, encodePng(image));
}
