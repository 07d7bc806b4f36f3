import { HALT_LINES } from '../../../core/facets/trace-conventions.js';
import type { FirstLine, Setup, StartOptions, TraceDescription } from '../../../core/facets/trace.js';
import { BARE_6502 } from '../index.js';
import { Bare6502Machine } from '../machine.js';
import { At, captureCpu, CPU_FIELDS, CPU_LABELS, detectUnusedFlags } from './fields.js';
import { interruptRuleAfter, loads, ruleFor } from './instructions.js';
import { disassembleRow, nestestColumns } from './nestest.js';

const CYCLES = CPU_FIELDS.length;
const CYCLE_LABEL = { kind: 'decimal', field: CYCLES } as const;

export const BARE_6502_TRACE: TraceDescription = {
  system: BARE_6502,
  fields: [...CPU_FIELDS, { name: 'CYC', drifts: true }],
  pc: At.Pc,
  code: At.Code,
  essential: [At.Pc, At.A, At.X],
  labels: { ...CPU_LABELS, CYC: CYCLE_LABEL, CYCLE: CYCLE_LABEL, CYCLES: CYCLE_LABEL },
  sampleLine: 'C000  4C F5 C5  JMP $C5F5  A:00 X:00 Y:00 P:24 SP:FD',
  conventions: [HALT_LINES],
  formats: {
    nestest: { line: (row, machine) => `${nestestColumns(row, machine)} CYC:${row[CYCLES]}` },
    bus: {},
  },
  ticksPerCycle: 1,
  prepare,
  disassemble: disassembleRow,
  loads,
  ruleFor,
  interruptRuleAfter,
  rules: {
    start: '6502.reset',
    interrupt: '6502.interrupt.sequence',
    priority: '6502.interrupt.hijack',
    sleep: '6502.jam',
  },
};

/** No board fixes where a program starts or where its cycles are counted from, so a log's first line does. */
function prepare(image: Uint8Array, options: StartOptions, first?: FirstLine): Setup {
  const detected = [{ name: 'model', value: '6502', text: 'model 6502' }];
  const unusedFlags = first ? detectUnusedFlags(first, detected) : 0x20;
  const entry = options.entry ?? first?.row[At.Pc];
  return {
    detected,
    open() {
      const machine = new Bare6502Machine(image, options);
      if (entry !== undefined && entry <= 0xffff) machine.pc = entry;
      const shift = first && first.mask & (1 << CYCLES) ? first.row[CYCLES] - machine.cycles : 0;
      return {
        machine,
        capture(row) {
          captureCpu(machine, row, unusedFlags);
          row[CYCLES] = machine.cycles + shift;
        },
        step: () => machine.step(),
        beam: () => '',
        source: () => ({ kind: 'memory', text: 'RAM' }),
        lost: () => false,
        interruptAt: () => undefined,
        interruptState: () => 'nothing is wired to IRQ or NMI',
      };
    },
  };
}
