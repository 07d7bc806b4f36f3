import { distance } from 'fastest-levenshtein';
import { RULES, type Rule } from '../../specs/rules/index.js';
import { InputError } from '../core/input-error.js';
import { suggest } from '../core/suggest.js';
import { hex } from '../../model/bits.js';
import { instructionAddress, registerAddress, ruleAddress } from './addresses.js';
import { addressText, registerNamed, REGISTERS, type Register } from './registers.js';
import { INSTRUCTION_SETS } from '../consoles/facets/instructions.js';
import { opcodeText, type InstructionSet } from '../core/facets/instructions.js';
import { search, type SearchItem } from './search.js';

export type Subject = Rule | Register | { readonly set: InstructionSet; readonly opcode: number };

export interface Answer {
  /** Several when the question is a family, such as `call` or `timer`. */
  readonly subjects: readonly Subject[];
  /** What the same question means on another CPU. */
  readonly others: readonly Subject[];
}

const MAX_QUERY = 200;
const SUGGESTIONS = 4;

/** Finds what a user means. `cpu` settles what both CPUs could answer; so does a prefix, as in `6502:A9`. */
export function lookUp(question: string, cpu?: string): Answer {
  if (question.length > MAX_QUERY) throw new InputError(`explain: ask in at most ${MAX_QUERY} characters`);
  const asked = question.trim().toLowerCase();
  const id = asked.replace(/^\[(.*)\]$/, '$1').replace(/[\s._-]+/g, '.');
  const rule = RULES.find((each) => each.id.replaceAll('-', '.') === id);
  if (rule) return { subjects: [rule], others: [] };

  const family = RULES.filter((each) =>
    `${each.id.replaceAll('-', '.')}.`.startsWith(id.replace(/\.?\*?$/, '.')),
  );
  // `DMA` is the register, and `dma` a subsystem too.
  const register = registerNamed(asked);
  if (register && (family.length === 0 || question.trim() === register.name))
    return { subjects: [register], others: [] };

  const [, prefix, text = asked] = /^(sm83|6502)[\s:/]+(.+)/s.exec(asked) ?? [];
  const named = prefix ?? cpu;
  const sets = named === undefined ? INSTRUCTION_SETS : [setNamed(named)];
  const [subjects, ...others] = sets
    .map((set) => opcodesIn(text, set).map((opcode) => ({ set, opcode })))
    .filter((found) => found.length > 0);
  if (subjects && !INSTRUCTION_SETS.some(({ name }) => name === asked))
    return { subjects, others: others.flat() };

  if (family.length > 0) return { subjects: [...(register ? [register] : []), ...family], others: [] };
  const isWords =
    /[a-z]{3}/.test(asked) && (/\s/.test(asked) || !asked.includes('.') || misspeltIds(asked).length === 0);
  const items = [...RULES, ...REGISTERS].map((subject) => ({ ...searchItem(subject), subject }));
  const found = isWords ? search(items, asked).map(({ subject }) => subject) : [];
  if (found.length > 0) return { subjects: found, others: [] };
  throw new InputError(
    `"${question.trim()}" is no rule, register, opcode or instruction: ${advise(asked, text, sets)}`,
  );
}

export function searchItem(subject: Subject): SearchItem {
  if ('id' in subject)
    return { key: subject.id, title: subject.title, text: subject.statement, page: ruleAddress(subject.id) };
  if ('address' in subject) {
    const { system, machine, name, aliases, address, length, title, description, layouts } = subject;
    const addresses = Array.from({ length }, (_, offset) => hex(address + offset, 4));
    return {
      key: name,
      title: `${title} (${machine} ${addressText(subject)})`,
      aliases: [...addresses, ...aliases, `r${name}`],
      text: [description, ...layouts.flat().map((field) => (field.access === '-' ? '' : field.name))].join(
        ' ',
      ),
      page: registerAddress(system, name),
    };
  }
  const { set, opcode } = subject;
  const page = instructionAddress(set.name, opcode);
  return { key: `${set.name} ${opcodeText(opcode)}`, title: set.spell(opcode), text: '', page };
}

function setNamed(name: string): InstructionSet {
  const set = INSTRUCTION_SETS.find((each) => each.name === name.toLowerCase());
  if (set) return set;
  const names = INSTRUCTION_SETS.map((each) => each.name);
  throw new InputError(`unknown CPU "${name}": ${suggest(name, names)}`);
}

/** An opcode may be followed by its operand's bytes, as in a dump. */
function opcodesIn(text: string, set: InstructionSet): number[] {
  const digits = text.replace(/^(?:\$|0x)([\da-f])$/, '0$1').replace(/\$|0x|h\b|[\s,]/g, '');
  if (/^([\da-f]{2}){1,3}$/.test(digits) && !/^[a-z]{3} /.test(text)) {
    const opcode = [4, 2]
      .map((length) => digits.slice(0, length))
      .map((start) => (start.startsWith('00') ? 0 : parseInt(start, 16)))
      .find((each) => set.opcodes.includes(each));
    const bytes = digits.length / 2;
    if (opcode !== undefined && (bytes === 1 || bytes === set.measure(opcode).encoding.length))
      return [opcode];
  }
  const [, mnemonic = '', operands = ''] = /^(\*?[a-z]+)\s*(.*)$/s.exec(text) ?? [];
  return set.match(`${mnemonic} ${operands.replace(/\s/g, '')}`.trim());
}

/** Near spellings first, then the forms of a known mnemonic. */
function advise(asked: string, text: string, sets: readonly InstructionSet[]): string {
  const spellings = sets.flatMap((set) => set.opcodes.map((opcode) => set.spell(opcode)));
  const mnemonics = spellings.map((spelling) => spelling.split(' ')[0]);
  const [word, ...operands] = text.split(/\s+/);
  const meant = nearest(mnemonics, word, word.length > 2 ? 1 : 0);
  const forms = meant.flatMap((mnemonic) => {
    const found = sets.flatMap((set) =>
      opcodesIn([mnemonic.toLowerCase(), ...operands].join(' '), set).map((opcode) => set.spell(opcode)),
    );
    if (found.length > 0) return operands.length > 0 ? found : [mnemonic];
    return [];
  });
  const candidates = [
    misspeltIds(asked),
    nearest(
      REGISTERS.map(({ name }) => name),
      asked,
      asked.length > 4 ? 1 : 0,
    ),
    forms,
    nearest(
      spellings.filter((spelling) => spelling.split(' ')[0] === word.toUpperCase()),
      text,
      Infinity,
    ),
  ];
  const names = [...new Set(candidates.find((found) => found.length > 0))].slice(0, SUGGESTIONS);
  if (names.length === 0)
    return 'try CD, "call nn", 6502:A9, LCDC or halt.bug, or give nothing for a list of the rules';
  return `did you mean ${names.map((name) => (name.includes(' ') ? `"${name}"` : name)).join(' or ')}?`;
}

function misspeltIds(asked: string): string[] {
  return nearest(
    RULES.map(({ id }) => id),
    asked.replace(/\s+/g, '.'),
    Math.min(3, asked.length / 3),
  );
}

function nearest(names: readonly string[], to: string, limit: number): string[] {
  return [...new Set(names)]
    .map((name) => ({ name, away: distance(to, name.toLowerCase()) }))
    .filter(({ away }) => away <= limit)
    .sort((a, b) => a.away - b.away)
    .filter(({ away }, _, [best]) => away === best.away)
    .map(({ name }) => name);
}
