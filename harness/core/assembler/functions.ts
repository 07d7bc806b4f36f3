import { SourceError } from './errors.js';
import { FORMAT, formatValue } from './format.js';
import { asNumber, asString, type Scope, type Value } from './scope.js';

/** The kinds of its arguments (`n`umber, `s`tring or `v`alue; `?` for optional, `*` for any number), and what it does. */
export type Builtin = readonly [signature: string, apply: (scope: Scope, ...values: never[]) => Value];

const TURN = 2 * Math.PI;
const MAX_STRING_LENGTH = 100_000;

/** The last argument may give the number of fraction bits. Angles are in turns. */
function fixedPoint(apply: (...reals: number[]) => number): Builtin {
  return [
    `${'n'.repeat(apply.length)}n?`,
    ({ notation }, ...values: number[]) => {
      const one = 2 ** (values[apply.length] ?? notation.fractionBits);
      const result = apply(...values.slice(0, apply.length).map((value) => value / one)) * one;
      return Math.abs(result) === Infinity ? (result > 0 ? 2 ** 31 - 1 : -(2 ** 31)) : roundAway(result) | 0;
    },
  ];
}

function roundAway(real: number): number {
  return Math.sign(real) * Math.round(Math.abs(real));
}

/** Positions count characters, not UTF-16 units. */
function position(text: string, index: number): number {
  return index < 0 ? -1 : [...text.slice(0, index)].length;
}

function fromOne(index: number): number {
  return index > 0 ? index - 1 : index;
}

function format(scope: Scope, template: string, ...values: Value[]): string {
  return template.replace(new RegExp(`%(?:%|${FORMAT.source})`, 'g'), (match) => {
    if (match === '%%') return '%';
    const value = values.shift();
    if (value === undefined) throw new SourceError(`STRFMT has no value for ${match}`);
    return formatValue(value, match.slice(1), scope.notation.fractionBits);
  });
}

function replace(_: Scope, text: string, old: string, fresh: string): string {
  const parts = old ? text.split(old) : [text];
  checkLength(parts.length * fresh.length);
  return parts.join(fresh);
}

export function checkLength(length: number): void {
  if (length > MAX_STRING_LENGTH)
    throw new SourceError(`a line or a string is over ${MAX_STRING_LENGTH} characters`);
}

const utf8 = new TextEncoder();

/** The functions whose arguments are values. Those that take a name are in `expression.ts`. */
export const FUNCTIONS: Readonly<Record<string, Builtin>> = {
  HIGH: ['n', (_, value: number) => (value >> 8) & 0xff],
  LOW: ['n', (_, value: number) => value & 0xff],
  BITWIDTH: ['n', (_, value: number) => 32 - Math.clz32(value)],
  TZCOUNT: ['n', (_, value: number) => (value === 0 ? 32 : 31 - Math.clz32(value & -value))],

  MUL: fixedPoint((a, b) => a * b),
  DIV: fixedPoint((a, b) => a / b),
  FMOD: fixedPoint((a, b) => a % b),
  POW: fixedPoint((a, b) => a ** b),
  LOG: fixedPoint((a, base) => Math.log(a) / Math.log(base)),
  ROUND: fixedPoint(roundAway),
  CEIL: fixedPoint(Math.ceil),
  FLOOR: fixedPoint(Math.floor),
  SIN: fixedPoint((angle) => Math.sin(angle * TURN)),
  COS: fixedPoint((angle) => Math.cos(angle * TURN)),
  TAN: fixedPoint((angle) => Math.tan(angle * TURN)),
  ASIN: fixedPoint((ratio) => Math.asin(ratio) / TURN),
  ACOS: fixedPoint((ratio) => Math.acos(ratio) / TURN),
  ATAN: fixedPoint((ratio) => Math.atan(ratio) / TURN),
  ATAN2: fixedPoint((y, x) => Math.atan2(y, x) / TURN),

  STRLEN: ['s', (_, text: string) => [...text].length],
  BYTELEN: ['s', (_, text: string) => utf8.encode(text).length],
  STRBYTE: ['sn', (_, text: string, index: number) => utf8.encode(text).at(index) ?? 0],
  STRCAT: ['s*', (_, ...texts: string[]) => texts.join('')],
  STRCMP: ['ss', (_, a: string, b: string) => Number(a > b) - Number(a < b)],
  STRFIND: ['ss', (_, text: string, part: string) => position(text, text.indexOf(part))],
  STRRFIND: ['ss', (_, text: string, part: string) => position(text, text.lastIndexOf(part))],
  STRIN: ['ss', (_, text: string, part: string) => position(text, text.indexOf(part)) + 1],
  STRRIN: ['ss', (_, text: string, part: string) => position(text, text.lastIndexOf(part)) + 1],
  STRSLICE: [
    'snn?',
    (_, text: string, start: number, stop?: number) => [...text].slice(start, stop).join(''),
  ],
  STRSUB: [
    'snn?',
    (_, text: string, start: number, count?: number) =>
      [...text].slice(fromOne(start)).slice(0, count).join(''),
  ],
  STRUPR: ['s', (_, text: string) => text.replace(/[a-z]+/g, (letters) => letters.toUpperCase())],
  STRLWR: ['s', (_, text: string) => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase())],
  STRRPL: ['sss', replace],
  STRFMT: ['sv*', format],

  INCHARMAP: ['s', ({ characterMaps }, text: string) => Number(characterMaps.has(text))],
  CHARLEN: ['s', ({ characterMaps }, text: string) => characterMaps.split(text).length],
  CHARSIZE: ['s', ({ characterMaps }, text: string) => characterMaps.encode(text).length],
  CHARVAL: ['sn?', ({ characterMaps }, text: string, index = 0) => characterMaps.encode(text).at(index) ?? 0],
  STRCHAR: ['sn', ({ characterMaps }, text: string, at: number) => characterMaps.split(text).at(at) ?? ''],
  CHARSUB: [
    'sn',
    ({ characterMaps }, text: string, at: number) => characterMaps.split(text).at(fromOne(at)) ?? '',
  ],
};

/** Checks the number of arguments once, and gives a function that checks their kinds and applies `name`. */
export function bind(name: string, count: number): (scope: Scope, values: readonly Value[]) => Value {
  const [signature, apply] = FUNCTIONS[name];
  const kinds = signature.replace(/[?*]/, '');
  const least = kinds.length - (signature.length - kinds.length);
  if (count < least || (count > kinds.length && !signature.endsWith('*')))
    throw new SourceError(`${name} does not take ${count} argument${count === 1 ? '' : 's'}`);
  return (scope, values) => {
    const checked = values.map((value, index) => {
      const kind = kinds[Math.min(index, kinds.length - 1)];
      return kind === 'n' ? asNumber(value, scope) : kind === 's' ? asString(value) : value;
    });
    const result = apply(scope, ...(checked as never[]));
    if (typeof result === 'string') checkLength(result.length);
    return result;
  };
}
