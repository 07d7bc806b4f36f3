import { Flag } from '../../../../model/mos6502/alu.js';
import type { Detected } from '../../../core/facets/trace-conventions.js';
import { byteText, codeFields, registerFields } from '../../../core/facets/trace-rows.js';
import type { Field, FirstLine, Label, Row } from '../../../core/facets/trace.js';
import { MOS_6502 } from '../mos6502.js';
import type { Mos6502Processor } from '../processor.js';

/** Indexes into `CPU_FIELDS`. */
// prettier-ignore
export const enum At { Pc, Code, A = 4, X, Y, P, Sp }

export const CPU_FIELDS: readonly Field[] = [
  ...registerFields(MOS_6502, 'pc'),
  ...codeFields(3),
  ...registerFields(MOS_6502, 'a x y p s'),
];

export const CPU_LABELS: Readonly<Record<string, Label>> = {
  PC: { kind: 'address', field: At.Pc },
  PCMEM: { kind: 'bytes', field: At.Code },
  A: { kind: 'hex', field: At.A },
  X: { kind: 'hex', field: At.X },
  Y: { kind: 'hex', field: At.Y },
  P: { kind: 'flags', field: At.P },
  S: { kind: 'hex', field: At.Sp },
  SP: { kind: 'hex', field: At.Sp },
};

/** `unusedFlags` stands for bits 4 and 5 of P, which have no flip-flops. */
export function captureCpu({ cpu, spaces }: Mos6502Processor, row: Row, unusedFlags: number): void {
  row[At.Pc] = cpu.pc;
  for (let offset = 0; offset < 3; offset++)
    row[At.Code + offset] = spaces[0].peek((cpu.pc + offset) & 0xffff);
  row[At.A] = cpu.a;
  row[At.X] = cpu.x;
  row[At.Y] = cpu.y;
  row[At.P] = (cpu.p & ~(Flag.B | Flag.Unused)) | unusedFlags;
  row[At.Sp] = cpu.s;
}

/** How a log writes bits 4 and 5 of P. Only bit 4 alone is taken for a mistake. */
export function detectUnusedFlags({ row, mask, flagsAsLetters }: FirstLine, detected: Detected[]): number {
  const bits = mask & (1 << At.P) && row[At.P] >= 0 ? row[At.P] & 0x30 : Flag.Unused;
  if (bits === Flag.B || bits === Flag.Unused) return Flag.Unused;
  const text = `bits 4 and 5 of P are logged as ${bits ? 'ones' : 'zeros'}`;
  if (!flagsAsLetters) detected.push({ name: 'unused-flags', value: byteText(bits), text });
  return bits;
}
