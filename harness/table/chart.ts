import { parse } from 'csv-parse/sync';
import { ENCODINGS } from '../consoles/facets/opcodes.js';
import { messageOf } from '../files/errors.js';
import { InputError } from '../core/input-error.js';
import { plainNumber, readCycles, readFlag, readFlags, readLength, readOpcode } from './cells.js';
import { classifyHeading, type Column } from './columns.js';

/** What a chart says of one opcode. Whatever it leaves blank is undefined. */
export interface ChartRow {
  readonly line: number;
  readonly opcode: number;
  readonly mnemonic: string;
  length?: number;
  /** By the index of the column. */
  readonly cycles: Map<number, number[]>;
  readonly flags: (string | undefined)[];
}

export interface Chart {
  readonly columns: readonly Column[];
  readonly rows: readonly ChartRow[];
}

interface CsvLine {
  readonly line: number;
  readonly cells: readonly string[];
}

const DELIMITERS = [',', ';', '\t', '|'];
const AUDITED = ['length', 'cycles', 'flag', 'flags'];
const MAX_LINES = 10_000;
const MAX_HEADER_LINE = 50;

/** Reads an opcode chart as a spreadsheet saves it. `file` is what errors call it. */
export function parseChart(text: string, file: string): Chart {
  const lines = text.split(/\r\n|\r|\n/, MAX_LINES + 1);
  if (lines.length > MAX_LINES) throw new InputError(`${file}: a chart is limited to ${MAX_LINES} lines`);
  const { index, delimiter, columns } = findHeader(lines, file);
  const records = parseRecords(lines, index + 1, delimiter, file);
  const cellOf = ({ cells }: CsvLine, kind: Column['kind']): string =>
    cells[columns.findIndex((column) => column.kind === kind)] ?? '';

  // Titles of sections, notes, totals and repeated headings are not rows.
  const entries = records.filter((record) => {
    const opcode = cellOf(record, 'opcode');
    if (readOpcode(opcode, 16) !== undefined) return true;
    if (classifyHeading(opcode).kind === 'opcode' || /^total|^sum\b/i.test(record.cells.join('')))
      return false;
    return columns.some(
      ({ kind }, column) => AUDITED.includes(kind) && /\d/.test(record.cells[column] ?? ''),
    );
  });
  const opcodes = entries.map((record) => cellOf(record, 'opcode'));
  const radix =
    opcodes.every((cell) => /^\d+$/.test(cell)) && opcodes.some((cell) => Number(cell) > 99) ? 10 : 16;

  const seen = new Set<number>();
  const rows = entries.map((record, position) => {
    const { line, cells } = record;
    if (cells.slice(columns.length).some(Boolean))
      throw new InputError(
        `${file}: line ${line} has more cells than the heading; quote any that holds "${delimiter}"`,
      );
    const reject = (cell: string, what: string): never => {
      throw new InputError(`${file}: line ${line}: "${cell}" is not ${what}`);
    };
    const written =
      readOpcode(opcodes[position], radix) ?? reject(opcodes[position], 'an opcode, such as 3E or CB 46');
    const mnemonic = cellOf(record, 'mnemonic');
    const prefixed =
      /cb|^(1|true|yes)$/i.test(cellOf(record, 'prefix')) || impliesPrefix(written, mnemonic, seen);
    const row: ChartRow = {
      line,
      opcode: prefixed ? 0xcb00 | written : written,
      mnemonic,
      cycles: new Map(),
      flags: [],
    };
    seen.add(row.opcode);
    if (ENCODINGS.has(row.opcode)) readClaims(row, cells, columns, reject);
    return row;
  });
  if (rows.length === 0) throw new InputError(`${file}: there are no opcodes below the heading`);
  return { columns, rows: withBlankFlags(rows, columns) };
}

function findHeader(
  lines: readonly string[],
  file: string,
): { index: number; delimiter: string; columns: Column[] } {
  for (const [index, line] of lines.slice(0, MAX_HEADER_LINE).entries())
    for (const delimiter of DELIMITERS) {
      const headings = line.match(
        new RegExp(`(?<=^|[${delimiter}])(?:\\s*"[^"]*"\\s*|[^${delimiter}]*)`, 'g'),
      );
      const columns = (headings ?? []).map(classifyHeading);
      const kinds = columns.map(({ kind }) => kind);
      if (kinds.includes('opcode') && kinds.some((kind) => AUDITED.includes(kind)))
        return { index, delimiter, columns };
    }
  if (!lines.some((line) => line.trim())) throw new InputError(`${file}: the file is empty`);
  throw new InputError(
    `${file}: no heading row: a chart needs a column "opcode", and "bytes", "cycles", "flags" or "z", "n", "h", "c"`,
  );
}

function parseRecords(lines: readonly string[], start: number, delimiter: string, file: string): CsvLine[] {
  const records: CsvLine[] = [];
  try {
    // Blank lines stand in for the heading, so that the parser's line numbers are the file's.
    parse('\n'.repeat(start) + lines.slice(start).join('\n'), {
      delimiter,
      relax_column_count: true,
      relax_quotes: true,
      skip_empty_lines: true,
      ltrim: true,
      on_record: (cells: string[], { lines: line }) => void records.push({ line, cells: cells.map(tidy) }),
    });
  } catch (error) {
    throw new InputError(`${file}: not valid CSV: ${messageOf(error)}`);
  }
  return records;
}

/** Drops invisible characters, and the `'` or `="…"` that keeps a spreadsheet from taking text for a number. */
function tidy(cell: string): string {
  return cell
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .trim()
    .replace(/^'|^="(.*)"$/, '$1');
}

/** A second table often lists `00 RLC B` with no prefix. Some charts call $07 `RLC A`, so that must come twice. */
function impliesPrefix(opcode: number, mnemonic: string, seen: ReadonlySet<number>): boolean {
  const name = mnemonic.toLowerCase().split(/\s/, 1)[0];
  if (opcode > 0xff || ENCODINGS.get(0xcb00 | opcode)?.mnemonic !== name) return false;
  return (
    ENCODINGS.get(opcode)?.mnemonic !== `${name}a` || seen.has(opcode) || seen.has(0xcb00 | (opcode - 1))
  );
}

function readClaims(
  row: ChartRow,
  cells: readonly string[],
  columns: readonly Column[],
  reject: (cell: string, what: string) => never,
): void {
  columns.forEach((column, index) => {
    const cell = plainNumber(cells[index] ?? '');
    if (!cell || (column.kind === 'cycles' && column.branch && /^(0|-|–|n\/a)$/i.test(cell))) return;
    if (column.kind === 'length') row.length = readLength(cell) ?? reject(cell, 'a length in bytes');
    else if (column.kind === 'cycles')
      row.cycles.set(index, readCycles(cell) ?? reject(cell, 'a number of cycles, such as 8 or 12/8'));
    else if (column.kind === 'flag')
      row.flags[column.index] = readFlag(cell, column.index) ?? reject(cell, "-, 0, 1 or the flag's letter");
    else if (column.kind === 'flags')
      row.flags.splice(0, 4, ...(readFlags(cell) ?? reject(cell, 'four flags, such as Z0H-')));
  });
}

/** In a chart that fills in flags but never marks one as kept, a blank means kept. */
function withBlankFlags(rows: ChartRow[], columns: readonly Column[]): ChartRow[] {
  const inColumn = columns.flatMap((column) => (column.kind === 'flag' ? [column.index] : []));
  const combined = columns.some(({ kind }) => kind === 'flags');
  const marks = rows.flatMap(({ flags }) => flags);
  const blankMeansKept = combined
    ? !rows.some(({ flags }) => flags.join('') === '----')
    : !marks.includes('-');
  if (blankMeansKept && marks.length > 0)
    for (const { flags } of rows)
      for (const index of combined ? [0, 1, 2, 3] : inColumn) flags[index] ??= '-';
  return rows;
}
