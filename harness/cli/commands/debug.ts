import type { Command } from 'commander';
import type { OpenOptions } from '../../debugger/open.js';
import { collect, integer } from '../options.js';
import { Exit, printError, printNote, printWarning } from '../output.js';

const SCRIPT_FRAME_LIMIT = 3600;

interface Options extends OpenOptions {
  script?: string[];
  execute?: string[];
  interactive?: boolean;
  frames?: number;
}

export function register(program: Command): void {
  program
    .command('debug')
    .description('step through a ROM, forwards and backwards, at a prompt or from a script')
    .argument('<rom>', 'a Game Boy or NES ROM, or assembly source')
    .option('--model <name>', 'the console revision (default: by the header)')
    .option('--boot-rom <file>', 'start from this boot ROM')
    .option('--symbols <file>', 'labels from RGBDS, ld65, FCEUX or Mesen (default: a file beside the ROM)')
    .option('--save <file>', 'start with this battery save')
    .option('--state <file>', 'start from this saved state')
    .option('-x, --script <file>', 'run the commands in a file, then leave; repeatable', collect)
    .option('-e, --execute <command>', 'run a command after any script, then leave; repeatable', collect)
    .option('-i, --interactive', 'go on to the prompt after --script and --execute')
    .option(
      '--frames <n>',
      `the longest that one command may run (default: ${SCRIPT_FRAME_LIMIT} in a script)`,
      integer(1),
    )
    .addHelpText('after', '\nAt the prompt, "help" lists the commands. Commands may also be piped in.')
    .action(debug);
}

async function debug(
  rom: string,
  { script = [], execute = [], interactive, frames, ...options }: Options,
): Promise<void> {
  const { diskFiles, openDebugger } = await import('../../debugger/open.js');
  const { converse, pipedLines, runScript, scriptLines } = await import('../../debugger/terminal.js');
  const { AssertionFailure } = await import('../../debugger/commands/looking.js');
  const files = diskFiles(rom);
  const lines = [
    ...script.flatMap((file) => scriptLines(file, files.readText(file))),
    ...execute.flatMap((text) => scriptLines('', text).map((line) => ({ ...line, place: `"${line.text}"` }))),
  ];
  const session = openDebugger(rom, { ...options, onWarning: printWarning });
  for (const warning of session.machine.warnings) printWarning(`${rom}: ${warning}`);
  const context = { session, files, frameLimit: frames ?? SCRIPT_FRAME_LIMIT };
  try {
    if (!(await runScript(context, lines)) || (lines.length > 0 && !interactive)) return;
    if (!process.stdin.isTTY) return void (await runScript(context, pipedLines()));
  } catch (error) {
    if (!(error instanceof AssertionFailure)) throw error;
    printError(error.message);
    process.exitCode = Exit.Failed;
    return;
  }
  printNote(
    `${rom} on ${session.machine.model}, ${session.symbols.labels.length} labels. "help" lists the commands.`,
  );
  await converse({ ...context, frameLimit: frames ?? Infinity });
}
