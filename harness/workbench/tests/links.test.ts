import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseWorkbenchLink, workbenchLink } from '../link.js';
import { buildProgram, examplesOf, exampleSource } from '../programs.js';
import { debug, LIBRARY } from '../../debugger/tests/bench.js';

it('carries any program through an address', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme', minLength: 1 }), fc.string({ minLength: 1 }), (source, at) => {
      const { hash } = new URL(workbenchLink({ source, at }), 'http://localhost/sub/path/');
      expect(parseWorkbenchLink(hash)).toEqual({ source, at });
    }),
  );
});

it('opens links of version 1', () => {
  const links = JSON.parse(readFileSync('harness/workbench/tests/fixtures/workbench-links-v1.json', 'utf8'));
  for (const [fragment, link] of Object.entries(links)) expect(parseWorkbenchLink(fragment)).toEqual(link);
});

it('says what is wrong with a link', () => {
  expect(parseWorkbenchLink('#top')).toBeUndefined();
  expect(() => parseWorkbenchLink('#v=2&rom=a')).toThrow('version 2 needs a later mcycle');
  expect(() => parseWorkbenchLink('#source=_w')).toThrow('damaged');
  expect(() => exampleSource(LIBRARY, 'gameboy', 'halt/big')).toThrow('no bundled ROM called "halt/big"');
});

it('gives bare instructions a cartridge, and numbers their lines as typed', () => {
  const { say, value } = debug(buildProgram(LIBRARY, 'gameboy', 'ld a, 7\nldh [rSCX], a'));
  say('frame 2');
  expect([value('[SCX]'), value('pc')]).toEqual([7, 0x154]);
  expect(() => buildProgram(LIBRARY, 'gameboy', 'nop\nld q, 1')).toThrow(/^program\.asm:2: /);
});

it("lists the systems' sources and nothing else", () => {
  expect(examplesOf({ ...LIBRARY, 'bench/loop.asm': 'nop', 'nes/cpu/wrap.asm': '; Wraps\nnop' })).toEqual([
    { system: 'nes', id: 'cpu/wrap', title: 'Wraps' },
  ]);
});
