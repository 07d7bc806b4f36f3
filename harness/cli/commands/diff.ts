import type { Command } from 'commander';
import { InputError } from '../../core/input-error.js';
import { collect, integer } from '../options.js';
import { Exit, printJson, printWarning } from '../output.js';
import { addStartOptions, readStart, type StartFlags } from '../trace-options.js';

interface Flags extends StartFlags {
  ignore?: string[];
  context?: number;
  json?: boolean;
}

export function register(program: Command): void {
  const command = program
    .command('diff')
    .description("find and explain the first line at which an emulator's log differs from the reference")
    .argument('<rom>')
    .argument('[log]', 'plain or gzipped; - or nothing reads standard input');
  addStartOptions(command)
    .option('--halt-lines <how>', 'lines during HALT: none, next or repeat')
    .option('--ignore <fields>', 'leave fields out, such as PPU or IME,CY; repeatable', collect)
    .option('-C, --context <n>', 'preceding instructions to show (default: 8)', integer(0, 10_000))
    .option('--json', 'print one JSON document')
    .addHelpText(
      'after',
      '\nThe model and the conventions are detected from the log; an option fixes one instead.',
    )
    .action(diff);
}

async function diff(path: string, log: string | undefined, flags: Flags): Promise<void> {
  const { createReadStream } = await import('node:fs');
  const { isColorSupported } = (await import('picocolors')).default;
  const { diffLog, renderDiff } = await import('../../trace/index.js');
  const { rom, options } = await readStart(path, flags);
  if (log === undefined && process.stdin.isTTY) throw new InputError('name a log, or pipe one in');
  const file = log === '-' ? undefined : log;
  const source = file === undefined ? process.stdin : createReadStream(file);
  // Reading reports the error. If a bad ROM comes first, there is no reading.
  source.on('error', () => {});
  try {
    const { ignore, context } = flags;
    const result = await diffLog(rom, source, {
      ...options,
      logName: file ?? 'standard input',
      ignore,
      context,
    });
    for (const warning of result.warnings) printWarning(`${path}: ${warning}`);
    if (flags.json) printJson(result);
    else
      process.stdout.write(renderDiff(result, { colour: isColorSupported && process.stdout.isTTY === true }));
    process.exitCode = result.match ? Exit.Passed : Exit.Failed;
  } finally {
    source.destroy();
  }
}
