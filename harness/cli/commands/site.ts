import type { Command } from 'commander';
import { resultsOption } from '../results-option.js';

export function register(program: Command): void {
  program
    .command('site')
    .description('write the reference pages and the workbench as a static site')
    .option('-o, --out <dir>', 'the folder to write', 'mcycle-site')
    .option('--base-url <url>', 'where it will be published; citations then give a versioned address')
    .addOption(resultsOption())
    .action(async ({ out, ...options }: { out: string; results?: string; baseUrl?: string }) => {
      const { writeSite } = await import('../../reference/write-site.js');
      console.log(await writeSite(out, options));
    });
}
