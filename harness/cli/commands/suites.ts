import type { Command } from 'commander';
import { printJson } from '../output.js';

export function register(program: Command): void {
  program
    .command('suites')
    .description('list the built-in suites, or the tests of some')
    .argument('[suite...]', 'suites, families or manifests whose test ids to list')
    .option('--json', 'print one JSON document')
    .action(run);
}

async function run(names: string[], { json }: { json?: boolean }): Promise<void> {
  const { isReady, sourceFolder } = await import('../../suites/cache.js');
  const { builtInSuites, familiesOf, findSuites } = await import('../../suites/catalogue.js');
  const suites = (await (names.length > 0 ? findSuites(names) : builtInSuites())).map((suite) => ({
    name: suite.name,
    description: suite.description,
    ...suite.source,
    folder: suite.source && sourceFolder(suite.source),
    ready: isReady(suite),
    families: suite.source ? familiesOf(suite) : [],
    size: suite.size ?? suite.tests.length,
    tests: json || names.length > 0 ? suite.tests.map(({ id }) => id) : [],
  }));
  if (json) return printJson({ suites });
  const width = Math.max(...suites.map(({ name }) => name.length));
  const lines = suites.flatMap(({ name, description = '', ready, families, size, tests }) => {
    if (names.length > 0) return tests;
    const start = `${name.padEnd(width)}  ${String(size).padStart(4)} tests  ${ready ? 'ready     ' : 'not cached'}  `;
    return [
      start + description,
      ...(families.length > 0 ? [`${' '.repeat(start.length)}families: ${families.join(', ')}`] : []),
    ];
  });
  console.log(lines.join('\n'));
}
