import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, it } from 'vitest';
import { formatSymbols } from '../../assembler/index.js';
import { scratchFolder } from '../../report/tests/samples.js';
import { PROGRAM } from './bench.js';

function setUp() {
  const cwd = scratchFolder();
  const write = (name: string, contents: string | Uint8Array) => writeFileSync(join(cwd, name), contents);
  write('game.gb', PROGRAM.rom);
  write('game.sym', formatSymbols(PROGRAM.labels));
  const debug = (args: string[], input = '') =>
    spawnSync(process.execPath, [resolve('dist/harness/cli/mcycle.js'), 'debug', ...args], {
      cwd,
      input,
      encoding: 'utf8',
    });
  return { cwd, write, debug };
}

it('runs a script as Windows saves it, with the labels beside the ROM, and carries a state to another run', () => {
  const { write, debug } = setUp();
  write(
    'script.txt',
    Buffer.from('\ufeff# A comment\r\nbreak Count\r\ncontinue\r\ncycle\r\nsave my state.json\r\n', 'utf16le'),
  );
  expect(debug(['game.gb', '-x', 'script.txt'])).toMatchObject({
    status: 0,
    stderr: '',
    stdout: expect.stringContaining('<Count>'),
  });
  expect(debug(['game.gb', '--state', 'my state.json'], 'print hl\nquit\nprint 2')).toMatchObject({
    status: 0,
    stdout: '49152  $C000  %1100000000000000\n',
  });
});

it('exits with 1 for a failed assertion and 2 for a bad command, naming the line', () => {
  const { debug } = setUp();
  expect(debug(['game.gb', '-e', 'until Idle', '-e', 'assert [wCount] == 2'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('assertion failed: [wCount] == 2'),
  });
  expect(debug(['game.gb'], 'step\nfrobnicate\nprint 77')).toMatchObject({
    status: 2,
    stdout: expect.not.stringContaining('77'),
    stderr: 'mcycle: stdin:2: unknown command "frobnicate"; try "help"\n',
  });
});

it('names a bad file, and does not write over the ROM', () => {
  const { cwd, write, debug } = setUp();
  write('short.nes', 'NES');
  write('state.json', '{}');
  expect(debug(['short.nes']).stderr).toMatch(/^mcycle: short\.nes: is a text file/);
  expect(debug(['game.gb', '-e', 'load state.json']).stderr).toContain('state.json: not an mcycle snapshot');
  expect(debug(['game.gb', '-e', 'save ./game.gb']).status).toBe(2);
  expect(readFileSync(join(cwd, 'game.gb')).equals(PROGRAM.rom)).toBe(true);
});
