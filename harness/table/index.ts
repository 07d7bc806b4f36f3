import { stringify } from 'csv-stringify/sync';
import { hex } from '../../model/bits.js';
import { InputError } from '../core/input-error.js';
import { auditChart, formatOpcode, type Audit } from './audit.js';
import { parseChart } from './chart.js';
import type { CycleUnit } from './columns.js';
import { readChartText } from './file.js';
import { measureInstructions } from '../consoles/facets/opcodes.js';

export type { Audit, ChartError } from './audit.js';
export type { CycleUnit } from './columns.js';
export { measureInstruction, measureInstructions, type Measurement } from '../consoles/facets/opcodes.js';

/** Checks the lengths, cycles and flags in an opcode chart against the running model. */
export function auditChartFile(path: string, unit?: CycleUnit): Audit {
  const audit = auditChart(parseChart(readChartText(path), path), unit);
  if (audit.checked === 0) throw new InputError(`${path}: no row gives a length, cycles or flags to check`);
  return audit;
}

/** The model's own chart. `0x` and a column for each outcome keep a spreadsheet from seeing numbers and dates. */
export function exportChart(format: 'csv' | 'json', unit: CycleUnit = 'M'): string {
  const scale = unit === 'T' ? 4 : 1;
  const instructions = measureInstructions().map((each) => ({
    ...each,
    cycles: each.cycles * scale,
    cyclesNotTaken: each.cyclesNotTaken && each.cyclesNotTaken * scale,
  }));
  if (format === 'json') {
    const spelt = instructions.map((each) => ({ ...each, opcode: formatOpcode(each.opcode) }));
    return `${JSON.stringify({ formatVersion: 1, cycleUnit: unit, instructions: spelt }, null, 2)}\n`;
  }
  const cycles = `${unit.toLowerCase()}-cycles`;
  return stringify([
    ['opcode', 'mnemonic', 'bytes', cycles, `${cycles} not taken`, ...'znhc'],
    ...instructions.map((each) => [
      `0x${hex(each.opcode)}`,
      each.mnemonic,
      each.length,
      each.cycles,
      each.cyclesNotTaken,
      ...each.flags,
    ]),
  ]);
}
