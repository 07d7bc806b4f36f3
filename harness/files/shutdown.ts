import { spawnSync, type ChildProcess } from 'node:child_process';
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

/** Spawn with these, so that `tether` can end whatever the child starts as well. */
export const OWN_GROUP = { detached: process.platform !== 'win32', windowsHide: true } as const;

/** Ends a child and its descendants when the returned function is called, or however this process ends. */
export function tether(child: ChildProcess): () => void {
  const { pid } = child;
  if (pid === undefined) return () => {};
  const forget = startWatchdog().watch(pid);
  return onShutdown(() => {
    try {
      if (OWN_GROUP.detached) process.kill(-pid, 'SIGKILL');
      else if (child.exitCode === null) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
    } catch {
      // Nothing of the group is left.
    }
    forget();
  });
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
