import { valueText } from '../../core/facets/trace-rows.js';
import type { TraceDescription } from '../../core/facets/trace.js';
import { columns, decimal, json, STACK_ADDRESS } from './data-layouts.js';
import { fceux, mesen } from './emulator-layouts.js';
import { type Layout, LayoutError } from './layout.js';
import { StateParser } from './parser.js';

const RECOGNISERS = [json, columns, fceux, mesen];
/** No layout has a line this long, but for a whole array of JSON. */
const LONGEST_RECOGNISED = 2000;
// eslint-disable-next-line no-control-regex -- a terminal's colour codes
const DECORATION = /^\ufeff|\x1b\[[\d;]*m/g;

/** Finds the states in a log's lines. The first state fixes the layout, the base of numbers and the fields. */
export class StateReader {
  parser: StateParser;
  /** What each line goes through, in turn, on its way to the parser. Most logs need none. */
  readonly layouts: Layout[] = [];
  /** The names of the columns that stand for no field. */
  unused: string[] = [];
  private hasBegun = false;

  constructor(private readonly description: TraceDescription) {
    this.parser = new StateParser(description);
  }

  /**
   * Calls `take` with each state of a line in `parser`, until it returns false. Returns whether there was any.
   * Throws `LayoutError` for a first state that cannot have been read rightly.
   */
  read(bytes: Buffer, start: number, end: number, take: () => boolean): boolean {
    if (this.hasBegun && this.layouts.length === 0)
      return this.parser.parse(bytes, start, end) && (take(), true);
    const line = bytes.toString('utf8', start, end).replace(DECORATION, '');
    if (!this.hasBegun) this.recognise(line);
    const [first] = this.layouts;
    let found = false;
    for (const text of first ? first.rewrite(line) : [line]) {
      if (this.hasBegun ? !this.parse(text, this.layouts.slice(1)) : !this.begin(text)) continue;
      found = true;
      if (!take()) break;
    }
    return found;
  }

  private recognise(line: string): void {
    if (this.layouts.length > 0) return;
    for (const recogniser of line.length > LONGEST_RECOGNISED ? [json] : RECOGNISERS) {
      const layout = recogniser(line, this.description);
      if (layout) return void this.layouts.push(layout);
    }
  }

  private parse(text: string, layouts: readonly Layout[]): boolean {
    const bytes = Buffer.from(layouts.reduce((line, layout) => layout.rewrite(line)[0], text));
    return this.parser.parse(bytes, 0, bytes.length);
  }

  /** Numbers are hexadecimal, unless only another reading fits the registers. */
  private begin(text: string): boolean {
    const { description, layouts } = this;
    const inDecimal = decimal(description);
    const essential = layouts[0]?.isSure ? [description.pc] : description.essential;
    let problem: string | undefined;
    for (const reading of [[], [STACK_ADDRESS], [inDecimal], [inDecimal, STACK_ADDRESS]]) {
      this.parser = new StateParser({ ...description, essential });
      if (!this.parse(text, reading)) return false;
      const impossible = this.impossibility();
      problem ??= impossible;
      if (impossible || (reading.includes(inDecimal) && this.hasHexLetters(text))) continue;
      const labelled = [...text.matchAll(/(?<![\w$])([a-z]\w*)["']?(?::|=| = )(?=\s*\S)/gi)].map(
        ([, name]) => name,
      );
      const unknown = labelled.filter(
        (name) => !Object.hasOwn(description.labels, name.toUpperCase()) && !/^[\da-f]{4}$/i.test(name),
      );
      this.unused = [...new Set([...(layouts[0]?.unused ?? []), ...unknown])];
      layouts.push(...reading);
      return (this.hasBegun = true);
    }
    throw new LayoutError(`${problem}; write every register in hexadecimal, or every one in decimal`);
  }

  private impossibility(): string | undefined {
    const { row, mask } = this.parser;
    const index = this.description.fields.findIndex(
      ({ digits }, at) => mask & (1 << at) && digits && row[at] >= 16 ** digits,
    );
    if (index < 0) return undefined;
    const field = this.description.fields[index];
    return `${field.name} cannot hold $${valueText(field, row[index])}`;
  }

  /** Whether some register's value is bare digits with a letter among them. */
  private hasHexLetters(text: string): boolean {
    return [...text.matchAll(/\b([a-z]+)["']?\s*[:=][\s"']*(\d*[a-f][\da-f]*)\b/gi)].some(([, name]) =>
      Object.hasOwn(this.description.labels, name.toUpperCase()),
    );
  }
}
