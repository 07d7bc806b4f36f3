import { littleEndian } from './architecture.js';
import { SourceError } from './errors.js';
import { formatValue } from './format.js';
import type { Pass } from './pass.js';
import { parseAlignment, parseSection } from './section-line.js';
import { parseDefinition, parseStatement, type Statement } from './statement.js';
import { expandStrings } from './substitution.js';
import type { Definition } from './symbols.js';

type Directive = (pass: Pass, statement: Statement) => unknown;

/** The directives that act on one line. Those that choose the next line are in `reader.ts`. */
export const DIRECTIVES = new Map(
  Object.entries<Directive>({
    section: (pass, { rest }) => pass.output.open(parseSection(pass, rest), pass.place),
    endsection: ({ output }) => output.close(),
    pushs(pass, { rest }) {
      pass.pushSection();
      if (rest) pass.output.open(parseSection(pass, rest), pass.place);
    },
    pops: (pass) => pass.popSection(),
    load: (pass, { rest }) => pass.openLoad(parseSection(pass, rest)),
    endl: (pass) => pass.closeLoad(),
    union: ({ output }) => output.openUnion(),
    nextu: ({ output }) => output.endUnionMember(false),
    endu: ({ output }) => output.endUnionMember(true),
    align: (pass, { rest }) => pass.output.align(...parseAlignment(pass, rest)),

    db: (pass, { items }) => data(pass, items, 1),
    dw: (pass, { items }) => data(pass, items, 2),
    dl: (pass, { items }) => data(pass, items, 4),
    ds: (pass, { items }) => space(pass, items),

    def: (pass, { rest }) => define(pass, rest, false),
    redef: (pass, { rest }) => define(pass, rest, true),
    purge: ({ symbols }, { items }) => items.forEach((name) => symbols.purge(name)),
    export(pass, { rest, items }) {
      const { keyword, rest: definition } = parseStatement(rest);
      const defines = keyword === 'def' || keyword === 'redef';
      for (const name of defines ? [define(pass, definition, keyword === 'redef')] : items)
        pass.symbols.export(name);
    },
    rsreset: (pass) => (pass.structOffset = 0),
    rsset: (pass, { rest }) => (pass.structOffset = pass.evaluate(rest)),

    charmap: characterMap,
    newcharmap: ({ characterMaps }, { items: [name = '', base] }) => characterMaps.create(name, base),
    setcharmap: ({ characterMaps }, { rest }) => characterMaps.select(rest),
    pushc({ characterMaps }, { rest }) {
      characterMaps.push();
      if (rest) characterMaps.select(rest);
    },
    popc: ({ characterMaps }) => characterMaps.pop(),

    opt: setOptions,
    pusho(pass, statement) {
      pass.savedNotations.push(pass.notation);
      setOptions(pass, statement);
    },
    popo(pass) {
      const notation = pass.savedNotations.pop();
      if (!notation) throw new SourceError('POPO without PUSHO');
      pass.notation = notation;
    },

    assert,
    static_assert: assert,
    fail: (pass, { rest }) => pass.complain(pass.text(rest)),
    warn: (pass, { rest }) => pass.say(`warning: ${pass.text(rest)}`),
    print: (pass, { items }) => pass.print(printed(pass, items)),
    println: (pass, { items }) => pass.print(`${printed(pass, items)}\n`),
  }),
);

/** In these, the name of an EQUS means the name and not its text. */
export const TAKE_NAMES: ReadonlySet<string> = new Set(['def', 'redef', 'purge', 'export', 'opt', 'pusho']);

const FIELD_SIZES: Record<string, number> = { rb: 1, rw: 2, rl: 4 };

/** Returns the name. */
export function define(pass: Pass, text: string, replace: boolean): string {
  const parts = parseDefinition(text);
  if (!parts) throw new SourceError('expected DEF NAME EQU value, DEF NAME = value or DEF NAME EQUS "text"');
  const { name, how } = parts;
  const value = expandStrings(parts.value, pass);
  let definition: Definition;
  if (how === 'equs') definition = { kind: 'string', text: pass.text(value) };
  else if (how === 'equ') definition = { kind: 'constant', value: pass.evaluate(value) };
  else if (how.endsWith('=')) {
    const expression = how === '=' ? value : `${name} ${how.slice(0, -1)} (${value})`;
    definition = { kind: 'variable', value: pass.evaluate(expression) };
  } else {
    definition = { kind: 'constant', value: pass.structOffset };
    pass.structOffset += pass.evaluate(value || '1') * FIELD_SIZES[how];
  }
  if (replace) pass.symbols.purge(name);
  pass.symbols.define(name, definition);
  return name;
}

function data(pass: Pass, items: readonly string[], size: number): void {
  if (items.length === 0) return space(pass, [String(size)]);
  for (const item of items) {
    const value = pass.compute(item);
    if (typeof value === 'number') pass.output.emit(littleEndian(value, size, pass.complain));
    else
      for (const code of pass.characterMaps.encode(value))
        pass.output.emit(littleEndian(code, size, pass.complain));
  }
}

/** `DS count` or `DS ALIGN[bits]`, then any bytes to fill with. */
function space(pass: Pass, [amount = '', ...fill]: readonly string[]): void {
  const { output } = pass;
  const [, bits] = /^align\s*\[(.*)\]$/i.exec(amount) ?? [];
  const alignment = bits === undefined ? undefined : parseAlignment(pass, bits);
  const count = alignment ? output.addressed.padding(...alignment) : pass.evaluate(amount);
  if (count < 0 || count > 0x10000) return pass.complain(`DS cannot reserve ${count} bytes`);
  if (!output.inRom && fill.length === 0) output.reserve(count);
  else {
    const pattern = fill.flatMap((item) => littleEndian(pass.evaluate(item), 1, pass.complain));
    const bytes = new Uint8Array(count).fill(pattern[0] ?? pass.notation.padding);
    output.emit(pattern.length > 1 ? bytes.map((_, index) => pattern[index % pattern.length]) : bytes);
  }
  if (alignment) output.align(...alignment);
}

function characterMap(pass: Pass, { items: [literal = '""', ...values] }: Statement): void {
  const characters = pass.text(literal.replace(/^'(.+)'$/, '"$1"'));
  if (!characters || values.length === 0) throw new SourceError('expected CHARMAP "text", value');
  pass.characterMaps.add(
    characters,
    values.map((value) => pass.evaluate(value)),
  );
}

/** Warnings (`W`) and the depth of recursion (`r`) change no byte, and are passed over. */
function setOptions(pass: Pass, { items }: Statement): void {
  for (const item of items) {
    const [, letter, value] = /^-?(.?)\s*(.*)$/.exec(item) as RegExpExecArray;
    let change;
    if (letter === 'b' && value.length === 2) change = { binaryDigits: value };
    else if (letter === 'g' && value.length === 4) change = { pixelDigits: value };
    else if (letter === 'Q' && /^\.?\d+$/.test(value))
      change = { fractionBits: Number(value.replace('.', '')) };
    else if (letter === 'p')
      change = { padding: pass.evaluate(/^\w{1,2}$/.test(value) ? `$${value}` : value) };
    else if (letter !== 'W' && letter !== 'r') throw new SourceError(`OPT ${item} is not supported`);
    pass.notation = { ...pass.notation, ...change };
  }
}

function assert(pass: Pass, statement: Statement): void {
  const items = [...statement.items];
  const severity = /^(warn|fail|fatal)$/i.test(items[0] ?? '') ? items.shift()?.toLowerCase() : 'fail';
  const [condition = '', message] = items;
  if (pass.evaluate(condition) !== 0) return;
  const reason = `assertion failed: ${message ? pass.text(message) : condition}`;
  if (severity === 'warn') pass.say(`warning: ${reason}`);
  else pass.complain(reason);
}

function printed(pass: Pass, items: readonly string[]): string {
  return items.map((item) => formatValue(pass.compute(item), undefined, 0)).join('');
}
