import { disassemble } from '../../../../model/sm83/disassembler.js';
import { DISPATCH_LINES, FIRST_LINE, HALT_LINES } from '../../../core/facets/trace-conventions.js';
import type { Row, TraceDescription } from '../../../core/facets/trace.js';
import { byteText, codeReader, memoisedByCode, wordText } from '../../../core/facets/trace-rows.js';
import { At, FIELDS, LABELS } from './fields.js';
import { encodingIn, interruptRuleAfter, ruleFor } from './rules.js';
import { HAND_OFF, prepare } from './start.js';
import { CYCLE_UNIT, LY_READS } from './view.js';
import { GAME_BOY } from '../index.js';

const COLOR_ONLY = 0xc0;

const disassembleRow = memoisedByCode(At.Pc, At.Code, (row) =>
  disassemble(codeReader(row, At.Pc, At.Code), row[At.Pc]),
);

function doctorLine(row: Row): string {
  const byte = (field: number): string => byteText(row[field]);
  return (
    `A:${byte(At.A)} F:${byte(At.F)} B:${byte(At.B)} C:${byte(At.C)} D:${byte(At.D)} E:${byte(At.E)} ` +
    `H:${byte(At.H)} L:${byte(At.L)} SP:${wordText(row[At.Sp])} PC:${wordText(row[At.Pc])} ` +
    `PCMEM:${byte(At.Code)},${byte(At.Code + 1)},${byte(At.Code + 2)},${byte(At.Code + 3)}`
  );
}

function fullLine(row: Row): string {
  const interrupts = `IME:${row[At.Ime]} IE:${byteText(row[At.Ie])} IF:${byteText(row[At.If])}`;
  return `${doctorLine(row)} ${interrupts} CY:${row[At.Cycles]} | ${disassembleRow(row).text}`;
}

export const GAME_BOY_TRACE: TraceDescription = {
  system: GAME_BOY,
  fields: FIELDS,
  pc: At.Pc,
  code: At.Code,
  essential: [At.A, At.F, At.Pc],
  labels: LABELS,
  sampleLine: 'A:01 F:B0 B:00 C:13 D:00 E:D8 H:01 L:4D SP:FFFE PC:0100',
  conventions: [FIRST_LINE, LY_READS, HALT_LINES, DISPATCH_LINES, CYCLE_UNIT],
  formats: {
    full: { line: fullLine },
    doctor: {
      line: doctorLine,
      conditions: (rom) => ({ model: rom[0x143] === COLOR_ONLY ? 'cgb' : 'dmg', choices: { ly: 'fixed' } }),
    },
    bus: {},
  },
  ticksPerCycle: 4,
  boot: { handOff: HAND_OFF, contains: (pc) => pc < HAND_OFF || (pc >= 0x200 && pc < 0x900) },
  prepare,
  disassemble: disassembleRow,
  loads: (row, reads) => reads.slice(encodingIn(row)?.length ?? 1),
  ruleFor,
  interruptRuleAfter,
  rules: {
    start: 'boot.registers',
    interrupt: 'interrupt.dispatch',
    priority: 'interrupt.priority',
    cancelled: 'interrupt.ie-push',
    sleep: 'halt.wake',
  },
};
