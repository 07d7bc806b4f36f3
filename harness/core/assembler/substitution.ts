import { SourceError } from './errors.js';
import type { Pass } from './pass.js';

/** What the backslash escapes of the innermost macro or loop stand for. */
export interface Expansion {
  readonly macroArguments?: string[];
  readonly uniqueSuffix?: string;
}

const MAX_LINE_LENGTH = 100_000;
const MAX_NESTED_STRINGS = 64;
const RADIXES: Record<string, number> = { d: 10, u: 10, x: 16, X: 16, b: 2, o: 8 };

/** Replaces `\1`, `\#`, `\@`, `_NARG` and `{symbol}` in a line. */
export function substitute(text: string, { macroArguments, uniqueSuffix }: Expansion, pass: Pass): string {
  if (macroArguments && text.includes('_NARG')) text = text.replace(/\b_NARG\b/g, `${macroArguments.length}`);
  if (text.includes('\\'))
    text = text.replace(/\\(?:([1-9#@])|<(\w+)>|.)/g, (escape, short?: string, long?: string) => {
      const name = short ?? long;
      if (name === undefined) return escape;
      let value;
      if (name === '@') value = uniqueSuffix;
      else if (name === '#') value = macroArguments?.join(', ');
      else value = macroArguments?.[pass.evaluate(name) - 1];
      if (value !== undefined) return value;
      throw new SourceError(
        macroArguments ? `argument ${escape} was not given` : `${escape} outside a macro`,
      );
    });
  if (text.includes('{'))
    text = text.replace(/(?<!\\)\{(?:(\d*)([duxXbos]):)?([\w.#$@]+)\}/g, (_, width, format, name) =>
      interpolate(pass, name, format).padStart(
        Math.min(Number(width ?? 0), 255),
        width?.[0] === '0' ? '0' : ' ',
      ),
    );
  return limited(text);
}

/** Replaces the names defined by EQUS, except in strings and in `DEF(name)`. */
export function expandStrings(text: string, pass: Pass): string {
  for (let depth = 0; depth < MAX_NESTED_STRINGS; depth++) {
    let found = false;
    text = text.replace(/"(?:\\.|[^"\\])*"|\bdef\s*\([^)]*\)|[\w.$][\w.#$@]*/gi, (word) => {
      const definition = pass.symbols.earlier(word);
      if (definition?.kind !== 'string') return word;
      found = true;
      return definition.text;
    });
    if (!found) return text;
    limited(text);
  }
  throw new SourceError('an EQUS expands to itself');
}

function interpolate(pass: Pass, name: string, format?: string): string {
  const definition = pass.symbols.earlier(name);
  if (definition?.kind === 'string') return definition.text;
  const value = pass.value(name);
  const digits = (format === 'd' ? value : value >>> 0).toString(RADIXES[format ?? 'X']);
  return format === 'x' ? digits : (format ? '' : '$') + digits.toUpperCase();
}

function limited(text: string): string {
  if (text.length > MAX_LINE_LENGTH) throw new SourceError(`a line is over ${MAX_LINE_LENGTH} characters`);
  return text;
}
