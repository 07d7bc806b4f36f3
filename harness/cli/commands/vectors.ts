import type { Command } from 'commander';
import type { VectorRunOptions } from '../../suites/vector-files.js';
import { addRunOptions, EMULATOR_HELP, integer } from '../options.js';
import { Exit, printJson, useColour } from '../output.js';

const SHOWN = 5;
const SAMPLES_IN_JSON = 100;

const JSON_HELP = `
With --json: total, passed, failed, level, diagnoses, skipped, and failures, each
with file, name and message.`;

export function register(program: Command): void {
  const command = program
    .command('vectors')
    .description('check a CPU against JSON vectors: registers, memory and every bus cycle')
    .argument('<path...>', 'vector files (.json or .json.gz) or folders of them')
    .option('-e, --emulator <spec>', EMULATOR_HELP)
    .option('--cpu <name>', "sm83, 6502 or nes6502 (default: what each file's contents show)")
    .option(
      '--failures <n>',
      `failures to explain (default: ${SHOWN}; with --json, ${SAMPLES_IN_JSON} a file)`,
      integer(0),
    );
  addRunOptions(command).addHelpText('after', JSON_HELP).action(run);
}

async function run(
  paths: string[],
  flags: VectorRunOptions & { failures?: number; json?: boolean },
): Promise<void> {
  const { runVectors } = await import('../../suites/vector-files.js');
  const { renderVectorSummary } = await import('../../report/vector-summary.js');
  const { withProgress } = await import('../long-run.js');

  const samples = flags.failures ?? (flags.json ? SAMPLES_IN_JSON : SHOWN);
  const summary = await withProgress((controls) => runVectors(paths, { ...flags, ...controls, samples }));
  const { results, ...counts } = summary;
  const { interrupted, runs } = results;
  if (flags.json) printJson({ ...counts, interrupted });
  else process.stdout.write(renderVectorSummary(summary, samples, useColour()));
  const failed = runs[0].tests.some(({ status }) => status !== 'pass' && status !== 'skip');
  process.exitCode = interrupted ? Exit.Interrupted : failed ? Exit.Failed : Exit.Passed;
}
