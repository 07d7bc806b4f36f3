import fc, { type Arbitrary } from 'fast-check';
import { groupBy } from '../words.js';

/** Where carries, borrows, signs and decimal adjustment change. */
const EDGE_BYTES = [
  0x00, 0x01, 0x08, 0x09, 0x0a, 0x0f, 0x10, 0x60, 0x66, 0x7f, 0x80, 0x81, 0x90, 0x99, 0x9a, 0xa0, 0xf0, 0xfe,
  0xff,
];

export function between(min: number, max: number): Arbitrary<number> {
  return fc.integer({ min, max });
}

/** Picks one of several arbitraries, each as often as its weight says. */
export function weighted<T>(...choices: readonly (readonly [number, Arbitrary<T>])[]): Arbitrary<T> {
  return fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
}

export const edgeByte = fc.oneof(fc.constantFrom(...EDGE_BYTES), between(0, 0xff));

/** A 16-bit value within a few bytes of one of `edges`, wrapping round. */
export function near(...edges: number[]): Arbitrary<number> {
  return fc.tuple(fc.constantFrom(...edges), between(-3, 2)).map(([edge, by]) => (edge + by) & 0xffff);
}

export const edgeWord = fc.tuple(edgeByte, edgeByte).map(([high, low]) => (high << 8) | low);

/** Every family is as likely as any other, so that DAA is not drowned by 64 kinds of BIT. */
export function evenlyAmong<T>(items: readonly T[], familyOf: (item: T) => string): Arbitrary<T> {
  return fc.oneof(...[...groupBy(items, familyOf).values()].map((family) => fc.constantFrom(...family)));
}

/** The value with fewer bits set: none, then all but one. */
export function fewerBits(value: number): number[] {
  const bits = Array.from({ length: 16 }, (_, i) => 0x8000 >> i).filter((bit) => value & bit);
  return value === 0 ? [] : [...new Set([0, ...bits.map((bit) => value ^ bit)])];
}

export function without<T>(list: readonly T[], index: number): T[] {
  return list.filter((_, i) => i !== index);
}

export function replacing<T>(list: readonly T[], index: number, item: T): T[] {
  return list.map((old, i) => (i === index ? item : old));
}
