/** Enough for every line of a large program, and a bound on what a long-lived process keeps. */
const USUAL_CAPACITY = 1 << 21;

/**
 * Remembers what a function of text gave, up to `capacity` characters of text. Every pass reads the same
 * lines, and test ROMs share most of theirs, so each is parsed once.
 */
export function memoize<T>(compute: (text: string) => T, capacity = USUAL_CAPACITY): (text: string) => T {
  const results = new Map<string, T>();
  let used = 0;
  return (text) => {
    let result = results.get(text);
    if (result !== undefined) return result;
    result = compute(text);
    if ((used += text.length) > capacity) {
      results.clear();
      used = text.length;
    }
    results.set(text, result);
    return result;
  };
}
