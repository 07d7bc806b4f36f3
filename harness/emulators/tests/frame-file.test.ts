import { expect, test } from 'vitest';
import { workspace } from '../../cli/tests/support.js';
import { readFrameFile } from '../frame-file.js';

const { write } = workspace();
const read = (...parts) => [
  ...readFrameFile(write('screenshot.png', Buffer.concat(parts.map((part) => Buffer.from(part)))), {
    width: 2,
    height: 2,
  }).pixels,
];
const opaque = (rgb) => rgb.flatMap((value, i) => (i % 3 === 2 ? [value, 255] : value));
/** Red and green above blue and white. */
const RGB = [255, 0, 0, 0, 255, 0, 0, 0, 255, 255, 255, 255];

function bmp(bits, height, extra, compression = 0) {
  const header = Buffer.alloc(54);
  header.write('BM');
  for (const [at, value] of [
    [10, 54 + extra.length],
    [14, 40],
    [18, 2],
    [22, height],
    [28, bits],
    [30, compression],
  ])
    header.writeInt32LE(value, at);
  return Buffer.concat([header, Buffer.from(extra)]);
}

test.each([
  ['P6 with a comment', ['P6\n# mine\n2 2\n255\n', RGB]],
  ['P3 of five bits', [`P3 2 2 31\r\n${RGB.map((value) => value & 31).join(' ')}`]],
  ['P6 of 16 bits', ['P6 2 2 65535\n', RGB.flatMap((value) => [value, value])]],
  [
    'a BMP of 24 bits, bottom up',
    [bmp(24, 2, []), [255, 0, 0, 255, 255, 255, 0, 0, 0, 0, 255, 0, 255, 0, 0, 0]],
  ],
  [
    'a BMP of RGB565, top down',
    [bmp(16, -2, [0, 0xf8, 0, 0, 0xe0, 7, 0, 0, 0x1f, 0, 0, 0], 3), [0, 0xf8, 0xe0, 7, 0x1f, 0, 255, 255]],
  ],
  [
    'a BMP with a palette',
    [
      bmp(4, -2, [0, 0, 255, 0, 0, 255, 0, 0, 255, 0, 0, 0, 255, 255, 255, 0]),
      [0x01, 0, 0, 0, 0x23, 0, 0, 0],
    ],
  ],
  ['bare RGB', [RGB]],
  ['bare RGBA', [opaque(RGB)]],
])('%s', (_, parts) => expect(read(...parts)).toEqual(opaque(RGB)));

test('shades and PGM are greys', () => {
  const greys = opaque([255, 170, 85, 0].flatMap((level) => [level, level, level]));
  expect([read([0, 1, 2, 3]), read('P5 2 2 3\n', [3, 2, 1, 0])]).toEqual([greys, greys]);
});

test.each([
  [['P6 2 2 255\n', [1, 2]], 'damaged PPM image (it ends too soon)'],
  [['P6 99999 99999 255\n'], 'it claims to be 99999×99999'],
  [[bmp(8, 2, [], 1)], 'only uncompressed pixels'],
  [[[1, 2, 3, 4, 5]], 'its 5 bytes are not a PNG, PPM or BMP image'],
])('a bad file is named for what is wrong (%#)', (parts, message) =>
  expect(() => read(...parts)).toThrow(message),
);
