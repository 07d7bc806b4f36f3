import { RULES } from '../../specs/rules/index.js';
import { lookUp, searchItem } from './lookup.js';
import { Reference } from './reference.js';
import { Terminal } from './text.js';

export interface ExplainOptions {
  readonly cpu?: string;
  readonly results?: string;
  readonly colour?: boolean;
  readonly width?: number;
}

export interface Explanation {
  readonly document: object;
  readonly text: string;
  /** What else the user may have meant. */
  readonly note?: string;
}

/** One rule, register or instruction, or a list when the question fits several. An empty question lists the rules. */
export async function explain(question: string, options: ExplainOptions = {}): Promise<Explanation> {
  const { subjects, others } = question.trim()
    ? lookUp(question, options.cpu)
    : { subjects: RULES, others: [] };
  const terminal = new Terminal(options.colour ?? false, options.width);
  const [subject] = subjects;
  const [other] = others;
  const note =
    other && 'set' in other
      ? `On the ${other.set.title} this is ${others.length > 1 ? 'an instruction too' : other.set.spell(other.opcode)}: add --cpu ${other.set.name}.`
      : undefined;
  if (subjects.length > 1) {
    const items = subjects.map(searchItem);
    const matches = items.map(({ key, title, page }) => ({ key, title, page }));
    const hint = `Ask for one of them, as in: mcycle explain ${items[0].key}`;
    return {
      document: { kind: 'list', matches },
      text: terminal.list(items),
      note: `${hint}${note ? `. ${note}` : ''}`,
    };
  }
  const reference = await Reference.load(options.results);
  if ('id' in subject) {
    const entry = reference.rule(subject);
    return { document: entry, text: terminal.rule(entry) };
  }
  if ('address' in subject) {
    const entry = reference.register(subject);
    return { document: entry, text: terminal.register(entry) };
  }
  const entry = reference.instruction(subject.set, subject.opcode);
  return { document: entry, text: terminal.instruction(entry, subject.set), note };
}
