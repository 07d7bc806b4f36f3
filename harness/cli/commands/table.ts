import { Option, type Command } from 'commander';
import { InputError } from '../../core/input-error.js';
import { Exit, printJson } from '../output.js';

interface Options {
  json?: boolean;
  cpu?: string;
  cycles?: 'm' | 't';
  export?: 'csv' | 'json';
}

const DETAILS = `
Columns may come in any order and case, and others are ignored. Their headings:
  opcode, code, hex            3E, 0x3e, $3E, 3Eh, 3E nn, CB 46 or 0xCB46. Hexadecimal,
                               unless all are plain digits and one is over 99.
  prefix                       CB. Without it, BIT 0,(HL) is known by its mnemonic.
  mnemonic, instruction, name  Its spelling is not checked.
  bytes, length, size          2
  cycles, m-cycles, t-states,  8, or a branch's 12/8 in either order, also as a
    clocks, duration           spreadsheet's 8-Dec. A second column may be headed
                               "taken" or "not taken". For the 6502: 4*, 4+ or 2/3/4.
                               The unit is the heading's, or else that of most rows.
  flags, or z, n, h and c      - kept, 0, 1, and the flag's letter or * if it depends
                               on the input: Z0H-. For the 6502, those that change
                               (N,Z), or cZidbvN, or a mark for each letter of a
                               heading such as N Z C I D V.

A blank cell is not checked, but in a chart that never marks a flag as kept, a
blank flag means kept. A cell that cannot be read stops the audit, with its line.

  CSV       Commas, semicolons, tabs or bars, with any titles, notes and blank
            rows. Up to 10,000 lines, as for Markdown.
  Markdown  Every table with such headings, whatever its emphasis and links, or
            a 16 × 16 grid with cells like INC B<br>1 4<br>Z 0 H -.
  JSON      The headings are field names. The opcode is a field, the object's key
            (as in gbdev's table), or its place in a list of 256 (as in gbops').

With --json: cpu, rows, wrongRows, checked, cycleUnits, lessSpecific, missing, and
errors, each with opcode, field (length, cycles, flags or opcode), found,
expected, instruction and line.

With --export json: formatVersion (1), cycleUnit, and instructions, each with
opcode, mnemonic, length, cycles, flags and, where they apply, cyclesNotTaken
and cyclesCrossingPage.`;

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
    .addHelpText('after', DETAILS)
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
