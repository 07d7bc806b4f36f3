import { fstatSync, writeFileSync } from 'node:fs';
import { stripVTControlCharacters } from 'node:util';
import picocolors from 'picocolors';
import { printable } from '../core/text.js';

/** Exit statuses. A command sets `process.exitCode` and returns, so that its output is flushed. */
export const enum Exit {
  Passed = 0,
  Failed = 1,
  BadInput = 2,
  /** Ctrl-C, by the shells' convention. */
  Interrupted = 130,
}

/** File names and emulators' output may hold line breaks and escape sequences. */
function oneLine(text: string): string {
  return text.trim().replace(/\s*\p{Cc}[\s\p{Cc}]*/gu, ' ');
}

/** Node writes once to a redirected stream and ignores how much was taken, so a full disk would go unnoticed. */
export function checkWritesToFile(stream: typeof process.stdout): void {
  // After a plain stat of a pipe, Node 20 stops resolving links, and loads linked packages as empty.
  if (!fstatSync(stream.fd, { bigint: true }).isFile()) return;
  stream._write = (bytes: Buffer, _, done) => {
    try {
      writeFileSync(stream.fd, bytes);
    } catch (error) {
      return done(error as Error);
    }
    done();
  };
}

export function printError(message: string): void {
  process.stderr.write(`mcycle: ${oneLine(message)}\n`);
}

export function printBuildFailure({ message, stderr }: { message: string; stderr: string }): void {
  if (stderr) process.stderr.write(`${printable(stripVTControlCharacters(stderr))}\n`);
  printError(message);
}

export function printWarning(message: string): void {
  printError(`warning: ${message}`);
}

/** Progress and hints, which stay out of the command's result. */
export function printNote(message: string): void {
  process.stderr.write(`${oneLine(message)}\n`);
}

export function printJson(document: unknown): void {
  process.stdout.write(`${JSON.stringify(document, null, 2)}\n`);
}

export function useColour(): boolean {
  return picocolors.isColorSupported && process.stdout.isTTY === true;
}
