import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, describe, expect, test } from 'vitest';

const scratch = mkdtempSync(join(tmpdir(), 'mcycle package '));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

function run(folder: string, program: string, ...args: string[]) {
  const env = { ...process.env, MCYCLE_CACHE: join(scratch, 'empty cache') };
  const { status, stdout, stderr, error } = spawnSync(program, args, { cwd: folder, env, encoding: 'utf8' });
  expect(status, `${program} ${args.join(' ')}\n${error ?? stdout + stderr}`).toBe(0);
  return stdout;
}

function install(name: string, source: string) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', source);
  return folder;
}

function packed() {
  const output = run('.', 'npm', 'pack', '--silent', '--ignore-scripts', '--pack-destination', scratch);
  return join(scratch, output.trim().split('\n').at(-1)!);
}

describe.each([
  ['npm pack', packed],
  ['a git URL', () => `git+${pathToFileURL(resolve('.')).href}`],
])('installed from %s', (name, source) => {
  let folder: string;

  test('mcycle verify passes the bundled suites and writes a report', () => {
    folder = install(name, source());
    run(folder, 'npx', '--no', 'mcycle', 'verify');
    const { runs } = JSON.parse(readFileSync(join(folder, 'mcycle-report/results.json'), 'utf8'));
    const statuses = runs.flatMap((each: { tests: { status: string }[] }) =>
      each.tests.map(({ status }) => status),
    );
    expect(statuses.length).toBeGreaterThan(60);
    expect(new Set(statuses)).toEqual(new Set(['pass']));
    expect(existsSync(join(folder, 'mcycle-report/report.html'))).toBe(true);
  });

  test('both exports load, and their declarations compile', () => {
    const program = `
      import { verify } from 'mcycle';
      import { GameBoy, Sm83Mode } from 'mcycle/model';
      const gameBoy = new GameBoy(new Uint8Array(0x8000));
      gameBoy.step();
      console.log(typeof verify, gameBoy.cpu.pc, gameBoy.cpu.mode === Sm83Mode.Running);`;
    writeFileSync(join(folder, 'use.ts'), program);
    run(
      folder,
      resolve('node_modules/.bin/tsc'),
      '--strict',
      '--isolatedModules',
      '--module',
      'nodenext',
      'use.ts',
    );
    expect(run(folder, process.execPath, 'use.js').trim()).toBe('function 257 true');
  });
});

test('npm install --global from a git URL, as docs/ci.md has it, also over an earlier one', () => {
  const prefix = join(scratch, 'global');
  for (let round = 0; round < 2; round++) {
    const url = `git+${pathToFileURL(resolve('.')).href}`;
    run(scratch, 'env', `npm_config_prefix=${prefix}`, 'npm', 'install', '--global', url);
    expect(run(scratch, join(prefix, 'bin/mcycle'), 'verify', '-s', 'bundled', '-f', 'alu/*')).toContain(
      '100%',
    );
  }
});
