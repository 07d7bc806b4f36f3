import { DISPATCH_LINES, HALT_LINES } from '../../../core/facets/trace-conventions.js';
import type { TraceDescription } from '../../../core/facets/trace.js';
import { At, FIELDS, LABELS } from './fields.js';
import { interruptRuleAfter, loads, ruleFor } from './instructions.js';
import { disassembleRow, nestestLine } from './nestest.js';
import { prepare } from './start.js';
import { DMA_CYCLES, LAST_LINE, PPU_ORDER } from './subject.js';

export const NES_TRACE: TraceDescription = {
  models: ['nes'],
  fields: FIELDS,
  pc: At.Pc,
  code: At.Code,
  essential: [At.Pc, At.A, At.X],
  labels: LABELS,
  sampleLine: 'C000  4C F5 C5  JMP $C5F5  A:00 X:00 Y:00 P:24 SP:FD',
  conventions: [HALT_LINES, DISPATCH_LINES, DMA_CYCLES, PPU_ORDER, LAST_LINE],
  formats: { nestest: { line: nestestLine }, bus: {} },
  cycleName: 'cycle',
  ticksPerCycle: 1,
  prepare,
  disassemble: disassembleRow,
  loads,
  ruleFor,
  interruptRuleAfter,
  rules: {
    start: 'nes.reset',
    interrupt: '6502.interrupt.sequence',
    priority: '6502.interrupt.hijack',
    sleep: '6502.jam',
  },
};
