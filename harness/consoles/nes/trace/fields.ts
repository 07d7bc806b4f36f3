import type { Field, Label } from '../../../core/facets/trace.js';

/** Indexes into `FIELDS`. */
// prettier-ignore
export const enum At { Pc, Code, A = 4, X, Y, P, Sp, Line, Dot, Cycles, Scanline }

export const FIELDS: readonly Field[] = [
  { name: 'PC', digits: 4 },
  ...[0, 1, 2].map((offset) => ({ name: `PCMEM[${offset}]`, digits: 2, group: 'PCMEM' })),
  ...[...'AXY'].map((name) => ({ name, digits: 2 })),
  { name: 'P', digits: 2, flags: 'NV--DIZC' },
  { name: 'SP', digits: 2 },
  { name: 'PPU[0]', drifts: true, group: 'PPU' },
  { name: 'PPU[1]', drifts: true, group: 'PPU' },
  { name: 'CYC', drifts: true },
  { name: 'SL', drifts: true },
];

export const LABELS: Readonly<Record<string, Label>> = {
  PC: { kind: 'address', field: At.Pc },
  PCMEM: { kind: 'bytes', field: At.Code },
  A: { kind: 'hex', field: At.A },
  X: { kind: 'hex', field: At.X },
  Y: { kind: 'hex', field: At.Y },
  P: { kind: 'flags', field: At.P },
  S: { kind: 'hex', field: At.Sp },
  SP: { kind: 'hex', field: At.Sp },
  PPU: { kind: 'position', field: At.Line },
  SL: { kind: 'decimal', field: At.Scanline },
  CYC: { kind: 'decimal', field: At.Cycles },
  CYCLE: { kind: 'decimal', field: At.Cycles },
  CYCLES: { kind: 'decimal', field: At.Cycles },
};
