import { Option, type Command } from 'commander';
import { InputError } from '../../core/input-error.js';
import { Exit, printJson } from '../output.js';

interface Options {
  json?: boolean;
  cpu?: string;
  cycles?: 'm' | 't';
  export?: 'csv' | 'json';
}

export function register(program: Command): void {
  program
    .command('table')
    .description(
      'check the lengths, cycles and flags in an SM83 or 6502 opcode chart, or export a correct chart',
    )
    .argument('[chart]', 'a CSV, Markdown or JSON file')
    .option('--cpu <name>', 'sm83 or 6502 (default: detected; sm83 for export)')
    .addOption(
      new Option('--cycles <unit>', 'M-cycles or T-cycles (default: detected; M for export)').choices([
        'm',
        't',
      ]),
    )
    .addOption(new Option('--export <format>', "print the model's own chart").choices(['csv', 'json']))
    .option('--json', 'print the result as JSON')
    .action(async (chart: string | undefined, options: Options) => {
      if ((chart === undefined) === (options.export === undefined))
        throw new InputError('table: give either a chart to check, or --export csv or --export json');
      const { auditChartFile, exportChart } = await import('../../table/index.js');
      const unit = options.cycles && (options.cycles === 'm' ? 'M' : 'T');
      if (chart === undefined)
        return void process.stdout.write(exportChart(options.export ?? 'csv', unit, options.cpu));

      const audit = auditChartFile(chart, unit, options.cpu);
      if (options.json) printJson(audit);
      else console.log((await import('../../table/text.js')).renderAudit(audit));
      process.exitCode = audit.errors.length > 0 ? Exit.Failed : Exit.Passed;
    });
}
