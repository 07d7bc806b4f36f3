import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { workspace } from '../../cli/tests/support.js';

const { path, write, mcycle } = workspace();

describe('mcycle fuzz', { timeout: 60_000 }, () => {
  it('saves a growing suite that fails on the emulator and passes on the reference', () => {
    const emulator = 'fault:sra-clears-carry+no-echo-ram';
    const first = mcycle('fuzz', '-e', emulator, '--seed', '1', '--cases', '1000');
    expect(first.status).toBe(1);
    expect(first.stdout).toMatch(/^> .*SRA.*\[alu\.shift\.flags\]/);
    expect(first.stdout).toContain(`To replay: mcycle fuzz --emulator ${emulator} --seed 1 --cases 1000`);
    const second = mcycle('fuzz', '-e', emulator, '--seed', '1', '--cases', '12', '--only', 'dma', '--json');
    expect(JSON.parse(second.stdout).findings[0].files[0]).toMatch(/^mcycle-fuzz.roms.wrong-.*\.gb$/);

    mcycle(
      'verify',
      '--suite',
      'mcycle-fuzz/manifest.json',
      '-e',
      emulator,
      '-e',
      'reference',
      '-j',
      '1',
      '--out',
      'out',
    );
    const { runs } = JSON.parse(readFileSync(path('out/results.json'), 'utf8'));
    expect(runs[0].tests.length).toBe(1 + JSON.parse(second.stdout).findings.length);
    expect(runs.map(({ tests }) => [...new Set(tests.map(({ status }) => status))])).toEqual([
      ['fail'],
      ['pass'],
    ]);
  });

  it.each([
    [['--only', 'timers'], /unknown level "timers".*timer/],
    [['--model', 'gbc'], /unknown model "gbc"/],
    [['--cases', '0'], /whole number of at least 1/],
    [['--out', 'theirs'], /manifest\.json: belongs to another suite/],
  ])('refuses %j', (args, message) => {
    const theirs = { name: 'mine', tests: [{ id: 'a', vectors: 'a.json' }] };
    write('theirs/manifest.json', theirs);
    const { status, stderr } = mcycle('fuzz', '-e', 'reference', ...args);
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
    expect(JSON.parse(readFileSync(path('theirs/manifest.json'), 'utf8'))).toEqual(theirs);
  });

  it('says why an emulator did not start', () => {
    write('broken.cjs', 'console.error("no module named cpu"); process.exit(3);');
    const { status, stderr } = mcycle('fuzz', '-e', `exec:"${process.execPath}" broken.cjs`);
    expect(status).toBe(2);
    expect(stderr).toMatch(/broken\.cjs: .*before its greeting.*"no module named cpu"\n$/);
  });

  it('exits with 0 and saves nothing when there is no difference', () => {
    const { status, stdout } = mcycle('fuzz', '-e', 'reference', '--cases', '50', '--out', 'none');
    expect([status, existsSync(path('none/manifest.json'))]).toEqual([0, false]);
    expect(stdout).toContain('No difference in 50 cases');
  });
});
