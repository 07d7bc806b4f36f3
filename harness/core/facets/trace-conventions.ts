import { InputError } from '../input-error.js';

/** A way in which correct emulators' logs differ, and which shows only when the program gets to it. */
export interface Convention {
  readonly name: string;
  /** Each value with the words that announce it. The first is what `trace` writes. */
  readonly values: Readonly<Record<string, string>>;
  /** A fault can look like this convention for one line, so it takes a second to believe it. */
  readonly mimicked?: boolean;
  /** It changes only columns that are not compared exactly once timing has drifted. */
  readonly cosmetic?: boolean;
}

export interface Detected {
  readonly name: string;
  readonly value: string;
  readonly text: string;
}

export const HALT_LINES: Convention = {
  name: 'halt-lines',
  mimicked: true,
  values: {
    none: 'no lines are logged during HALT',
    next: 'lines are logged during HALT',
    repeat: 'the line of a HALT repeats while it lasts',
  },
};

export const DISPATCH_LINES: Convention = {
  name: 'dispatch-lines',
  mimicked: true,
  values: {
    none: 'no line is logged for an interrupt dispatch',
    extra: 'an interrupt dispatch has a line of its own',
    merged: "an interrupt dispatch and the handler's first instruction share one line",
  },
};

export const FIRST_LINE: Convention = {
  name: 'first-line',
  mimicked: true,
  values: { before: '', after: 'the state before the first instruction is not logged' },
};

/** One reading of a log: a value for each convention that has mattered so far. */
export class Choices {
  /** The conventions that were given their first value for want of a decision, since `alternatives`. */
  readonly guessed: Convention[] = [];
  private readonly values: Map<string, string>;

  constructor(
    private readonly conventions: readonly Convention[],
    values: Iterable<[string, string]> = [],
  ) {
    this.values = new Map(values);
  }

  /** Starts from the values that the user has fixed. */
  static pinned(
    conventions: readonly Convention[],
    pins: Readonly<Record<string, string | undefined>>,
  ): Choices {
    const choices = new Choices(conventions);
    for (const [name, value] of Object.entries(pins)) {
      if (value === undefined) continue;
      const convention = conventions.find((known) => known.name === name);
      if (!convention) throw new InputError(`--${name} does not apply to this console`);
      const values = Object.keys(convention.values);
      if (!values.includes(value)) throw new InputError(`--${name} must be one of ${values.join(', ')}`);
      choices.values.set(name, value);
    }
    return choices;
  }

  /** Ask only at a point where the answer makes a difference. */
  get(convention: Convention): string {
    let value = this.values.get(convention.name);
    if (value === undefined) {
      value = usual(convention);
      this.values.set(convention.name, value);
      if (this.conventions.includes(convention)) this.guessed.push(convention);
    }
    return value;
  }

  /** Without deciding it. */
  has({ name }: Convention, value: string): boolean {
    return this.values.get(name) === value;
  }

  mayHave(convention: Convention, value: string): boolean {
    return !this.values.has(convention.name) || this.has(convention, value);
  }

  copy(): Choices {
    return new Choices(this.conventions, this.values);
  }

  /** The same, with one convention undecided again. */
  without({ name }: Convention): Choices {
    const copy = this.copy();
    copy.values.delete(name);
    return copy;
  }

  /** Every other way in which the latest guesses could have gone. */
  alternatives(matters: (convention: Convention) => boolean = () => true): Choices[] {
    const guessed = this.guessed.splice(0).filter(matters);
    return guessed.flatMap((convention, index) =>
      Object.keys(convention.values)
        .slice(1)
        .map((value) => {
          const other = this.copy();
          other.values.set(convention.name, value);
          for (const later of guessed.slice(index + 1)) other.values.delete(later.name);
          return other;
        }),
    );
  }

  /** The conventions whose value is not the first. */
  get unusual(): Convention[] {
    return this.conventions.filter((known) => (this.values.get(known.name) ?? usual(known)) !== usual(known));
  }

  describe(): Detected[] {
    return this.conventions.flatMap(({ name, values }) => {
      const value = this.values.get(name);
      return value && values[value] ? [{ name, value, text: values[value] }] : [];
    });
  }
}

function usual(convention: Convention): string {
  return Object.keys(convention.values)[0];
}
