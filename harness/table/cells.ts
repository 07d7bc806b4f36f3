import type { OpcodeTable } from '../core/facets/opcodes.js';

// Each function reads one cell as people write it, and returns undefined if it cannot.

const DASH = /^[-‐-―−.·]$/;
const HEX = /^(?:0x|[$#&]h?)?0*([\da-f]{1,4})h?$/i;
const OPERAND = /^([g-z?]{1,4}|[a-z](8|16)?|dd|ee)$/i;
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];

/** `3E`, `0x3e`, `$3E`, `3Eh`, `CB 46`, `0xCB46`, or with what follows the opcode: `3E nn`, `10 00`. */
export function readOpcode(cell: string, radix: 10 | 16): number | undefined {
  if (radix === 10) return Number(cell) <= 0xff || Number(cell) >> 8 === 0xcb ? Number(cell) : undefined;
  const parts = cell.split(/[\s,:_-]+/);
  const [first, second] = parts
    .map((part) => HEX.exec(part)?.[1])
    .map((digits) => parseInt(digits ?? '', 16));
  const joined = (first === 0xcb && second <= 0xff) || (first === 0x10 && second === 0);
  if (!parts.slice(joined ? 2 : 1).every((part) => OPERAND.test(part))) return undefined;
  const value = joined ? (first << 8) | second : first;
  if (value === 0x1000) return 0x10;
  return value <= 0xff || value >> 8 === 0xcb ? value : undefined;
}

/** A spreadsheet's number formats: `8.00`, `8,0` and `8E+00` are 8. */
export function plainNumber(cell: string): string {
  return /^\d+([.,]0+|([.,]\d+)?e\+\d+)$/i.test(cell) ? `${Number(cell.replace(',', '.'))}` : cell;
}

export function readLength(cell: string): number | undefined {
  const digits = /^(\d+)\s*(?:b|bytes?)?$/i.exec(cell)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

export interface Cycles {
  readonly counts: readonly number[];
  /** Whether a mark says that it sometimes takes longer, as in `4*`, `4+` or `4 (+1 if a page is crossed)`. */
  readonly orMore: boolean;
}

/** One count, or one for each outcome in any order. A spreadsheet turns `12/8` into a date, such as `8-Dec`. */
export function readCycles(cell: string): Cycles | undefined {
  const marked = /^(\d+)\s*(?:[*†‡]+|\(?\+.*)$/s.exec(cell);
  if (marked) return { counts: [Number(marked[1])], orMore: true };
  const text = cell
    .toLowerCase()
    .replace(/^\d{4}[-/.]|[-/.]\d{4}$/, '')
    .replace(/[a-z]{3}/g, (word) => (MONTHS.includes(word) ? `${MONTHS.indexOf(word) + 1}` : word))
    .replace(/[mt]?-?(cycles?|clocks?)|(?<=\d)\s*[mt]\b/g, '');
  const bare = text
    .replace(/\b(if|when|on|not|un|taken|no|branch(ed)?|a|new|page|is|cross(ed|ing)?)+\b/g, '')
    .replace(/\(\s*\)/g, '');
  if (!/^\d+(?:[\s)]*(?:[-–/\\|;(\n]|, |or)[\s(]*\d+){0,2}[\s()]*$/.test(bare.trim())) return undefined;
  return { counts: (bare.match(/\d+/g) ?? []).map(Number), orMore: false };
}

/** Gives `-`, `0`, `1` or the flag's letter. */
export function readFlag(cell: string, letter: string): string | undefined {
  if (DASH.test(cell) || /^(unchanged|unaffected|not affected|no|false)$/i.test(cell)) return '-';
  if (/^(0|r|reset|clear(ed)?)$/i.test(cell)) return '0';
  if (/^(1|s|set)$/i.test(cell)) return '1';
  const varies = cell.toUpperCase() === letter || /^([*x+?↕✓]|cy|affected|changed|yes|true)$/i.test(cell);
  return varies ? letter : undefined;
}

/** All the flags in one cell, by letter: `Z0H-`, `Z 0 H -`, or one dash for none. `order` is the heading's. */
export function readFlags(
  cell: string,
  cpu: OpcodeTable,
  order?: string,
): Record<string, string> | undefined {
  const letters = Object.keys(cpu.flagHeadings);
  const marks = [...cell.replace(/[\s,|/]/g, '')];
  const listed = (text: string): Record<string, string> =>
    Object.fromEntries(letters.map((letter) => [letter, text.includes(letter) ? letter : '-']));
  if (DASH.test(cell) || /^none$/i.test(cell)) return listed('');
  const { statusBits } = cpu;
  if (statusBits && /^all$/i.test(cell)) return listed(statusBits);
  if (statusBits && marks.every((mark) => DASH.test(mark) || statusBits.includes(mark.toUpperCase())))
    // `cZidbvN` lists every flag, with capitals for those that change.
    return listed(marks.length >= letters.length ? cell : cell.toUpperCase());

  const layouts = [order, letters.join(''), statusBits, statusBits?.replace('-', '')];
  const layout = layouts.find((each) => each?.length === marks.length) ?? '';
  const flags = letters.map((letter) => [letter, readFlag(marks[layout.indexOf(letter)] ?? '', letter)]);
  return flags.every(([, mark]) => mark) ? Object.fromEntries(flags) : undefined;
}
