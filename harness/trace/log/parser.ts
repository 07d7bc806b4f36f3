import type { Label, Row, TraceDescription } from '../../core/facets/trace.js';
import { codeFieldsOf, countBits, maskOf, UNREADABLE } from '../../core/facets/trace-rows.js';
import { byteOf, DIGITS, Scanner, wordCode } from './scanner.js';
import { type Span, Template } from './template.js';
import { ValueReader } from './values.js';

const [COLON, EQUALS, SPACE, QUOTE] = [...':= "'].map(byteOf);

/**
 * Reads the CPU's state from a line, as labelled values in any order and case. The first state of a log
 * fixes the fields that every other must have.
 */
export class StateParser {
  /** Whether the last state lacks its end, as when its writer was stopped. Meaningful only for a log's last line. */
  incomplete = false;
  private readonly scanner = new Scanner();
  private readonly values: ValueReader;
  private readonly labels: Map<number, Label>;
  private readonly essential: number;
  private readonly codeFields: number;
  private required = 0;
  /** The first label of a state, with its separator. */
  private opening: Buffer = Buffer.alloc(0);
  private openingColumn = 0;
  private template: Template | undefined = undefined;
  /** Labels are written `A = 01`. Not assumed, as nestest's disassembly has `($89),Y = 0300`. */
  private spaced = false;
  /** PC has no label. */
  private bareAddress = false;
  /** Where the first label of the line was, and how long its last value. */
  private openingStart = -1;
  private openingEnd = 0;
  private lastDigits = 0;

  constructor(
    private readonly description: TraceDescription,
    /** False looks for the labels in every line, which is slower and gives the same states. */
    private readonly shortcuts = true,
  ) {
    const { fields, labels, essential } = description;
    this.values = new ValueReader(description, this.scanner);
    this.labels = new Map(Object.entries(labels).map(([name, label]) => [wordCode(name), label]));
    this.essential = maskOf(fields, (_, index) => essential.includes(index));
    this.codeFields = codeFieldsOf(description);
  }

  get row(): Row {
    return this.values.row;
  }

  /** The fields that the last line has or should have. */
  get mask(): number {
    return this.values.mask;
  }

  get flagsAsLetters(): boolean {
    return this.values.flagsAsLetters;
  }

  /** Returns false for a line that is not a state. A damaged state has `UNREADABLE` values. */
  parse(bytes: Buffer, start: number, end: number): boolean {
    if (this.required === 0) return this.learn(bytes, start, end);
    const { values, required, codeFields, lastDigits } = this;
    const opening = this.findOpening(bytes, start, end);
    if (!this.readByTemplate(bytes, start, opening, end)) {
      this.scan(bytes, this.bareAddress ? start : opening, end);
      if (required & ~values.mask) this.scan(bytes, start, end);
    }
    const missing = required & ~values.mask;
    this.incomplete = missing !== 0 || this.lastDigits < lastDigits;
    if (missing === 0) return true;
    this.lastDigits = lastDigits;
    if (countBits(missing & ~codeFields) * 2 > countBits(required & ~codeFields)) return false;
    for (let field = 0; field < values.row.length; field++)
      if (missing & (1 << field)) values.set(field, UNREADABLE);
    return true;
  }

  /** Serial text with no line end of its own comes before the first label, and may run into it. */
  private findOpening(bytes: Buffer, start: number, end: number): number {
    const { opening } = this;
    let at = start + this.openingColumn;
    if (at < end && this.opensAt(bytes, at)) return at;
    at = end - opening.length;
    while (at > start && (bytes[at] !== opening[0] || !this.opensAt(bytes, at))) at--;
    return Math.max(at, start);
  }

  private opensAt(bytes: Buffer, at: number): boolean {
    const { opening } = this;
    for (let index = 0; index < opening.length; index++)
      if (bytes[at + index] !== opening[index]) return false;
    return true;
  }

  private readByTemplate(bytes: Buffer, start: number, opening: number, end: number): boolean {
    const { template, values, scanner } = this;
    if (!template?.read(bytes, opening, end, values.row)) return false;
    values.mask = template.mask;
    this.lastDigits = template.lastDigits;
    if (!this.bareAddress) return true;
    if (DIGITS[bytes[opening - 1]] >= 0) return false;
    scanner.open(bytes, start, opening);
    while (scanner.nextWord() >= 0) if (this.readBareAddress()) return true;
    return false;
  }

  private learn(bytes: Buffer, start: number, end: number): boolean {
    const { values } = this;
    for (let style = 0; style < 4; style++) {
      this.bareAddress = (style & 1) !== 0;
      this.spaced = (style & 2) !== 0;
      values.bareBytes = false;
      const spans: Span[] = (values.spans = []);
      this.scan(bytes, start, end);
      values.spans = undefined;
      if (this.essential & ~values.mask) continue;
      // Bytes with no label are as many as the instruction has, so later lines may have fewer.
      this.required = values.mask & ~(values.bareBytes ? this.codeFields : 0);
      this.opening = Buffer.from(bytes.subarray(this.openingStart, this.openingEnd));
      this.openingColumn = this.openingStart - start;
      const template = new Template(
        bytes,
        this.openingStart,
        spans.filter((span) => span.start >= this.openingEnd),
      );
      const bare = this.bareAddress ? this.codeFields | (1 << this.description.pc) : 0;
      const whole =
        template.mask === (values.mask & ~bare) &&
        (this.bareAddress || !values.bareBytes || !(this.codeFields & ~values.mask));
      if (whole && this.shortcuts) this.template = template;
      return true;
    }
    return false;
  }

  private scan(bytes: Buffer, start: number, end: number): void {
    const { scanner, values } = this;
    scanner.open(bytes, start, end);
    values.mask = 0;
    this.openingStart = -1;
    for (let word = scanner.nextWord(); word >= 0; word = scanner.nextWord()) {
      const wordStart = scanner.at - scanner.length;
      if (this.bareAddress && !values.has(this.description.pc) && this.readBareAddress()) continue;
      scanner.accept(QUOTE);
      if (this.spaced) while (scanner.accept(SPACE));
      const label = scanner.accept(COLON) || scanner.accept(EQUALS) ? this.labels.get(word) : undefined;
      if (!label || values.has(label.field)) continue;
      if (this.openingStart < 0) [this.openingStart, this.openingEnd] = [wordStart, scanner.at];
      scanner.skipPadding();
      values.read(label);
      this.lastDigits = scanner.length;
      if (this.required !== 0 && !(this.required & ~values.mask)) return;
    }
  }

  /** Takes the word before the cursor for PC if it is four hexadecimal digits, with or without `0x`. */
  private readBareAddress(): boolean {
    const { scanner } = this;
    if (scanner.length !== 4 && (scanner.length !== 6 || !scanner.isHexPrefix(-6))) return false;
    if (!scanner.isHexWord(-4, 4)) return false;
    scanner.at -= 4;
    this.values.bareAddress();
    return true;
  }
}
