import { OPCODE_TABLES } from '../consoles/facets/opcodes.js';
import type { OpcodeTable } from '../core/facets/opcodes.js';
import { InputError } from '../core/input-error.js';
import { linesOf, withoutDebris } from '../files/text.js';
import {
  plainNumber,
  readCycles,
  readFlag,
  readFlags,
  readLength,
  readOpcode,
  type Cycles,
} from './cells.js';
import { classifyHeading, isAudited, type Column, type CyclesColumn } from './columns.js';
import { readCsv } from './csv.js';
import { readJsonChart } from './json.js';
import { readMarkdown } from './markdown.js';
import type { Sheet, SheetRow } from './sheet.js';

/** What a chart says of one opcode. Whatever it leaves blank is undefined. */
export interface ChartRow {
  readonly line: number;
  readonly opcode: number;
  readonly mnemonic: string;
  length?: number;
  readonly cycles: Map<CyclesColumn, Cycles>;
  /** By the flag's letter. */
  readonly flags: Partial<Record<string, string>>;
}

export interface Chart {
  readonly cpu: OpcodeTable;
  readonly rows: readonly ChartRow[];
}

interface Entry extends SheetRow {
  readonly columns: readonly Column[];
}

const MAX_LINES = 10_000;

export const NO_INSTRUCTION =
  /^\W*$|illegal|invalid|unused|undef|unknown|removed|lock|none|null|^x+$|^n\/?a$|^db\b/i;

/** Reads an opcode chart in CSV, Markdown or JSON. `file` is what errors call it. */
export function parseChart(text: string, file: string, named?: OpcodeTable): Chart {
  const entries = entriesOf(sheetsOf(withoutDebris(text), file));
  if (entries.length === 0) throw new InputError(`${file}: there are no opcodes below the heading`);
  const reject = ({ line }: Entry, cell: string, what: string): never => {
    throw new InputError(`${file}: line ${line}: "${cell}" is not ${what}`);
  };
  const cells = entries.map((entry) => cellOf(entry, 'opcode'));
  const radix =
    cells.every((cell) => /^\d+$/.test(cell)) && cells.some((cell) => Number(cell) > 99) ? 10 : 16;
  const opcodes = entries.map((entry, index) => {
    if (entry.cells.slice(entry.columns.length).some(Boolean))
      throw new InputError(
        `${file}: line ${entry.line} has more cells than the heading; quote any with a separator`,
      );
    return readOpcode(cells[index], radix) ?? reject(entry, cells[index], 'an opcode, such as 3E or CB 46');
  });
  const cpu = named ?? likeliestCpu(entries, opcodes);

  const seen = new Set<number>();
  const rows = entries.map((entry, index): ChartRow => {
    const opcode = withPrefix(cpu, opcodes[index], entry, seen);
    const row = {
      line: entry.line,
      opcode,
      mnemonic: cellOf(entry, 'mnemonic'),
      cycles: new Map(),
      flags: {},
    };
    seen.add(opcode);
    const isPlaceholder = !cpu.isOfficial(opcode) && row.mnemonic !== '' && NO_INSTRUCTION.test(row.mnemonic);
    if (cpu.nameOf(opcode) && !isPlaceholder)
      readClaims(cpu, row, entry, (cell, what) => reject(entry, cell, what));
    return row;
  });
  fillBlankFlags(cpu, rows, entries);
  return { cpu, rows };
}

function sheetsOf(text: string, file: string): Sheet[] {
  if (!text.trim()) throw new InputError(`${file}: the file is empty`);
  let sheets;
  if (/\.json$/i.test(file) || /^\s*(\{|\[\s*[{[\]])/.test(text)) sheets = readJsonChart(text, file);
  else {
    const lines = linesOf(text, MAX_LINES + 1);
    if (lines.length > MAX_LINES) throw new InputError(`${file}: a chart is limited to ${MAX_LINES} lines`);
    sheets = readMarkdown(lines);
    if (sheets.length === 0) sheets = readCsv(lines, file);
  }
  if (sheets.length > 0) return sheets;
  throw new InputError(
    `${file}: no heading row: a chart needs a column or field "opcode", and "bytes", "cycles" or "flags"`,
  );
}

/** Tables with the same heading share a column. Titles, notes, totals and repeated headings are left out. */
function entriesOf(sheets: readonly Sheet[]): Entry[] {
  const known = new Map<string, Column>();
  const entries = sheets.flatMap(({ headings, rows }) => {
    for (const heading of headings) if (!known.has(heading)) known.set(heading, classifyHeading(heading));
    const columns = headings.map((heading) => known.get(heading) as Column);
    return rows.map((row) => ({ ...row, columns }));
  });
  return entries.filter((entry) => {
    const opcode = cellOf(entry, 'opcode');
    if (readOpcode(opcode, 16) !== undefined) return true;
    if (classifyHeading(opcode).kind === 'opcode' || /^total|^sum\b/i.test(entry.cells.join('')))
      return false;
    return entry.columns.some((column, index) => isAudited(column) && /\d/.test(entry.cells[index] ?? ''));
  });
}

function cellOf({ cells, columns }: Entry, kind: Column['kind']): string {
  return cells[columns.findIndex((column) => column.kind === kind)] ?? '';
}

function nameIn(entry: Entry): string {
  return /[a-z]+/.exec(cellOf(entry, 'mnemonic').toLowerCase())?.[0] ?? '';
}

/** The CPU that has most of the chart's mnemonics, or failing those its lengths, at the same opcodes. */
function likeliestCpu(entries: readonly Entry[], opcodes: readonly number[]): OpcodeTable {
  const tests = [
    (cpu: OpcodeTable, entry: Entry, opcode: number) =>
      opcode >> 8 === cpu.prefix || cpu.nameOf(opcode) === nameIn(entry),
    (cpu: OpcodeTable, entry: Entry, opcode: number) =>
      cpu.measure(opcode)?.length === Number(cellOf(entry, 'length')),
  ];
  for (const agrees of tests) {
    const votes = OPCODE_TABLES.map(
      (cpu) => entries.filter((entry, at) => agrees(cpu, entry, opcodes[at])).length,
    );
    // One row of another CPU's, or one wrong length, is more likely a mistake.
    const most = Math.max(...votes);
    if (most > (agrees === tests[0] ? 0 : 2)) return OPCODE_TABLES[votes.indexOf(most)];
  }
  return OPCODE_TABLES[0];
}

/** A second table often lists `00 RLC B` with no prefix. Some charts call $07 `RLC A`, so that must come twice. */
function withPrefix(cpu: OpcodeTable, opcode: number, entry: Entry, seen: ReadonlySet<number>): number {
  if (cpu.prefix === undefined || opcode > 0xff) return opcode;
  const prefixed = (cpu.prefix << 8) | opcode;
  const name = nameIn(entry);
  const isStated =
    /cb|^(1|true|yes)$/i.test(cellOf(entry, 'prefix')) ||
    /^(?:0x|\$|prefix[\s_]*)?cb[\s:_-]+(?!prefix)[a-z]/i.test(cellOf(entry, 'mnemonic'));
  const isImplied =
    cpu.nameOf(prefixed) === name &&
    (cpu.nameOf(opcode) !== `${name}a` || seen.has(opcode) || seen.has(prefixed - 1));
  return isStated || isImplied ? prefixed : opcode;
}

function readClaims(
  cpu: OpcodeTable,
  row: ChartRow,
  { cells, columns }: Entry,
  reject: (cell: string, what: string) => never,
): void {
  const hangs = cpu.measure(row.opcode)?.cycles === undefined;
  columns.forEach((column, index) => {
    const cell = plainNumber(cells[index] ?? '');
    if (!cell || hangs || (column.kind === 'cycles' && column.outcome && /^(0|-|–|n\/a)$/i.test(cell)))
      return;
    if (column.kind === 'length') row.length = readLength(cell) ?? reject(cell, 'a length in bytes');
    else if (column.kind === 'cycles')
      row.cycles.set(column, readCycles(cell) ?? reject(cell, 'a number of cycles, such as 8 or 12/8'));
    else if (column.kind === 'flag' && column.letter in cpu.flagHeadings)
      row.flags[column.letter] =
        readFlag(cell, column.letter) ?? reject(cell, "-, 0, 1 or the flag's letter");
    else if (column.kind === 'flags') {
      const expected = cpu.statusBits ? 'a list of flags, such as N,Z' : 'four flags, such as Z0H-';
      Object.assign(row.flags, readFlags(cell, cpu, column.order) ?? reject(cell, expected));
    }
  });
}

/** In a chart that fills in flags but never marks one as kept, a blank means kept. */
function fillBlankFlags(cpu: OpcodeTable, rows: readonly ChartRow[], entries: readonly Entry[]): void {
  const marks = rows.map(({ flags }) => Object.values(flags).join('')).filter(Boolean);
  rows.forEach(({ flags, cycles, length }, index) => {
    if (marks.length === 0 || (!cpu.isOfficial(rows[index].opcode) && cycles.size === 0 && !length)) return;
    for (const column of entries[index].columns) {
      if (column.kind === 'flag' && !marks.some((row) => row.includes('-'))) flags[column.letter] ??= '-';
      if (column.kind === 'flags' && marks.every((row) => /[^-]/.test(row)))
        for (const letter in cpu.flagHeadings) flags[letter] ??= '-';
    }
  });
}
