import { DISPATCH_LINES, HALT_LINES } from '../../../core/facets/trace-conventions.js';
import type { Row, TraceDescription } from '../../../core/facets/trace.js';
import type { Machine } from '../../../core/machine.js';
import { BARE_6502_TRACE } from '../../bare6502/trace/index.js';
import { nestestColumns } from '../../bare6502/trace/nestest.js';
import { NES } from '../index.js';
import { At, FIELDS, LABELS } from './fields.js';
import { prepare } from './start.js';
import { DMA_CYCLES, LAST_LINE, PPU_ORDER } from './view.js';

function nestestLine(row: Row, machine: Machine): string {
  const place = (field: number): string => String(row[field]).padStart(3);
  return `${nestestColumns(row, machine)} PPU:${place(At.Line)},${place(At.Dot)} CYC:${row[At.Cycles]}`;
}

export const NES_TRACE: TraceDescription = {
  ...BARE_6502_TRACE,
  system: NES,
  fields: FIELDS,
  labels: LABELS,
  conventions: [HALT_LINES, DISPATCH_LINES, DMA_CYCLES, PPU_ORDER, LAST_LINE],
  formats: { nestest: { line: nestestLine }, bus: {} },
  prepare,
  rules: { ...BARE_6502_TRACE.rules, start: 'nes.reset' },
};
