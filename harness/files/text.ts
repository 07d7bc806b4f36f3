export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/** What Windows-1252 has at $80-$9F, where some versions of Node decode Latin-1's control codes. */
const WINDOWS_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** A character of UTF-8, or one of those. `É` or `ß` before a quotation mark only looks like UTF-8. */
const UTF8_OR_EXTRA =
  /(?:[\xc2-\xc8\xca-\xde]|[\xe0-\xef][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf]{2})[\x80-\xbf]|[\x80-\x9f]/g;
/** A code fence, a terminal's colours, invisible spaces, a joined file's byte-order mark, and DOS's Ctrl-Z. */
// eslint-disable-next-line no-control-regex
const DEBRIS = /^[ \t]*```[\w+-]*[ \t]*$|\x1b\[[\d;]*m|[\u200b\ufeff\x1a]/gm;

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
 * ASCII and on the dashes, so Windows-1252 stands for them. In a file that two editors have written, what is
 * UTF-8 stays so. Returns undefined for a binary file.
 */
export function decodeText(bytes: Uint8Array): string | undefined {
  const unicode = decodeUnicode(bytes);
  if (unicode !== undefined) return unicode;
  if (bytes.includes(0)) return isPadded(bytes) ? decodeText(bytes.filter(Boolean)) : undefined;
  const utf8 = new TextDecoder();
  // One character for each byte, which no 8-bit decoder gives everywhere.
  return new TextDecoder('utf-16le')
    .decode(Uint16Array.from(bytes))
    .replace(UTF8_OR_EXTRA, (found) =>
      found.length === 1
        ? WINDOWS_EXTRAS[found.charCodeAt(0) - 0x80]
        : utf8.decode(Uint8Array.from(found, (character) => character.charCodeAt(0))),
    );
}

/** Whether these are lines of text with a few zero bytes, as a C string or a fixed-width export leaves. */
function isPadded(bytes: Uint8Array): boolean {
  const isBinary = (byte: number): boolean =>
    (byte > 0 && byte < 9) || (byte > 13 && byte < 26) || byte === 0xff;
  if (bytes.some(isBinary) || !bytes.includes(0x0a)) return false;
  return 8 * (bytes.length - bytes.filter(Boolean).length) <= bytes.length;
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

/** Without what comes along when text is copied from a page or a terminal. Every line keeps its number. */
export function withoutDebris(text: string): string {
  return text.replace(DEBRIS, '');
}
