/** JSON as people write it. Nothing here needs Node. */
import { InputError } from '../core/input-error.js';
import { linesOf, withoutDebris } from './text.js';

/** One that is never closed matches too, so that nothing is scanned twice. */
const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"?/.source;
const COMMENT_OR_SPACE = new RegExp(`${STRING}|//.*|/\\*[^]*?(?:\\*/|$)|\\u00a0`, 'g');
const TRAILING_COMMA = new RegExp(`${STRING}|,(?=\\s*[\\]}])`, 'g');

/** Takes comments, trailing commas and a code fence as well. `path` is what errors call the text. */
export function parseJson(text: string, path: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const strict = strictJson(text);
    try {
      return JSON.parse(strict);
    } catch (error) {
      const cause = strict.trim() === '' ? 'the file is empty' : jsonCause(strict, error as SyntaxError);
      throw new InputError(`${path}: ${cause}`);
    }
  }
}

/** Puts spaces for what JSON does not have, so that the rest keeps its lines and columns. */
export function strictJson(text: string): string {
  const blank = (found: string): string =>
    found[0] === '"' || (found.startsWith('/*') && !found.endsWith('*/')) ? found : found.replace(/./g, ' ');
  return withoutDebris(text).replace(COMMENT_OR_SPACE, blank).replace(TRAILING_COMMA, blank);
}

function jsonCause(text: string, { message }: SyntaxError): string {
  const { cause, position } = locateJsonError(text, message);
  if (position === undefined) return `not valid JSON: ${cause}`;
  const lines = linesOf(text.slice(0, position));
  // A path copied from Windows is the usual cause.
  const advice =
    cause.startsWith('Bad escaped') || cause.startsWith('Bad Unicode')
      ? '; write \\ as \\\\, or as / in a path'
      : '';
  return `not valid JSON at line ${lines.length}, column ${lines[lines.length - 1].length + 1}: ${cause}${advice}`;
}

/** V8 gives either a position or an excerpt, which is cut ten characters before the token if at all. */
function locateJsonError(text: string, message: string): { cause: string; position?: number } {
  const counted = /^(.*?)(?: in JSON)? at position (\d+)/.exec(message);
  if (counted) return { cause: counted[1], position: Number(counted[2]) };
  const [, cause, token, cut, excerpt] =
    /^(Unexpected token '(.)'), (\.{3})?"(.*)"(?:\.{3})? is not/s.exec(message) ?? [];
  if (cause === undefined) return { cause: message.replace(/\s+/g, ' ') };
  return { cause, position: text.indexOf(excerpt) + (cut ? 10 : excerpt.indexOf(token)) };
}
