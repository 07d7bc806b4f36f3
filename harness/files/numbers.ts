/** `"0x1F"`, `"$1F"` and `"31"` as 31. Anything else comes back as it is, for a schema to refuse. */
export function toNumber(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  const text = value.trim();
  if (/^(0x|\$)[0-9a-f]+$/i.test(text)) return Number(text.replace('$', '0x'));
  // A leading zero suggests hexadecimal without its prefix, which would be misread.
  return /^(0|[1-9]\d*)(\.\d+)?$/.test(text) ? Number(text) : value;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/**
 * Undoes two habits of scripts that write JSON, down to `depth` levels: `null` for a field that is left out, and
 * text for the numbers that `isNumeric` names.
 */
export function tidyFields(
  value: unknown,
  depth: number,
  isNumeric: (key: string, owner: Record<string, unknown>) => boolean = (key) => key === 'formatVersion',
): void {
  if (depth === 0) return;
  if (Array.isArray(value)) for (const item of value) tidyFields(item, depth - 1, isNumeric);
  if (!isRecord(value)) return;
  for (const [key, field] of Object.entries(value)) {
    if (field === null) Reflect.deleteProperty(value, key);
    else if (typeof field === 'object') tidyFields(field, depth - 1, isNumeric);
    else if (isNumeric(key, value)) value[key] = toNumber(field);
  }
}
