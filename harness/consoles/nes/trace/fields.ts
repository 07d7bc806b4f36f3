import type { Field, Label } from '../../../core/facets/trace.js';
import { CPU_FIELDS, CPU_LABELS } from '../../bare6502/trace/fields.js';

/** Indexes into `FIELDS`, which begin with the CPU's. */
// prettier-ignore
export const enum At { Pc, Line = 9, Dot, Cycles, Scanline }

export const FIELDS: readonly Field[] = [
  ...CPU_FIELDS,
  { name: 'PPU[0]', drifts: true, group: 'PPU' },
  { name: 'PPU[1]', drifts: true, group: 'PPU' },
  { name: 'CYC', drifts: true },
  { name: 'SL', drifts: true },
];

export const LABELS: Readonly<Record<string, Label>> = {
  ...CPU_LABELS,
  PPU: { kind: 'position', field: At.Line },
  SL: { kind: 'decimal', field: At.Scanline },
  CYC: { kind: 'decimal', field: At.Cycles },
  CYCLE: { kind: 'decimal', field: At.Cycles },
  CYCLES: { kind: 'decimal', field: At.Cycles },
};
