import { define, DEFINITION, DIRECTIVES } from './directives.js';
import { SourceError, type Place } from './errors.js';
import { splitOutside, unquote, type Line } from './lexer.js';
import type { Pass } from './pass.js';
import { expandStrings, substitute, type Expansion } from './substitution.js';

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

const MAX_DEPTH = 64;
const MAX_STEPS = 2_000_000;
const CLOSERS = new Map(Object.entries({ if: 'endc', rept: 'endr', for: 'endr', macro: 'endm' }));
const STRAYS = new Set(['elif', 'else', 'endc', 'endr', 'endm']);
const LABEL = /^(?:([a-z_.][\w.#$@]*)::?(?![+-])|(\.[\w#$@]+)(?=\s|$)|:(?![+-]))\s*/i;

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
      const [keyword, rest] = splitKeyword(text);
      const closer = CLOSERS.get(keyword);
      if (!closer) {
        this.line(text, frame);
        continue;
      }
      const marks = findBlock(lines, index, closer);
      const body = lines.slice(index + 1, marks.at(-1));
      if (keyword === 'macro') this.pass.symbols.define(rest, { kind: 'macro', file: frame.file, body });
      else if (keyword === 'if') this.choose(lines, marks, frame);
      else this.repeat(keyword, this.expand(rest), body, frame);
      index = marks[marks.length - 1];
    }
  }

  private enter({ text, number }: Line, frame: Frame): string {
    this.pass.place = { file: frame.file, line: number, caller: frame.caller };
    this.countStep();
    return substitute(text, frame, this.pass);
  }

  private countStep(): void {
    if (++this.steps > MAX_STEPS) throw new SourceError(`the source expands to over ${MAX_STEPS} lines`);
  }

  private expand(text: string): string {
    return this.pass.symbols.hasStrings ? expandStrings(text, this.pass) : text;
  }

  private choose(lines: readonly Line[], marks: readonly number[], frame: Frame): void {
    for (let branch = 0; branch < marks.length - 1; branch++) {
      const [keyword, condition] = splitKeyword(this.enter(lines[marks[branch]], frame));
      if (keyword === 'else' || this.pass.evaluate(this.expand(condition)) !== 0)
        return this.read(lines.slice(marks[branch] + 1, marks[branch + 1]), {
          ...frame,
          depth: frame.depth + 1,
        });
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
      this.read(body, { ...this.nested(frame), loop });
    }
  }

  private nested(frame: Frame): Frame {
    return { ...frame, depth: frame.depth + 1, uniqueSuffix: `_u${++this.expansions}` };
  }

  private line(text: string, frame: Frame): void {
    const { pass } = this;
    const label = text[0] === '.' || text.includes(':') ? LABEL.exec(text) : null;
    if (label) {
      const name = label[1] ?? label[2];
      if (name) pass.symbols.define(name, pass.here());
      else pass.symbols.defineAnonymous(pass.here());
      text = text.slice(label[0].length);
    }
    // A macro's arguments run to the end of the line, `::` and all.
    const isCall = text.includes('::') && pass.symbols.earlier(text.split(/\s/, 1)[0])?.kind === 'macro';
    for (const statement of isCall ? [text] : splitOutside(text, '::')) this.statement(statement, frame);
  }

  private statement(text: string, frame: Frame): void {
    const { pass } = this;
    if (!/^(def|redef|purge)\s/i.test(text)) text = this.expand(text);
    else if (pass.symbols.hasStrings) text = text.replace(/(?<=\sequ\s|=).*/i, (value) => this.expand(value));
    const [keyword, rest] = splitKeyword(text);
    const directive = DIRECTIVES.get(keyword);
    if (directive) return void directive(pass, rest);
    if (this.control(keyword, rest, frame)) return;

    const name = text.slice(0, keyword.length);
    const macro = pass.symbols.earlier(name);
    if (macro?.kind === 'macro') {
      const call = {
        file: macro.file,
        caller: pass.place,
        macroArguments: splitOutside(rest),
        loop: undefined,
      };
      return this.read(macro.body, { ...this.nested(frame), ...call });
    }
    // Older sources leave out DEF.
    if (DEFINITION.test(text)) return define(pass, text, false);
    const bytes = pass.architecture.encode(keyword, splitOutside(rest), pass);
    if (!bytes) throw new SourceError(`\`${name || text}\` is not an instruction, a directive or a macro`);
    pass.emitInstruction(bytes);
  }

  /** Returns whether `keyword` was one of the directives that need the frame. */
  private control(keyword: string, rest: string, frame: Frame): boolean {
    if (STRAYS.has(keyword)) throw new SourceError(`${keyword.toUpperCase()} has no block to belong to`);
    if (CLOSERS.has(keyword)) throw new SourceError(`${keyword.toUpperCase()} must begin its line`);
    if (keyword === 'include') {
      const { file, lines } = this.files.lines(unquote(rest), frame.file);
      this.read(lines, { file, depth: frame.depth + 1 });
    } else if (keyword === 'incbin') {
      const [path = '', ...range] = splitOutside(rest);
      const bytes = this.files.bytes(unquote(path), frame.file);
      const [start = 0, length = bytes.length - start] = range.map((item) => this.pass.evaluate(item));
      if (start < 0 || length < 0 || start + length > bytes.length)
        this.pass.complain(`${path} has only ${bytes.length} bytes`);
      this.pass.emit(bytes.subarray(start, start + length));
    } else if (keyword === 'shift') {
      if (!frame.macroArguments) throw new SourceError('SHIFT outside a macro');
      frame.macroArguments.splice(0, this.pass.evaluate(rest || '1'));
    } else if (keyword === 'break') {
      if (!frame.loop) throw new SourceError('BREAK outside REPT or FOR');
      frame.loop.broken = true;
    } else return false;
    return true;
  }
}

/** The first word in lower case, and what follows it. */
function splitKeyword(text: string): [string, string] {
  const word = /^[\w.#@]*/.exec(text)?.[0] ?? '';
  return text[word.length] === ':' ? ['', text] : [word.toLowerCase(), text.slice(word.length).trim()];
}

/** The indices of the line that opens a block, of its ELIFs and ELSE, and of the line that closes it. */
function findBlock(lines: readonly Line[], start: number, closer: string): number[] {
  const marks = [start];
  let depth = 0;
  for (let index = start + 1; index < lines.length; index++) {
    const [keyword] = splitKeyword(lines[index].text);
    if (CLOSERS.get(keyword) === closer) depth++;
    else if (keyword === closer && depth-- === 0) return [...marks, index];
    else if (closer === 'endc' && depth === 0 && (keyword === 'elif' || keyword === 'else'))
      marks.push(index);
  }
  throw new SourceError(`this block has no ${closer.toUpperCase()}`);
}
