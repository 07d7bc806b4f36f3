import { SourceError } from './errors.js';

export interface Line {
  /** Without comments or outer spaces, and never empty. */
  readonly text: string;
  readonly number: number;
}

/** Splits source into lines, dropping comments and joining lines that end in a backslash. */
export function splitLines(source: string): Line[] {
  const bare = source
    .replace(/\r\n?/g, '\n')
    .replace(/"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])'|;.*|\/\*[^]*?\*\//g, (match) =>
      match[0] === '"' || match[0] === "'" ? match : match.replace(/[^\n]+/g, ' '),
    );
  const lines: Line[] = [];
  const physical = bare.split('\n');
  for (let index = 0; index < physical.length; index++) {
    const number = index + 1;
    let text = physical[index].trim();
    while (text.endsWith('\\') && index + 1 < physical.length)
      text = `${text.slice(0, -1)} ${physical[++index].trim()}`;
    if (text) lines.push({ text, number });
  }
  return lines;
}

/** Splits at each `separator` that is outside quotes and brackets. */
export function splitOutside(text: string, separator = ','): string[] {
  if (!text.includes(separator)) return text ? [text] : [];
  const parts = [];
  let depth = 0;
  let quote = '';
  let start = 0;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (quote) {
      if (character === '\\') index++;
      else if (character === quote) quote = '';
    } else if (character === '"' || character === "'") quote = character;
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
  /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])'|[$`]\w+|[\w.][\w.#$@]*|:[+-]+|\*\*|<<|>>>?|[<>=!]=|&&|\|\||\S/g;

export function tokenize(expression: string): string[] {
  return expression.match(TOKEN) ?? [];
}

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', 0: '\0' };

export function isString(text: string): boolean {
  return /^"(?:\\.|[^"\\])*"$/.test(text);
}

export function unquote(literal: string): string {
  if (!isString(literal) && !/^'.+'$/.test(literal))
    throw new SourceError(`expected a string in double quotes, not \`${literal}\``);
  return literal.slice(1, -1).replace(/\\(.)/g, (_, escaped: string) => ESCAPES[escaped] ?? escaped);
}

/** Decimal, `$`/`0x` hexadecimal, `%`/`0b` binary, `&`/`0o` octal, or a backtick and a row of tile pixels. */
export function parseNumber(token: string): number {
  const digits = token.replaceAll('_', '');
  if (/^`[0-3]{1,8}$/.test(digits))
    return [...digits.slice(1)]
      .map(Number)
      .reduce((row, shade) => (row << 1) | (shade & 1) | ((shade & 2) << 7), 0);
  const spelt = digits.replace(/^\$/, '0x').replace(/^%/, '0b').replace(/^&/, '0o');
  if (!/^(\d+|0x[\da-f]+|0b[01]+|0o[0-7]+)$/i.test(spelt))
    throw new SourceError(`\`${token}\` is not a number`);
  if (Number(spelt) > 0xffffffff) throw new SourceError(`${token} does not fit in 32 bits`);
  return Number(spelt) | 0;
}
