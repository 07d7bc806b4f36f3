import { define, DIRECTIVES, TAKE_NAMES } from './directives.js';
import { SourceError, type Place } from './errors.js';
import { splitLines, splitOutside, type Line } from './lexer.js';
import type { Pass } from './pass.js';
import { parseLine, parseStatement, type ParsedLine, type Statement } from './statement.js';
import { expandStrings, substitute, type Expansion } from './substitution.js';
import { foreignSyntax } from './unsupported.js';

/** The files that INCLUDE and INCBIN name, as seen from the file `from`. Each throws if there is none. */
export interface Files {
  lines(path: string, from: string): { file: string; lines: readonly Line[] };
  bytes(path: string, from: string): Uint8Array;
}

/** The file, macro or loop whose lines are being read. */
interface Frame extends Expansion {
  readonly file: string;
  readonly depth: number;
  readonly caller?: Place;
  readonly loop?: { broken: boolean };
}

/** An IF has a part for each ELIF and ELSE; other blocks have one. */
interface Block {
  readonly parts: readonly { readonly head: Line; readonly body: readonly Line[] }[];
  readonly length: number;
}

const MAX_DEPTH = 64;
const MAX_STEPS = 2_000_000;
const CLOSERS = new Map(Object.entries({ if: 'endc', rept: 'endr', for: 'endr', macro: 'endm' }));
const STRAYS = new Set(['elif', 'else', 'endc', 'endr', 'endm']);

const blocks = new WeakMap<Line, Block>();

/** Walks the source in the order that IF, REPT, FOR, MACRO and INCLUDE give, handing lines to the pass. */
export class Reader {
  private steps = 0;
  private expansions = 0;

  constructor(
    private readonly pass: Pass,
    private readonly files: Files,
  ) {}

  read(lines: readonly Line[], frame: Frame): void {
    if (frame.depth > MAX_DEPTH)
      throw new SourceError(`macros or INCLUDEs are nested over ${MAX_DEPTH} deep`);
    for (let index = 0; index < lines.length && !frame.loop?.broken; index++) {
      const text = this.enter(lines[index], frame);
      const line = parseLine(text);
      const { keyword, rest } = line.whole;
      const closer = line.label === undefined && CLOSERS.get(keyword);
      if (line.isSeveral || !closer) {
        if (line.isSeveral) this.readText(text, frame);
        else this.line(line, frame);
        continue;
      }
      const { parts, length } = findBlock(lines, index, closer);
      const [{ body }] = parts;
      if (keyword === 'macro') this.pass.symbols.define(rest, { kind: 'macro', file: frame.file, body });
      else if (keyword === 'if') this.choose(parts, frame);
      else this.repeat(keyword, expandStrings(rest, this.pass), body, frame);
      index += length;
    }
  }

  /** An EQUS may hold a label, several lines or a whole block. */
  private readText(source: string, frame: Frame): void {
    const number = this.pass.place.line;
    this.read(
      splitLines(source).map(({ text }) => ({ text, number })),
      nested(frame),
    );
  }

  private enter({ text, number }: Line, frame: Frame): string {
    this.pass.place = { file: frame.file, line: number, caller: frame.caller };
    this.pass.macroArguments = frame.macroArguments;
    this.countStep();
    return substitute(text, frame, this.pass);
  }

  private countStep(): void {
    if (++this.steps > MAX_STEPS) throw new SourceError(`the source expands to over ${MAX_STEPS} lines`);
  }

  private choose(parts: Block['parts'], frame: Frame): void {
    for (const { head, body } of parts) {
      const { keyword, rest } = parseStatement(this.enter(head, frame));
      if (keyword === 'else' || this.pass.evaluate(expandStrings(rest, this.pass)) !== 0)
        return this.read(body, nested(frame));
    }
  }

  /** `REPT count`, or `FOR name, [start,] stop [, step]`. */
  private repeat(keyword: string, header: string, body: readonly Line[], frame: Frame): void {
    const items = splitOutside(header);
    const name = keyword === 'for' ? items.shift() : undefined;
    if (items.length < 1 || items.length > (name ? 3 : 1))
      throw new SourceError('expected REPT count or FOR name, start, stop, step');
    const values = items.map((item) => this.pass.evaluate(item));
    const [start, stop, step = 1] = values.length === 1 ? [0, ...values] : values;
    if (step === 0) return this.pass.complain('FOR cannot step by 0');
    const loop = { broken: false };
    for (let value = start; !loop.broken; value += step) {
      if (name) this.pass.symbols.define(name, { kind: 'variable', value });
      if (step > 0 ? value >= stop : value <= stop) break;
      this.countStep();
      this.read(body, nested(frame, `_u${++this.expansions}`, loop));
    }
  }

  private line({ text, label, isExported, whole, statements }: ParsedLine, frame: Frame): void {
    const { pass } = this;
    const { place, symbols } = pass;
    try {
      if (label === '') symbols.defineAnonymous(pass.here());
      else if (label) symbols.define(label, pass.here());
      if (label && isExported) symbols.export(label);
      // A macro's arguments run to the end of the line, `::` and all.
      if (statements.length > 1 && this.call(whole, frame)) return;
      for (const statement of statements) this.statement(statement, frame);
    } catch (error) {
      const cause = error instanceof SourceError && pass.place === place && foreignSyntax(text);
      throw cause ? new SourceError(cause) : error;
    }
  }

  private statement(statement: Statement, frame: Frame): void {
    const { pass } = this;
    const { text, name, keyword, items } = statement;
    const directive = DIRECTIVES.get(keyword);
    if (!directive && this.call(statement, frame)) return;
    const expanded = !pass.symbols.hasStrings || TAKE_NAMES.has(keyword) ? text : expandStrings(text, pass);
    if (expanded !== text) return this.readText(expanded, frame);
    if (directive) return void directive(pass, statement);
    // Older sources leave out DEF.
    if (statement.isDefinition) return void define(pass, text, false);
    const bytes = pass.architecture.encode(keyword, items, pass);
    if (bytes) pass.output.emitInstruction(bytes, pass.place);
    else if (!this.control(statement, frame))
      throw new SourceError(`\`${name || text}\` is not an instruction, a directive or a macro`);
  }

  /** Returns whether the statement names a macro. */
  private call({ name, rest, items }: Statement, { depth }: Frame): boolean {
    const macro = this.pass.symbols.earlier(name);
    if (macro?.kind !== 'macro') return false;
    const all = rest.includes('\\') ? items.map((item) => item.replace(/\\([,()])/g, '$1')) : items;
    this.read(macro.body, {
      file: macro.file,
      depth: depth + 1,
      caller: this.pass.place,
      macroArguments: { all, shifted: 0 },
      uniqueSuffix: `_u${++this.expansions}`,
      loop: undefined,
    });
    return true;
  }

  /** Returns whether the statement was one of the directives that need the frame. */
  private control({ keyword, rest, items }: Statement, frame: Frame): boolean {
    const { pass } = this;
    if (STRAYS.has(keyword)) throw new SourceError(`${keyword.toUpperCase()} has no block to belong to`);
    if (CLOSERS.has(keyword)) throw new SourceError(`${keyword.toUpperCase()} must begin its line`);
    if (keyword === 'include') {
      const { file, lines } = this.files.lines(pass.text(rest), frame.file);
      this.read(lines, { file, depth: frame.depth + 1, uniqueSuffix: frame.uniqueSuffix });
    } else if (keyword === 'incbin') {
      const [path = '', ...range] = items;
      const bytes = this.files.bytes(pass.text(path), frame.file);
      const [start = 0, length = bytes.length - start] = range.map((item) => pass.evaluate(item));
      if (start < 0 || length < 0 || start + length > bytes.length)
        pass.complain(`${path} has only ${bytes.length} bytes`);
      pass.output.emit(bytes.subarray(start, start + length));
    } else if (keyword === 'shift') {
      const list = frame.macroArguments;
      if (!list) throw new SourceError('SHIFT outside a macro');
      list.shifted = Math.max(0, Math.min(list.all.length, list.shifted + pass.evaluate(rest || '1')));
    } else if (keyword === 'break') {
      if (!frame.loop) throw new SourceError('BREAK outside REPT or FOR');
      frame.loop.broken = true;
    } else return false;
    return true;
  }
}

function nested(frame: Frame, uniqueSuffix = frame.uniqueSuffix, loop = frame.loop): Frame {
  const { file, depth, caller, macroArguments } = frame;
  return { file, depth: depth + 1, caller, macroArguments, uniqueSuffix, loop };
}

function findBlock(lines: readonly Line[], start: number, closer: string): Block {
  const known = blocks.get(lines[start]);
  if (known) return known;
  const parts = [];
  let head = start;
  let depth = 0;
  for (let index = start + 1; index < lines.length; index++) {
    const { label, whole } = parseLine(lines[index].text);
    const keyword = label === undefined ? whole.keyword : '';
    if (CLOSERS.get(keyword) === closer) depth++;
    else if (depth > 0) depth -= Number(keyword === closer);
    else if (keyword === closer || (closer === 'endc' && (keyword === 'elif' || keyword === 'else'))) {
      parts.push({ head: lines[head], body: lines.slice(head + 1, index) });
      head = index;
      if (keyword !== closer) continue;
      const block = { parts, length: index - start };
      blocks.set(lines[start], block);
      return block;
    }
  }
  throw new SourceError(`this block has no ${closer.toUpperCase()}`);
}
