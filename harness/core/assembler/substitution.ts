import { SourceError } from './errors.js';
import { formatValue } from './format.js';
import { checkLength } from './functions.js';
import { escape } from './lexer.js';
import { memoize } from './memo.js';
import type { Pass } from './pass.js';

/** What the backslash escapes of the innermost macro or loop stand for. */
export interface Expansion {
  readonly macroArguments?: { readonly all: readonly string[]; shifted: number };
  readonly uniqueSuffix?: string;
}

/** Text as it stands, or the name in an escape such as `\1`. */
type Piece = string | { readonly name: string; readonly written: string; readonly inString: boolean };

const MAX_NESTING = 64;
const WORD = /"(?:\\.|[^"\\])*"|'.'|\bdef\s*\([^)]*\)|[\w.$#][\w.#$@]*/gi;
const INTERPOLATION = /(?<=(?:^|[^\\])(?:\\\\)*)\{(?:([^{}:"]*):)?([\w.#$@]+)\}/;

const piecesOf = memoize((text): Piece[] => {
  const pieces: Piece[] = [];
  let inString = false;
  let start = 0;
  for (const { 0: written, 1: short, 2: long, index } of text.matchAll(
    /\\(?:([1-9#@])|<((?:\\[1-9]|[-\w.#$@{}:])+)>|.)|"/g,
  )) {
    if (written === '"') inString = !inString;
    if (!(short ?? long)) continue;
    pieces.push(text.slice(start, index), { name: short ?? long, written, inString });
    start = index + written.length;
  }
  return [...pieces, text.slice(start)];
});

const wordsOf = memoize((text): readonly string[] => text.match(WORD) ?? []);

/** Replaces `\1`, `\#`, `\@` and `{symbol}` in a line. */
export function substitute(text: string, expansion: Expansion, pass: Pass): string {
  if (text.includes('\\')) {
    let result = '';
    for (const piece of piecesOf(text)) {
      if (typeof piece === 'string') result += piece;
      else {
        const value = escaped(piece.name, expansion, pass);
        if (value === undefined) {
          const { written } = piece;
          throw new SourceError(
            expansion.macroArguments ? `argument ${written} was not given` : `${written} outside a macro`,
          );
        }
        result += piece.inString && value.includes('"') ? escape(value) : value;
      }
    }
    checkLength(result.length);
    text = result;
  }
  return text.includes('{') ? interpolate(text, pass) : text;
}

function escaped(name: string, expansion: Expansion, pass: Pass): string | undefined {
  if (name === '@') return expansion.uniqueSuffix;
  if (!expansion.macroArguments) return undefined;
  const { all, shifted } = expansion.macroArguments;
  if (name === '#') return all.slice(shifted).join(', ');
  const position = Number(name) || pass.evaluate(substitute(name, expansion, pass));
  if (position < 0) return all.slice(shifted).at(position);
  return position === 0 ? undefined : all[shifted + position - 1];
}

/** The innermost braces go first, so that they may nest. */
function interpolate(text: string, pass: Pass): string {
  for (let count = 0; count < MAX_NESTING * MAX_NESTING; count++) {
    const match = INTERPOLATION.exec(text);
    if (!match) return text;
    const before = text.slice(0, match.index);
    const inString = before.replace(/\\.|[^"]/g, '').length % 2 === 1;
    const value = formatValue(pass.value(match[2]), match[1], pass.notation.fractionBits);
    text = before + (inString ? escape(value) : value) + text.slice(match.index + match[0].length);
    checkLength(text.length);
  }
  throw new SourceError('an EQUS expands to itself');
}

/** Replaces the names defined by EQUS, except in strings and in `DEF(name)`. `#name` is left as a string. */
export function expandStrings(text: string, { symbols }: Pass): string {
  if (!symbols.hasStrings) return text;
  const textOf = (word: string): string | undefined => {
    const definition = symbols.definitions.get(word);
    return definition?.kind === 'string' ? definition.text : undefined;
  };
  for (let depth = 0; depth < MAX_NESTING; depth++) {
    // Lines that an EQUS spans are expanded one at a time, as they are read.
    if (text.includes('\n') || wordsOf(text).every((word) => textOf(word) === undefined)) return text;
    text = text.replace(WORD, (word) => textOf(word) ?? word);
    checkLength(text.length);
  }
  throw new SourceError('an EQUS expands to itself');
}
