import { InvalidArgumentError, type Command } from 'commander';
import { InputError } from '../../core/input-error.js';
import { MILESTONES } from '../../core/milestones.js';
import type { Results, Shard } from '../../core/results.js';
import { countsAgainst } from '../../report/tally.js';
import type { VerifyOptions } from '../../suites/verify.js';
import type { EmulatorEntry } from '../../emulators/entry.js';
import { addEmulatorOptions } from '../emulator-options.js';
import { addRunOptions, collect, engineOption, positiveNumber } from '../options.js';
import { Exit, printJson, printNote, printWarning, useColour } from '../output.js';

interface Flags extends Pick<
  VerifyOptions,
  'jobs' | 'level' | 'timeout' | 'timeLimit' | 'shard' | 'exact' | 'engine'
> {
  suite?: string[];
  subsystem?: string[];
  milestone?: string[];
  filter?: string[];
  model?: string[];
  out: string;
  baseline?: string;
  json?: boolean;
}

export function register(program: Command): void {
  const command = program
    .command('verify')
    .description('run test suites on emulators and write an accuracy report')
    .option(
      '-s, --suite <name|manifest>',
      'a suite, family or manifest; repeatable (default: bundled and cached)',
      collect,
    );
  const emulators = addEmulatorOptions(command);
  command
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
    .option('--time-limit <seconds>', 'real time for all the tests of each emulator', positiveNumber)
    .addOption(engineOption())
    .option('--exact', 'screens must match exactly but for their palettes, not only within the tolerance');
  addRunOptions(command).action((flags: Flags) => run(flags, emulators()));
}

function parseShard(text: string): Shard {
  const [index, count] = (/^(\d{1,6})\/(\d{1,6})$/.exec(text) ?? []).slice(1).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError('Give I/N with I from 1 to N, such as 2/4.');
}

async function run(flags: Flags, emulators: EmulatorEntry[]): Promise<void> {
  const { prepareFolder } = await import('../../files/write.js');
  const report = await import('../../report/index.js');
  const { verify } = await import('../../suites/verify.js');
  const { withProgress } = await import('../long-run.js');

  const baseline = flags.baseline === undefined ? undefined : report.readResults(flags.baseline);
  let unfetched: readonly string[] = [];
  const seconds = new Map<string, number | undefined>();
  const results = await withProgress(({ signal, onProgress }) =>
    verify({
      ...flags,
      suites: flags.suite,
      emulators,
      subsystems: flags.subsystem,
      milestones: flags.milestone,
      filters: flags.filter,
      models: flags.model,
      signal,
      onProgress(progress) {
        // The input is good by now, and no test has run yet.
        if (progress.done === 0) prepareFolder(flags.out);
        seconds.set(
          JSON.stringify([progress.emulator, progress.suite, progress.result?.id]),
          progress.seconds,
        );
        onProgress(progress);
      },
      onWarning: printWarning,
      onUnfetched: (names) => (unfetched = names),
    }),
  );

  let comparison;
  let paths;
  try {
    comparison = baseline && report.compareWithBaseline(results, baseline, flags.baseline);
  } finally {
    // A baseline that does not fit must not cost the run its results.
    paths = report.writeReports(results, flags.out, {
      comparison,
      durations: (...test) => seconds.get(JSON.stringify(test)),
    });
  }
  const colour = useColour();
  if (flags.json) printJson({ ...results, baseline: comparison });
  else {
    process.stdout.write(report.renderTerminal(results, { colour }));
    if (comparison) process.stdout.write(`\n${report.renderComparison(comparison, { colour })}`);
    process.stdout.write(`\nReport: ${paths.html}\n`);
  }
  if (unfetched.length > 0)
    printNote(`Not cached, so not run: ${unfetched.join(', ')}. Get them with: mcycle fetch`);
  process.exitCode = exitStatus(results, comparison?.regressed);
}

function exitStatus({ runs, interrupted, shard }: Results, regressed?: boolean): Exit {
  if (interrupted) return Exit.Interrupted;
  const tests = runs.flatMap((run) => run.tests);
  // One shard may rightly hold nothing that the emulator can run; merging the shards checks the whole.
  const idle = runs.find(({ emulator }) =>
    runs.every((run) => run.emulator !== emulator || run.tests.every(({ status }) => status === 'skip')),
  );
  if (idle && !(shard && shard.count > 1)) {
    const problem = `nothing was checked on ${idle.emulator}: ${idle.tests[0]?.reason}`;
    if (tests.every(({ status }) => status === 'skip')) throw new InputError(problem);
    printWarning(problem);
  }
  const failed = regressed ?? tests.some(countsAgainst);
  return failed ? Exit.Failed : Exit.Passed;
}
