import { readdirSync, readFileSync, truncateSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../limits.js';
import { toNumber } from '../numbers.js';
import { packagePath } from '../package.js';
import { hashLike } from '../pinned.js';
import { readPng, writePng } from '../png.js';
import { readBytes, readJson, readText } from '../read.js';
import { writeAtomically } from '../write.js';
import { picture, png, workspace } from '../../cli/tests/support.js';

const { path, write } = workspace();

describe('text', () => {
  const text = '{"name":"é"}\r\n';
  const utf16 = (prefix) => Buffer.from(prefix + text, 'utf16le');
  test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a BOM', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16LE', utf16('\uFEFF')],
    ['UTF-16BE', utf16('\uFEFF').swap16()],
    ['UTF-16LE without a BOM', utf16('')],
    ['UTF-16BE without a BOM', utf16('').swap16()],
    ['Windows-1252', Buffer.from(text, 'latin1')],
    [
      'UTF-8 with a comment in a code page',
      Buffer.concat([Buffer.from(text), Buffer.from('// \x96', 'latin1')]),
    ],
    ['a file with a zero byte or Ctrl-Z at its end', `${text}\0\x1a`],
    ['JSON with comments and a trailing comma', '// "a"\n{ /* } */ "name": "é", // b\n}'],
    ['JSON copied from a page', '```json\r\n{\r\n\u00a0"name": "é"}\r\n```'],
    ['gzipped UTF-16', gzipSync(utf16('\uFEFF'))],
  ])('%s reads the same', (_, bytes) => {
    expect(readJson(write('a.json', bytes), 'text')).toEqual({ name: 'é' });
  });

  test.each([
    [Buffer.from([0xc3, 0x50, 0x01, 0, 0xff]), 'is a binary file, not a text file'],
    [Buffer.from([0xff, 0xfe, 0x7b, 0, 0x7d]), 'not UTF-8 or UTF-16 text'],
    ['', 'the file is empty'],
    ['/* one\ntwo */ { "a": 1\n "b": 2 }', 'not valid JSON at line 3, column 2'],
    ['{ "first": 1,\n  "second": NaN, "third": 3, "fourth": 4 }', 'not valid JSON at line 2, column 13'],
    ['{} /* never closed', 'not valid JSON at line 1, column 4'],
    ['["roms\\a.gb"]', 'not valid JSON at line 1, column 8: Bad escaped character; write \\ as \\\\'],
    [gzipSync(text).subarray(0, 20), 'damaged gzip data'],
  ])('a bad file is named with its cause (%#)', (contents, cause) => {
    expect(() => readJson(write('bad.json', contents), 'text')).toThrow(`${path('bad.json')}: ${cause}`);
  });

  test('what looks like a comment or a trailing comma stays in a string', () => {
    const strings = ['https://a/*.gb', '*/ ,]', '\\', '"//'];
    expect(readJson(write('a.json', `${JSON.stringify(strings)} // `), 'text')).toEqual(strings);
  });

  test('a code page is not taken for UTF-8 by chance', () => {
    expect(readText(write('a.txt', Buffer.from('\x84Fu\xdf\x93 CAF\xc9\x92S', 'latin1')))).toBe(
      '„Fuß“ CAFÉ’S',
    );
  });
});

test('the limit holds to the byte, and after decompression', () => {
  truncateSync(write('big.gb', ''), LIMITS.ROM);
  expect(readBytes(path('big.gb'), 'ROM')).toHaveLength(LIMITS.ROM);
  truncateSync(path('big.gb'), LIMITS.ROM + 1);
  expect(() => readBytes(path('big.gb'), 'ROM')).toThrow('larger than the ROM limit of 8 MiB');
  const packed = write('packed.gz', gzipSync(Buffer.alloc(LIMITS.save + 1, ' ')));
  expect(() => readText(packed, 'save')).toThrow('larger than the save limit of 1 MiB');
});

test('the manual states every limit', () => {
  const manual = readFileSync(packagePath('docs/library.md'), 'utf8');
  for (const [kind, bytes] of Object.entries(LIMITS)) {
    expect(manual).toMatch(new RegExp(`^\\| ${kind} .*\\| ${bytes / 2 ** 20} MiB`, 'im'));
  }
});

test('file system errors name the path', () => {
  expect(() => readBytes(path('none'), 'ROM')).toThrow(`${path('none')}: no such file or directory`);
  expect(() => readBytes(path('.'), 'ROM')).toThrow('is a folder, not a file');
  expect(() => writeAtomically(`${write('file', 'kept')}/x`, '')).toThrow('a part of the path is a file');
  expect(readFileSync(path('file'), 'utf8')).toBe('kept');
});

test('a write creates its folders and leaves no temporary file', () => {
  writeAtomically(path('new/deep/file'), 'one');
  writeAtomically(path('new/deep/file'), new Uint8Array([0, 116, 119, 111]).subarray(1));
  expect(readdirSync(path('new/deep'))).toEqual(['file']);
  expect(readFileSync(path('new/deep/file'), 'utf8')).toBe('two');
});

test('a PNG comes back as it was written, and a bad one is refused', () => {
  const image = picture((x, y) => x ^ y);
  writePng(path('a.png'), image);
  expect(Buffer.compare(readPng(path('a.png')).pixels, image.pixels)).toBe(0);
  expect(() => readPng(write('b.png', 'GIF89a'))).toThrow('not a PNG image');
  expect(() => readPng(write('c.png', png(() => 0).subarray(0, 60)))).toThrow('damaged PNG image');
  expect(() =>
    readPng(
      write(
        'd.png',
        png(() => 0, 4097, 1),
      ),
    ),
  ).toThrow('image limit');
});

test('numbers may be text, unless the base is in doubt', () => {
  expect(['0x1F', '0X1f', '$1F', '31', '0.5', '1F', '010', ''].map(toNumber)).toEqual([
    31,
    31,
    31,
    31,
    0.5,
    '1F',
    '010',
    '',
  ]);
});

test('a git object id is computed as git does', () => {
  expect(hashLike('git:', Buffer.alloc(0))).toBe('git:e69de29bb2d1d6434b8b29ae775ad8c2e48c5391');
});
