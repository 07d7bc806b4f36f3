import type { Label, TraceDescription } from '../../core/facets/trace.js';

/** A way of writing states that the parser cannot read as it stands. */
export interface Layout {
  readonly name: string;
  /** Announces it. */
  readonly text: string;
  /** The columns that it leaves out. */
  readonly unused?: readonly string[];
  /** Its lines are unmistakable, so one that gives no more than PC is still a state. */
  readonly isSure?: boolean;
  /** Whether a line that gave no state is part of the layout all the same. */
  owns?(line: string): boolean;
  /** The states that a line completes, as labelled values. Other text is passed on or dropped. */
  rewrite(line: string): string[];
}

/** A log that cannot be read. Whoever knows its name and the line adds them. */
export class LayoutError extends Error {}

/** Looks at a line that comes before the first state. */
export type Recogniser = (line: string, description: TraceDescription) => Layout | undefined;

const ALIASES: Readonly<Record<string, string>> = {
  STATUS: 'P',
  PS: 'P',
  SR: 'P',
  FLAGS: 'P',
  STACKPOINTER: 'SP',
  PROGRAMCOUNTER: 'PC',
  ACC: 'A',
  ACCUMULATOR: 'A',
};

/** The label that a heading or a key stands for, whatever its case and punctuation. */
export function labelNamed(
  { labels }: TraceDescription,
  heading: string,
): [name: string, label: Label] | undefined {
  const plain = heading
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[^A-Z\d]/g, '')
    .replace(/^REG(?:ISTER)?/, '');
  const name = [plain, ALIASES[plain]].find((each) => Object.hasOwn(labels, each));
  return name === undefined ? undefined : [name, labels[name]];
}

/** Whether some labels give all that a state needs. */
export function coversState(description: TraceDescription, names: readonly string[]): boolean {
  const fields = names.flatMap((name) => {
    const [, label] = labelNamed(description, name) ?? [];
    return !label ? [] : label.kind === 'pair' ? [label.field, label.field + 1] : [label.field];
  });
  return description.essential.every((field) => fields.includes(field));
}
