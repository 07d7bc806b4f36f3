import { closest, distance } from 'fastest-levenshtein';

/** The end of an error about an unknown name: the near miss if there is one, or else all the names. */
export function suggest(name: string, known: readonly string[]): string {
  const nearest = closest(name.toLowerCase(), known);
  const isNear =
    nearest !== undefined && distance(name.toLowerCase(), nearest) <= Math.min(2, name.length / 3);
  return isNear ? `did you mean ${nearest}?` : `choose from ${known.join(', ')}`;
}
