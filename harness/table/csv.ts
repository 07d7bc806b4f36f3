import { parse } from 'csv-parse/sync';
import { InputError } from '../core/input-error.js';
import { messageOf } from '../files/errors.js';
import { isHeadingRow } from './columns.js';
import { tidy, type Sheet, type SheetRow } from './sheet.js';

const DELIMITERS = [',', ';', '\t', '|'];
const MAX_HEADING_LINE = 50;

/** The table below the first row of headings, as a spreadsheet saves it. */
export function readCsv(lines: readonly string[], file: string): Sheet[] {
  for (const [index, line] of lines.slice(0, MAX_HEADING_LINE).entries())
    for (const delimiter of DELIMITERS) {
      const cell = new RegExp(`(?<=^|[${delimiter}])(?:\\s*"[^"]*"\\s*|[^${delimiter}]*)`, 'g');
      const headings = line.match(cell) ?? [];
      if (isHeadingRow(headings)) return [{ headings, rows: readRows(lines, index + 1, delimiter, file) }];
    }
  return [];
}

function readRows(lines: readonly string[], start: number, delimiter: string, file: string): SheetRow[] {
  const rows: SheetRow[] = [];
  try {
    // Blank lines stand in for the heading, so that the parser's line numbers are the file's.
    parse('\n'.repeat(start) + lines.slice(start).join('\n'), {
      delimiter,
      relax_column_count: true,
      relax_quotes: true,
      skip_empty_lines: true,
      ltrim: true,
      on_record: (cells: string[], { lines: line }) => void rows.push({ line, cells: cells.map(tidy) }),
    });
  } catch (error) {
    throw new InputError(`${file}: not valid CSV: ${messageOf(error)}`);
  }
  return rows;
}
