import { FLAG_NAMES } from '../consoles/facets/opcodes.js';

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

/** One count, or a branch's two in either order. A spreadsheet turns `12/8` into a date, such as `8-Dec`. */
export function readCycles(cell: string): number[] | undefined {
  const text = cell
    .toLowerCase()
    .replace(/^\d{4}[-/.]|[-/.]\d{4}$/, '')
    .replace(/[a-z]{3}/g, (word) => (MONTHS.includes(word) ? `${MONTHS.indexOf(word) + 1}` : word))
    .replace(/[mt]?-?(cycles?|clocks?)|(?<=\d)\s*[mt]\b/g, '');
  const match = /^(\d+)\s*(?:(?:[-–/\\|;(]|, |or)\s*(\d+)\s*\)?)?$/.exec(text.trim());
  return match?.slice(1).filter(Boolean).map(Number);
}

/** Gives `-`, `0`, `1` or the flag's letter. */
export function readFlag(cell: string, index: number): string | undefined {
  const name = FLAG_NAMES[index];
  if (DASH.test(cell) || /^(unchanged|unaffected|not affected)$/i.test(cell)) return '-';
  if (/^(0|r|reset|clear(ed)?)$/i.test(cell)) return '0';
  if (/^(1|s|set)$/i.test(cell)) return '1';
  return cell.toUpperCase() === name || /^([*x+?↕]|cy|affected|changed)$/i.test(cell) ? name : undefined;
}

/** All four flags in one cell: `Z0H-`, `Z 0 H -`, or one dash for none. */
export function readFlags(cell: string): string[] | undefined {
  const marks = DASH.test(cell) || /^none$/i.test(cell) ? '----' : cell.replace(/[\s,|/]/g, '');
  const flags = marks.length === 4 ? [...marks].flatMap((mark, index) => readFlag(mark, index) ?? []) : [];
  return flags.length === 4 ? flags : undefined;
}
