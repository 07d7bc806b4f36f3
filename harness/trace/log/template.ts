import type { Row } from '../../core/facets/trace.js';
import { DIGITS } from './scanner.js';

/** Where a number is in a line. */
export interface Span {
  readonly field: number;
  /** `Pair` fills two fields. */
  readonly kind: SpanKind;
  readonly start: number;
  readonly end: number;
}

export const enum SpanKind {
  Hex,
  Pair,
  Decimal,
}

const SPACE = 0x20;
const COLON = 0x3a;

/**
 * The shape of a run of labelled numbers: the exact text before each, and its field. A log's lines nearly
 * all share one, and checking it is several times faster than looking for labels.
 */
export class Template {
  readonly mask: number;
  /** The digits of the last number that `read` read. */
  lastDigits = 0;
  /** For each number: the length of the text before it, that text, its kind, its field and its digits. */
  private readonly program: Uint16Array;

  constructor(bytes: Buffer, start: number, spans: readonly Span[]) {
    const program = spans.flatMap(({ field, kind, start: from, end }, index) => {
      const before = [...bytes.subarray(index === 0 ? start : spans[index - 1].end, from)];
      // Decimal numbers are padded to a width.
      while (kind === SpanKind.Decimal && before.at(-1) === SPACE) before.pop();
      return [before.length, ...before, kind, field, end - from];
    });
    this.program = Uint16Array.from(program);
    this.mask = spans.reduce(
      (mask, { field, kind }) => mask | ((kind === SpanKind.Pair ? 3 : 1) << field),
      0,
    );
  }

  /** Fills `row` and returns true if the line has this shape from `at` on. Text after the last number is free. */
  read(bytes: Buffer, at: number, end: number, row: Row): boolean {
    const { program } = this;
    let start = at;
    for (let step = 0; step < program.length; step += 3) {
      const textEnd = step + 1 + program[step];
      for (step++; step < textEnd; step++) if (bytes[at++] !== program[step]) return false;
      const kind = program[step];
      const field = program[step + 1];
      let value = 0;
      if (kind === SpanKind.Decimal) {
        while (bytes[at] === SPACE) at++;
        for (start = at; at < end && DIGITS[bytes[at]] >>> 0 < 10; at++)
          value = value * 10 + DIGITS[bytes[at]];
        if (at === start) return false;
        row[field] = value;
        continue;
      }
      start = at;
      const digitsEnd = at + program[step + 2];
      if (digitsEnd > end) return false;
      for (; at < digitsEnd; at++) {
        const digit = DIGITS[bytes[at]];
        if (digit >>> 4 !== 0) return false;
        value = (value << 4) | digit;
      }
      if (kind === SpanKind.Pair) row[field + 1] = value & 0xff;
      row[field] = kind === SpanKind.Pair ? value >> 8 : value;
    }
    this.lastDigits = at - start;
    return at === end || (DIGITS[bytes[at]] < 0 && bytes[at] !== COLON);
  }
}
