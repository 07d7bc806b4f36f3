import { hex } from '../../model/bits.js';
import type { Chart, ChartRow } from './chart.js';
import type { Column, CycleUnit } from './columns.js';
import {
  FLAG_NAMES,
  measureInstruction,
  measureInstructions,
  STOP,
  type Measurement,
} from '../consoles/facets/opcodes.js';

export interface ChartError {
  /** `E2` or `CB 46`. */
  readonly opcode: string;
  /** `opcode` is an instruction that the SM83 does not have. */
  readonly field: 'length' | 'cycles' | 'flags' | 'opcode';
  /** Cycles are in the chart's own unit, and flags are four marks such as `Z00C`, with `?` for a blank. */
  readonly found: string;
  readonly expected: string;
  readonly instruction: string;
  readonly line: number;
}

export interface Audit {
  readonly rows: number;
  readonly wrongRows: number;
  /** How many lengths, cycle counts and flags were compared. */
  readonly checked: number;
  /** How each column of cycles was read. */
  readonly cycleUnits: readonly CycleUnit[];
  readonly errors: readonly ChartError[];
  /** Rows that give a flag as depending on the input where, with A as both operands, it cannot. */
  readonly lessSpecific: readonly string[];
  /** Instructions that the chart has no row for. */
  readonly missing: readonly string[];
}

type CyclesColumn = Extract<Column, { kind: 'cycles' }>;
type Difference = Pick<ChartError, 'field' | 'found' | 'expected'>;

const PREFIX = 0xcb;
const NO_INSTRUCTION =
  /^\W*$|illegal|invalid|unused|undef|unknown|removed|lock|none|null|^x+$|^n\/?a$|^db\b/i;

export function formatOpcode(opcode: number): string {
  return opcode > 0xff ? `CB ${hex(opcode & 0xff)}` : hex(opcode);
}

/** Compares a chart with the running model. Without `unit`, its headings or else its figures tell M from T. */
export function auditChart({ columns, rows }: Chart, unit?: CycleUnit): Audit {
  const timings = columns.flatMap((column, index) =>
    column.kind === 'cycles'
      ? [{ ...column, index, unit: unit ?? column.unit ?? inferUnit(rows, index) }]
      : [],
  );
  const errors: ChartError[] = [];
  const lessSpecific: string[] = [];
  let checked = 0;
  for (const row of rows) {
    const { line, mnemonic, length, cycles, flags } = row;
    const opcode = formatOpcode(row.opcode);
    const actual = measureInstruction(row.opcode);
    if (!actual) {
      if (row.opcode === PREFIX || NO_INSTRUCTION.test(mnemonic)) continue;
      errors.push({
        opcode,
        field: 'opcode',
        found: mnemonic,
        expected: 'no instruction',
        instruction: '',
        line,
      });
      checked++;
      continue;
    }
    const flagDifference = compareFlags(flags, actual);
    const differences = [
      compareLength(length, actual),
      ...timings.map((column) => compareCycles(row, column, timings, actual)),
      flagDifference,
    ];
    for (const each of differences)
      if (each) errors.push({ opcode, ...each, instruction: actual.mnemonic, line });
    if (!flagDifference && flags.some((mark, index) => mark && mark !== actual.flags[index]))
      lessSpecific.push(opcode);
    checked += Number(length !== undefined) + cycles.size + flags.filter(Boolean).length;
  }
  const listed = new Set(rows.map(({ opcode }) => opcode));
  return {
    rows: rows.length,
    wrongRows: new Set(errors.map(({ line }) => line)).size,
    checked,
    cycleUnits: [...new Set(timings.map((column) => column.unit))],
    errors,
    lessSpecific,
    missing: measureInstructions().flatMap(({ opcode }) => (listed.has(opcode) ? [] : formatOpcode(opcode))),
  };
}

/** Whichever unit the figures are nearer to, in most rows: T-cycles are four times M-cycles. */
function inferUnit(rows: readonly ChartRow[], column: number): CycleUnit {
  let votesForT = 0;
  for (const { opcode, cycles } of rows) {
    const [found, actual] = [cycles.get(column), measureInstruction(opcode)];
    if (found && actual) votesForT += Math.max(...found) >= 2 * actual.cycles ? 1 : -1;
  }
  return votesForT >= 0 ? 'T' : 'M';
}

/** STOP skips its second byte only when no interrupt is pending, so either length is right. */
function compareLength(found: number | undefined, { opcode, length }: Measurement): Difference | undefined {
  if (found === undefined || found === length || (opcode === STOP && found === 1)) return undefined;
  return { field: 'length', found: `${found}`, expected: `${length}` };
}

function compareCycles(
  { cycles: cells }: ChartRow,
  { index, unit, branch }: CyclesColumn & { index: number },
  all: readonly CyclesColumn[],
  { cycles, cyclesNotTaken = cycles }: Measurement,
): Difference | undefined {
  const found = cells.get(index);
  if (!found) return undefined;
  // Beside a column for one outcome of a branch, a plain column is for the other.
  const other = all.find((column) => column.branch)?.branch;
  const outcome =
    found.length > 1 ? undefined : (branch ?? (other && (other === 'taken' ? 'not taken' : 'taken')));
  const counts = outcome ? [outcome === 'taken' ? cycles : cyclesNotTaken] : [cycles, cyclesNotTaken];
  const spell = (values: number[]): string => [...new Set(values)].sort((a, b) => b - a).join('/');
  const expected = spell(counts.map((count) => count * (unit === 'T' ? 4 : 1)));
  return spell(found) === expected ? undefined : { field: 'cycles', found: found.join('/'), expected };
}

/** Arithmetic on A and A may also be described as the same operation on any other register is. */
function compareFlags(found: ChartRow['flags'], { opcode, flags }: Measurement): Difference | undefined {
  const general = (opcode & 0xffc7) === 0x87 ? measureInstruction(opcode - 7)?.flags : flags;
  const marks = [...FLAG_NAMES].map((_, index) => found[index] ?? '?');
  const right = marks.every((mark, index) => ['?', flags[index], general?.[index]].includes(mark));
  return right ? undefined : { field: 'flags', found: marks.join(''), expected: flags };
}
