import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { fingerprint } from '../screen-check.js';

const folder = mkdtempSync(join(tmpdir(), 'mcycle-bench-'));
afterAll(() => rmSync(folder, { recursive: true }));

function bench(...args: string[]) {
  const command = ['dist/harness/cli/mcycle.js', 'bench', '--frames', '5', '--rounds', '1', ...args];
  return spawnSync(process.execPath, command, {
    encoding: 'utf8',
    env: { ...process.env, MCYCLE_CACHE: folder },
  });
}

function module(name: string, body: string) {
  writeFileSync(join(folder, name), `export default { load() {}, ${body} };`);
  return ['--emulator', `module:${join(folder, name)}`];
}

describe('mcycle bench', () => {
  test('has a row for each engine with audio on and off, and the translator names its blocks', () => {
    const { status, stdout } = bench('--workload', 'raster', '--frames', '200');
    expect(status).toBe(0);
    expect(stdout.match(/^\| mcycle, \w+, audio \w+ .*reached/gm)).toHaveLength(4);
    expect(stdout).toContain('Hottest translated blocks');
  });

  test('gives no ratio to an emulator that draws nothing, dies, or lacks the model', () => {
    const { status, stdout } = bench(
      ...['--workload', 'raster', '--engine', 'interpret', '--json'],
      ...module('idle.mjs', 'runFrame() {}, screen: () => new Uint8Array(160 * 144)'),
      ...module('dies.mjs', 'runFrame() { process.exit(3); }'),
      ...module('colour.mjs', "runFrame() {}, models: ['cgb']"),
    );
    const { rows } = JSON.parse(stdout).workloads[0];
    expect(rows.map((row) => [row.status, row.ratio !== undefined])).toEqual([
      ['ok', true],
      ['ok', true],
      ['wrong-screen', false],
      ['failed', false],
      ['skipped', false],
    ]);
    expect(status).toBe(1);
  });

  test.each([
    [['--workload', 'rastr'], 'raster'],
    [['--workload', 'cpu_instrs'], 'mcycle fetch gb-test-roms'],
    [['--workload', 'raster', '--engine', 'interpret', '--emulator', 'libretro:nothing'], 'nothing'],
  ])('refuses %j', (args, message) => {
    const { status, stderr } = bench(...args);
    expect([status, stderr.trim().split('\n').at(-1)]).toEqual([2, expect.stringContaining(message)]);
  });
});

test('a fingerprint ignores the palette and nothing else', () => {
  const of = (...greys: number[]) =>
    fingerprint({
      width: 3,
      height: 1,
      pixels: Uint8Array.from(greys.flatMap((grey) => [grey, grey, grey, 255])),
    });
  expect(of(0, 9, 0)).toBe(of(255, 80, 255));
  expect(of(0, 9, 0)).not.toBe(of(0, 9, 9));
});
