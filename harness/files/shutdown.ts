import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { blamingFile } from './errors.js';

export const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const pending = new Set<() => void>();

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
  const path = blamingFile(tmpdir(), () => mkdtempSync(join(tmpdir(), 'mcycle-')));
  return { path, remove: onShutdown(() => rmSync(path, { recursive: true, force: true, maxRetries: 3 })) };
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
