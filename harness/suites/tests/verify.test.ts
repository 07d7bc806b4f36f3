import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { packagePath } from '../../files/package.js';
import { readResults } from '../../report/index.js';
import { builtInSuites, findSuites } from '../catalogue.js';
import { filesOf } from '../suite.js';
import { verify } from '../verify.js';
import {
  breakpoint,
  FIBONACCI,
  png,
  pushBc,
  rom,
  statuses,
  store,
  workspace,
} from '../../cli/tests/support.js';

const { path, write, manifest, run, mcycle } = workspace();
const good = rom(breakpoint(...FIBONACCI));
write('roms/pass.gb', good);
write('roms/fail.gb', rom(breakpoint(0x42)));
write('roms/loop.gb', rom(''));
const entry = (name, fields = {}) => ({
  id: name,
  rom: `roms/${name}.gb`,
  expect: { kind: 'mooneye' },
  ...fields,
});

describe('built-in suites', () => {
  test('have their stated sizes, and a hash for every file', async () => {
    const suites = (await builtInSuites()).filter((suite) => suite.source);
    expect(Object.fromEntries(suites.map(({ name, tests }) => [name, tests.length]))).toMatchObject({
      sm83: 500,
      'gameboy-cpu-tests': 241,
      shootout: 258,
      'shootout-extra': 70,
      gbmicrotest: 482,
      docboy: suites.find(({ name }) => name === 'docboy').size,
      nes: 123,
      accuracycoin: 141,
    });
    expect(suites.flatMap(({ tests }) => tests.flatMap(filesOf)).filter((file) => !file.hash)).toEqual([]);
  });

  test('families select parts of suites, and merge', async () => {
    const sizes = async (...names) =>
      (await findSuites(names)).map(({ name, tests }) => `${name} ${tests.length}`);
    expect(await sizes('acid', 'blargg')).toEqual(['shootout 54']);
    expect(await sizes('mealybug')).toEqual(['shootout 24', 'shootout-extra 47']);
    await expect(sizes('moneye')).rejects.toThrow('moneye: no such suite or manifest: did you mean mooneye?');
  });

  test('one that is not cached is an error when named, and a hint otherwise', async () => {
    await expect(verify({ suites: ['acid'] })).rejects.toThrow(
      'shootout: not in the cache; run: mcycle fetch acid',
    );
    const { status, stdout, stderr } = mcycle('verify', '--filter', 'bundled/halt/*', '--json', '-j', '2');
    expect(new Set(statuses(JSON.parse(stdout).runs[0].tests))).toEqual(new Set(['pass']));
    expect([status, stderr]).toEqual([0, expect.stringMatching(/^Not cached.*sm83.*mcycle fetch\n$/)]);
  });
});

describe('manifests', () => {
  test('version 1 of the manifest and vector formats still opens', async () => {
    const fixture = (name) => readFileSync(packagePath('harness/suites/tests/fixtures/suite-v1', name));
    for (const name of ['suite.json', 'vectors.json']) write(`v1/${name}`, fixture(name));
    write('v1/a.gb', rom(`${store(0xff82, 1)}\n${breakpoint(...FIBONACCI)}`));
    write(
      'v1/white.png',
      png(() => 255),
    );
    const { runs } = await verify({ suites: [path('v1/suite.json')], jobs: 1 });
    expect(statuses(runs[0].tests)).toEqual(['pass', 'timeout', 'pass', 'pass', 'pass']);
  });

  test('paths may be absolute or use backslashes, and numbers may be hexadecimal', async () => {
    const memory = { kind: 'memory', address: '0x0100', pass: '$C3' };
    const tests = [
      entry('a', { rom: path('roms/pass.gb') }),
      entry('b', { rom: 'roms\\pass.gb', model: 'DMG', expect: memory }),
    ];
    expect(statuses(await run(tests))).toEqual(['pass', 'pass']);
  });

  write('roms/short.gb', good.subarray(0, 100));
  write('roms/odd.gb', good.with(0x147, 0x77));
  write(
    'small.png',
    png(() => 0, 10, 10),
  );
  test.each([
    [[], 'suite.json: tests must be a list of at least one test'],
    [[entry('pass'), entry('pass')], 'test "pass": id is used twice'],
    [[{ rom: 'a.gb' }], 'test number 1: id is missing'],
    [[entry('pass', { seconds: -1 })], 'test "pass": seconds must be a number above 0'],
    [[entry('pass', { model: 'dmh' })], 'test "pass": model "dmh" is unknown: did you mean dmg?'],
    [[entry('pass', { expect: undefined })], 'test "pass": expect is missing'],
    [[entry('pass', { expect: { kind: 'moon' } })], 'test "pass": expect.kind must be one of mooneye'],
    [[entry('pass', { expect: { kind: 'memory', pass: 1 } })], 'test "pass": expect.address is missing'],
    [
      [entry('pass', { expect: { kind: 'screenshot', images: ['a'], tolerence: 1 } })],
      'expect.tolerence is not a known field',
    ],
    [[entry('pass', { expect: { kind: 'screenshot', images: ['small.png'] } })], 'small.png: is 10×10'],
    [[entry('pass', { sha256: '0'.repeat(64) })], 'pass.gb: wrong hash'],
    [[entry('none')], 'none.gb: no such file or directory'],
    [[entry('short')], 'short.gb: '],
    [[entry('odd')], 'odd.gb: '],
  ])('a fault is refused before anything runs (%#)', async (tests, message) => {
    const onProgress = () => expect.unreachable();
    await expect(run(tests, 'reference', { onProgress })).rejects.toMatchObject({
      name: 'InputError',
      message: expect.stringContaining(message),
    });
  });

  test('a wrong header checksum is only a warning', async () => {
    write('roms/sum.gb', good.with(0x14d, good[0x14d] ^ 1));
    const warnings = [];
    expect(statuses(await run([entry('sum')], 'reference', { onWarning: (w) => warnings.push(w) }))).toEqual([
      'pass',
    ]);
    expect(warnings).toEqual([expect.stringMatching(/sum\.gb: .*checksum/)]);
  });
});

test.each([
  ['a', ['a']],
  ['mer', ['timer/a.gb (DMG)', 'timer/deep/b.gb']],
  ['timer/*', ['timer/a.gb (DMG)', 'timer/deep/b.gb']],
  ['*(DMG)', ['timer/a.gb (DMG)']],
  ['*b.gb', ['timer/deep/b.gb']],
  ['mine/{a,zzz}', ['a']],
])('--filter %s', async (filter, ids) => {
  const tests = ['a', 'timer/a.gb (DMG)', 'timer/deep/b.gb'].map((id) => entry('pass', { id }));
  expect((await run(tests, 'reference', { filters: [filter] })).map(({ id }) => id)).toEqual(ids);
});

test('a note is added to the reason of a failure, and only then', async () => {
  const [passed, failed] = await run(['pass', 'fail'].map((name) => entry(name, { note: 'Known' })));
  expect([passed.reason, failed.reason]).toEqual([undefined, 'the ROM signalled failure ($42). Known']);
});

test('tests that the reference generated do not count towards its score', async () => {
  const suite = manifest([{ id: 'v', vectors: write('v.json', [pushBc()]) }], { generated: true });
  const other = `module:${packagePath('examples/javascript/cpu.mjs')}`;
  const { runs } = await verify({ suites: [suite], emulators: ['reference', other], jobs: 1 });
  expect(runs.map(({ unscored }) => Boolean(unscored))).toEqual([true, false]);
});

describe('the command', () => {
  const tests = [entry('pass'), entry('fail'), entry('loop'), entry('pass', { id: 'again', model: 'cgb' })];
  const verifying = (...args) => mcycle('verify', '--suite', 'suite.json', ...args);
  const read = (folder) => readFileSync(path(`${folder}/results.json`), 'utf8');

  test('writes results, and shards merge into the same file', () => {
    manifest(tests);
    expect(verifying('--out', 'whole', '--jobs', '2').status).toBe(1);
    expect(statuses(readResults(path('whole/results.json')).runs[0].tests)).toEqual([
      'pass',
      'fail',
      'timeout',
      'pass',
    ]);
    for (const shard of [1, 2]) verifying('--out', `part${shard}`, '--shard', `${shard}/2`);
    mcycle('report', 'part2', 'part1', '--out', 'merged');
    expect(read('merged')).toBe(read('whole'));
  });

  test('with a baseline, fails only on a regression', () => {
    manifest(tests);
    expect(verifying('--baseline', 'whole/results.json').status).toBe(0);
    manifest(tests.with(0, entry('fail', { id: 'pass' })));
    expect(verifying('--baseline', 'whole/results.json').status).toBe(1);
  });

  test.each([
    [['--filter', 'zzz'], 'nothing to check: no test matches --filter zzz'],
    [['--shard', '3/2'], 'Give I/N'],
    [['--emulator', 'refrence'], 'did you mean reference?'],
    [['--baseline', 'none.json'], 'none.json: no such file or directory'],
    [['--out', 'suite.json'], 'suite.json: is a file, not a folder'],
  ])('%j is one line and status 2, and leaves earlier results', (args, message) => {
    const before = read('whole');
    const { status, stdout, stderr } = verifying('--out', 'whole', ...args);
    expect([status, stdout, stderr.split('\n')]).toEqual([2, '', [expect.stringContaining(message), '']]);
    expect(read('whole')).toBe(before);
  });

  test('a run that skips everything is an error', () => {
    const { status, stderr } = verifying(
      '--out',
      'skips',
      '-e',
      `module:${packagePath('examples/javascript/cpu.mjs')}`,
    );
    expect([status, stderr]).toEqual([2, expect.stringMatching(/nothing was checked.*does not run ROMs\n$/)]);
    expect(existsSync(path('skips/results.json'))).toBe(true);
  });

  test('--version exits with 0, and an unknown command with 2', () => {
    expect(mcycle('--version')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/),
    });
    expect(mcycle('verfy')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^mcycle: .*verify.*\n$/),
    });
  });
});
