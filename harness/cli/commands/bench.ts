import type { Command } from 'commander';
import type { BenchOptions } from '../../bench/bench.js';
import { collect, engineOption, integer } from '../options.js';
import { Exit, printJson, printNote } from '../output.js';

interface Flags extends Pick<BenchOptions, 'engine' | 'frames' | 'rounds'> {
  emulator?: string[];
  workload?: string[];
  json?: boolean;
}

export function register(program: Command): void {
  program
    .command('bench')
    .description('time the reference beside other emulators')
    .option(
      '-e, --emulator <spec>',
      'an emulator to time as well, such as libretro:gambatte; repeatable',
      collect,
    )
    .option('-w, --workload <name>', 'only this workload; repeatable (default: bundled and cached)', collect)
    .addOption(engineOption('only this engine of the reference (default: all but plain)'))
    .option('--frames <n>', 'frames to time in each round (default: 3000)', integer(1, 10_000_000))
    .option('--rounds <n>', 'rounds for each emulator (default: 5)', integer(1, 1000))
    .option('--json', 'print one JSON document')
    .action(run);
}

async function run(flags: Flags): Promise<void> {
  const { bench } = await import('../../bench/bench.js');
  const { renderBench } = await import('../../bench/table.js');
  const results = await bench({
    ...flags,
    emulators: flags.emulator,
    workloads: flags.workload,
    onNote: printNote,
  });
  if (flags.json) printJson(results);
  else process.stdout.write(renderBench(results));
  const rows = results.workloads.flatMap((workload) => workload.rows);
  if (rows.some(({ status }) => status === 'failed' || status === 'wrong-screen'))
    process.exitCode = Exit.Failed;
}
