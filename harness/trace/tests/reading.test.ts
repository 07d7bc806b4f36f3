import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { GAME_BOY_TRACE } from '../../consoles/gameboy/trace/index.js';
import { diffLog } from '../index.js';
import { LineMap } from '../line-map.js';
import { StateParser } from '../log/parser.js';
import { NES_TRACE } from '../../consoles/nes/trace/index.js';
import { BUSY_ROM, conventionsOf, diff, logOf } from './emulator.js';

const LOG = logOf(BUSY_ROM, { lines: 100 });
const WRONG = LOG.with(
  69,
  LOG[69].replace(/F:(.)0/, (_, flags) => `F:${(parseInt(flags, 16) ^ 2).toString(16)}0`),
);

const letters = (clear) => (line) =>
  line.replace(
    /F:(.)0/,
    (_, flags) =>
      `F:${[...'ZNHC'].map((name, index) => (parseInt(flags, 16) & (8 >> index) ? name : clear(name))).join('')}`,
  );
const pairs = (line) => line.replace(/(.):(..) (.):(..) /g, '$1$3:$2$4 ');

const SPELLINGS = {
  'spaces and a bank': (line) =>
    line
      .replaceAll(':', ': ')
      .replace(/PC: (....) PCMEM: (.*)/, (_, pc, code) => `PC: 00:${pc} (${code.replaceAll(',', ' ')})`),
  pairs,
  'pairs, PC first and no bytes': (line) => pairs(line).replace(/(.*) (PC:....).*/, '$2 $1'),
  'an address with no label': (line) => line.replace(/(.*) PC:(....).*/, '0x$2: nop   $1'),
  'dashes for clear flags': letters(() => '-'),
  'lower case for clear flags': letters((name) => name.toLowerCase()),
  'dashes in lower case': (line) => letters(() => '-')(line).toLowerCase(),
  'flags as bits': (line) =>
    letters(() => '0')(line).replace(/F:..../, (flags) => flags.replace(/[ZNHC]/g, '1')),
  'lower case': (line) => line.toLowerCase(),
  'equals signs and prefixes': (line) => line.replaceAll(':', ' = 0x').replaceAll(',', ', $'),
  'no padding': (line) => line.replace(/([:,])0+(?=[0-9A-F])/g, '$1'),
  JSON: (line) => `{${line.replace(/(\w+):(\S+) ?/g, '"$1": "$2", ')}}`,
  colours: (line) => line.replace(/(\w+:)(\S+)/g, '\x1b[1;32m$1\x1b[0m$2'),
  'a prefix and a suffix': (line, index) => `[TRACE ${index}] ${line} | ld a, b`,
  'serial text run into lines': (line, index) =>
    (index % 3 === 1 ? ['P', 'A', '0', 'F: 1 '][index % 4] : '') + line,
};

it.each(Object.keys(SPELLINGS))('reads %s', async (name) => {
  const right = await diff(BUSY_ROM, LOG.map(SPELLINGS[name]));
  expect(right).toMatchObject({ match: true, matched: 100 });
  expect(right.compared).toEqual(expect.arrayContaining([...'AFBCDEHL', 'SP', 'PC']));
  expect(await diff(BUSY_ROM, WRONG.map(SPELLINGS[name]))).toMatchObject({
    line: 70,
    difference: { fields: [{ flags: ['H'] }] },
  });
});

const FILES = {
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'CR CR LF': (text) => Buffer.from(text.replaceAll('\n', '\r\r\n')),
  'a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16': (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'big-endian UTF-16 with no mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  gzip: (text) => gzipSync(text),
  'gzipped UTF-16': (text) => gzipSync(Buffer.from(`\ufeff${text}`, 'utf16le')),
};

it.each(Object.keys(FILES))('reads %s, however a pipe divides it', async (name) => {
  const bytes = FILES[name](WRONG.join('\n'));
  for (const size of [1, 75, 1 << 16]) {
    const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
      bytes.subarray(index * size, (index + 1) * size),
    );
    expect(await diffLog(BUSY_ROM, Readable.from(chunks))).toMatchObject({
      match: false,
      line: 70,
      matched: 69,
    });
  }
});

it('stops reading at the first difference', async () => {
  async function* endless() {
    for (;;) yield Buffer.from(`${LOG[0]}\n`);
  }
  expect(await diffLog(BUSY_ROM, endless())).toMatchObject({ match: false, line: 2 });
});

describe('a damaged line', () => {
  it.each(['A:-1', 'A:undefined', 'A:', 'A:101', ''])('with "%s" for A is a difference', async (text) => {
    const result = await diff(BUSY_ROM, LOG.with(49, LOG[49].replace(/A:../, text)));
    expect(result).toMatchObject({ match: false, line: 50, difference: { fields: [{ name: 'A' }] } });
  });

  it('is left out when it is the last and is cut short, wherever the cut', async () => {
    for (let length = 30; length < LOG[99].length; length++) {
      const result = await diff(BUSY_ROM, `${LOG.slice(0, 99).join('\n')}\n${LOG[99].slice(0, length)}`);
      expect([result.match, result.line, conventionsOf(result)['last-line']]).toEqual([true, 99, 'cut']);
    }
  });

  it('is compared when it is the last and only lacks a line end', async () => {
    expect(await diff(BUSY_ROM, WRONG.slice(0, 70).join('\n'))).toMatchObject({ match: false, line: 70 });
  });
});

it.each([
  ['', 'my.log: the log is empty'],
  ['C000  4C F5 C5  JMP $C5F5  A:00 X:00 Y:00 P:24 SP:FD', 'no line holds a CPU state'],
  ['\ufeff\r\n \n', 'my.log: the log is empty'],
  ['Passed\nall tests', /^my.log: no line holds a CPU state such as .* it starts "Passed"$/],
  ['x'.repeat(2 << 20), 'my.log: line 1 is longer than the limit of 1 MiB'],
  [gzipSync(LOG.join('\n')).subarray(0, 300), /^my.log: damaged gzip data after line \d+/],
])('refuses bad log %#', async (log, message) => {
  await expect(diff(BUSY_ROM, log, { logName: 'my.log' })).rejects.toThrow(message);
});

it.each([
  [GAME_BOY_TRACE, `${LOG[0]} IME:0 IE:00 IF:E1 CY:12 | nop`],
  [GAME_BOY_TRACE, SPELLINGS.pairs(LOG[0])],
  [GAME_BOY_TRACE, SPELLINGS['spaces and a bank'](LOG[0])],
  [NES_TRACE, 'C000  4C F5 C5  JMP $C5F5   A:00 X:00 Y:00 P:24 SP:FD PPU:  0, 21 CYC:7'],
])('reads the same states with and without its template (%#)', (description, sample) => {
  const edit = fc.tuple(fc.nat(sample.length), fc.nat(1), fc.constantFrom(...'07AFa:, -Z', ''));
  const property = fc.property(fc.array(edit, { maxLength: 2 }), (edits) => {
    const line = edits.reduce(
      (text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut),
      sample,
    );
    const [fast, slow] = [true, false].map((shortcuts) => {
      const parser = new StateParser(description, shortcuts);
      const isState = [sample, line].map((text) => parser.parse(Buffer.from(text), 0, text.length))[1];
      return isState && [...parser.row].map((value, field) => (parser.mask & (1 << field) ? value : null));
    });
    expect(fast).toEqual(slow);
  });
  fc.assert(property, { numRuns: 500 });
});

it('forgets the line numbers of old steps rather than grow', () => {
  const map = new LineMap();
  for (let step = 0; step < 100_000; step++) map.add(step, 2 * step + 1);
  expect([map.lineOf(0), map.lineOf(99_000)]).toEqual([undefined, 198_001]);
});
