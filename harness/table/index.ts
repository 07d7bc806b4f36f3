import { stringify } from 'csv-stringify/sync';
import { hex } from '../../model/bits.js';
import { OPCODE_TABLES } from '../consoles/facets/opcodes.js';
import { opcodeText } from '../core/facets/instructions.js';
import type { OpcodeTable } from '../core/facets/opcodes.js';
import { InputError } from '../core/input-error.js';
import { suggest } from '../core/suggest.js';
import { isZip } from '../files/archive.js';
import { readBytes, readText } from '../files/read.js';
import { hasSignature } from '../files/text.js';
import { auditChart, type Audit } from './audit.js';
import { parseChart } from './chart.js';
import type { CycleUnit } from './columns.js';

/** Checks the lengths, cycles and flags in an opcode chart against the running model. */
export function auditChartFile(path: string, unit?: CycleUnit, cpu?: string): Audit {
  const bytes = readBytes(path, 'text');
  // .xlsx, .ods and .numbers are zips; the other is an old .xls.
  if (isZip(bytes) || hasSignature(bytes, '\xd0\xcf\x11\xe0'))
    throw new InputError(`${path}: is a workbook; save the sheet as CSV`);
  const named = cpu === undefined ? undefined : tableNamed(cpu);
  const audit = auditChart(parseChart(readText(path, 'text', bytes), path, named), unit);
  if (audit.checked === 0) throw new InputError(`${path}: no row gives a length, cycles or flags to check`);
  return audit;
}

/** The model's own chart. `0x` and a column for each outcome keep a spreadsheet from seeing numbers and dates. */
export function exportChart(format: 'csv' | 'json', unit: CycleUnit = 'M', cpu?: string): string {
  const table = cpu === undefined ? OPCODE_TABLES[0] : tableNamed(cpu);
  const scaled = (count?: number): number | undefined =>
    count && count * (unit === 'T' ? table.clocksPerCycle : 1);
  const instructions = table.opcodes
    .flatMap((opcode) => table.measure(opcode) ?? [])
    .map((each) => ({ ...each, cycles: scaled(each.cycles), cyclesNotTaken: scaled(each.cyclesNotTaken) }));
  if (format === 'json') {
    const spelt = instructions.map((each) => ({ ...each, opcode: opcodeText(each.opcode) }));
    return `${JSON.stringify({ formatVersion: 1, cycleUnit: unit, instructions: spelt }, null, 2)}\n`;
  }
  const cycles = table.clocksPerCycle > 1 ? `${unit.toLowerCase()}-cycles` : 'cycles';
  const ifPaged = <T>(cell: T): T[] => (instructions.some((each) => each.cyclesCrossingPage) ? [cell] : []);
  const flags = Object.keys(table.flagHeadings).map((letter) => letter.toLowerCase());
  return stringify([
    [
      'opcode',
      'mnemonic',
      'bytes',
      cycles,
      `${cycles} not taken`,
      ...ifPaged('cycles crossing a page'),
      ...flags,
    ],
    ...instructions.map((each) => [
      `0x${hex(each.opcode)}`,
      each.mnemonic,
      each.length,
      each.cycles,
      each.cyclesNotTaken,
      ...ifPaged(each.cyclesCrossingPage),
      ...each.flags,
    ]),
  ]);
}

/** The NES's CPU has the same chart as any 6502. */
function tableNamed(name: string): OpcodeTable {
  const table = OPCODE_TABLES.find((each) => name.toLowerCase().replace(/^nes/, '') === each.name);
  if (table) return table;
  throw new InputError(
    `unknown CPU "${name}": ${suggest(
      name,
      OPCODE_TABLES.map((each) => each.name),
    )}`,
  );
}
