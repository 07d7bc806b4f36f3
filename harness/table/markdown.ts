import { isHeadingRow } from './columns.js';
import { tidy, type Sheet, type SheetRow } from './sheet.js';

/** A cell of the 16 by 16 grid: the mnemonic, the length and cycles, and the flags. */
const GRID_CELL = /^(.*)\n\s*(\d+)\s+(\S+)\s*(?:\n(.*))?$/;

/** Every table in a page that has the headings of a chart, or is a grid of opcodes. */
export function readMarkdown(lines: readonly string[]): Sheet[] {
  return lines.flatMap((line, index): Sheet[] => {
    if (index === 0 || !line.includes('|') || !line.includes('-') || /[^\s|:-]/.test(line)) return [];
    if (!/[a-z]/i.test(lines[index - 1])) return [];
    const headings = cellsOf(lines[index - 1]);
    const isGrid = headings.length === 17 && /^(0x|\$)?[x_+-]?0?f$/i.test(headings[16]);
    if (!isGrid && !isHeadingRow(headings)) return [];
    const rows = [];
    for (let next = index + 1; lines[next]?.includes('|'); next++)
      rows.push({ line: next + 1, cells: cellsOf(lines[next]) });
    return [isGrid ? fromGrid(rows) : { headings, rows }];
  });
}

function fromGrid(rows: readonly SheetRow[]): Sheet {
  return {
    headings: ['opcode', 'mnemonic', 'bytes', 'cycles', 'flags'],
    rows: rows.flatMap(({ line, cells: [label, ...cells] }) =>
      cells.flatMap((cell, column) => {
        const claims = GRID_CELL.exec(cell)?.slice(1);
        const opcode = `0x${label.replace(/^(0x|\$)(?=.)/, '')[0]}${column.toString(16)}`;
        return claims ? [{ line, cells: [opcode, ...claims.map((claim = '') => claim.trim())] }] : [];
      }),
    ),
  };
}

function cellsOf(line: string): string[] {
  const inner = line.trim().replace(/^\||(?<!\\)\|$/g, '');
  return inner.split(/(?<!\\)\|/).map(plainText);
}

/** Without code marks, emphasis, links, footnotes and tags. A lone `*` stays: it marks a flag or a cycle. */
function plainText(cell: string): string {
  return tidy(
    cell
      .replace(/<br\s*\/?>/gi, '\n')
      .replace(/<sup>\w{1,3}<\/sup>|<\/?[a-z][^<>]*>|\[\^\w+\]|`/gi, '')
      .replace(/\[([^[\]]*)\]\([^()]*\)/g, '$1')
      .replace(/(?<![\w*\\])(\*{1,3}|_{1,3})([\w$](?:[^*]*[^*\s])?)\1(?![\w*])/g, '$2')
      .replace(/&(nbsp|emsp|ensp);/g, ' ')
      .replace(/&([nm]dash|minus);/g, '-')
      .replace(/\\([^\w\s])/g, '$1'),
  );
}
