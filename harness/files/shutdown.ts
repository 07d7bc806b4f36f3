import { spawnSync, type ChildProcess, type CommonOptions } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { blamingFile } from './errors.js';
import { ownPrefix, removeFolder, removeStaleFolders } from './temporary.js';
import { Watchdog } from './watchdog.js';

export const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const pending = new Set<() => void>();
let watchdog: Watchdog | undefined;

/** Runs `cleanUp` once: when the returned function is called, or else when the process ends, even by Ctrl-C. */
export function onShutdown(cleanUp: () => void): () => void {
  const runOnce = (): void => {
    if (!pending.delete(runOnce)) return;
    if (pending.size === 0) listen('off');
    cleanUp();
  };
  if (pending.size === 0) listen('on');
  pending.add(runOnce);
  return runOnce;
}

export interface TemporaryFolder {
  readonly path: string;
  remove(): void;
}

export function temporaryFolder(): TemporaryFolder {
  startWatchdog();
  const path = blamingFile(tmpdir(), () => mkdtempSync(ownPrefix()));
  return { path, remove: onShutdown(() => removeFolder(path)) };
}

const HAS_GROUPS = process.platform !== 'win32';

/**
 * Starts a child with the options that `start` is given, in a process group of its own. `stop` ends it and its
 * descendants, as does the end of this process, however that comes.
 */
export function tethered<Child extends ChildProcess>(
  start: (options: CommonOptions & { detached: boolean }) => Child,
  env = process.env,
): { child: Child; stop: () => void } {
  const watcher = startWatchdog();
  const child = watcher.watch((mark) =>
    start({ detached: HAS_GROUPS, windowsHide: true, env: { ...env, ...mark } }),
  );
  const { pid } = child;
  if (pid === undefined) return { child, stop: () => {} };
  const stop = onShutdown(() => {
    try {
      if (HAS_GROUPS) process.kill(-pid, 'SIGKILL');
      else if (child.exitCode === null) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
    } catch {
      // Nothing of the group is left.
    }
    watcher.forget(pid);
  });
  return { child, stop };
}

function startWatchdog(): Watchdog {
  if (!watchdog) removeStaleFolders();
  return (watchdog ??= new Watchdog(ownPrefix()));
}

function listen(method: 'on' | 'off'): void {
  const events: NodeJS.EventEmitter = process;
  events[method]('exit', runAll);
  for (const signal of STOP_SIGNALS) events[method](signal, onSignal);
}

/** Latest first, so that a process ends before its folder goes. */
function runAll(): void {
  for (const cleanUp of [...pending].reverse()) cleanUp();
}

/** Whoever else listens for the signal means to stop in good order. Otherwise it must still end the process. */
function onSignal(signal: NodeJS.Signals): void {
  if (process.listenerCount(signal) > 1) return;
  runAll();
  process.kill(process.pid, signal);
}
