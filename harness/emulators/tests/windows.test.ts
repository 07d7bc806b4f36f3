import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test, vi } from 'vitest';
import { packagePath } from '../../files/package.js';

// cross-spawn asks for the platform once, as it loads. Nothing else is told that this is Windows.
const { platform } = process;
Object.defineProperty(process, 'platform', { value: 'win32' });
createRequire(import.meta.url)('cross-spawn');
Object.defineProperty(process, 'platform', { value: platform });

const { workspace } = await import('../../cli/tests/support.js');
const { openEmulator } = await import('../open.js');
const { path, write } = workspace();

test.skipIf(platform === 'win32').each(['cmd', 'bat'])(
  'a .%s file is handed to cmd.exe, with its arguments quoted',
  async (extension) => {
    const shell = write(
      'cmd.exe',
      `#!/bin/sh\nprintf '%s ' "$@" > "${path('line')}"\necho '{"protocol":1,"models":["dmg"]}'\ncat`,
    );
    const batch = write(`adapter.${extension}`, '@echo off\r\n');
    for (const file of [shell, batch]) chmodSync(file, 0o755);
    vi.stubEnv('comspec', shell);
    await (await openEmulator(`exec:"${batch}" a&b`)).close();
    expect(readFileSync(path('line'), 'utf8')).toMatch(/^\/d .*\/c ".*adapter\.(cmd|bat)"? "a&b"" $/);
  },
);

test("a checkout with Windows' usual setting keeps the line ends of scripts and fixtures", () => {
  const git = (...args) =>
    execFileSync('git', ['-c', 'core.autocrlf=true', '-c', 'core.safecrlf=false', ...args], {
      cwd: path('repo'),
    });
  const files = { '.ci/run': 'a\nb\n', 'tests/fixtures/log': 'a\r\nb\n' };
  for (const [name, text] of Object.entries(files)) write(`repo/${name}`, text);
  write('repo/.gitattributes', readFileSync(packagePath('.gitattributes')));
  git('init', '-q');
  git('add', '.');
  git('checkout-index', '--all', '--prefix=copy/');
  for (const [name, text] of Object.entries(files))
    expect(readFileSync(path(`repo/copy/${name}`), 'utf8')).toBe(text);
});
