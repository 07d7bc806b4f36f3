/** What can be known of a line from its text alone. Each text is parsed once. */
import { splitOutside } from './lexer.js';
import { memoize } from './memo.js';

export interface Statement {
  readonly text: string;
  /** The first word, as written and in lower case. */
  readonly name: string;
  readonly keyword: string;
  /** What follows that word, whole and split at commas. */
  readonly rest: string;
  readonly items: readonly string[];
  /** Whether it reads as `name EQU value` or the like. */
  readonly isDefinition: boolean;
}

export interface ParsedLine {
  readonly text: string;
  /** Empty for an anonymous label. */
  readonly label?: string;
  /** Whether a substitution has put line ends in it. */
  readonly isSeveral: boolean;
  readonly isExported: boolean;
  /** All that follows the label, and the same split at each `::`. */
  readonly whole: Statement;
  readonly statements: readonly Statement[];
}

const LABEL = /^(?:(#?[a-z_.][\w.#$@]*)(::?)(?![+-])|(\w*\.[\w#$@]+)(?=\s|$)|:(?![+-]))\s*/i;

const DEFINITION = /^([\w.#$@]+)(?:\s+(equs|equ|r[bwl])\b|\s*((?:[-+*/%&|^]|<<|>>)?=))\s*(.*)$/i;

/** What follows DEF: a name, how it is defined, and the value. */
export const parseDefinition = memoize((text) => {
  const match = DEFINITION.exec(text);
  return match && { name: match[1], how: (match[2] ?? match[3]).toLowerCase(), value: match[4] };
});

export const parseStatement = memoize((text): Statement => {
  const name = (/^[\w.#$@]*/.exec(text) as RegExpExecArray)[0];
  const rest = text.slice(name.length).trim();
  const isDefinition = DEFINITION.test(text);
  return { text, name, keyword: name.toLowerCase(), rest, items: splitOutside(rest), isDefinition };
});

export const parseLine = memoize((text): ParsedLine => {
  const match = LABEL.exec(text);
  const body = text.slice(match?.[0].length);
  return {
    text,
    label: match ? (match[1] ?? match[3] ?? '') : undefined,
    isSeveral: text.includes('\n'),
    isExported: match?.[2] === '::',
    whole: parseStatement(body),
    statements: splitOutside(body, '::').map(parseStatement),
  };
});
