import { OPCODE_TABLES } from '../consoles/facets/opcodes.js';

export type CycleUnit = 'M' | 'T';

export interface CyclesColumn {
  readonly kind: 'cycles';
  readonly unit?: CycleUnit;
  readonly outcome?: 'taken' | 'not taken' | 'crossing';
}

/** What a column of a chart holds. */
export type Column =
  | { readonly kind: 'opcode' | 'prefix' | 'mnemonic' | 'length' | 'other' }
  | { readonly kind: 'flag'; readonly letter: string }
  /** `order` is the letters in a heading such as `N Z C I D V`. */
  | { readonly kind: 'flags'; readonly order?: string }
  | CyclesColumn;

const FLAG_HEADINGS = OPCODE_TABLES.flatMap(({ flagHeadings }) => Object.entries(flagHeadings));

export function isAudited({ kind }: Column): boolean {
  return ['length', 'cycles', 'flag', 'flags'].includes(kind);
}

export function isHeadingRow(cells: readonly string[]): boolean {
  const columns = cells.map(classifyHeading);
  return columns.some(({ kind }) => kind === 'opcode') && columns.some(isAudited);
}

/** Recognises a heading, whatever its case, spacing and punctuation. */
export function classifyHeading(heading: string): Column {
  const words =
    heading
      .replace(/([a-z])([A-Z])/g, '$1 $2')
      .toLowerCase()
      .match(/[a-z]+/g) ?? [];
  const name = words.join('');
  const [letter] = FLAG_HEADINGS.find(([, pattern]) => pattern.test(name.replace(/flags?/, ''))) ?? [];
  if (letter) return { kind: 'flag', letter };
  if (/^(op(c|code)?|code|hex)(hex|byte|value)?$|^hex(op)?code$/.test(name)) return { kind: 'opcode' };
  if (/^prefix(ed)?$/.test(name)) return { kind: 'prefix' };
  if (/^(mnemonic|instruction|instr|name|assembl(y|er)|asm|syntax)s?$/.test(name))
    return { kind: 'mnemonic' };
  const flags = /^(?:(?:affected|status|core|cpu)?flags?(?:affected|changed)?)?([znhcvbdi]{4,7})?$/.exec(
    name,
  );
  if (name && flags) return { kind: 'flags', order: flags[1]?.toUpperCase() };
  // A column of extra cycles is not a count of the instruction's.
  if (/extra|penalt|addit|addcyc|^page(cross(ed|ing)?)?cycles?$/.test(name)) return { kind: 'other' };
  if (/cycle|clock|states|duration|timing|ticks|^(cyc|tim|time)$/.test(name))
    return { kind: 'cycles', unit: unitOf(words), outcome: outcomeOf(name) };
  return { kind: /bytes|length|size|^len$/.test(name) ? 'length' : 'other' };
}

function unitOf(words: readonly string[]): CycleUnit | undefined {
  if (words.some((word) => /^(m|machine)(cycles?)?$/.test(word))) return 'M';
  return words.some((word) => /^t(cycles?|states?)?$/.test(word)) ? 'T' : undefined;
}

function outcomeOf(name: string): CyclesColumn['outcome'] {
  if (name.includes('cross')) return 'crossing';
  if (/nottaken|untaken|nobranch|false|min/.test(name.replace('timing', ''))) return 'not taken';
  return /taken|branch|true|max/.test(name) ? 'taken' : undefined;
}
