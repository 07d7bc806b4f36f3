import { createInterface } from 'node:readline';
import { setImmediate } from 'node:timers/promises';
import colors from 'picocolors';
import { InputError } from '../core/input-error.js';
import { linesOf, withoutDebris } from '../files/text.js';
import type { Context, Lines } from './commands/command.js';
import { COMMANDS, parseCommand, type ParsedCommand } from './commands/index.js';
import { AssertionFailure } from './commands/looking.js';
import { describeMachine } from './commands/status.js';

const PROMPT = '(mcycle) ';
const QUIT = /^\s*(quit|exit|q)\s*$/i;
const BREATHE_MILLISECONDS = 30;

export interface ScriptLine {
  /** `FILE:LINE`, for errors. */
  readonly place: string;
  readonly text: string;
}

export function scriptLines(name: string, script: string): ScriptLine[] {
  return linesOf(withoutDebris(script)).map((text, index) => ({ place: `${name}:${index + 1}`, text }));
}

/** Runs commands until one fails, and throws its error with the place in front. Returns false after `quit`. */
export async function runScript(
  context: Context,
  lines: Iterable<ScriptLine> | AsyncIterable<ScriptLine>,
): Promise<boolean> {
  for await (const { place, text } of lines) {
    if (QUIT.test(text)) return false;
    try {
      const parsed = parseCommand(text);
      if (parsed) print(await perform(context, parsed));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new (error instanceof AssertionFailure ? AssertionFailure : InputError)(
        `${place}: ${error.message}`,
      );
    }
  }
  return true;
}

/** Lines as they arrive, so that another program can hold a conversation. */
export async function* pipedLines(): AsyncIterable<ScriptLine> {
  let number = 0;
  try {
    for await (const text of createInterface({ input: process.stdin }))
      yield { place: `stdin:${++number}`, text: withoutDebris(text) };
  } finally {
    process.stdin.destroy();
  }
}

/** The prompt. An empty line repeats the last step, Tab completes, and Ctrl-C stops a run. */
export async function converse(context: Context): Promise<void> {
  const terminal = createInterface({
    input: process.stdin,
    output: process.stdout,
    prompt: PROMPT,
    historySize: 1000,
    completer: (line: string) => completions(context, line),
  });
  let run: AbortController | undefined;
  let closed = false;
  terminal.on('close', () => {
    closed = true;
    run?.abort();
  });
  terminal.on('SIGINT', () => {
    if (run) return run.abort();
    if (terminal.line === '') print(['', 'Type "quit" or press Ctrl-D to leave.']);
    terminal.write('', { ctrl: true, name: 'e' });
    terminal.write('', { ctrl: true, name: 'u' });
    terminal.prompt();
  });
  print(describeMachine(context.session));
  terminal.prompt();
  let repeat: ParsedCommand | undefined;
  for await (const line of terminal) {
    if (QUIT.test(line)) break;
    run = new AbortController();
    try {
      const parsed = line.trim() === '' ? repeat : parseCommand(line);
      // Only a command that needs no argument, and loses nothing, is safe to repeat by accident.
      repeat = parsed?.command.moves && parsed.command.usage.startsWith('[') ? parsed : undefined;
      if (parsed) print(await perform(context, parsed, run.signal));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      console.error(colors.red(error.message));
    }
    run = undefined;
    if (!closed) terminal.prompt();
  }
  if (closed) console.log();
  terminal.close();
}

async function perform(context: Context, parsed: ParsedCommand, signal?: AbortSignal): Promise<Lines> {
  const motion = parsed.start(context);
  for (let breathed = performance.now(); !signal?.aborted;) {
    const next = motion.next();
    if (next.done) return next.value;
    if (performance.now() - breathed < BREATHE_MILLISECONDS) continue;
    await setImmediate();
    breathed = performance.now();
  }
  return ['Interrupted.', ...describeMachine(context.session)];
}

function completions({ session }: Context, line: string): [string[], string] {
  const word = /[\w.]*$/.exec(line)?.[0] ?? '';
  const names =
    word === line.trimStart()
      ? [...COMMANDS.map((command) => command.names[0]), 'quit']
      : [...session.symbols.labels, ...session.info.ioRegisters].map(({ name }) => name);
  return [names.filter((name) => name.startsWith(word)), word];
}

function print(lines: Lines): void {
  const emphasise = (line: string): string =>
    /^(=>|Breakpoint|Watchpoint)/.test(line) ? colors.bold(line) : line;
  if (lines.length > 0) console.log((process.stdout.isTTY ? lines.map(emphasise) : lines).join('\n'));
}
