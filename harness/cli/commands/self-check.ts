import type { Command } from 'commander';
import { InputError } from '../../core/input-error.js';
import { oneLine } from '../../core/text.js';
import type { EmulatorEntry } from '../../emulators/entry.js';
import { addEmulatorOptions } from '../emulator-options.js';
import { collect, timeoutOption } from '../options.js';
import { Exit, printJson } from '../output.js';

interface Flags {
  model?: string[];
  timeout?: number;
  json?: boolean;
}

export function register(program: Command): void {
  const command = program.command('self-check').description('look for the usual slips in a new adapter');
  const emulators = addEmulatorOptions(command);
  command
    .option('-m, --model <model>', 'what a cli: emulator emulates; repeatable', collect)
    .addOption(timeoutOption())
    .option('--json', 'print one JSON document')
    .action((flags: Flags) => run(flags, emulators()));
}

async function run({ model, timeout, json }: Flags, given: EmulatorEntry[]): Promise<void> {
  const { findProject } = await import('../../suites/project.js');
  const { runBuild } = await import('../../emulators/build.js');
  const { checkAdapter } = await import('../../init/self-check.js');
  const project = given.length > 0 ? {} : findProject();
  const entry = given[0] ?? project.emulator;
  if (!entry || given.length > 1)
    throw new InputError('give one --emulator, or run this beside an mcycle.json');
  if (entry.build) await runBuild(entry.build, entry.folder);
  const findings = await checkAdapter(entry, {
    timeout: timeout ?? project.timeout,
    models: model ?? project.models,
  });
  if (findings.length === 0)
    throw new InputError(`${entry.spec}: offers nothing that the self-check can look at`);
  if (json) printJson({ findings });
  else
    for (const { subject, slip } of findings)
      console.log(slip ? `✗ ${subject}\n  ${oneLine(slip)}` : `✓ ${subject}`);
  if (findings.some(({ slip }) => slip)) process.exitCode = Exit.Failed;
}
