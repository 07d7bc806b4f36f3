import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { fetchSuites } from '../fetch.js';
import { verify } from '../verify.js';
import { breakpoint, FIBONACCI, rom, statuses, workspace } from '../../cli/tests/support.js';

const { path, write, manifest, mcycle } = workspace();
const bytes = rom(breakpoint(...FIBONACCI));
const sha256 = createHash('sha256').update(bytes).digest('hex');
const git = (...args) =>
  execFileSync(
    'git',
    ['-c', 'user.name=Test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false', ...args],
    {
      cwd: path('clones/origin'),
      encoding: 'utf8',
      stdio: 'pipe',
    },
  ).trim();

write('clones/origin/bin/a b,c.gb', bytes);
git('init');
git('add', '.');
git('commit', '-m', 'Add');
const commit = git('rev-parse', 'HEAD');
// The pinned commit is not the newest.
write('clones/origin/bin/a b,c.gb', 'changed');
git('commit', '-am', 'Change');
git('clone', '--bare', '.', path('mirror/owner/repo'));

const present = { id: 'a', rom: 'a b,c.gb', sha256, expect: { kind: 'mooneye' } };
const suite = (tests = [present], source = {}) =>
  manifest(tests, {
    source: { repository: pathToFileURL(path('clones/origin')).href, commit, folder: 'bin', ...source },
  });
const results = async () => (await verify({ suites: [path('suite.json')], jobs: 1 })).runs[0];

beforeEach(() => rmSync(path('cache'), { recursive: true, force: true }));

test.each([undefined, 'clones', 'clones/origin', 'mirror'])(
  'takes the pinned commit, from %s',
  async (from) => {
    const options = { suites: [suite()], from: from && path(from) };
    expect(await fetchSuites(options)).toMatchObject([{ name: 'mine', files: 1, added: 1, missing: [] }]);
    expect(await results()).toMatchObject({ suiteCommit: commit, tests: [{ status: 'pass' }] });
    expect(await fetchSuites(options)).toMatchObject([{ files: 1, added: 0 }]);
  },
);

test('a file that the repository lacks is skipped', async () => {
  const suites = [suite([present, { ...present, id: 'b', rom: 'absent.gb' }])];
  expect(await fetchSuites({ suites, from: path('mirror') })).toMatchObject([{ missing: ['bin/absent.gb'] }]);
  expect(statuses((await results()).tests)).toEqual(['pass', 'skip']);
});

test('a damaged cache is noticed, and fetching again mends it', async () => {
  const options = { suites: [suite()], from: path('mirror') };
  const [{ folder }] = await fetchSuites(options);
  writeFileSync(join(folder!, 'bin/a b,c.gb'), bytes.subarray(1));
  await expect(results()).rejects.toThrow(/a b,c\.gb: wrong hash.*run: mcycle fetch/);
  expect(await fetchSuites(options)).toMatchObject([{ added: 1 }]);
  expect(statuses((await results()).tests)).toEqual(['pass']);
});

test('a wrong hash is status 2, and nothing is stored', async () => {
  const { status, stderr } = mcycle(
    'fetch',
    suite([{ ...present, sha256: 'f'.repeat(64) }]),
    '--from',
    'mirror',
  );
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/^mcycle: mine: .*bin\/a b,c\.gb: wrong hash.*\n$/),
  ]);
  expect(readdirSync(path('cache'), { recursive: true }).filter((name) => name.includes('.'))).toEqual([]);
  await expect(results()).rejects.toThrow('not in the cache');
});

test('a download that breaks off is an error, and the suite stays unfetched', async () => {
  const server = createServer((_, response) => {
    response.writeHead(200, { 'content-length': 1000 }).write('001e', () => response.destroy());
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  process.env.no_proxy = '127.0.0.1';
  const repository = `http://127.0.0.1:${server.address().port}/repo`;
  const [{ error }] = await fetchSuites({ suites: [suite([present], { repository })] }).finally(() =>
    server.close(),
  );
  expect(error).toContain(`${repository}: download failed`);
  await expect(results()).rejects.toThrow('not in the cache');
});

test('a folder without the commit, and a path that leaves the repository, are refused', async () => {
  const from = path('mirror');
  const [{ error }] = await fetchSuites({ suites: [suite([present], { commit: '1'.repeat(40) })], from });
  expect(error).toContain('no repository here has commit 1111');
  await expect(fetchSuites({ suites: [suite()], from: path('none') })).rejects.toThrow('none: no such file');
  await expect(fetchSuites({ suites: [suite([{ ...present, rom: '../../x.gb' }])], from })).rejects.toThrow(
    'outside the source',
  );
  expect(existsSync(path('cache/x.gb'))).toBe(false);
});

describe("the user's git settings", () => {
  afterEach(() => vi.unstubAllEnvs());

  test('may make SHA-256 the default hash', async () => {
    vi.stubEnv('GIT_DEFAULT_HASH', 'sha256');
    expect(await fetchSuites({ suites: [suite()] })).toMatchObject([{ added: 1 }]);
  });

  test('never make it ask for a password', async () => {
    const server = createServer((_, response) =>
      response.writeHead(401, { 'www-authenticate': 'Basic' }).end(),
    );
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    chmodSync(write('ask', `#!/bin/sh\ntouch "${path('asked')}"\n`), 0o755);
    for (const name of ['GIT_ASKPASS', 'SSH_ASKPASS']) vi.stubEnv(name, path('ask'));
    vi.stubEnv('no_proxy', '127.0.0.1');
    const repository = `http://127.0.0.1:${server.address().port}/repo`;
    const [{ error }] = await fetchSuites({ suites: [suite([present], { repository })] }).finally(() =>
      server.close(),
    );
    expect([error, existsSync(path('asked'))]).toEqual([expect.stringContaining('download failed'), false]);
  });
});

test('a blobless clone beside a full one is passed over', async () => {
  git('config', 'uploadpack.allowFilter', 'true');
  git(
    'clone',
    '--bare',
    '--filter=blob:none',
    pathToFileURL(path('clones/origin')).href,
    path('both/a-blobless'),
  );
  git('clone', '--bare', '.', path('both/b-full'));
  expect(await fetchSuites({ suites: [suite()], from: path('both') })).toMatchObject([
    { added: 1, missing: [] },
  ]);
});
