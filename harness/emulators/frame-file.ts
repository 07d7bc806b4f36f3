import { InputError } from '../core/input-error.js';
import { decodePng, type Image } from '../files/png.js';
import { readBytes } from '../files/read.js';
import { toImage } from './frame.js';

type Size = Pick<Image, 'width' | 'height'>;
/** Red, green and blue of the pixel at a place. */
type Sampler = (x: number, y: number) => readonly number[];

const MAX_SIDE = 4096;
const BMP_BITFIELDS = 3;

/** A screenshot as PNG, PPM, PGM, BMP or the bare pixels of `screen`, told apart by contents and not by name. */
export function readFrameFile(path: string, screen: Size): Image {
  const bytes = readBytes(path, 'image');
  const start = bytes.toString('latin1', 0, 4);
  if (start === '\x89PNG') return decodePng(bytes, path);
  try {
    if (/^P[2356]\s/.test(start)) return decodeNetpbm(bytes);
    if (start.startsWith('BM')) return decodeBmp(bytes);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const cause = 'code' in error ? 'it ends too soon' : error.message;
    throw new InputError(`${path}: damaged ${start[0] === 'P' ? 'PPM' : 'BMP'} image (${cause})`);
  }
  if ([1, 3, 4].includes(bytes.length / (screen.width * screen.height))) return toImage(bytes, screen);
  const raw = `1, 3 or 4 bytes for each of ${screen.width}×${screen.height} pixels`;
  throw new InputError(`${path}: its ${bytes.length} bytes are not a PNG, PPM or BMP image, nor ${raw}`);
}

function decodeNetpbm(bytes: Buffer): Image {
  const start = bytes.toString('latin1', 0, 1024);
  const blanked = start.replace(/#[^\r\n]*/g, (comment) => ' '.repeat(comment.length));
  const header = /^P(\d)\s+(\d+)\s+(\d+)\s+([1-9]\d*)\s/.exec(blanked);
  if (!header) throw new RangeError('its header lacks the width, height or largest value');
  const [kind, width, height, largest] = header.slice(1).map(Number);
  const channels = kind % 3 === 0 ? 3 : 1;
  const body = bytes.subarray(header[0].length);
  const size = largest > 0xff ? 2 : 1;
  const words = kind < 5 ? (body.toString('latin1').replace(/#.*/g, '').match(/\d+/g) ?? []) : undefined;
  if (words && words.length < width * height * channels) throw new RangeError('it ends too soon');
  const level = (index: number): number =>
    Math.round(((words ? Number(words[index]) : body.readUIntBE(index * size, size)) * 0xff) / largest);
  return paint({ width, height }, (x, y) =>
    [0, 1, 2].map((channel) => level((y * width + x) * channels + (channel % channels))),
  );
}

function decodeBmp(bytes: Buffer): Image {
  const [pixelsAt, headerBytes, width, signedHeight] = [10, 14, 18, 22].map((at) => bytes.readInt32LE(at));
  const [bits, compression] = [bytes.readUInt16LE(28), bytes.readUInt32LE(30)];
  if (![1, 2, 4, 8, 16, 24, 32].includes(bits) || (compression !== 0 && compression !== BMP_BITFIELDS))
    throw new RangeError('only uncompressed pixels are read');
  const plainMasks = bits === 16 ? [0x7c00, 0x3e0, 0x1f] : [0xff0000, 0xff00, 0xff];
  const masks = compression === 0 ? plainMasks : [54, 58, 62].map((at) => bytes.readUInt32LE(at));
  const height = Math.abs(signedHeight);
  const pitch = 4 * Math.ceil((width * bits) / 32);
  return paint({ width, height }, (x, y) => {
    const at = pixelsAt + (signedHeight < 0 ? y : height - 1 - y) * pitch + ((x * bits) >> 3);
    const index = (bytes.readUInt8(at) >> (8 - bits - ((x * bits) & 7))) & ((1 << bits) - 1);
    const pixel =
      bits > 8 ? bytes.readUIntLE(at, bits / 8) : bytes.readUInt32LE(14 + headerBytes + 4 * index);
    return masks.map((mask) => Math.round((((pixel & mask) >>> 0) * 0xff) / mask));
  });
}

function paint({ width, height }: Size, sample: Sampler): Image {
  if (Math.min(width, height) < 1 || Math.max(width, height) > MAX_SIDE)
    throw new RangeError(`it claims to be ${width}×${height}`);
  const pixels = new Uint8Array(4 * width * height).fill(0xff);
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) pixels.set(sample(x, y), 4 * (y * width + x));
  return { width, height, pixels };
}
