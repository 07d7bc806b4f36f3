import { hex } from '../../../model/bits.js';
import type { Field, Row, TraceDescription } from './trace.js';
import type { CpuDescription, RegisterDescription } from '../vector.js';

/** Stands for a value that a line should have and does not. It equals nothing. */
export const UNREADABLE = NaN;

const BYTES = Array.from({ length: 256 }, (_, byte) => hex(byte));

/** `hex` by table, as a trace spells a dozen bytes a line. */
export function byteText(byte: number): string {
  return BYTES[byte];
}

export function wordText(word: number): string {
  return BYTES[word >> 8] + BYTES[word & 0xff];
}

export function newRow({ fields }: TraceDescription): Row {
  return fields.map(() => UNREADABLE);
}

export function maskOf(fields: readonly Field[], test: (field: Field, index: number) => unknown): number {
  return fields.reduce((mask, field, index) => (test(field, index) ? mask | (1 << index) : mask), 0);
}

/** The fields that hold the bytes at PC. */
export function codeFieldsOf({ fields, code }: TraceDescription): number {
  return maskOf(fields, (field) => field.group === fields[code].group);
}

/** The fields that time alone does not change. */
export function steadyFieldsOf({ fields }: TraceDescription): number {
  return maskOf(fields, (field) => !field.drifts);
}

export function fieldsIn(fields: readonly Field[], mask: number): Field[] {
  return fields.filter((_, index) => mask & (1 << index));
}

export function groupOf(field: Field): string {
  return field.group ?? field.name;
}

export function countBits(mask: number): number {
  let count = 0;
  for (; mask !== 0; mask &= mask - 1) count++;
  return count;
}

/** The fields of `mask` in which two rows differ. */
export function differing(one: Row, other: Row, mask: number): number {
  let different = 0;
  for (let field = 0; field < one.length; field++) if (one[field] !== other[field]) different |= 1 << field;
  return different & mask;
}

export function valueText({ digits }: Field, value: number): string {
  if (Number.isNaN(value)) return '?'.repeat(digits ?? 1);
  return digits ? hex(value, digits) : String(value);
}

/** Disassembles from the bytes that a row holds, which memory may no longer. */
export function codeReader(row: Row, pc: number, code: number): (address: number) => number {
  return (address) => row[code + ((address - row[pc]) & 0xffff)];
}

/** Remembers the last answer at each address, for as long as the three bytes there stay the same. */
export function memoisedByCode<Answer>(
  pc: number,
  code: number,
  work: (row: Row) => Answer,
): (row: Row) => Answer {
  const known = new Map<number, { bytes: number; answer: Answer }>();
  return (row) => {
    const bytes = (row[code] << 16) | (row[code + 1] << 8) | row[code + 2];
    let entry = known.get(row[pc] | 0);
    if (entry?.bytes !== bytes) known.set(row[pc] | 0, (entry = { bytes, answer: work(row) }));
    return entry.answer;
  };
}

/** The fields for some of the registers in a CPU's description. `s` is shown as SP. */
export function registerFields({ registers }: CpuDescription, names: string): Field[] {
  return names.split(' ').map((register) => {
    const { digits, flags, address } = registers.find(({ name }) => name === register) as RegisterDescription;
    const name = register === 's' ? 'SP' : register.toUpperCase();
    return {
      name,
      digits,
      flags: flags?.replace(/-+$/, ''),
      ...(address === undefined ? { register } : { address }),
    };
  });
}

/** The fields for the bytes at PC. */
export function codeFields(count: number): Field[] {
  return Array.from({ length: count }, (_, offset) => ({
    name: `PCMEM[${offset}]`,
    digits: 2,
    group: 'PCMEM',
  }));
}
