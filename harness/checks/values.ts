import { hex } from '../../model/bits.js';
import type { WrongValue } from '../core/results.js';
import { listed } from '../core/words.js';
import type { ExpectedValue } from './program.js';

/** The recorded values that are not as expected. `flags` names the bits of the status register. */
export function wrongValues(
  expected: readonly ExpectedValue[],
  recorded: readonly number[],
  flags: string,
): WrongValue[] {
  return expected.flatMap((value) => {
    const { slot, bytes, mask } = value;
    const got = (recorded[slot] | (bytes > 1 ? recorded[slot + 1] << 8 : 0)) & mask;
    if (accepts(value, got)) return [];
    const meaning = value.meanings.get(got);
    const wrong = value.format === 'flags' ? describeFlags(value, got, flags) : describe(value, got);
    return [meaning ? { ...wrong, got: `${wrong.got} (${meaning})` } : wrong];
  });
}

function accepts({ format, lowest, highest }: ExpectedValue, got: number): boolean {
  if (format === 'not') return got !== lowest;
  return format === 'either' ? got === lowest || got === highest : got >= lowest && got <= highest;
}

function describe(wanted: ExpectedValue, got: number): WrongValue {
  const { format, bytes, lowest, highest } = wanted;
  const show = (value: number): string => {
    if (format === 'bit') return value ? 'set' : 'clear';
    return format === 'count' ? String(value) : `$${hex(value, 2 * bytes)}`;
  };
  const range = lowest === highest ? [lowest] : [lowest, highest];
  const expected = range.map(show).join(format === 'either' ? ' or ' : ' to ');
  return { what: subjectOf(wanted), got: show(got), expected: format === 'not' ? 'anything else' : expected };
}

/** A value of which only some bits count says which, or it would be taken for the whole register. */
function subjectOf({ what, format, bytes, mask }: ExpectedValue): string {
  const bits = [...Array(8 * bytes).keys()].filter((bit) => (mask >> bit) & 1);
  const isNamed = format === 'bit' || format === 'count' || /\b(bits|half)\b/.test(what);
  if (isNamed || bits.length === 8 * bytes) return what;
  const [first, last] = [bits[0], bits[bits.length - 1]];
  const isRun = bits.length > 2 && last - first === bits.length - 1;
  const named = isRun ? `${first} to ${last}` : listed(bits.map(String), bits.length);
  return `${what.replace(/,$/, '')}, in ${bits.length === 1 ? 'bit' : 'bits'} ${named},`;
}

/** Names only the flags that differ. */
function describeFlags({ what, lowest }: ExpectedValue, got: number, flags: string): WrongValue {
  const bits = [7, 6, 5, 4, 3, 2, 1, 0].filter((bit) => ((got ^ lowest) >> bit) & 1);
  const names = bits.map((bit) => flags[7 - bit]);
  if (bits.length === 1) {
    const [now, wanted] = (got >> bits[0]) & 1 ? ['set', 'clear'] : ['clear', 'set'];
    return { what: `${names[0]} ${what}`, got: now, expected: wanted };
  }
  const show = (value: number): string =>
    listed(
      bits.map((bit, index) => `${names[index]}=${(value >> bit) & 1}`),
      bits.length,
    );
  return { what: `the state of the flags ${what}`, got: show(got), expected: show(lowest) };
}

/** `TIMA after 64 M-cycles is $00, and should be $01`. */
export function valueSentence({ what, got, expected }: WrongValue): string {
  return `${what} is ${got}, and should be ${expected}`;
}
