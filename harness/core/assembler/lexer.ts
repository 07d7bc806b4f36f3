import { SourceError } from './errors.js';

export interface Line {
  /** Without comments or outer spaces, and never empty. */
  readonly text: string;
  readonly number: number;
}

/** How numbers are written. OPT changes it. */
export interface Notation {
  readonly binaryDigits: string;
  readonly pixelDigits: string;
  readonly fractionBits: number;
  /** What DS fills with. */
  readonly padding: number;
}

export const USUAL_NOTATION: Notation = {
  binaryDigits: '01',
  pixelDigits: '0123',
  fractionBits: 16,
  padding: 0,
};

const STRING_OR_COMMENT =
  /#"""[^]*?"""|"""(?:\\[^]|[^\\])*?"""|(?<=^|[\s,(])#"[^"\n]{2,}"|"(?:\\[^]|[^"\\\n])*"|'(?:\\.|[^'\\\n])'|;.*|\/\*[^]*?\*\//g;
/** Stands for a line end that a string swallowed, so that later lines keep their numbers. */
const SWALLOWED = '\0';

/** Splits source into lines, dropping comments and joining lines that end in a backslash. */
export function splitLines(source: string): Line[] {
  const physical = source
    .replace(/\r{0,2}\n|\r/g, '\n')
    .replace(STRING_OR_COMMENT, (match) => (/^[;/]/.test(match) ? match.replace(/.+/g, ' ') : plain(match)))
    .split('\n');
  const lines: Line[] = [];
  let swallowed = 0;
  for (let index = 0; index < physical.length; index++) {
    const number = index + 1 + swallowed;
    let text = physical[index].trim();
    while (text.endsWith('\\') && index + 1 < physical.length)
      text = `${text.slice(0, -1)} ${physical[++index].trim()}`;
    if (text.includes(SWALLOWED)) {
      const parts = text.split(SWALLOWED);
      swallowed += parts.length - 1;
      text = parts.join('');
    }
    // DOS editors end a file with Ctrl-Z, and source copied from a page may bring its code fence.
    if (text && text !== '\x1a' && !/^```[\w+-]*$/.test(text)) lines.push({ text, number });
  }
  return lines;
}

/** Respells a raw or triple-quoted string as an ordinary one on one line. */
function plain(literal: string): string {
  const [, raw, quotes, body] = /^(#?)("""|")([^]*)\2$/.exec(literal) ?? [];
  if (!raw && quotes !== '"""' && !literal.includes('\n')) return literal;
  const respelt = body.replace(raw ? /["\n\\{]/g : /\\[^]|["\n]/g, (part) => {
    if (part === '\n') return `\\n${SWALLOWED}`;
    if (part === '\\\n') return SWALLOWED;
    return part.length === 1 ? `\\${part}` : part;
  });
  return `"${respelt}"`;
}

/** Splits at each `separator` that is outside quotes and brackets, and has no backslash before it. */
export function splitOutside(text: string, separator = ','): string[] {
  if (!text.includes(separator)) return text ? [text] : [];
  const parts = [];
  let depth = 0;
  let quote = '';
  let start = 0;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === '\\') index++;
    else if (quote) quote = character === quote ? '' : quote;
    else if (character === '"' || character === "'") quote = character;
    else if (character === '(' || character === '[') depth++;
    else if (character === ')' || character === ']') depth--;
    else if (depth === 0 && text.startsWith(separator, index)) {
      parts.push(text.slice(start, index).trim());
      start = index + separator.length;
    }
  }
  const last = text.slice(start).trim();
  return last ? [...parts, last] : parts;
}

const TOKEN =
  /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])+'|\$\w+|`[\w.#@]+|#?[\w.][\w.#$@]*|:[+-]+|\*\*|<<|>>>?|[=!]==|[<>=!]=|&&|\|\||\S/g;

export function tokenize(expression: string): string[] {
  return expression.match(TOKEN) ?? [];
}

export function isString(text: string): boolean {
  return /^"(?:\\.|[^"\\])*"$/.test(text);
}

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', 0: '\0' };

export function unquote(literal: string): string {
  if (!isString(literal) && !/^'.+'$/.test(literal))
    throw new SourceError(`expected a string in double quotes, not \`${literal}\``);
  return literal.slice(1, -1).replace(/\\(.)/g, (_, escaped: string) => ESCAPES[escaped] ?? escaped);
}

/** What to write between quotes to get `text`. */
export function escape(text: string): string {
  return text.replace(/["\\{]/g, '\\$&').replaceAll('\n', '\\n');
}

/**
 * Decimal, `$`/`0x` hexadecimal, `%`/`0b` binary, `&`/`0o` octal, fixed-point (`1.5`, `1.5q8`), or a backtick
 * and a row of tile pixels.
 */
export function parseNumber(token: string, notation = USUAL_NOTATION): number {
  const digits = token.replaceAll('_', '');
  const respell = (own: string): string =>
    digits.slice(1).replace(/./g, (digit) => (own.includes(digit) ? `${own.indexOf(digit)}` : digit));
  if (digits[0] === '`' && /^[0-3]{1,8}$/.test(respell(notation.pixelDigits)))
    return [...respell(notation.pixelDigits)]
      .map(Number)
      .reduce((row, shade) => (row << 1) | (shade & 1) | ((shade & 2) << 7), 0);
  const [, real, bits = notation.fractionBits] = /^(\d+\.\d*)(?:q\.?(\d+))?$/i.exec(digits) ?? [];
  if (real) return Math.round(Number(real) * 2 ** Number(bits)) | 0;
  const spelt =
    digits[0] === '%'
      ? `0b${respell(notation.binaryDigits)}`
      : digits.replace(/^\$/, '0x').replace(/^&/, '0o');
  if (!/^(\d+|0x[\da-f]+|0b[01]+|0o[0-7]+)$/i.test(spelt))
    throw new SourceError(`\`${token}\` is not a number`);
  if (Number(spelt) > 0xffffffff) throw new SourceError(`${token} does not fit in 32 bits`);
  return Number(spelt) | 0;
}
