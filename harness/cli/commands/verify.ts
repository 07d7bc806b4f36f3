import { InvalidArgumentError, Option, type Command } from 'commander';
import { MILESTONES } from '../../core/milestones.js';
import type { Shard } from '../../core/results.js';
import type { EmulatorEntry } from '../../emulators/entry.js';
import { addEmulatorOptions } from '../emulator-options.js';
import { addRunOptions, collect, engineOption, positiveNumber } from '../options.js';
import type { Plan, VerifyFlags } from '../verify/plan.js';

export function register(program: Command): void {
  const command = program
    .command('verify')
    .description('run test suites on emulators and write an accuracy report')
    .option(
      '-s, --suite <name|path>',
      'a suite, family, manifest, ROM, folder or zip; repeatable (default: bundled and cached)',
      collect,
    );
  const emulators = addEmulatorOptions(command);
  command
    .option('--roster <csv>', 'grade a class: a row for each student, with a name and a folder')
    .option('-f, --filter <glob>', 'only tests whose id matches or holds this; repeatable', collect)
    .option(
      '--subsystem <name>',
      'only tests that reports list under this, such as timer; repeatable',
      collect,
    )
    .option('--milestone <name>', `only tests of this stage: ${MILESTONES.join(', ')}; repeatable`, collect)
    .option('-m, --model <model>', 'only ROM tests for this model; repeatable', collect)
    .option('-o, --out <dir>', 'folder for results.json and the reports', 'mcycle-report')
    .option('--shard <i/n>', 'run part I of N; "mcycle report" merges the parts', parseShard)
    .option('--baseline <results>', 'fail only on regressions from these results')
    .option('--save-baseline [file]', 'record these results as the baseline (default: that of mcycle.json)')
    .addOption(
      new Option('-w, --watch', 'run again, failures first, when the emulator changes').conflicts([
        'roster',
        'shard',
        'json',
        'saveBaseline',
      ]),
    )
    .option('--config <file>', 'take the settings from this file (default: mcycle.json, if it exists)')
    .option('--no-config', 'ignore mcycle.json')
    .option('--time-limit <seconds>', 'real time for all the tests of each emulator', positiveNumber)
    .addOption(engineOption())
    .option('--exact', 'screens must match exactly but for their palettes, not only within the tolerance');
  addRunOptions(command).action((flags: VerifyFlags) => run(flags, emulators()));
}

function parseShard(text: string): Shard {
  const [index, count] = (/^(\d{1,6})\/(\d{1,6})$/.exec(text) ?? []).slice(1).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError('Give I/N with I from 1 to N, such as 2/4.');
}

async function run(flags: VerifyFlags, emulators: EmulatorEntry[]): Promise<void> {
  const { planRun } = await import('../verify/plan.js');
  const { interruptibly } = await import('../long-run.js');
  const replan = (): Plan => planRun(flags, emulators);
  if (flags.watch)
    return interruptibly(async (signal) => (await import('../verify/watch.js')).watchRuns(replan, signal));
  const { runPlan } = await import('../verify/run.js');
  const plan = replan();
  process.exitCode = (await interruptibly((signal) => runPlan(plan, { signal }))).exit;
}
