import type { TestResult } from '../core/results.js';
import { oneLine } from '../core/text.js';

const LONGEST_ERROR = 200;
/** The frames of a stack trace, and what runtimes print around one. */
const NOISE = /^(at |File "|Traceback|note: |stack backtrace|\d+: |\^+$|Node\.js v|goroutine |exit status)/;
/** Go gives its error first, and then a trace whose frames look like any other words. */
const GO_PANIC = /^(panic|fatal error): /;
/** Rust gives the place of a panic on the line before its message. */
const RUST_PANIC = /panicked at (\S+:\d+):\d+:$/m;

/** Why a test gave no verdict, with the emulator's own last words where it crashed. */
export function errorOf({ status, reason = status, stderr = '' }: TestResult): string {
  const lines = stderr.split('\n').map((line) => line.trim());
  const last =
    lines.findLast((line) => GO_PANIC.test(line)) ??
    lines.findLast((line) => /\w/.test(line) && !NOISE.test(line));
  const isNew =
    status === 'crash' &&
    last !== undefined &&
    !last.includes(reason) &&
    !reason.includes(last.replace(/^\w*Error: /, ''));
  const place = RUST_PANIC.exec(stderr)?.[1];
  const said = `${place ? ` at ${place}` : ''}, saying "${last}"`;
  const text = oneLine(isNew ? reason + said : reason).replace(/\.$/, '');
  return text.length > LONGEST_ERROR ? `${text.slice(0, LONGEST_ERROR)}…` : text;
}

/** The same for errors that differ only in their numbers, such as the opcode that was not known. */
export function errorKind(test: TestResult): string {
  return errorOf(test).replace(/\b0x[\da-f]+|\b[\da-f]*\d[\da-f]*\b|\$[\da-f]+\b|\b[\da-f]{2}\b/gi, '#');
}

/** Ends a sentence, unless the error that it quotes has. */
export function withStop(text: string): string {
  return /[?!]$/.test(text) ? text : `${text}.`;
}
