import { SourceError } from './errors.js';
import { bind, FUNCTIONS } from './functions.js';
import { parseNumber, tokenize, unquote } from './lexer.js';
import { memoize } from './memo.js';
import { asNumber, asString, type Scope, type Value } from './scope.js';
import { unsupported } from './unsupported.js';

/** An expression that has been parsed. Arithmetic is signed 32-bit. */
export type Expression = (scope: Scope) => Value;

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
  ['<<', [6, shiftLeft]],
  ['>>', [6, (a, b) => shiftLeft(a, -b)]],
  ['>>>', [6, (a, b) => (b < 0 ? shiftLeft(a, -b) : b > 31 ? 0 : a >>> b)]],
  ['*', [7, Math.imul]],
  ['/', [7, (a, b) => Math.floor(a / b)]],
  ['%', [7, (a, b) => a - b * Math.floor(a / b)]],
  ['**', [9, power]],
]);

const UNARY = new Map<string, (value: number) => number>([
  ['+', (value) => value],
  ['-', (value) => -value | 0],
  ['~', (value) => ~value],
  ['!', (value) => Number(value === 0)],
  ['<', (value) => value & 0xff],
  ['>', (value) => (value >> 8) & 0xff],
]);

const MAX_TOKENS = 1000;
const NAME = /^#?[a-z_.@:]/i;

export const parseExpression = memoize((text): Expression => new Parser(text).parse());

export function evaluate(text: string, scope: Scope): number {
  return asNumber(parseExpression(text)(scope), scope);
}

/** Wraps as multiplication does. */
function power(base: number, exponent: number): number {
  if (exponent <= 0) return base ** exponent;
  return Math.imul(exponent & 1 ? base : 1, power(Math.imul(base, base), exponent >> 1));
}

function shiftLeft(value: number, places: number): number {
  if (places < 0) return value >> Math.min(-places, 31);
  return places > 31 ? 0 : value << places;
}

function combine(token: string, left: Expression, right: Expression): Expression {
  if (token === '===' || token === '!==')
    return (scope) => Number((asString(left(scope)) === asString(right(scope))) === (token === '==='));
  const [, apply] = BINARY.get(token) as Binary;
  const divides = token === '/' || token === '%';
  return (scope) => {
    const a = asNumber(left(scope), scope);
    const b = asNumber(right(scope), scope);
    if (divides && b === 0) scope.complain('division by zero');
    return apply(a, b) | 0;
  };
}

class Parser {
  private readonly tokens: string[];
  private position = 0;

  constructor(private readonly text: string) {
    this.tokens = tokenize(text);
    if (this.tokens.length > MAX_TOKENS) throw new SourceError(`an expression has over ${MAX_TOKENS} parts`);
  }

  parse(): Expression {
    const expression = this.binary(0);
    if (this.position < this.tokens.length) throw this.unexpected(this.next());
    return expression;
  }

  private binary(lowest: number): Expression {
    let left = this.operand();
    for (;;) {
      const token = this.tokens[this.position];
      const [precedence = -1] = BINARY.get(token === '===' || token === '!==' ? '==' : token) ?? [];
      if (precedence < lowest) return left;
      this.position++;
      if (token === '+' && this.skip('+')) left = this.concatenation(left, this.binary(precedence + 1));
      else left = combine(token, left, this.binary(token === '**' ? precedence : precedence + 1));
    }
  }

  /** Between numbers, `++` is a plus and a sign. */
  private concatenation(left: Expression, right: Expression): Expression {
    const join = bind('STRCAT', 2);
    return (scope) => {
      const [a, b] = [left(scope), right(scope)];
      if (typeof a === 'string' && typeof b === 'string') return join(scope, [a, b]);
      return (asNumber(a, scope) + asNumber(b, scope)) | 0;
    };
  }

  private operand(): Expression {
    const token = this.next();
    if (token === '(') return this.closed(this.binary(0));
    const unary = UNARY.get(token);
    if (unary) {
      const inner = this.binary(UNARY_PRECEDENCE);
      return (scope) => unary(asNumber(inner(scope), scope));
    }
    if (token === '%' || token === '&') return this.number(token + this.next());
    if (/^[\d$`]/.test(token)) return this.number(token);
    if (/^["']./.test(token)) {
      const text = unquote(token);
      return token[0] === '"' ? () => text : (scope) => asNumber(text, scope);
    }
    if (!NAME.test(token)) throw this.unexpected(token);
    return this.skip('(') ? this.closed(this.call(token.toUpperCase())) : (scope) => scope.value(token);
  }

  /** Its value depends on the notation, which seldom changes. */
  private number(token: string): Expression {
    let notation: Scope['notation'] | undefined;
    let value = 0;
    return (scope) => {
      if (notation !== scope.notation) {
        value = parseNumber(token, scope.notation);
        notation = scope.notation;
      }
      return value;
    };
  }

  private call(name: string): Expression {
    const start = this.position;
    const first = this.tokens[start] ?? '';
    if (name === 'DEF') {
      this.position++;
      return (scope) => Number(scope.isDefined(first));
    }
    const values = [];
    while (this.tokens[this.position] !== ')') {
      values.push(this.binary(0));
      if (!this.skip(',')) break;
    }
    const [value] = values;
    const tokens = this.tokens.slice(start, this.position);
    if (name === 'ISCONST') {
      const names = tokens.filter((token, index) => NAME.test(token) && tokens[index + 1] !== '(');
      return (scope) => Number(names.every((each) => scope.isConstant(each)));
    }
    if (values.length === 1 && ['BANK', 'SIZEOF', 'STARTOF'].includes(name)) {
      const what = name === 'BANK' ? 'bank' : name === 'SIZEOF' ? 'size' : 'address';
      if (tokens.length > 1 || !NAME.test(first))
        return (scope) => scope.measure(what, asString(value(scope)), false);
      return (scope) => (what === 'bank' ? scope.bank(first) : scope.measure(what, first, true));
    }
    if (!Object.hasOwn(FUNCTIONS, name))
      throw new SourceError(unsupported(name) ?? `unknown function \`${name}\``);
    const apply = bind(name, values.length);
    const list: readonly Expression[] = values;
    return (scope) =>
      apply(
        scope,
        list.map((each) => each(scope)),
      );
  }

  private closed(expression: Expression): Expression {
    const token = this.next();
    if (token !== ')') throw this.unexpected(token);
    return expression;
  }

  private skip(token: string): boolean {
    return this.tokens[this.position] === token && ++this.position > 0;
  }

  private next(): string {
    if (this.position < this.tokens.length) return this.tokens[this.position++];
    throw new SourceError(this.text ? `\`${this.text}\` is incomplete` : 'a value is missing');
  }

  private unexpected(token: string): SourceError {
    return new SourceError(`unexpected \`${token}\` in \`${this.text}\``);
  }
}
