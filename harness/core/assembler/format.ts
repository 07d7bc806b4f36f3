import { SourceError } from './errors.js';
import { escape } from './lexer.js';
import type { Value } from './scope.js';

/** Sign, prefix, alignment, padding, width, decimals, fraction bits and type, as in `#06x` or `+.2f`. */
export const FORMAT = /([+ ]?)(#?)(-?)(0?)(\d*)(?:\.(\d*))?(?:q(\d+))?([diuxXbofs])/;

const WHOLE_FORMAT = new RegExp(`^${FORMAT.source}$`);
const RADIXES: Record<string, readonly [radix: number, prefix: string]> = {
  x: [16, '$'],
  X: [16, '$'],
  b: [2, '%'],
  o: [8, '&'],
};
const MAX_WIDTH = 255;

/** Without a format, a number is written as `$1F`. */
export function formatValue(value: Value, format: string | undefined, fractionBits: number): string {
  const parts = WHOLE_FORMAT.exec(format ?? (typeof value === 'string' ? 's' : '#X'));
  if (!parts) throw new SourceError(`\`${format}\` is not a format, such as d or 02x`);
  const [, plus, exact, left, zero, digits, decimals = '5', bits = fractionBits, type] = parts;
  const width = Math.min(Number(digits), MAX_WIDTH);
  let lead = '';
  let body;
  if (typeof value === 'string') body = exact ? escape(value) : value;
  else if ('dif'.includes(type)) {
    lead = value < 0 ? '-' : plus;
    const size = Math.abs(value);
    body = type === 'f' ? (size / 2 ** Number(bits)).toFixed(Math.min(Number(decimals), 100)) : `${size}`;
    if (type === 'f' && exact) body += `q${bits}`;
  } else {
    const [radix, prefix] = RADIXES[type] ?? [10, ''];
    lead = plus + (exact && prefix);
    body = (value >>> 0).toString(radix);
    if (type === 'X') body = body.toUpperCase();
  }
  if (left) return (lead + body).padEnd(width);
  return zero ? lead + body.padStart(width - lead.length, '0') : (lead + body).padStart(width);
}
