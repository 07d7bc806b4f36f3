import { UNREADABLE } from '../../core/facets/trace-rows.js';

/** The value of each digit and letter in base 36, and -1 for any other byte. */
export const DIGITS = Int8Array.from({ length: 256 }, (_, byte) => {
  const value = parseInt(String.fromCharCode(byte), 36);
  return Number.isNaN(value) ? -1 : value;
});

const ESCAPE = 0x1b;
const LETTER_X = 33;

/** A number for a word that ignores case. Words of up to five characters all get different ones. */
export function wordCode(word: string): number {
  return [...word].reduce((code, character) => extend(code, parseInt(character, 36)), 0);
}

function extend(code: number, digit: number): number {
  return (Math.imul(code, 37) + digit + 1) & 0x3fff_ffff;
}

export function byteOf(character: string): number {
  return character.charCodeAt(0);
}

/** What may stand between a label and its value. Bytes beyond ASCII are there as no-break spaces. */
const PADDING = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(byte >= 0x80 || ' \t$#"\'[('.includes(String.fromCharCode(byte))),
);

/** A cursor in one line of bytes. It makes no strings, which is what makes reading a log fast. */
export class Scanner {
  bytes: Buffer = Buffer.alloc(0);
  at = 0;
  end = 0;
  /** The length of the last word or number. */
  length = 0;

  open(bytes: Buffer, start: number, end: number): void {
    this.bytes = bytes;
    this.at = start;
    this.end = end;
  }

  /** The byte at an offset from the cursor, or 0 beyond the line. */
  peek(offset = 0): number {
    return this.at + offset < this.end ? this.bytes[this.at + offset] : 0;
  }

  /** The base-36 value of that byte, or -1. */
  digit(offset = 0): number {
    return DIGITS[this.peek(offset)];
  }

  accept(byte: number): boolean {
    if (this.peek() !== byte) return false;
    this.at++;
    return true;
  }

  /** Whether a whole word of `length` hexadecimal digits starts at an offset. */
  isHexWord(offset: number, length: number): boolean {
    for (let index = 0; index < length; index++) if (this.digit(offset + index) >>> 4 !== 0) return false;
    return this.digit(offset + length) < 0;
  }

  isHexPrefix(offset: number): boolean {
    return this.digit(offset + 1) === LETTER_X && this.digit(offset) === 0;
  }

  /** Moves past the next word and returns its `wordCode`, or -1 at the end of the line. */
  nextWord(): number {
    const { bytes, end } = this;
    let { at } = this;
    while (at < end && DIGITS[bytes[at]] < 0) at = bytes[at] === ESCAPE ? this.afterColour(at) : at + 1;
    const start = at;
    let code = 0;
    for (; at < end && DIGITS[bytes[at]] >= 0; at++) code = extend(code, DIGITS[bytes[at]]);
    this.at = at;
    this.length = at - start;
    return at > start ? code : -1;
  }

  skipPadding(): void {
    for (let byte = this.peek(); PADDING[byte] || byte === ESCAPE; byte = this.peek()) {
      this.at = byte === ESCAPE ? this.afterColour(this.at) : this.at + 1;
    }
  }

  /** Reads every digit, so that a register that has overflowed shows as it is. */
  number(base: number, mostDigits = 15): number {
    if (base === 16 && this.isHexPrefix(0)) this.at += 2;
    const { bytes, at: start } = this;
    const end = Math.min(this.end, start + mostDigits);
    let at = start;
    let value = 0;
    for (; at < end && DIGITS[bytes[at]] >>> 0 < base; at++) value = value * base + DIGITS[bytes[at]];
    this.at = at;
    this.length = at - start;
    return at > start ? value : UNREADABLE;
  }

  /** A terminal's colour code ends with its first letter. */
  private afterColour(at: number): number {
    while (at < this.end && DIGITS[this.bytes[at]] < 10) at++;
    return at + 1;
  }
}
