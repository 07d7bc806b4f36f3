import { Option, type Command } from 'commander';
import type { Results } from '../../core/results.js';
import { Exit, printJson, printNote, useColour } from '../output.js';

interface Flags {
  out: string;
  published?: boolean;
  from?: string;
  baseline?: string;
  saveBaseline?: string;
  class?: boolean;
  json?: boolean;
}

export function register(program: Command): void {
  const from = new Option(
    '--from <dir>',
    'take them from the git repositories below this folder, not the network',
  );
  program
    .command('report')
    .description('merge results or shards and write the reports again')
    .argument('<results...>', 'results.json files, or folders that hold one')
    .option('-o, --out <dir>', 'folder for results.json and the reports', 'mcycle-report')
    .option('--published', "add the Shootout's published results as further columns, fetching them once")
    .addOption(from.implies({ published: true }))
    .option('--class', 'report them as a class: an overview, grades.csv and a page for each emulator')
    .option('--baseline <results>', 'compare with earlier results, and fail on regressions')
    .option('--save-baseline <file>', 'also write a baseline small enough to commit')
    .option('--json', 'print the merged results, with any comparison as baseline')
    .action(run);
}

async function run(
  paths: string[],
  { out, published, from, baseline, saveBaseline, json, class: isClass }: Flags,
): Promise<void> {
  const report = await import('../../report/index.js');
  const measured = report.loadResults(paths);
  if (isClass) measured.roster ??= '';
  const comparison =
    baseline === undefined
      ? undefined
      : report.compareWithBaseline(measured, report.readResults(baseline), baseline);
  const results = published ? await addPublished(measured, from) : measured;
  if (saveBaseline !== undefined) report.writeBaseline(results, saveBaseline);
  const { html } = report.writeReports(results, out, { comparison });

  const colour = useColour();
  if (json) printJson({ ...results, baseline: comparison });
  else {
    process.stdout.write(report.renderTerminal(results, { colour }));
    if (comparison) process.stdout.write(`\n${report.renderComparison(comparison, { colour })}`);
    process.stdout.write(`\nReport: ${html}\n`);
  }
  // An interrupted run cannot show that nothing regressed.
  if (comparison && (comparison.regressed || results.interrupted)) process.exitCode = Exit.Failed;
}

async function addPublished(results: Results, from: string | undefined): Promise<Results> {
  const { shootoutTests, withPublished } = await import('../../report/published.js');
  const { fetchPublished } = await import('../../report/published-cache.js');
  // Refuses results that they say nothing about, before anything is downloaded.
  shootoutTests(results);
  const { folder, commit } = await fetchPublished({
    from,
    onDownload: ({ repository }) => printNote(`Downloading ${repository}`),
  });
  return withPublished(results, folder, commit);
}
