import { spawn } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { blamingFile, messageOf, systemCause } from '../files/errors.js';
import { InputError } from '../core/input-error.js';
import { tethered } from '../files/shutdown.js';

const SEARCH_DEPTH = 2;
/** A download slower than a byte a second for this long has stalled. */
const STALL_SECONDS = 60;

/** git ran and failed. The message is its last word on why. */
export class GitError extends Error {}

/** Runs git on one repository. The repository's own hooks and file system monitor are never run. */
export function git(directory: string, args: readonly string[], input = ''): Promise<Buffer> {
  // Inside a git hook these would redirect the command to the hook's repository.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^GIT_(WORK_TREE|INDEX_FILE|OBJECT_DIRECTORY|COMMON_DIR)$/.test(name),
  );
  const env = {
    ...Object.fromEntries(inherited),
    GIT_DIR: directory,
    // Manifests pin SHA-1 commits.
    GIT_DEFAULT_HASH: 'sha1',
    // Nothing may ask for a password. An empty GIT_ASKPASS also overrides core.askPass and SSH_ASKPASS.
    GIT_TERMINAL_PROMPT: '0',
    GIT_ASKPASS: '',
    SSH_ASKPASS_REQUIRE: 'never',
    GCM_INTERACTIVE: 'never',
    GIT_NO_LAZY_FETCH: '1',
    GIT_HTTP_LOW_SPEED_LIMIT: '1',
    GIT_HTTP_LOW_SPEED_TIME: String(STALL_SECONDS),
  };
  return new Promise((resolve, reject) => {
    const command = ['-c', 'core.fsmonitor=false', ...args];
    const { child, stop } = tethered((options) => spawn('git', command, options), env);
    const output: Buffer[] = [];
    let errors = '';
    child.stdout.on('data', (bytes: Buffer) => output.push(bytes));
    child.stderr.on('data', (bytes: Buffer) => (errors += bytes.toString()));
    child.stdin.on('error', () => {}).end(input);
    child.on('error', (error) =>
      reject(
        new InputError(`git: cannot be run (${systemCause(error) ?? messageOf(error)}); fetching needs it`),
      ),
    );
    child.on('close', (status) => {
      stop();
      const cause = /^(?:fatal|error): (.*)/m.exec(errors)?.[1] ?? (errors.trim() || 'git was stopped');
      if (status === 0) resolve(Buffer.concat(output));
      else reject(new GitError(cause));
    });
  });
}

/** The git directories of the repositories at `folder` and up to two levels below it, bare or not. */
export function findRepositories(folder: string, depth = SEARCH_DEPTH): string[] {
  const isBare = existsSync(join(folder, 'HEAD')) && existsSync(join(folder, 'objects'));
  if (isBare) return [resolve(folder)];
  const own = existsSync(join(folder, '.git')) ? [resolve(folder, '.git')] : [];
  if (depth === 0) return own;
  const names =
    depth === SEARCH_DEPTH ? blamingFile(folder, () => readdirSync(folder)) : listIfFolder(folder);
  const below = names.filter((name) => name !== '.git').sort();
  return [...own, ...below.flatMap((name) => findRepositories(join(folder, name), depth - 1))];
}

function listIfFolder(path: string): string[] {
  try {
    return readdirSync(path);
  } catch {
    return [];
  }
}

export async function hasCommit(directory: string, commit: string): Promise<boolean> {
  try {
    await git(directory, ['cat-file', '-e', `${commit}^{tree}`]);
    return true;
  } catch (error) {
    if (error instanceof GitError) return false;
    throw error;
  }
}

/** The contents of files at a commit. One that the repository lacks is undefined. */
export async function readBlobs(
  directory: string,
  commit: string,
  paths: readonly string[],
): Promise<(Buffer | undefined)[]> {
  let output: Buffer;
  try {
    output = await git(
      directory,
      ['cat-file', '--batch'],
      paths.map((path) => `${commit}:${path}\n`).join(''),
    );
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    // In a partial clone git dies at the first file that was left out, so each is asked for by itself.
    const blobs: (Buffer | undefined)[] = [];
    for (const path of paths)
      blobs.push(paths.length > 1 ? (await readBlobs(directory, commit, [path]))[0] : undefined);
    return blobs;
  }
  let position = 0;
  return paths.map(() => {
    const headerEnd = output.indexOf('\n', position);
    const [, type, size] = /^[0-9a-f]+ (\w+) (\d+)$/.exec(output.toString('utf8', position, headerEnd)) ?? [];
    position = headerEnd + 1;
    if (size === undefined) return undefined;
    const contents = output.subarray(position, position + Number(size));
    position += contents.length + 1;
    return type === 'blob' ? contents : undefined;
  });
}
