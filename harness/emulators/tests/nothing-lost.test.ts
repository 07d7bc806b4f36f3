import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { basename, delimiter, dirname, join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { isRunning, MAIN, rom, send, statuses, store, workspace } from '../../cli/tests/support.js';
import { ownPrefix } from '../../files/temporary.js';
import { writeAtomically } from '../../files/write.js';
import { verify } from '../../suites/verify.js';
import { splitCommand } from '../command.js';

const { folder, path, write, manifest, run, mcycle } = workspace();
const isWindows = process.platform === 'win32';
const named = (...names) =>
  names.map((name, i) => ({
    id: `${i}`,
    rom: write(`${name}.gb`, rom(send('Passed'))),
    expect: { kind: 'blargg' },
  }));

/** An adapter that passes, unless `onLoad` returns the fields of another reply. */
const adapter = (name, onLoad, greeting = '') =>
  `exec:"${process.execPath}" "${write(
    `${name}.cjs`,
    `
    const fs = require('node:fs');
    console.log(JSON.stringify({ protocol: 1, models: ['dmg'], features: ['serial'], ${greeting} }));
    require('node:readline').createInterface({ input: process.stdin }).on('line', (line) => {
      const { id, rom } = JSON.parse(line);
      const fields = rom && ((name) => { ${onLoad} })(require('node:path').basename(rom, '.gb'));
      console.log('{"id":' + id + ',' + (fields || '"serial":[80,97,115,115,101,100]') + '}');
    });`,
  )}"`;

describe.skipIf(isWindows)('a write that is cut short', () => {
  const limited = (redirect, ...args) =>
    spawnSync('sh', ['-c', `ulimit -f 8; exec "$@" ${redirect}`, 'sh', process.execPath, MAIN, ...args], {
      cwd: folder,
      encoding: 'utf8',
    });
  const many = () => manifest(named(...Array(150).fill('fine')));

  test('leaves the earlier results, and is an error', () => {
    write('out/results.json', 'earlier');
    const { status, stderr } = limited('', 'verify', '-s', many(), '-o', 'out', '-j', '1');
    expect([status, stderr]).toEqual([2, expect.stringContaining('results.json: file too large')]);
    expect([readdirSync(path('out')), readFileSync(path('out/results.json'), 'utf8')]).toEqual([
      ['results.json'],
      'earlier',
    ]);
  });

  test('leaves the earlier save', () => {
    write('game.gb', rom(`${store(0, 0x0a)}\n${store(0xa000, 1)}`, { type: 0x03, ramSize: 32768 }));
    write('game.sav', Buffer.alloc(32768, 7));
    expect(limited('', 'run', 'game.gb', '-n', '1').status).toBe(2);
    expect(readFileSync(path('game.sav')).equals(Buffer.alloc(32768, 7))).toBe(true);
  });

  test('is an error on a redirected stdout too', () => {
    const { status, stderr } = limited('> list.json', 'suites', 'gbmicrotest', '--json');
    expect([status, stderr]).toEqual([2, expect.stringContaining('file too large')]);
  });
});

test.skipIf(isWindows)('replacing a file keeps its permissions and the link to it', () => {
  chmodSync(write('real.sav', 'old'), 0o600);
  symlinkSync('real.sav', path('link.sav'));
  writeAtomically(path('link.sav'), 'new');
  expect(lstatSync(path('link.sav')).isSymbolicLink()).toBe(true);
  expect([readFileSync(path('real.sav'), 'utf8'), statSync(path('real.sav')).mode & 0o777]).toEqual([
    'new',
    0o600,
  ]);
});

describe('no emulator costs a run its results', () => {
  test('by what it replies', async () => {
    const replies = `const deep = '['.repeat(1e5) + ']'.repeat(1e5);
      return { object: '"error":{"toString":1}', deep: '"error":' + deep, id: '"id":' + deep,
        declined: '"unsupported":{"toString":1}', long: '"error":"' + 'x'.repeat(7e6) + '"' }[name];`;
    const results = await run(
      named('object', 'deep', 'id', 'declined', 'long', 'fine'),
      adapter('odd', replies),
    );
    expect(statuses(results)).toEqual(['crash', 'crash', 'crash', 'skip', 'crash', 'pass']);
    expect(results[0].reason).toBe('the emulator reported: { toString: 1 }');
    expect(JSON.stringify(results).length).toBeLessThan(3000);
  });

  test('by refusing to start again', async () => {
    const mark = JSON.stringify(path('crashed'));
    const spec = adapter(
      'once',
      `if (name === 'exit') { fs.writeFileSync(${mark}, ''); process.exit(1); }`,
      `error: fs.existsSync(${mark}) ? 'locked' : undefined`,
    );
    expect(await run(named('fine', 'exit', 'fine'), spec)).toMatchObject([
      { status: 'pass' },
      { status: 'crash' },
      { status: 'crash', reason: 'the emulator could not be started again: locked' },
    ]);
  });

  test('by being missing among several', () => {
    const specs = ['exec:./none', 'cli:./none {rom}', 'module:none.mjs', 'libretro:none', 'reference'];
    const { status } = mcycle(
      'verify',
      '-s',
      manifest(named('fine')),
      ...specs.flatMap((spec) => ['-e', spec]),
    );
    const { runs } = JSON.parse(readFileSync(path('mcycle-report/results.json'), 'utf8'));
    expect([status, ...runs.map(({ tests }) => tests[0].status)]).toEqual([
      1,
      'crash',
      'crash',
      'crash',
      'crash',
      'pass',
    ]);
    expect(runs[0].unstarted).toBe('./none: cannot be run: no such file or directory');
  });

  test('by hanging on everything, which is waited for only twice', async () => {
    const spec = adapter(
      'hang',
      `fs.appendFileSync(${JSON.stringify(path('loads'))}, name + ' '); for (;;);`,
    );
    const results = await run(named('a', 'b', 'c', 'd'), spec, { timeout: 0.5 });
    expect([statuses(results), readFileSync(path('loads'), 'utf8')]).toEqual([
      Array(4).fill('timeout'),
      'a control ',
    ]);
  });

  test('by being slow, when it has a time limit', async () => {
    const spec = adapter('slow', 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300);');
    expect(await run(named('a', 'b'), spec, { timeLimit: 0.2 })).toMatchObject([
      { status: 'pass' },
      { status: 'timeout', reason: 'not reached within the time limit of 0.2 s' },
    ]);
  });
});

test('labels and folders tell apart emulators with one command', async () => {
  for (const [name, word] of [
    ['ann', 'Passed'],
    ['bo', 'Failed\\n'],
  ])
    write(
      `${name}/emu.mjs`,
      `import fs from 'node:fs'; fs.statSync('emu.mjs'); export default { load() {}, runFrame() {}, takeSerial: () => Buffer.from('${word}') };`,
    );
  const suite = manifest(named('fine'));
  mcycle('verify', '-s', suite, '-e', 'module:emu.mjs', '--folder', 'ann', '--label', 'Ann', '-o', 'a');
  mcycle('verify', '-s', suite, '-e', 'module:emu.mjs', '--folder', 'bo', '-o', 'b');
  expect(JSON.parse(mcycle('report', 'a', 'b', '--json').stdout).runs).toMatchObject([
    { emulator: 'Ann', spec: 'module:emu.mjs', folder: 'ann', tests: [{ status: 'pass' }] },
    { emulator: 'bo', tests: [{ status: 'fail' }] },
  ]);
  const emulators = ['ann', 'bo'].map((name) => ({ spec: 'module:emu.mjs', label: 'x', folder: path(name) }));
  await expect(verify({ suites: [suite], emulators })).rejects.toThrow('two emulators are called "x"');
});

describe.skipIf(isWindows)('nothing outlives mcycle', () => {
  mkdirSync(path('tmp'));
  const pids = path('pids');
  const hung = write(
    'hung.mjs',
    `import fs from 'node:fs'; export default { load() { fs.writeFileSync(${JSON.stringify(pids)}, '' + process.pid); for (;;); }, runFrame() {}, takeSerial: () => [] };`,
  );
  chmodSync(write('bin/git', `#!/bin/sh\nsleep 600 &\necho $$ $! > "${pids}"\nwait\n`), 0o755);
  const remote = write('remote.json', {
    name: 'remote',
    source: { repository: path('origin'), commit: '1'.repeat(40) },
    defaults: { model: 'dmg', seconds: 1 },
    tests: [{ id: 'a', rom: 'a.gb', expect: { kind: 'blargg' } }],
  });
  const env = { ...process.env, TMPDIR: path('tmp'), PATH: path('bin') + delimiter + process.env.PATH };

  test.each([
    ['SIGKILL', 'verify'],
    ['SIGQUIT', 'verify'],
    ['SIGKILL', 'fetch'],
    ['SIGTERM', 'fetch'],
  ])('%s during %s', async (signal, command) => {
    write('pids', '');
    const args =
      command === 'fetch'
        ? [remote]
        : ['-s', manifest(named('a')), '-e', `module:${hung}`, '--timeout', '600'];
    const child = spawn(
      'sh',
      ['-c', 'ulimit -c 0; exec "$@"', 'sh', process.execPath, MAIN, command, ...args],
      { cwd: folder, env, stdio: 'ignore' },
    );
    await vi.waitFor(() => expect(readFileSync(pids, 'utf8')).toMatch(/\d/), 60_000);
    expect(readdirSync(path('tmp'))).toHaveLength(1);
    child.kill(signal);
    await once(child, 'exit');
    const left = () => [
      ...readFileSync(pids, 'utf8').match(/\d+/g).map(Number).filter(isRunning),
      ...readdirSync(path('tmp')),
    ];
    await vi.waitFor(() => expect(left()).toEqual([]), 10_000);
  });

  test.runIf(process.platform === 'linux')(
    'SIGKILL while a child is starting, before its id is known',
    async () => {
      const script = `
      import { spawn } from 'node:child_process';
      import { writeFileSync } from 'node:fs';
      import { tethered } from ${JSON.stringify(join(dirname(MAIN), '../files/shutdown.js'))};
      tethered((options) => {
        writeFileSync(${JSON.stringify(pids)}, '' + spawn('sleep', ['600'], { ...options, stdio: 'ignore' }).pid);
        process.kill(process.pid, 'SIGKILL');
      });`;
      expect(spawnSync(process.execPath, [write('killed.mjs', script)]).signal).toBe('SIGKILL');
      await vi.waitFor(() => expect(isRunning(Number(readFileSync(pids, 'utf8')))).toBe(false), 10_000);
    },
  );

  test("a dead process's temporary folder is cleared, and a live one's is not", () => {
    const live = `tmp/${basename(ownPrefix())}abcdef`;
    const dead = live.replace(`-${process.pid}-`, `-${spawnSync('true').pid}-`);
    for (const each of [live, dead]) write(`${each}/a.gb`, '');
    spawnSync(process.execPath, [MAIN, 'verify', '-s', manifest(named('a')), '-e', adapter('fine', '')], {
      cwd: folder,
      env,
    });
    expect([live, dead].map((each) => existsSync(path(each)))).toEqual([true, false]);
  });
});

test('a quote that is never closed is refused', () => {
  expect(() => splitCommand('python3 "my adapter.py')).toThrow('the quote " is never closed');
});

test("run spells out a ROM's escape sequences on a terminal, and passes them to a pipe", () => {
  const file = write('escape.gb', rom(send('\x1b[2Jhi')));
  const terminal = write('terminal.cjs', 'process.stdout.isTTY = true;');
  const output = (...flags) =>
    spawnSync(process.execPath, [...flags, MAIN, 'run', file, '-n', '5'], { encoding: 'utf8' }).stdout;
  expect([output('--require', terminal), output()]).toEqual(['\\x1b[2Jhi', '\x1b[2Jhi']);
});

test("run starts its note on a new line of the terminal, wherever the ROM's text ends", () => {
  const terminal = write('terminal.cjs', 'process.stdout.isTTY = true;');
  const note = (text) =>
    spawnSync(
      process.execPath,
      ['--require', terminal, MAIN, 'run', write('line.gb', rom(send(text))), '-n', '5'],
      { encoding: 'utf8' },
    ).stderr;
  expect([note('hi'), note('hi\n')]).toEqual(['\nRan 5 frames on dmg\n', 'Ran 5 frames on dmg\n']);
});
