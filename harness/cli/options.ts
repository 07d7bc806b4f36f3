import { InvalidArgumentError, Option, type Command } from 'commander';
import { VECTOR_LEVELS } from '../core/results.js';
import { ENGINES } from '../core/engines.js';

/** An option parser for a whole number in a range. */
export function integer(min: number, max = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? NaN : Number(text);
    if (Number.isInteger(value) && value >= min && value <= max) return value;
    const range = max === Number.MAX_SAFE_INTEGER ? `of at least ${min}` : `from ${min} to ${max}`;
    throw new InvalidArgumentError(`Give a whole number ${range}.`);
  };
}

export function positiveNumber(text: string): number {
  const value = Number(text);
  if (Number.isFinite(value) && value > 0) return value;
  throw new InvalidArgumentError('Give a number above 0.');
}

/** An option parser for an option that may be repeated. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function engineOption(description = 'how the reference runs ROMs (default: interpret)'): Option {
  return new Option('--engine <engine>', description).choices(ENGINES);
}

export function timeoutOption(): Option {
  return new Option(
    '--timeout <seconds>',
    'real time that another process may take to answer (default: 10)',
  ).argParser(seconds);
}

/** The options of every command that runs tests on an emulator. */
export function addRunOptions(command: Command): Command {
  return command
    .option('-j, --jobs <n>', 'tests to run at once (default: one for each processor)', integer(1, 256))
    .addOption(
      new Option('--level <level>', 'compare no more of each vector than this').choices(VECTOR_LEVELS),
    )
    .addOption(timeoutOption())
    .option('--json', 'print one JSON document');
}

export const EMULATOR_HELP =
  'reference (the default), libretro:NAME|PATH, module:FILE, exec:COMMAND, cli:TEMPLATE or fault:NAME';

function seconds(text: string): number {
  const value = positiveNumber(text);
  if (value > 86_400) throw new InvalidArgumentError('Give at most 86400.');
  return value;
}
