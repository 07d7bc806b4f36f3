import picocolors from 'picocolors';
import { hex } from '../../model/bits.js';
import { RULES } from '../../specs/rules/index.js';
import { printable } from '../core/text.js';
import { follows, hasSignals, type CycleFigure, type Figure, type LineFigure } from '../core/figure.js';
import { opcodeText, type InstructionSet } from '../core/facets/instructions.js';
import type { ExampleEntry, InstructionEntry, RegisterEntry, RuleEntry } from './reference.js';
import { addressText } from './registers.js';
import type { TestRecord } from './rules/evidence.js';
import type { SearchItem } from './search.js';
import * as say from './wording.js';

const WIDTH = 96;
const LISTED_TESTS = 12;
const DOTS_PER_CHARACTER = 5;

/** Lays entries out for a terminal. */
export class Terminal {
  private readonly style: ReturnType<typeof picocolors.createColors>;

  constructor(
    colour: boolean,
    private readonly width = WIDTH,
  ) {
    this.style = picocolors.createColors(colour);
  }

  list(items: readonly SearchItem[]): string {
    return table(items.map(({ key, title }) => [key, title])).join('\n');
  }

  instruction(entry: InstructionEntry, set: InstructionSet): string {
    const { mnemonic, opcode, official, encoding, flags, timings, rules, tests } = entry;
    const effects = [...flags].flatMap((effect, index) =>
      effect === '-' ? [] : [`${set.flagNames[index]} ${say.describeFlag(effect)}`],
    );
    return this.join([
      [
        `${this.style.bold(mnemonic)}  ${set.title} opcode $${opcodeText(opcode)}${official ? '' : ', unofficial'}`,
        ...this.wrap(entry.description),
      ],
      table([
        ['Encoding', encoding.join(', ')],
        ['Time', say.describeCycles(entry)],
        ['Flags', flags ? `${flags}  (${effects.join(', ') || 'all kept'})` : say.AFTER_PREFIX],
      ]),
      this.section('Pseudocode', entry.pseudocode),
      ...timings.map((figure) => this.section(figure.title || 'Bus timing', cycleTable(figure))),
      this.section('Rules', ruleTable(rules)),
      this.section('Vectors', tests.length > 0 ? [...this.wrap(say.VECTORS_NOTE), ...testTable(tests)] : []),
      ...this.ending(entry),
    ]);
  }

  rule(entry: RuleEntry): string {
    const { id, title, statement, models, sources, examples, roms, tests, code, specs } = entry;
    const excerpts = code.flatMap(({ file, firstLine, citingLine, lines, cut }, index) => [
      ...(index > 0 ? [''] : []),
      `${file}:${citingLine}`,
      ...lines.map((line, offset) => `${this.style.dim(String(firstLine + offset).padStart(4))}  ${line}`),
      ...(cut ? ['   ...'] : []),
    ]);
    return this.join([
      [`${this.style.bold(title)}  [${id}]`, `${say.describeRevisions(models)}: ${models.join(', ')}`],
      this.wrap(statement),
      ...examples.map((example) =>
        this.section(`Example, run on the ${example.model} model`, this.example(example)),
      ),
      this.section('Example', examples.length + roms.length === 0 ? [say.NO_EXAMPLE] : []),
      this.section('Evidence', [...this.wrap(say.describeEvidence(entry)), ...testTable(tests)]),
      this.section('Our own ROMs', romTable(roms)),
      this.section('Related rules', ruleTable(entry.related)),
      this.section('Registers', this.wrap(entry.registers.join(', '))),
      this.section('In the model', excerpts),
      this.section(
        'Specs',
        specs?.map((spec) => `${spec.file}:${spec.line}  ${spec.title}`) ?? [say.SPECS_NOT_SHIPPED],
      ),
      this.section(
        'Sources',
        sources.flatMap((source) => [source.title, `  ${source.url}`]),
      ),
      ...this.ending(entry),
    ]);
  }

  register(entry: RegisterEntry): string {
    const { machine, name, title, aliases, layouts, startValues, rules, roms } = entry;
    const values = startValues.map(({ value, models }) => [
      value.replaceAll('`', ''),
      say.namesModels(entry) ? models.join(', ') : '',
    ]);
    const bits = layouts.map((fields, index) => {
      const heads = table(
        fields.map((field) => [say.bitRange(field), field.access.toUpperCase(), field.name, '|']),
      );
      const indent = heads[0].length - 1;
      const lines = fields.flatMap(({ meaning }, row) =>
        this.wrap(meaning, indent).map(
          (line, at) => (at ? ' '.repeat(indent) : heads[row].slice(0, -1)) + line,
        ),
      );
      return this.section(say.layoutTitle(entry, index), lines);
    });
    return this.join([
      [
        `${this.style.bold(name)}  ${title}, ${machine} ${addressText(entry)}${aliases.map((alias) => `, also ${alias}`).join('')}`,
        ...this.wrap(entry.description),
      ],
      ...bits,
      this.section('At power-on', [...table(values), ...this.wrap(say.describeStart(entry))]),
      this.section('Rules', ruleTable(rules)),
      this.section('Checks', roms.length > 0 ? romTable(roms) : [say.NO_CHECK]),
      ...this.ending(entry),
    ]);
  }

  private example({ caption, program, figures, results }: ExampleEntry): string[] {
    const values = results.map(({ expression, value }) => `${expression} = ${value}`);
    return this.join([
      this.wrap(caption),
      program.split('\n'),
      ...figures.map(figureText),
      figures.some(hasSignals) ? this.wrap(say.SIGNALS_NOTE) : [],
      values.length > 0 ? this.wrap(`At Done: ${values.join(', ')}`) : [],
    ]).split('\n');
  }

  private ending({ bibtex, page }: InstructionEntry | RegisterEntry | RuleEntry): string[][] {
    const notes = [...this.wrap(say.NO_CONSOLE), `"mcycle serve" shows this at /reference/${page}`];
    return [this.section('Cite', bibtex.split('\n')), notes.map(this.style.dim)];
  }

  private section(heading: string, lines: readonly string[]): string[] {
    return lines.length > 0 ? [this.style.bold(heading), ...lines.map((line) => `  ${line}`.trimEnd())] : [];
  }

  private join(blocks: readonly (readonly string[])[]): string {
    return blocks.flatMap((lines) => (lines.length > 0 ? [lines.join('\n')] : [])).join('\n\n');
  }

  private wrap(prose: string, indent = 0): string[] {
    const room = Math.max(20, Math.min(this.width, WIDTH) - 2 - indent);
    const lines = prose.replaceAll('`', '').match(new RegExp(`\\S.{0,${room - 1}}(?=\\s|$)|\\S+`, 'g'));
    return lines ?? [];
  }
}

function table(rows: readonly (readonly string[])[]): string[] {
  const widths = (rows[0] ?? []).map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column]))
      .join('  ')
      .trimEnd(),
  );
}

function ruleTable(ids: readonly string[]): string[] {
  return table(ids.map((id) => [id, RULES.find((rule) => rule.id === id)?.title ?? '']));
}

function romTable(roms: RuleEntry['roms']): string[] {
  return table(roms.map((rom) => [rom.id, rom.title, say.describeResult(rom)]));
}

/** Whatever did not pass is always listed. */
function testTable(tests: readonly TestRecord[]): string[] {
  const shown = tests.filter(({ status }, index) => index < LISTED_TESTS || (status && status !== 'pass'));
  const rows = shown.map((test) => [`${test.suite}/${test.id}`, printable(say.describeResult(test))]);
  const hidden = tests.length - shown.length;
  return [...table(rows), ...(hidden > 0 ? [`and ${hidden} more, which --json lists`] : [])];
}

function figureText(figure: Figure): string[] {
  if (figure.kind === 'screen') return ["The rule's page shows the screen that this draws."];
  return [figure.title, ...(figure.kind === 'cycles' ? cycleTable(figure) : lineBars(figure))];
}

/** Time runs down the page, which fits any number of cycles in a terminal's width. */
function cycleTable({ unit, signals, cycles }: CycleFigure): string[] {
  const hasRoles = cycles.some(({ role }) => role);
  const rows = cycles.flatMap((cycle, index) => {
    const { number, step, first, access, address, data, role = '', dummy, values } = cycle;
    const skips = index > 0 && !follows(cycle, cycles[index - 1]);
    const row = [
      `${number}${cycle.marked ? ' *' : ''}`,
      first || skips || index === 0 ? step : '',
      dummy ? `dummy ${access}` : access,
      address === undefined ? '-' : `$${hex(address, 4)}`,
      data === undefined ? '-' : `$${hex(data)}`,
      ...(hasRoles ? [role] : []),
      ...values,
    ];
    return skips ? [[':'], row] : [row];
  });
  const names = [...(hasRoles ? ['from'] : []), ...signals.map(({ name }) => name)];
  return table([[unit, 'running', 'bus', 'address', 'data', ...names], ...rows]);
}

function lineBars({ lines }: LineFigure): string[] {
  const column = (dot: number): number => Math.round(dot / DOTS_PER_CHARACTER);
  return lines.flatMap(({ line, label, spans }) => [
    `Line ${line}${label && `, ${label}`}: ${spans.map(({ mode, dots }) => `mode ${mode[0]} for ${dots}`).join(', ')} dots`,
    `|${spans.map(({ mode, start, dots }) => mode[0].repeat(column(start + dots) - column(start))).join('')}|`,
  ]);
}
