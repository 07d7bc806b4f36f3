import { SourceError, type Complain } from './errors.js';
import { parseNumber, tokenize, unquote } from './lexer.js';

/** The names that an expression may use. */
export interface Scope {
  value(name: string): number;
  bank(name: string): number;
  isDefined(name: string): boolean;
  /** The bytes that a string stands for. */
  encodeText(text: string): number[];
  readonly complain: Complain;
}

type Binary = readonly [precedence: number, apply: (a: number, b: number) => number];

const UNARY_PRECEDENCE = 8;

/** RGBDS's precedence, which is not C's: shifts and bitwise operators bind tighter than `+`. */
const BINARY = new Map<string, Binary>([
  ['||', [1, (a, b) => Number(a !== 0 || b !== 0)]],
  ['&&', [2, (a, b) => Number(a !== 0 && b !== 0)]],
  ['==', [3, (a, b) => Number(a === b)]],
  ['!=', [3, (a, b) => Number(a !== b)]],
  ['<', [3, (a, b) => Number(a < b)]],
  ['>', [3, (a, b) => Number(a > b)]],
  ['<=', [3, (a, b) => Number(a <= b)]],
  ['>=', [3, (a, b) => Number(a >= b)]],
  ['+', [4, (a, b) => a + b]],
  ['-', [4, (a, b) => a - b]],
  ['&', [5, (a, b) => a & b]],
  ['|', [5, (a, b) => a | b]],
  ['^', [5, (a, b) => a ^ b]],
  ['<<', [6, (a, b) => (b > 31 ? 0 : a << b)]],
  ['>>', [6, (a, b) => a >> Math.min(b, 31)]],
  ['>>>', [6, (a, b) => (b > 31 ? 0 : a >>> b)]],
  ['*', [7, Math.imul]],
  ['/', [7, (a, b) => Math.floor(a / b)]],
  ['%', [7, (a, b) => a - b * Math.floor(a / b)]],
  ['**', [9, (a, b) => a ** b]],
]);

const MAX_TOKENS = 1000;

/** Evaluates an expression in 32-bit signed arithmetic. */
export function evaluate(text: string, scope: Scope): number {
  if (/^\d{1,9}$/.test(text)) return Number(text);
  if (/^\$[\da-f]{1,7}$/i.test(text)) return parseInt(text.slice(1), 16);
  if (/^[a-z_.][\w.]*$/i.test(text)) return scope.value(text);
  return new Parser(text, scope).parse();
}

class Parser {
  private readonly tokens: string[];
  private position = 0;

  constructor(
    private readonly text: string,
    private readonly scope: Scope,
  ) {
    this.tokens = tokenize(text);
    if (this.tokens.length > MAX_TOKENS) throw new SourceError(`an expression has over ${MAX_TOKENS} parts`);
  }

  parse(): number {
    const value = this.binary(0);
    if (this.position < this.tokens.length) throw this.unexpected(this.next());
    return value;
  }

  private binary(lowest: number): number {
    let left = this.operand();
    for (;;) {
      const token = this.tokens[this.position];
      const operator = BINARY.get(token);
      if (!operator || operator[0] < lowest) return left;
      this.position++;
      const right = this.binary(token === '**' ? operator[0] : operator[0] + 1);
      if (right === 0 && (token === '/' || token === '%')) this.scope.complain('division by zero');
      left = operator[1](left, right) | 0;
    }
  }

  private operand(): number {
    const token = this.next();
    switch (token) {
      case '(':
        return this.closed(this.binary(0));
      case '+':
        return this.binary(UNARY_PRECEDENCE);
      case '-':
        return -this.binary(UNARY_PRECEDENCE) | 0;
      case '~':
        return ~this.binary(UNARY_PRECEDENCE);
      case '!':
        return Number(this.binary(UNARY_PRECEDENCE) === 0);
      case '<':
        return this.binary(UNARY_PRECEDENCE) & 0xff;
      case '>':
        return (this.binary(UNARY_PRECEDENCE) >> 8) & 0xff;
      case '%':
      case '&':
        return parseNumber(token + this.next());
    }
    if (/^[\d$`]/.test(token)) return parseNumber(token);
    if (/^["']./.test(token)) return this.character(token);
    if (!/^[a-z_.@:]/i.test(token)) throw this.unexpected(token);
    return this.tokens[this.position] === '(' ? this.call(token) : this.scope.value(token);
  }

  private character(literal: string): number {
    const bytes = this.scope.encodeText(unquote(literal));
    if (bytes.length !== 1) throw new SourceError(`${literal} is not a single character`);
    return bytes[0];
  }

  private call(name: string): number {
    this.position++;
    switch (name.toUpperCase()) {
      case 'HIGH':
        return (this.closed(this.binary(0)) >> 8) & 0xff;
      case 'LOW':
        return this.closed(this.binary(0)) & 0xff;
      case 'BANK':
        return this.closed(this.scope.bank(this.next()));
      case 'DEF':
        return this.closed(Number(this.scope.isDefined(this.next())));
      case 'STRLEN':
        return this.closed([...unquote(this.next())].length);
      default:
        throw new SourceError(`unknown function \`${name}\``);
    }
  }

  private closed(value: number): number {
    const token = this.next();
    if (token !== ')') throw this.unexpected(token);
    return value;
  }

  private next(): string {
    if (this.position < this.tokens.length) return this.tokens[this.position++];
    throw new SourceError(this.text ? `\`${this.text}\` is incomplete` : 'a value is missing');
  }

  private unexpected(token: string): SourceError {
    return new SourceError(`unexpected \`${token}\` in \`${this.text}\``);
  }
}
