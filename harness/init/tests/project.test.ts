import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { MAIN, rom, workspace } from '../../cli/tests/support.js';
import { readProject } from '../../suites/project.js';
import { initProject } from '../init.js';

const { folder, path, write, manifest, mcycle } = workspace();
const read = (name) => readFileSync(path(name), 'utf8');

/** Makes `source.mjs` an emulator that passes the ROMs named, and logs the order in which it is given them. */
const passing = (...names) =>
  write(
    'source.mjs',
    `import fs from 'node:fs';
    let name;
    export default {
      load(rom, model, path) { name = /(\\w+)\\.gb$/.exec(path)[1]; fs.appendFileSync('order', name + ' '); },
      runFrame() {},
      takeSerial: () => Buffer.from(${JSON.stringify(names)}.includes(name) ? 'MPassed' : 'MFailed\\n'),
    };`,
  );
manifest(['a', 'b', 'c'].map((id) => ({ id, rom: write(`${id}.gb`, rom('')), expect: { kind: 'blargg' } })));
write(
  'build.cjs',
  'const fs = require("fs"); if (!fs.statSync("source.mjs").size) throw "nothing to compile"; fs.copyFileSync("source.mjs", "built.mjs");',
);
const project = {
  build: `"${process.execPath}" build.cjs`,
  emulator: 'module:built.mjs',
  suites: ['suite.json'],
  baseline: 'base.json',
  watch: ['source.*'],
};
write('mcycle.json', project);

test('init writes a project whose self-check says what is left to do, and replaces nothing', () => {
  expect(mcycle('init', 'js', 'new', '--console', 'nes').status).toBe(0);
  const { status, stdout, stderr } = mcycle(
    'verify',
    '--config',
    'new/mcycle.json',
    '-f',
    'cpu/*',
    '--time-limit',
    '0.1',
    '-o',
    'new/out',
  );
  expect([status, stdout, stderr]).toEqual([
    1,
    expect.stringContaining('bundled-nes'),
    expect.stringContaining('self-check: The picture is one flat colour'),
  ]);
  write('new/adapter.mjs', 'mine');
  expect(() => initProject('javascript', path('new'))).toThrow('adapter.mjs: exists already');
  expect(read('new/adapter.mjs')).toBe('mine');
  expect(() => initProject('pyton', path('other'))).toThrow('did you mean python?');
});

test('a plain verify builds, runs, and once there is a baseline fails only on a regression', () => {
  passing('a', 'b');
  expect(mcycle('verify').status).toBe(1);
  expect(mcycle('verify', '--save-baseline', '-f', 'a').stderr).toContain('base.json: would lose the tests');
  expect([mcycle('verify', '--save-baseline').status, existsSync(path('base.json'))]).toEqual([0, true]);
  expect(mcycle('verify').status).toBe(0);
  passing('a', 'b', 'c');
  expect(mcycle('verify', '-e', project.emulator, '-f', 'c').stdout).toContain('1/1');
  passing('a');
  expect(mcycle('verify')).toMatchObject({ status: 1, stdout: expect.stringContaining('Broken') });
});

test("a failed build shows the compiler's words, and leaves the earlier results", () => {
  const before = read('mcycle-report/results.json');
  write('source.mjs', '');
  expect(mcycle('verify')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/nothing to compile[^]*the build failed/),
  });
  expect(read('mcycle-report/results.json')).toBe(before);
});

test.each([
  [{ emulater: 'x' }, 'emulater is not a known field'],
  [{ formatVersion: 2 }, 'needs a newer mcycle'],
  [{ suites: 'bundled' }, 'suites must be a list of names'],
])('%j is refused', (settings, message) =>
  expect(() => readProject(write('bad.json', settings))).toThrow(message),
);

test('--watch builds again after an edit, and runs the failures first', async () => {
  passing('a', 'b');
  const child = spawn(process.execPath, [MAIN, 'verify', '--watch', '-j', '1'], {
    cwd: folder,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let notes = '';
  child.stderr.on('data', (text) => (notes += text));
  const waited = (count) => vi.waitFor(() => expect(notes.match(/Waiting/g)).toHaveLength(count), 60_000);
  try {
    await waited(1);
    write('source.mjs', '');
    await waited(2);
    write('order', '');
    passing('a', 'b', 'c');
    await waited(3);
  } finally {
    child.kill('SIGINT');
    await once(child, 'exit');
  }
  expect([read('order'), notes]).toEqual([
    'c a b ',
    expect.stringMatching(/the build failed[^]*Fixed 1 of 1 failure: c\n/),
  ]);
});
