import type { Command } from 'commander';
import { InputError } from '../../core/input-error.js';
import type { PictureDiffOptions } from '../../pictures/diff-files.js';
import { collect, integer, positiveNumber } from '../options.js';
import { Exit, printJson, printWarning } from '../output.js';
import { addStartOptions, readStart, type StartFlags } from '../trace-options.js';

interface Flags extends StartFlags, Partial<Omit<PictureDiffOptions, 'model'>> {
  ignore?: string[];
  context?: number;
  follow?: number;
  json?: boolean;
}

const SHARED_FLAGS = ['model', 'json'];
const PICTURE_FLAGS = ['emulator', 'buttons', 'frames', 'out', 'timeout'];

const DETAILS = `
The model and the conventions are detected from the log; an option fixes one instead.

With --json, for a log:
  match, line, matched  the verdict; the first line that differs, or else the
                        last compared; how many states matched before it
  model, compared, unused, warnings
  conventions           each with name, value and text
  difference            kind (state, asleep, hung, overslept or sleepless), text,
                        expected, found, fields, history, explanation, doubt,
                        origins and rules
  drift                 if that difference is only timing: text, offset, followed,
                        and the line, matched and difference of the first mistake
                        in logic; with none, end and perhaps stopped
  end                   after a match: pc, cycles, seconds, finished and output`;

export function register(program: Command): void {
  const command = program
    .command('diff')
    .description("find and explain where an emulator's log, or its picture, first differs from the reference")
    .argument('<rom>')
    .argument('[log]', 'plain or gzipped; - or nothing reads standard input');
  addStartOptions(command)
    .option('--halt-lines <how>', 'lines during HALT: none, next or repeat')
    .option('--ignore <fields>', 'leave fields out, such as PPU or IME,CY; repeatable', collect)
    .option('-C, --context <n>', 'preceding instructions to show (default: 8)', integer(0, 10_000))
    .option('-e, --emulator <spec>', 'compare the pictures of this emulator, with no log')
    .option('--buttons <file>', 'with --emulator: lines such as "60-65 start"')
    .option(
      '-n, --frames <n>',
      'with --emulator: frames to compare (default: 600, or past the buttons)',
      integer(1),
    )
    .option('-o, --out <dir>', 'with --emulator: folder for the pictures (default: mcycle-diff)')
    .option('--timeout <seconds>', 'with --emulator: real time for one answer', positiveNumber)
    .option(
      '--follow <seconds>',
      'emulated time for which to go on past a difference in timing (default: 60)',
      integer(0),
    )
    .option('--json', 'print one JSON document')
    .addHelpText('after', DETAILS)
    .action((path: string, log: string | undefined, flags: Flags) => {
      const { emulator } = flags;
      const misplaced = Object.keys(flags).find(
        (name) => !SHARED_FLAGS.includes(name) && PICTURE_FLAGS.includes(name) === (emulator === undefined),
      );
      const option = command.options.find((each) => each.attributeName() === misplaced)?.long;
      if (option)
        throw new InputError(
          `${option} ${emulator === undefined ? 'needs --emulator' : 'is for logs, not --emulator'}`,
        );
      if (emulator === undefined) return diff(path, log, flags);
      if (log !== undefined) throw new InputError('give a log or --emulator, not both');
      return diffPictures(path, { ...flags, emulator });
    });
}

async function diffPictures(path: string, flags: PictureDiffOptions & Flags): Promise<void> {
  const { diffRomPictures, renderPictureDiff } = await import('../../pictures/diff-files.js');
  const report = await diffRomPictures(path, flags);
  if (flags.json) printJson(report);
  else process.stdout.write(renderPictureDiff(report));
  process.exitCode = report.match ? Exit.Passed : Exit.Failed;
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
    const { ignore, context, follow } = flags;
    const result = await diffLog(rom, source, {
      ...options,
      logName: file ?? 'standard input',
      ignore,
      context,
      follow,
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
