/** Logs that are data rather than prose: JSON, headed columns, and decimal numbers. */
import { hex } from '../../../model/bits.js';
import type { Label, TraceDescription } from '../../core/facets/trace.js';
import { coversState, labelNamed, type Layout, type Recogniser, LayoutError } from './layout.js';

const LONGEST_OBJECT = 1 << 16;
const DELIMITERS = [',', ';', '\t', '|', ' '];
/** `65,534`, in any country's way. */
const GROUPED = /^[1-9]\d{0,2}([,. '’]\d{3})+$/;
const LABELLED_NUMBERS = /\b([a-z]+)(["']?\s*[:=][\s"'[(]*)(\d+(?:(?:, ?| )\d+\b(?!\s*[:=]))*)(?![\w:])/gi;

/** Objects, one to a line or in an array, on one line or several. Their numbers are decimal. */
export const json: Recogniser = (first, description) => {
  const opens = /^\W*\{\s*("|$)|^\s*\[\s*$/.test(first);
  // What only looks like JSON, as with hexadecimal numbers in it, reads well enough as labelled values.
  if (!opens || (first.includes('}') && objectsIn()(first).length === 0)) return undefined;
  const take = objectsIn();
  const unused: string[] = [];
  let isFirst = true;
  return {
    name: 'json',
    text: 'read as JSON',
    unused,
    owns: (line) => /^[\s[\]{},]*$|^\s*("|\d+,?$)/.test(line),
    rewrite: (line) =>
      take(line).map((object) => {
        const entries = leavesOf(object);
        if (
          isFirst &&
          coversState(
            description,
            entries.map(([key]) => key),
          )
        ) {
          unused.push(...entries.flatMap(([key]) => (labelNamed(description, key) ? [] : key)));
          isFirst = false;
        }
        return entries.map(([key, value]) => spell(description, key, value)).join(' ');
      }),
  };
};

/** Gives each outermost object once its last line has come. One that is not JSON is dropped. */
function objectsIn(): (line: string) => object[] {
  let [text, depth] = ['', 0];
  return (line) => {
    const objects: object[] = [];
    // An object that was cut short must not swallow the rest of the log.
    if (/^\{.*\}/.test(line) || text.length > LONGEST_OBJECT) [text, depth] = ['', 0];
    let start = 0;
    for (const { 0: token, index } of line.matchAll(/"(?:\\.|[^"\\])*"|[{}]/g)) {
      if (token === '{' && depth++ === 0) start = index;
      if (token !== '}' || depth === 0 || --depth > 0) continue;
      try {
        // Python writes NaN, and that state is damaged rather than absent.
        const whole = (text + line.slice(start, index + 1)).replace(/\bNaN\b|-?\bInfinity\b/g, 'null');
        objects.push(JSON.parse(whole.replace(/,(?=\s*[}\]])/g, '')) as object);
      } catch {
        // It is counted as other text.
      }
      text = '';
    }
    if (depth > 0) text += line.slice(start);
    return objects;
  };
}

/** Registers may be grouped one or two levels down, as under `cpu`. */
function leavesOf(object: object, depth = 0): [string, unknown][] {
  return Object.entries(object).flatMap(([key, value]: [string, unknown]) =>
    value && typeof value === 'object' && !Array.isArray(value) && depth < 2
      ? leavesOf(value, depth + 1)
      : [[key, value]],
  );
}

function spell(description: TraceDescription, key: string, value: unknown): string {
  const [name, label] = labelNamed(description, key) ?? [];
  if (!label) return '';
  const one = (item: unknown): string => {
    if (typeof item === 'number' && !isCounter(label))
      return Number.isInteger(item) && item >= 0 ? hex(item) : '?';
    return typeof item === 'object' || item === '' ? '?' : String(item);
  };
  return `${name}:${[value].flat().map(one).join(',')}`;
}

/** A heading such as `PC,A,F`, and a row of values for each state. */
export const columns: Recogniser = (first, description) => {
  if (/[:=]/.test(first)) return undefined;
  const delimiter = DELIMITERS.find((each) => coversState(description, cellsOf(first, each)));
  if (delimiter === undefined) return undefined;
  const headings = cellsOf(first, delimiter);
  const names = headings.map((heading) => labelNamed(description, heading)?.[0]);
  // A column of disassembly has delimiters of its own, so those after it are counted from the right.
  const prose = headings.findIndex((heading) => /^(ins|dis|asm|mnem)/i.test(heading));
  const isList = headings.map((heading) =>
    /bytes|position/.test(labelNamed(description, heading)?.[1].kind ?? ''),
  );
  const wanted = names.filter(Boolean).length;
  return {
    name: 'columns',
    text: 'the heading names the columns',
    unused: headings.filter((heading, column) => heading && !names[column]),
    owns: (line) => ['', first.replace(/\W/g, '')].includes(line.replace(/\W/g, '')),
    rewrite(line) {
      const cells = cellsOf(line.normalize('NFKC'), delimiter);
      if (/^(total|sum)\b/i.test(cells[0])) return [];
      const rounded = cells.find((cell, column) => names[column] && /^[\d.,]+E[+-]\d+$/i.test(cell));
      if (rounded)
        throw new LayoutError(`a spreadsheet has turned a value into ${rounded}; import the columns as text`);
      if (2 * cells.length <= wanted || cells.join() === headings.join() || !/\w/.test(line)) return [];
      if (prose >= 0 && cells.length > names.length) cells.splice(prose, cells.length - names.length);
      const values = cells.map((cell, column) =>
        !isList[column] && GROUPED.test(cell) ? cell.replace(/\D/g, '') : cell,
      );
      return [
        names
          .flatMap((name, column) =>
            name && column < cells.length ? `${name}:${values[column] || '?'}` : [],
          )
          .join(' '),
      ];
    },
  };
};

function cellsOf(line: string, delimiter: string): string[] {
  if (delimiter === ' ') return line.replace(/^\s*#/, '').trim().split(/\s+/);
  const cells = line.includes('"')
    ? (line.match(new RegExp(`(?<=^|[${delimiter}])(?: *"(?:[^"]|"")*" *|[^${delimiter}]*)`, 'g')) ?? [])
    : line.split(delimiter);
  return cells.map((cell) =>
    cell
      .trim()
      .replace(/^'|^=?"(.*)"$/, '$1')
      .trim(),
  );
}

/** Labelled values in which every bare number is decimal. */
export function decimal({ labels }: TraceDescription): Layout {
  const respell = (whole: string, name: string, between: string, numbers: string): string => {
    const label = Object.hasOwn(labels, name.toUpperCase()) ? labels[name.toUpperCase()] : undefined;
    const isBits = label?.kind === 'flags' && /^([01]{4}|[01]{8})$/.test(numbers);
    if (!label || isCounter(label) || isBits) return whole;
    return (
      name +
      between +
      numbers.replace(label.kind === 'bytes' ? /\d+/g : /\d+/, (digits) => hex(Number(digits)))
    );
  };
  return {
    name: 'decimal',
    text: 'numbers are decimal',
    rewrite: (line) => [line.replace(LABELLED_NUMBERS, respell)],
  };
}

/** An 8-bit stack pointer that is written as the address that it stands for. */
export const STACK_ADDRESS: Layout = {
  name: 'stack-address',
  text: 'SP is written as an address in page 1',
  rewrite: (line) => [line.replace(/\b(SP?["']?\s*[:=][\s"'$]*(?:0x)?)0?1(?=[\da-f]{2}\b)/i, '$1')],
};

function isCounter({ kind }: Label): boolean {
  return kind === 'decimal' || kind === 'position';
}
