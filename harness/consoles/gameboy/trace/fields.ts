import type { Field, Label } from '../../../core/facets/trace.js';

/** Indexes into `FIELDS`. */
// prettier-ignore
export const enum At { A, F, B, C, D, E, H, L, Sp, Pc, Code, Ime = 14, Ie, If, Cycles }

export const FIELDS: readonly Field[] = [
  { name: 'A', digits: 2 },
  { name: 'F', digits: 2, flags: 'ZNHC' },
  ...[...'BCDEHL'].map((name) => ({ name, digits: 2 })),
  { name: 'SP', digits: 4 },
  { name: 'PC', digits: 4 },
  ...[0, 1, 2, 3].map((offset) => ({ name: `PCMEM[${offset}]`, digits: 2, group: 'PCMEM' })),
  { name: 'IME', digits: 1 },
  { name: 'IE', digits: 2, address: 0xffff },
  { name: 'IF', digits: 2, address: 0xff0f, drifts: true },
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
  PC: { kind: 'address', field: At.Pc },
  PCMEM: { kind: 'bytes', field: At.Code },
  IME: { kind: 'switch', field: At.Ime },
  IE: { kind: 'hex', field: At.Ie },
  IF: { kind: 'hex', field: At.If },
  CY: { kind: 'decimal', field: At.Cycles },
  CYC: { kind: 'decimal', field: At.Cycles },
  CYCLES: { kind: 'decimal', field: At.Cycles },
};
