import type { Snapshot } from '../../../model/snapshot.js';
import { InputError } from '../../core/input-error.js';
import type { Debugger } from '../debugger.js';
import type { Motion } from '../motion.js';

/** What a front that has files lends to the commands. Each function throws `InputError`. */
export interface Files {
  readText(path: string): string;
  readState(path: string, restore: (snapshot: Snapshot) => void): void;
  writeState(path: string, snapshot: Snapshot): void;
  writeScreen(path: string, screen: { width: number; height: number; pixels: Uint8Array }): void;
  writeBytes(path: string, bytes: Uint8Array): void;
}

export interface Context {
  readonly session: Debugger;
  readonly files?: Files;
  /** The most frames for which a command that might never end may run. */
  readonly frameLimit: number;
}

export type Lines = readonly string[];

export interface Command {
  /** The name, then its abbreviations. */
  readonly names: readonly string[];
  /** An argument in capitals and outside brackets is required. */
  readonly usage: string;
  readonly summary: string;
  /** Whether it puts the machine at another time, and so ends any run that is under way. */
  readonly moves?: boolean;
  run(context: Context, argument: string): Lines | Motion<Lines>;
}

export const MAX_COUNT = 10_000_000;

export function filesOf({ files }: Context): Files {
  if (files) return files;
  throw new InputError('files are for "mcycle debug"; here, use Open and the Cartridge pane');
}

/** Splits off the first argument, which ends at a space outside brackets and quotes, unless an operator bridges it. */
export function splitFirst(text: string): [first: string, rest: string] {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(
    /"(?:\\.|[^"\\])*"|'.'|[([{]|[)\]}]|\s+[-+*/|&^]\s+|,\s*|\s+/g,
  )) {
    if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token)) depth--;
    else if (depth === 0 && /^,?\s*$/.test(token))
      return [text.slice(0, index), text.slice(index + token.length).replace(/^,\s*/, '')];
  }
  return [text, ''];
}

export function splitAll(text: string): string[] {
  const parts: string[] = [];
  for (let rest = text; rest !== '';) {
    const [first, others] = splitFirst(rest);
    parts.push(first);
    rest = others;
  }
  return parts;
}

export function countOf({ session }: Context, text: string, usual: number, max = MAX_COUNT): number {
  return text === '' ? usual : session.expressions.inRange(text, 1, max, 'a count');
}

export function table(rows: readonly (readonly string[])[]): string[] {
  const widths: number[] = [];
  for (const row of rows)
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column]))
      .join('  ')
      .trimEnd(),
  );
}
