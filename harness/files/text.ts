export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/** What Windows-1252 has at $80-$9F, where some versions of Node decode Latin-1's control codes. */
const WINDOWS_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** From the byte-order mark, or else from the zero byte that UTF-16 gives a leading ASCII character. */
export function detectEncoding(start: Uint8Array): Encoding {
  const [first, second] = start;
  if (start.length < 2) return 'utf-8';
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

/** Decodes UTF-8 or UTF-16, without the byte-order mark. Returns undefined for anything else. */
export function decodeUnicode(bytes: Uint8Array): string | undefined {
  try {
    const text = new TextDecoder(detectEncoding(bytes), { fatal: true }).decode(bytes);
    return text.includes('\0') ? undefined : text.replace(/^\uFEFF+/, '');
  } catch {
    return undefined;
  }
}

/**
 * Decodes what an editor saved: Unicode, or else a code page. A file does not say which page, but all agree on
 * ASCII and on the dashes, so Windows-1252 stands for them. Returns undefined for a binary file.
 */
export function decodeText(bytes: Uint8Array): string | undefined {
  const unicode = decodeUnicode(bytes);
  if (unicode !== undefined || bytes.includes(0)) return unicode;
  return new TextDecoder('latin1')
    .decode(bytes)
    .replace(/^ï»¿/, '')
    .replace(/[\x80-\x9f]/g, (control) => WINDOWS_EXTRAS[control.charCodeAt(0) - 0x80]);
}

/** Of UTF-16 or UTF-32. */
export function hasByteOrderMark(start: Uint8Array): boolean {
  return ['\xff\xfe', '\xfe\xff', '\0\0\xfe\xff'].some((mark) => hasSignature(start, mark));
}

/** `signature` has one character for each byte. */
export function hasSignature(bytes: Uint8Array, signature: string, offset = 0): boolean {
  return [...signature].every((character, index) => bytes[offset + index] === character.charCodeAt(0));
}

/** Splits at any system's line ends. Text mode on Windows turns CR LF into CR CR LF, which is still one. */
export function linesOf(text: string, limit?: number): string[] {
  return text.split(/\r{0,2}\n|\r/, limit);
}
