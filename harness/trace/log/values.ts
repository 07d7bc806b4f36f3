import type { Label, Row, TraceDescription } from '../../core/facets/trace.js';
import { codeFieldsOf, newRow, UNREADABLE } from '../../core/facets/trace-rows.js';
import { byteOf, type Scanner, wordCode } from './scanner.js';
import { type Span, SpanKind } from './template.js';

const [COLON, SPACE, COMMA, DOLLAR, BRACKET, ONE, DASH] = [...': ,$(1-'].map(byteOf);
const CLEAR_MARKS = [...'-._0'].map(byteOf);
const LOWER_CASE = 0x20;
const SWITCH_WORDS = new Map(
  Object.entries({ FALSE: 0, OFF: 0, TRUE: 1, ON: 1 }).map(([word, value]) => [wordCode(word), value]),
);

/** Reads the value at a scanner's cursor into a row, however it is spelt. */
export class ValueReader {
  readonly row: Row;
  /** The fields read from this line. */
  mask = 0;
  /** Where each plain number was, while somebody wants to know. */
  spans: Span[] | undefined = undefined;
  flagsAsLetters = false;
  /** Some line has had the bytes at PC with no label. */
  bareBytes = false;
  /** Clear flags are dashes, so the case of a letter means nothing. */
  private dashedFlags = false;
  private readonly codeFields: number;

  constructor(
    private readonly description: TraceDescription,
    private readonly scanner: Scanner,
  ) {
    this.row = newRow(description);
    this.codeFields = codeFieldsOf(description);
  }

  has(field: number): boolean {
    return (this.mask & (1 << field)) !== 0;
  }

  set(field: number, value: number): void {
    this.row[field] = value;
    this.mask |= 1 << field;
  }

  read({ kind, field }: Label): void {
    const { scanner } = this;
    switch (kind) {
      case 'hex':
        return this.hex(field);
      case 'decimal':
        return this.decimal(field);
      case 'switch':
        return scanner.digit() < 10
          ? this.hex(field)
          : this.set(field, SWITCH_WORDS.get(scanner.nextWord()) ?? UNREADABLE);
      case 'flags':
        return this.flagLetters(field) ? undefined : this.hex(field);
      case 'bytes':
        return this.labelledBytes();
      case 'address':
        return this.address(field);
      case 'pair': {
        const word = scanner.number(16);
        this.set(field + 1, word % 256);
        return this.setNumber(field, Math.floor(word / 256), SpanKind.Pair);
      }
      case 'position':
        this.decimal(field);
        scanner.accept(COMMA);
        scanner.skipPadding();
        return this.decimal(field + 1);
    }
  }

  /** `C000  4C F5 C5` or `$C000:4C F5 C5`. The cursor is at the address's four digits. */
  bareAddress(): void {
    const { scanner } = this;
    this.set(this.description.pc, scanner.number(16));
    scanner.accept(COLON);
    scanner.skipPadding();
    this.unlabelledBytes();
  }

  private setNumber(field: number, value: number, kind: SpanKind): void {
    const { at, length } = this.scanner;
    this.set(field, value);
    if (length > 0 && (length <= 4 || kind === SpanKind.Decimal) && value >= 0) {
      this.spans?.push({ field, kind, start: at - length, end: at });
    }
  }

  private hex(field: number, mostDigits?: number): void {
    const { scanner } = this;
    const value = scanner.number(16, mostDigits);
    // With the value missing, this is the next label.
    const label = scanner.peek() === COLON && scanner.length === 1;
    if (label) scanner.at--;
    this.setNumber(field, label ? UNREADABLE : value, SpanKind.Hex);
  }

  private decimal(field: number): void {
    const { scanner } = this;
    this.setNumber(field, scanner.accept(DASH) ? -scanner.number(10) : scanner.number(10), SpanKind.Decimal);
  }

  /** `0100`, or with its bank and the bytes there: `00:0100 (00 C3 13 02)`. */
  private address(field: number): void {
    const { scanner } = this;
    if (scanner.peek(2) === COLON && scanner.isHexWord(0, 2)) scanner.at += 3;
    this.hex(field);
    if (scanner.peek() !== SPACE || scanner.peek(1) !== BRACKET || !scanner.isHexWord(2, 2)) return;
    scanner.at += 2;
    this.unlabelledBytes();
  }

  private unlabelledBytes(): void {
    const { scanner } = this;
    this.bareBytes = true;
    for (let field = this.description.code; this.codeFields & (1 << field); field++) {
      if (!scanner.isHexWord(0, 2) || scanner.peek(2) === COLON) return;
      this.hex(field);
      if (!scanner.accept(SPACE) && !scanner.accept(COMMA)) return;
      scanner.accept(DOLLAR);
    }
  }

  private labelledBytes(): void {
    const { scanner } = this;
    for (let field = this.description.code; this.codeFields & (1 << field); field++) {
      this.hex(field, 2);
      const comma = scanner.accept(COMMA);
      if (!comma && (!scanner.isHexWord(1, 2) || scanner.peek(3) === COLON)) return;
      scanner.skipPadding();
    }
  }

  /** `Z-HC`, `ZnHC`, `1011` or `nvUbdIzc`. Bits with no flip-flop are read as 0. */
  private flagLetters(field: number): boolean {
    const { scanner } = this;
    const names = this.description.fields[field].flags ?? '';
    if (scanner.digit(names.length) >= 0) return false;
    let letters = 0;
    let capitals = 0;
    let dashed = this.dashedFlags;
    for (let index = 0; index < names.length; index++) {
      const byte = scanner.peek(index);
      const name = names.charCodeAt(index);
      const bit = 0x80 >> index;
      if (name === DASH) continue;
      if (byte === name || byte === ONE) capitals |= bit;
      else if (byte === (name | LOWER_CASE)) letters |= bit;
      else if (CLEAR_MARKS.includes(byte)) dashed = true;
      else return false;
    }
    scanner.at += scanner.length = names.length;
    this.dashedFlags = dashed;
    this.flagsAsLetters = true;
    this.set(field, dashed ? capitals | letters : capitals);
    return true;
  }
}
