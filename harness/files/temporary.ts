import { createHash, randomBytes } from 'node:crypto';
import { readdirSync, readlinkSync, rmSync } from 'node:fs';
import { hostname, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

/** A process id can be used again, and a thread shares it. */
const INSTANCE = randomBytes(3).toString('hex');

let place: string | undefined;

/** How the paths of this process's temporary folders start. They name it, so that stale ones can be told. */
export function ownPrefix(): string {
  return resolve(tmpdir(), `mcycle-${placeTag()}-${process.pid}-${INSTANCE}-`);
}

/** Removes the folders of processes that have gone, as after a power cut. */
export function removeStaleFolders(): void {
  const pattern = new RegExp(`^mcycle-${placeTag()}-(\\d+)-[0-9a-f]{6}-\\w{6}$`);
  for (const name of attempt(() => readdirSync(tmpdir())) ?? []) {
    const owner = pattern.exec(name)?.[1];
    if (owner && hasEnded(Number(owner))) removeFolder(join(tmpdir(), name));
  }
}

/** A folder that an emulator has locked is no reason to lose a run. */
export function removeFolder(path: string): void {
  attempt(() => rmSync(path, { recursive: true, force: true, maxRetries: 3 }));
}

/** Machines and containers may share a temporary folder, but not their process ids. */
function placeTag(): string {
  return (place ??= createHash('sha256')
    .update(`${hostname()} ${attempt(() => readlinkSync('/proc/self/ns/pid'))}`)
    .digest('hex')
    .slice(0, 6));
}

function hasEnded(pid: number): boolean {
  try {
    return !process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
