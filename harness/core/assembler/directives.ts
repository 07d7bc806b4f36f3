import { littleEndian } from './architecture.js';
import { SourceError } from './errors.js';
import { isString, splitOutside, unquote } from './lexer.js';
import type { Pass } from './pass.js';
import { parseSection, type SectionRequest } from './sections.js';

type Directive = (pass: Pass, text: string) => void;

/** The directives that act on one line. Those that choose the next line are in `reader.ts`. */
export const DIRECTIVES = new Map<string, Directive>([
  ['section', (pass, text) => pass.openSection(sectionRequest(pass, text))],
  ['load', (pass, text) => pass.openLoad(sectionRequest(pass, text))],
  ['endl', (pass) => pass.openLoad(undefined)],
  ['db', (pass, text) => data(pass, text, 1)],
  ['dw', (pass, text) => data(pass, text, 2)],
  ['dl', (pass, text) => data(pass, text, 4)],
  ['ds', space],
  ['def', (pass, text) => define(pass, text, false)],
  ['redef', (pass, text) => define(pass, text, true)],
  ['purge', (pass, text) => splitOutside(text).forEach((name) => pass.symbols.purge(name))],
  ['rsreset', (pass) => (pass.structOffset = 0)],
  ['rsset', (pass, text) => (pass.structOffset = pass.evaluate(text))],
  ['charmap', characterMap],
  ['assert', assert],
  ['static_assert', assert],
  ['fail', (pass, text) => pass.complain(unquote(text))],
  ['warn', (pass, text) => say(pass, `warning: ${unquote(text)}`)],
  [
    'println',
    (pass, text) =>
      say(
        pass,
        splitOutside(text)
          .map((item) => printed(pass, item))
          .join(''),
      ),
  ],
  // There is one translation unit, so every name is visible already.
  ['export', () => undefined],
]);

/** What follows DEF: a name, how it is defined, and the value. */
export const DEFINITION = /^([\w.#$@]+)(?:\s+(equs|equ|rb|rw)\b|\s*((?:[-+*/%&|^]|<<|>>)?=))\s*(.*)$/i;

export function define(pass: Pass, text: string, replace: boolean): void {
  const match = DEFINITION.exec(text);
  if (!match) throw new SourceError('expected DEF NAME EQU value, DEF NAME = value or DEF NAME EQUS "text"');
  const [, name, keyword, assignment, value] = match;
  const how = keyword?.toLowerCase();
  let definition;
  if (how === 'equs') definition = { kind: 'string', text: unquote(value) } as const;
  else if (how === 'equ') definition = { kind: 'constant', value: pass.evaluate(value) } as const;
  else if (how) {
    definition = { kind: 'constant', value: pass.structOffset } as const;
    pass.structOffset += pass.evaluate(value || '1') * (how === 'rw' ? 2 : 1);
  } else {
    const expression = assignment === '=' ? value : `${name} ${assignment.slice(0, -1)} (${value})`;
    definition = { kind: 'variable', value: pass.evaluate(expression) } as const;
  }
  if (replace) pass.symbols.purge(name);
  pass.symbols.define(name, definition);
}

function sectionRequest(pass: Pass, text: string): SectionRequest {
  return parseSection(text, pass.architecture, (expression) => pass.evaluate(expression));
}

function data(pass: Pass, text: string, size: number): void {
  if (!text) return space(pass, String(size));
  for (const item of splitOutside(text))
    for (const value of isString(item) ? pass.encodeText(unquote(item)) : [pass.evaluate(item)])
      pass.emit(littleEndian(value, size, pass.complain));
}

/** `DS count` or `DS count, fill...`; in ROM the fill is zeros unless given. */
function space(pass: Pass, text: string): void {
  const [count, ...fill] = (text ? splitOutside(text) : ['']).map((item) => pass.evaluate(item));
  if (count < 0 || count > 0x10000) return pass.complain(`DS cannot reserve ${count} bytes`);
  if (!pass.inRom && fill.length === 0) return pass.reserve(count);
  const pattern = fill.flatMap((value) => littleEndian(value, 1, pass.complain));
  pass.emit(new Uint8Array(count).map((_, index) => pattern[index % pattern.length] ?? 0));
}

function characterMap(pass: Pass, text: string): void {
  const [literal = '', ...values] = splitOutside(text);
  const characters = unquote(literal);
  if (!characters || values.length === 0) throw new SourceError('expected CHARMAP "text", value');
  const bytes = values.flatMap((value) => littleEndian(pass.evaluate(value), 1, pass.complain));
  pass.characterMap.set(characters, bytes);
}

function assert(pass: Pass, text: string): void {
  const items = splitOutside(text);
  const severity = /^(warn|fail|fatal)$/i.test(items[0] ?? '') ? items.shift()?.toLowerCase() : 'fail';
  const [condition = '', message] = items;
  if (pass.evaluate(condition) !== 0) return;
  const reason = `assertion failed: ${message ? unquote(message) : condition}`;
  if (severity === 'warn') say(pass, `warning: ${reason}`);
  else pass.complain(reason);
}

function printed(pass: Pass, item: string): string {
  return isString(item) ? unquote(item) : `$${(pass.evaluate(item) >>> 0).toString(16).toUpperCase()}`;
}

function say(pass: Pass, message: string): void {
  pass.messages.push(`${pass.place.file}:${pass.place.line}: ${message}`);
}
