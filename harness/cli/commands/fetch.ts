import type { Command } from 'commander';
import { counted } from '../../core/text.js';
import type { FetchedSuite } from '../../suites/fetch.js';
import { Exit, printError, printJson, printNote, printWarning } from '../output.js';

export function register(program: Command): void {
  program
    .command('fetch')
    .description('download public suites into the cache ($MCYCLE_CACHE), checking their hashes')
    .argument('[suite...]', 'suites, families or manifests (default: all public suites)')
    .option('--from <dir>', 'use the git repositories up to two levels below this folder, not the network')
    .option('--json', 'print { suites: [{ name, folder, files, added, missing, error }] }')
    .action(run);
}

async function run(suites: string[], { from, json }: { from?: string; json?: boolean }): Promise<void> {
  const { fetchSuites } = await import('../../suites/fetch.js');
  const fetched = await fetchSuites({
    suites,
    from,
    onDownload: ({ repository }) => printNote(`Downloading ${repository}`),
    onFetched: (suite) => describe(suite, json),
  });
  if (json) printJson({ suites: fetched });
  if (fetched.some(({ error }) => error)) process.exitCode = Exit.BadInput;
}

function describe({ name, folder, files, added, missing, error }: FetchedSuite, json?: boolean): void {
  if (error) return printError(`${name}: ${error}`);
  if (missing.length > 0) {
    const names =
      missing.slice(0, 3).join(', ') + (missing.length > 3 ? ` and ${missing.length - 3} more` : '');
    printWarning(`${name}: the repository lacks ${names}; tests that need a missing file are skipped`);
  }
  if (!json)
    console.log(
      `${name}: ${folder ? `${counted(files, 'file')} (${added} new) in ${folder}` : 'needs no fetching'}`,
    );
}
