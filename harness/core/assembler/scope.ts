import { CharacterMaps } from './character-maps.js';
import { SourceError, type Complain } from './errors.js';
import { USUAL_NOTATION, type Notation } from './lexer.js';

export type Value = number | string;

/** The names and settings that an expression may use. */
export interface Scope {
  value(name: string): Value;
  bank(label: string): number;
  /** `name` is a section's, or with `isType` a section type's. */
  measure(what: 'size' | 'address' | 'bank', name: string, isType: boolean): number;
  isDefined(name: string): boolean;
  /** Whether its value is known before sections are placed. */
  isConstant(name: string): boolean;
  readonly characterMaps: CharacterMaps;
  readonly notation: Notation;
  readonly complain: Complain;
}

/** The rest of a scope, for expressions that stand outside any source. */
export const NO_SOURCE: Pick<Scope, 'measure' | 'isConstant' | 'characterMaps' | 'notation'> = {
  measure(_, name) {
    throw new SourceError(`there is no section "${name}"`);
  },
  isConstant: () => true,
  characterMaps: new CharacterMaps(),
  notation: USUAL_NOTATION,
};

/** A string of one character stands for its code. */
export function asNumber(value: Value, scope: Scope): number {
  if (typeof value === 'number') return value;
  const codes = scope.characterMaps.encode(value);
  if (codes.length !== 1) throw new SourceError(`"${value}" is not a single character`);
  return codes[0];
}

export function asString(value: Value): string {
  if (typeof value === 'string') return value;
  throw new SourceError(`expected a string in double quotes, not \`${value}\``);
}
