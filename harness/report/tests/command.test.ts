import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { packagePath } from '../../files/package.js';
import { loadResults, readResults, renderMarkdown, REPORT_FILES, writeBaseline } from '../index.js';
import { resultsOf, runOf, scratchFolder } from './samples.js';

const FIXTURE = packagePath('harness/report/tests/fixtures/results-v1.json');

function saved(value: unknown, folder = scratchFolder(), name = 'results.json'): string {
  const path = join(folder, name);
  writeFileSync(path, typeof value === 'string' || Buffer.isBuffer(value) ? value : JSON.stringify(value));
  return path;
}

function mcycle(folder: string, ...args: string[]) {
  const main = packagePath('dist', 'harness', 'cli', 'mcycle.js');
  const env = { ...process.env, MCYCLE_CACHE: join(folder, 'cache') };
  return spawnSync(process.execPath, [main, ...args], { cwd: folder, env, encoding: 'utf8' });
}

const report = (folder: string, ...args: string[]) => mcycle(folder, 'report', ...args);

describe('reading results', () => {
  it('opens version 1', () => {
    const markdown = renderMarkdown(readResults(FIXTURE));
    expect(markdown).toContain('| 1 | Example | 1.2 | 1/6 | 4 | 1 | 16.6% |');
    expect(markdown).toContain('| 1 | Peer | 2026-03-21 | 1/1 | 0 | 0 | 100% |');
  });

  it('reads UTF-16 with a byte-order mark and CRLF, and fields that it does not know', () => {
    const results = { ...resultsOf(runOf('é', 's', { a: 'pass' })), later: true };
    const text = `\ufeff${JSON.stringify(results, undefined, 2).replaceAll('\n', '\r\n')}`;
    expect(readResults(saved(Buffer.from(text, 'utf16le')))).toEqual(results);
  });

  const withTests = (...tests: unknown[]) => ({
    formatVersion: 1,
    runs: [{ emulator: 'e', suite: 's', tests }],
  });
  const passing = { id: 'a', status: 'pass' };
  it.each([
    ['{"formatVersion": 1,', 'not valid JSON'],
    ['null', 'not a results file'],
    [{ name: 'a manifest', tests: [] }, 'not a results file: formatVersion is missing'],
    [{ formatVersion: 2 }, 'is in results format 2, and this mcycle reads up to 1'],
    [withTests({ id: 'a', status: 'ok' }), 'test "a": runs[0].tests[0].status must be one of pass, fail'],
    [
      withTests({ ...passing, screen: { actual: '"' } }),
      'test "a": runs[0].tests[0].screen.actual must be a PNG',
    ],
    [withTests(null), 'runs[0].tests[0] must be object'],
    [withTests(passing, passing), 'test "a": listed twice'],
    [
      withTests({ ...passing, vectors: { total: 1, passed: 2, level: 'bus' } }),
      'test "a": vectors.passed exceeds',
    ],
    [{ ...withTests(passing), shard: { index: 1, count: 1 } }, 'test "a": order is missing'],
    [{ ...withTests(), shard: { index: 3, count: 2 } }, 'there is no shard 3/2'],
    [withTests(), 'no test results to report'],
    [
      { ...withTests({ id: 'a', status: 'skip', order: 0 }), shard: { index: 1, count: 1 } },
      'nothing was checked',
    ],
  ])('names the file and the cause for %j', (value, cause) => {
    const path = saved(value);
    expect(() => loadResults([path])).toThrow(`${path}: ${cause}`);
  });
});

describe('mcycle report', () => {
  it('writes every format, and a baseline that later runs are held to', () => {
    const folder = scratchFolder();
    saved(resultsOf(runOf('mine', 's', { a: 'pass', b: 'fail' })), folder);
    expect(report(folder, '.', '--save-baseline', 'ci/baseline.json').status).toBe(0);
    expect(readdirSync(join(folder, 'mcycle-report')).sort().join(' ')).toBe(
      'badge.svg junit.xml report.html report.md results.csv results.json',
    );
    expect(report(folder, '.', '--baseline', 'ci/baseline.json').status).toBe(0);

    saved(resultsOf(runOf('mine', 's', { a: 'fail', b: 'pass' })), folder);
    const { status, stdout } = report(folder, '.', '--baseline', 'ci/baseline.json', '--json');
    expect(status).toBe(1);
    expect(JSON.parse(stdout).baseline).toMatchObject({ broken: [{ id: 'a' }], fixed: [{ id: 'b' }] });
    for (const name of ['report.md', 'report.html'])
      expect(readFileSync(join(folder, 'mcycle-report', name), 'utf8')).toContain('s/a on mine: pass → fail');
  });

  it('merges real shards into the same files as the unsharded run', () => {
    const folder = scratchFolder();
    const verify = ['verify', '--suite', 'bundled', '--filter', 'halt/', '--jobs', '1', '--out'];
    mcycle(folder, ...verify, 'whole');
    for (const part of ['1', '2']) mcycle(folder, ...verify, part, '--shard', `${part}/2`);
    expect(report(folder, '2', '1', '--out', 'merged').status).toBe(0);
    // Only a run knows how long its tests took, and only JUnit says.
    const contents = (name: string) =>
      Object.values(REPORT_FILES).map((file) =>
        readFileSync(join(folder, name, file), 'utf8').replace(/ time="[\d.]+"/g, ' time'),
      );
    expect(contents('merged')).toEqual(contents('whole'));
  });

  it('says why the published results cannot be fetched', () => {
    const folder = scratchFolder();
    saved(resultsOf(runOf('mine', 'shootout', { a: 'pass' })), folder);
    const { status, stderr } = report(folder, '.', '--published', '--from', '.');
    expect([status, stderr]).toEqual([2, expect.stringContaining('holds no git repository')]);
  });

  it('refuses a missing shard in one line, and writes nothing', () => {
    const folder = scratchFolder();
    saved({ ...resultsOf(runOf('mine', 's', {})), shard: { index: 1, count: 2 } }, folder, 'one.json');
    const { status, stderr } = report(folder, 'one.json');
    expect([status, existsSync(join(folder, 'mcycle-report'))]).toEqual([2, false]);
    expect(stderr).toMatch(/^mcycle: one.json: shard 2\/2 is missing[^\n]*\n$/);
  });

  it('lets an interrupted run neither satisfy a baseline nor become one', () => {
    const folder = scratchFolder();
    const whole = resultsOf(runOf('mine', 's', { a: 'pass' }));
    const baseline = saved(whole, folder, 'baseline.json');
    const partial = { ...whole, interrupted: true };
    expect(report(folder, saved(partial, folder), '--baseline', baseline).status).toBe(1);
    expect(() => writeBaseline(partial, baseline)).toThrow('a baseline needs a whole run');
    expect(readResults(baseline)).toEqual(whole);
  });
});
