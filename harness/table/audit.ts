import { opcodeText } from '../core/facets/instructions.js';
import type { Measurement, OpcodeTable } from '../core/facets/opcodes.js';
import type { Cycles } from './cells.js';
import { NO_INSTRUCTION, type Chart, type ChartRow } from './chart.js';
import type { CyclesColumn, CycleUnit } from './columns.js';

export interface ChartError {
  /** `E2` or `CB 46`. */
  readonly opcode: string;
  /** `opcode` is an instruction that the CPU does not have. */
  readonly field: 'length' | 'cycles' | 'flags' | 'opcode';
  /** Cycles are in the chart's own unit, and flags are marks such as `Z00C`, with `?` for a blank. */
  readonly found: string;
  readonly expected: string;
  readonly instruction: string;
  readonly line: number;
}

export interface Audit {
  readonly cpu: string;
  readonly rows: number;
  readonly wrongRows: number;
  /** How many lengths, cycle counts and flags were compared. */
  readonly checked: number;
  /** How each column of cycles was read. */
  readonly cycleUnits: readonly CycleUnit[];
  readonly errors: readonly ChartError[];
  /** Rows that give a flag as depending on the input where it cannot, as with A for both operands. */
  readonly lessSpecific: readonly string[];
  /** Official instructions that the chart has no row for. */
  readonly missing: readonly string[];
}

type Difference = Pick<ChartError, 'field' | 'found' | 'expected'>;

/** Compares a chart with the running model. Without `unit`, its headings or else its figures tell M from T. */
export function auditChart(chart: Chart, unit?: CycleUnit): Audit {
  const { cpu, rows } = chart;
  const columns = [...new Set(rows.flatMap(({ cycles }) => [...cycles.keys()]))];
  const units = new Map(
    cpu.clocksPerCycle > 1 ? columns.map((each) => [each, unit ?? each.unit ?? inferUnit(chart, each)]) : [],
  );
  // Beside a column for one outcome of a branch, a plain column is for the other.
  const stated = columns.find(({ outcome }) => outcome && outcome !== 'crossing')?.outcome;
  const plainOutcome = stated && (stated === 'taken' ? 'not taken' : 'taken');
  const errors: ChartError[] = [];
  const lessSpecific: string[] = [];
  let [checked, wrongRows] = [0, 0];
  for (const row of rows) {
    const { line, mnemonic, length, cycles, flags } = row;
    const opcode = opcodeText(row.opcode);
    const actual = cpu.measure(row.opcode);
    let found: (Difference | undefined)[];
    if (actual) {
      const flagDifference = compareFlags(cpu, flags, actual);
      found = [
        compareLength(cpu, length, actual),
        ...[...cycles].map(([column, cell]) => {
          const scale = units.get(column) === 'T' ? cpu.clocksPerCycle : 1;
          return compareCycles(cell, column.outcome ?? plainOutcome, scale, actual);
        }),
        flagDifference,
      ];
      const isVague = marksOf(cpu, flags).some((mark, index) => mark !== '?' && mark !== actual.flags[index]);
      if (isVague && !flagDifference && !cpu.statusBits) lessSpecific.push(opcode);
      checked += Number(length !== undefined) + cycles.size + Object.keys(flags).length;
    } else if (row.opcode === cpu.prefix || NO_INSTRUCTION.test(mnemonic)) continue;
    else {
      found = [{ field: 'opcode', found: mnemonic, expected: 'no instruction' }];
      checked++;
    }
    for (const each of found)
      if (each) errors.push({ opcode, ...each, instruction: actual?.mnemonic ?? '', line });
    wrongRows += Number(found.some(Boolean));
  }
  const listed = new Set(rows.map(({ opcode }) => opcode));
  return {
    cpu: cpu.title,
    rows: rows.length,
    wrongRows,
    checked,
    cycleUnits: [...new Set(units.values())],
    errors,
    lessSpecific,
    missing: cpu.opcodes.filter((opcode) => cpu.isOfficial(opcode) && !listed.has(opcode)).map(opcodeText),
  };
}

/** Whichever unit the figures are nearer to, in most rows. */
function inferUnit({ cpu, rows }: Chart, column: CyclesColumn): CycleUnit {
  let votesForT = 0;
  for (const { opcode, cycles } of rows) {
    const [found, actual] = [cycles.get(column), cpu.measure(opcode)?.cycles];
    if (found && actual) votesForT += Math.max(...found.counts) >= 2 * actual ? 1 : -1;
  }
  return votesForT >= 0 ? 'T' : 'M';
}

function compareLength(
  cpu: OpcodeTable,
  found: number | undefined,
  actual: Measurement,
): Difference | undefined {
  if (found === undefined || found === actual.length || found === cpu.alternative(actual.opcode).length)
    return undefined;
  return { field: 'length', found: `${found}`, expected: `${actual.length}` };
}

function compareCycles(
  { counts, orMore }: Cycles,
  outcome: CyclesColumn['outcome'],
  scale: number,
  { cycles = 0, cyclesNotTaken = cycles, cyclesCrossingPage }: Measurement,
): Difference | undefined {
  const spell = (values: readonly number[]): string => [...new Set(values)].sort((a, b) => b - a).join('/');
  const longest = cyclesCrossingPage ?? cycles;
  const single = counts.length === 1 && outcome;
  const right = single
    ? [[{ taken: cycles, 'not taken': cyclesNotTaken, crossing: longest }[single]]]
    : [
        [cycles, cyclesNotTaken, longest],
        [cycles, cyclesNotTaken],
      ];
  // Where a page can be crossed, charts give the least count and leave the rest to a note.
  if (cyclesCrossingPage && !single) right.push([cyclesNotTaken], [cyclesNotTaken, longest]);
  if (single === 'taken') right.push([longest]);
  if (orMore) right.push([cyclesNotTaken]);
  const expected = right.map((each) => spell(each.map((count) => count * scale)));
  if (expected.includes(spell(counts)) && (!orMore || longest > cyclesNotTaken)) return undefined;
  return { field: 'cycles', found: counts.join('/') + (orMore ? '+' : ''), expected: expected[0] };
}

function marksOf({ flagHeadings }: OpcodeTable, flags: ChartRow['flags']): string[] {
  return Object.keys(flagHeadings).map((letter) => flags[letter] ?? '?');
}

function compareFlags(
  cpu: OpcodeTable,
  found: ChartRow['flags'],
  actual: Measurement,
): Difference | undefined {
  const { flags } = actual;
  // Where charts only list the flags that change, one that is forced is listed like any other.
  const letters = Object.keys(cpu.flagHeadings);
  const general = cpu.statusBits
    ? flags.replace(/[01]/g, (_, index: number) => letters[index])
    : cpu.alternative(actual.opcode).flags;
  const marks = marksOf(cpu, found);
  const right = marks.every((mark, index) => ['?', flags[index], general?.[index]].includes(mark));
  return right ? undefined : { field: 'flags', found: marks.join(''), expected: flags };
}
