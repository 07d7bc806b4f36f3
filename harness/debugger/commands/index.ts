import { InputError } from '../../core/input-error.js';
import { suggestion } from '../expressions.js';
import type { Motion } from '../motion.js';
import { type Command, type Context, type Lines, table } from './command.js';
import { FILES } from './files.js';
import { LOOKING } from './looking.js';
import { MEMORY } from './memory.js';
import { RUNNING } from './running.js';
import { STOPPING } from './stopping.js';

const GROUPS = { Running: RUNNING, Stopping: STOPPING, Looking: LOOKING, Memory: MEMORY, Files: FILES };

const HELP: Command = {
  names: ['help', '?'],
  usage: '[COMMAND]',
  summary: 'list the commands, or describe one',
  run({ files }, name) {
    const row = ({ names, usage, summary }: Command): string[] => [
      `  ${names.slice(0, 2).join(', ')} ${usage}`,
      summary,
    ];
    if (name) return table([row(findCommand(name))]);
    const groups = Object.entries(GROUPS).filter(([, commands]) => files || commands !== FILES);
    return [
      ...table(groups.flatMap(([title, commands]) => [[title], ...commands.map(row)])),
      'Numbers are decimal, $hexadecimal or %binary. Expressions may use registers, flags (zf), labels,',
      "I/O names (LCDC), line, dot and frame; a watchpoint's condition also value and address.",
    ];
  },
};

export const COMMANDS: readonly Command[] = [...Object.values(GROUPS).flat(), HELP];

export interface ParsedCommand {
  readonly command: Command;
  /** Does the work, and returns what to print. Throws `InputError`. */
  start(context: Context): Motion<Lines>;
}

/** Returns undefined for a blank line or a comment. */
export function parseCommand(line: string): ParsedCommand | undefined {
  const text = line
    .replace(/"(?:\\.|[^"\\])*"|'.'|;.*|^\s*#.*/g, (match) => (/^["']/.test(match) ? match : ''))
    .trim();
  if (text === '') return undefined;
  const [, name, argument] = /^(\S+)\s*(.*)$/s.exec(text) as string[];
  const command = findCommand(name);
  const { usage } = command;
  if (argument === '' ? /^[A-Z]/.test(usage) : usage === '')
    throw new InputError(`usage: ${command.names[0]} ${usage}`.trim());
  return {
    command,
    *start(context) {
      const { doubts } = context.session.expressions;
      doubts.length = 0;
      const result = command.run(context, argument);
      const lines = 'next' in result ? yield* result : result;
      return [...lines, ...new Set(doubts.splice(0))];
    },
  };
}

function findCommand(word: string): Command {
  const name = word.toLowerCase();
  const command = COMMANDS.find(({ names }) => names.includes(name));
  if (command) return command;
  throw new InputError(
    `unknown command "${word}"${
      suggestion(
        name,
        COMMANDS.map(({ names }) => names[0]),
      ) || '; try "help"'
    }`,
  );
}
