import { SourceError } from './errors.js';
import type { Line } from './lexer.js';
import type { Section } from './sections.js';

export type Definition =
  | { readonly kind: 'constant' | 'variable'; readonly value: number }
  | { readonly kind: 'label'; readonly section: Section; readonly offset: number }
  | { readonly kind: 'string'; readonly text: string }
  | { readonly kind: 'macro'; readonly file: string; readonly body: readonly Line[] };

/** The names defined so far in one source in one pass, and those of the previous pass for forward references. */
export class Symbols {
  readonly definitions = new Map<string, Definition>();
  /** Whether any EQUS has to be looked for in each line. */
  hasStrings = false;
  /** The last global label. */
  parent = '';
  private readonly exported = new Set<string>();
  private anonymousLabels = 0;

  /** `shared` holds what the sources of this pass export. */
  constructor(
    private readonly shared: Map<string, Definition>,
    private readonly previous?: Symbols,
  ) {}

  define(name: string, definition: Definition): void {
    if (!/^#?[a-z_.][\w.#$@]*$/i.test(name)) throw new SourceError(`\`${name}\` is not a valid name`);
    const full = this.qualify(name);
    const existing = this.definitions.get(full);
    if (existing && !(existing.kind === 'variable' && definition.kind === 'variable'))
      throw new SourceError(`\`${full}\` is already defined`);
    this.definitions.set(full, definition);
    this.hasStrings ||= definition.kind === 'string';
    if (definition.kind === 'label' && !name.includes('.')) this.parent = full;
  }

  defineAnonymous(label: Definition): void {
    this.definitions.set(`:${this.anonymousLabels++}`, label);
  }

  purge(name: string): void {
    this.definitions.delete(this.qualify(name));
  }

  export(name: string): void {
    this.exported.add(this.qualify(name));
  }

  /** At the end of the source, lets the others see what it exports. */
  publish(): void {
    for (const name of this.exported) {
      const definition = this.definitions.get(name);
      if (!definition) continue;
      const other = this.shared.get(name);
      if (other && (other.kind === 'label' || numericValue(other) !== numericValue(definition)))
        throw new SourceError(`\`${name}\` is exported by two sources`);
      this.shared.set(name, definition);
    }
  }

  /** Only what has been defined above this line. */
  earlier(name: string): Definition | undefined {
    return this.definitions.get(this.qualify(name));
  }

  /** What the previous pass found for a full name that this one has not met yet. */
  guess(full: string): Definition | undefined {
    return this.previous?.outcome(full);
  }

  /** Once the pass is over: what a use before the definition should have seen. A variable has no such use. */
  outcome(full: string): Definition | undefined {
    const definition = this.definitions.get(full) ?? this.shared.get(full);
    return definition?.kind === 'variable' ? undefined : definition;
  }

  /** `.loop` belongs to the last global label; `:+` and `:-` count anonymous labels from here; `#if` is `if`. */
  qualify(name: string): string {
    if (name[0] === '.') return this.parent + name;
    if (name[0] === '#') return name.slice(1);
    if (name[0] !== ':') return name;
    const distance = name.length - 1;
    return `:${this.anonymousLabels + (name[1] === '+' ? distance - 1 : -distance)}`;
  }
}

export function numericValue(definition: Definition | undefined): number | undefined {
  if (definition?.kind === 'label') return definition.section.address + definition.offset;
  return definition && 'value' in definition ? definition.value : undefined;
}
