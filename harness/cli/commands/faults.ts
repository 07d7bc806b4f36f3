import type { Command } from 'commander';
import { printJson } from '../output.js';

export function register(program: Command): void {
  program
    .command('faults')
    .description('list the common mistakes that can be injected with --emulator fault:NAME')
    .option('--json', 'print one JSON document')
    .action(run);
}

async function run({ json }: { json?: boolean }): Promise<void> {
  const { FAULTS } = await import('../../consoles/facets/faults.js');
  const faults = FAULTS.map(({ name, kind, rule, summary }) => ({ name, kind, rule, summary }));
  if (json) return printJson({ faults });
  const width = Math.max(...faults.map(({ name }) => name.length));
  const list = (wanted: string): string[] =>
    faults
      .filter(({ kind }) => kind === wanted)
      .map(({ name, rule, summary }) => `  ${name.padEnd(width)}  ${summary}. [${rule}]`);
  const lines = [
    ...['CPU faults, which vectors show', ...list('cpu'), ''],
    ...['Machine faults, which only ROMs show', ...list('machine'), ''],
    'Try one, or several joined by +:  mcycle verify --emulator fault:adc-half-carry+instant-dma',
  ];
  console.log(lines.join('\n'));
}
