import { deflateSync, gzipSync } from 'node:zlib';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { crc32 } from '../../../model/snapshot.js';
import { gunzip, listZip, readZip, streamZip } from '../archive.js';
import { LIMITS } from '../limits.js';
import { decodePng } from '../png.js';
import { decodeText } from '../text.js';

const zip = (files, level = 6) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)])), { level });

async function streamed(bytes) {
  const chunks = [];
  for await (const chunk of streamZip([bytes.subarray(0, 9), bytes.subarray(9)], 'a.zip')) chunks.push(chunk);
  return Buffer.concat(chunks).toString();
}

test.each([0, 6])('a zip at level %i gives the files asked for', (level) => {
  const bytes = zip(
    { 'd/': '', 'd/a.gb': 'one', '__MACOSX/d/._a.gb': 'x', empty: '', 'b.txt': 'two' },
    level,
  );
  expect(listZip(bytes, 'a.zip')).toEqual(['d/a.gb', 'empty', 'b.txt']);
  expect([...readZip(bytes, 'a.zip', 'ROM', (path) => path !== 'b.txt')]).toEqual([
    ['d/a.gb', strToU8('one')],
    ['empty', new Uint8Array(0)],
  ]);
});

test('damage is found', () => {
  const stored = zip({ a: 'contents' }, 0);
  expect(() => readZip(stored.subarray(0, 40), 'a.zip', 'ROM')).toThrow('a.zip: damaged zip data');
  stored[32] ^= 1;
  expect(() => readZip(stored, 'a.zip', 'ROM')).toThrow('wrong checksum for a');
  const packed = gzipSync('contents', { level: 0 });
  expect(gunzip(packed, 'a.gz', 'ROM')).toEqual(strToU8('contents'));
  packed[16] ^= 1;
  expect(() => gunzip(packed, 'a.gz', 'ROM')).toThrow('a.gz: damaged gzip data');
});

test('the limit holds whatever size the archive states', () => {
  const big = ' '.repeat(LIMITS.save + 1);
  const bytes = Buffer.from(zip({ big }));
  bytes.writeUInt32LE(1, 22);
  bytes.writeUInt32LE(1, bytes.lastIndexOf('PK\x01\x02') + 24);
  expect(() => readZip(bytes, 'a.zip', 'save')).toThrow('a.zip: big: larger than the save limit');
  expect(() => gunzip(gzipSync(big), 'a.gz', 'save')).toThrow('a.gz: larger than the save limit');
});

test('a zip of one file can be streamed', async () => {
  const log = Array.from({ length: 20_000 }, (_, line) => `PC:${line * 7919}\n`).join('');
  expect(await streamed(zip({ 'a.log': log, '__MACOSX/._a.log': 'x' }))).toBe(log);
  await expect(streamed(zip({ a: '1', b: '2' }))).rejects.toThrow('holds a and b');
  await expect(streamed(zip({ log }).subarray(0, 9000))).rejects.toThrow('damaged zip data');
});

test('text in a code page is read', () => {
  expect(decodeText(Buffer.from('caf\xe9 \x96 \x80', 'latin1'))).toBe('café – €');
  expect(decodeText(Uint8Array.of(0xc3, 0x50, 0, 1))).toBeUndefined();
});

test('an interlaced PNG is not inflated past its size', () => {
  const word = (value) => Buffer.from((value >>> 0).toString(16).padStart(8, '0'), 'hex');
  const chunk = (type, data) => {
    const body = Buffer.concat([Buffer.from(type), data]);
    return Buffer.concat([word(data.length), body, word(crc32(body))]);
  };
  const header = chunk('IHDR', Buffer.concat([word(1), word(1), Buffer.of(8, 2, 0, 0, 1)]));
  const png = (data, headers = header) =>
    Buffer.concat([
      Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
      headers,
      chunk('IDAT', deflateSync(data)),
      chunk('IEND', Buffer.of()),
    ]);
  expect([...decodePng(png(Buffer.of(0, 1, 2, 3)), 'a.png').pixels]).toEqual([1, 2, 3, 255]);
  expect(() => decodePng(png(Buffer.alloc(1 << 20)), 'a.png')).toThrow('more pixels than its size allows');
  const twice = Buffer.concat([header, header]);
  expect(() => decodePng(png(Buffer.of(0, 1, 2, 3), twice), 'a.png')).toThrow('header is out of place');
});
