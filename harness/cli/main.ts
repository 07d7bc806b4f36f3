#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { BuildFailure, EmulatorFailure } from '../emulators/emulator.js';
import { messageOf, systemCause } from '../files/errors.js';
import { VERSION } from '../files/package.js';
import { InputError } from '../core/input-error.js';
import { COMMANDS } from './commands.js';
import { checkWritesToFile, Exit, printBuildFailure, printError } from './output.js';

const FOOTER = `
Exit status: 0 all passed, 1 a check failed, 2 bad usage or input.
Start with "mcycle init LANGUAGE" or "mcycle verify"; "mcycle help COMMAND" describes a command.`;

function buildProgram(): Command {
  const program = new Command('mcycle')
    .description('Hardware-accuracy verification suite and cycle-accurate reference model')
    .version(VERSION)
    .addHelpText('after', FOOTER)
    .configureOutput({ outputError: (text) => printError(text.replace(/^error: /, '')) })
    .exitOverride();
  for (const command of COMMANDS) command.register(program);
  return program;
}

function report(error: unknown): Exit {
  if (error instanceof CommanderError) return error.exitCode === 0 ? Exit.Passed : Exit.BadInput;
  if (error instanceof BuildFailure) {
    printBuildFailure(error);
    return Exit.BadInput;
  }
  if (error instanceof EmulatorFailure) {
    printError([error.message, ...error.stderr.split('\n').filter(Boolean).slice(-1)].join(': '));
    return Exit.Failed;
  }
  const cause = systemCause(error);
  const { path } = (error ?? {}) as NodeJS.ErrnoException;
  if (error instanceof InputError) printError(error.message);
  else if (cause !== undefined) printError(path ? `${path}: ${cause}` : cause);
  else printError(`internal error: ${messageOf(error)} (set MCYCLE_DEBUG=1 for a stack trace)`);
  if (process.env.MCYCLE_DEBUG) console.error(error);
  return Exit.BadInput;
}

checkWritesToFile(process.stdout);
// A reader that has seen enough (`mcycle trace … | head`) is not an error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  process.exit(error.code === 'EPIPE' ? undefined : report(error));
});
process.stderr.on('error', () => {});
process.on('uncaughtException', (error) => process.exit(report(error)));

try {
  await buildProgram().parseAsync();
} catch (error) {
  process.exitCode = report(error);
}
