import type { Complain } from './errors.js';

/** All that the assembler knows of a processor and its machine. */
export interface Architecture {
  /** The section types, by upper-case name. */
  readonly regions: Readonly<Record<string, Region>>;
  /** The bytes of one instruction, or undefined for an unknown mnemonic (which is given in lower case). */
  encode(mnemonic: string, operands: readonly string[], context: EncodingContext): number[] | undefined;
}

export interface Region {
  readonly first: number;
  readonly last: number;
  readonly firstBank: number;
  readonly lastBank: number;
  /** Only ROM holds bytes; elsewhere a section can only reserve space. */
  readonly rom: boolean;
}

export interface EncodingContext {
  /** Of the instruction's first byte. */
  readonly address: number;
  evaluate(expression: string): number;
  readonly complain: Complain;
}

/** The low-first bytes of a signed or unsigned value, with a complaint if it does not fit. */
export function littleEndian(value: number, size: number, complain: Complain): number[] {
  if (size === 1 && value >= -0x80 && value <= 0xff) return [value & 0xff];
  const bits = 8 * size;
  if (value < -(2 ** (bits - 1)) || value >= 2 ** bits) complain(`${value} does not fit in ${bits} bits`);
  const bytes = [];
  for (let shift = 0; shift < bits; shift += 8) bytes.push((value >> shift) & 0xff);
  return bytes;
}
