import { SourceError } from './errors.js';
import type { Line } from './lexer.js';
import type { Section } from './sections.js';

export type Definition =
  | { readonly kind: 'constant' | 'variable'; readonly value: number }
  | { readonly kind: 'label'; readonly section: Section; readonly offset: number }
  | { readonly kind: 'string'; readonly text: string }
  | { readonly kind: 'macro'; readonly file: string; readonly body: readonly Line[] };

/** The names defined so far in one pass, and those of the previous pass for forward references. */
export class Symbols {
  readonly definitions = new Map<string, Definition>();
  /** Whether any EQUS has to be looked for in each line. */
  hasStrings = false;
  private parent = '';
  private anonymousLabels = 0;

  constructor(private readonly previous?: Symbols) {}

  define(name: string, definition: Definition): void {
    if (!/^[a-z_.][\w.#$@]*$/i.test(name)) throw new SourceError(`\`${name}\` is not a valid name`);
    const full = this.qualify(name);
    const existing = this.definitions.get(full);
    if (existing && !(existing.kind === 'variable' && definition.kind === 'variable'))
      throw new SourceError(`\`${full}\` is already defined`);
    this.definitions.set(full, definition);
    this.hasStrings ||= definition.kind === 'string';
    if (definition.kind === 'label' && !name.includes('.')) this.parent = name;
  }

  defineAnonymous(label: Definition): void {
    this.definitions.set(`:${this.anonymousLabels++}`, label);
  }

  purge(name: string): void {
    this.definitions.delete(this.qualify(name));
  }

  /** Only what has been defined above this line. */
  earlier(name: string): Definition | undefined {
    return this.definitions.get(this.qualify(name));
  }

  /** Labels and constants may be used before their definition; variables may not. */
  find(name: string): Definition | undefined {
    const full = this.qualify(name);
    const known = this.definitions.get(full);
    if (known) return known;
    const later = this.previous?.definitions.get(full);
    return later?.kind === 'variable' ? undefined : later;
  }

  /** `.loop` belongs to the last global label; `:+` and `:-` count anonymous labels from here. */
  qualify(name: string): string {
    if (name[0] === '.') return this.parent + name;
    if (name[0] !== ':') return name;
    const distance = name.length - 1;
    return `:${this.anonymousLabels + (name[1] === '+' ? distance - 1 : -distance)}`;
  }
}

export function numericValue(definition: Definition | undefined): number | undefined {
  if (definition?.kind === 'label') return definition.section.address + definition.offset;
  return definition && 'value' in definition ? definition.value : undefined;
}
