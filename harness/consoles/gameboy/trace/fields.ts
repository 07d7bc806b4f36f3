import type { Field, Label } from '../../../core/facets/trace.js';
import { codeFields, registerFields } from '../../../core/facets/trace-rows.js';
import { SM83 } from '../sm83.js';

/** Indexes into `FIELDS`. */
// prettier-ignore
export const enum At { A, F, B, C, D, E, H, L, Sp, Pc, Code, Ime = 14, Ie, If, Cycles }

export const FIELDS: readonly Field[] = [
  ...registerFields(SM83, 'a f b c d e h l sp pc'),
  ...codeFields(4),
  ...registerFields(SM83, 'ime ie'),
  { ...registerFields(SM83, 'if')[0], drifts: true },
  { name: 'CY', drifts: true },
];

export const LABELS: Readonly<Record<string, Label>> = {
  ...Object.fromEntries([...'AFBCDEHL'].map((name, field) => [name, { kind: 'hex', field }])),
  F: { kind: 'flags', field: At.F },
  FLAGS: { kind: 'flags', field: At.F },
  AF: { kind: 'pair', field: At.A },
  BC: { kind: 'pair', field: At.B },
  DE: { kind: 'pair', field: At.D },
  HL: { kind: 'pair', field: At.H },
  SP: { kind: 'hex', field: At.Sp },
  S: { kind: 'hex', field: At.Sp },
  PC: { kind: 'address', field: At.Pc },
  PCMEM: { kind: 'bytes', field: At.Code },
  IME: { kind: 'switch', field: At.Ime },
  IE: { kind: 'hex', field: At.Ie },
  IF: { kind: 'hex', field: At.If },
  CY: { kind: 'decimal', field: At.Cycles },
  CYC: { kind: 'decimal', field: At.Cycles },
  CYCLES: { kind: 'decimal', field: At.Cycles },
};
