import { hex } from '../../model/bits.js';
import { RULES, type Rule } from '../../specs/rules/index.js';
import { targetNamed } from '../consoles/facets/assembler.js';
import { debugSupportOf } from '../consoles/facets/debugger.js';
import { REGISTER_NOTES } from '../consoles/facets/register-notes.js';
import type { BitAccess, RegisterNote, RegisterNotes } from '../core/facets/register-notes.js';
import { Debugger } from '../debugger/debugger.js';

export interface Register extends Pick<RegisterNote, 'title' | 'description'> {
  /** The console's id, and its name. */
  readonly system: string;
  readonly machine: string;
  readonly name: string;
  readonly aliases: readonly string[];
  readonly address: number;
  readonly length: number;
  readonly group: string;
  /** One list of fields, or one for a write and then one for a read. */
  readonly layouts: readonly (readonly BitField[])[];
  readonly rules: readonly string[];
}

export interface BitField {
  readonly high: number;
  readonly low: number;
  readonly access: BitAccess;
  readonly name: string;
  readonly meaning: string;
}

/** The models on which a register starts with one value. */
export interface StartValue {
  /** `$91`, or a phrase. */
  readonly value: string;
  readonly models: readonly string[];
}

export const REGISTERS: readonly Register[] = REGISTER_NOTES.flatMap(({ system, notes, unreadable }) => {
  const { title: machine, ioRegisters, models } = debugSupportOf(system).info;
  const rules = RULES.filter((rule) => rule.models.some((model) => models.includes(model)));
  return ioRegisters.map(({ name, address, group }): Register => {
    const note: RegisterNote | undefined = notes[name];
    if (!note) throw new Error(`the ${machine}'s register ${name} has no notes`);
    const { title, description, length = 1 } = note;
    const aliases = note.aliases?.split(' ') ?? [];
    const layouts = layoutsOf(note, unreadable);
    const about = rulesAbout(rules, note, [name, `$${hex(address, 4)}`, ...aliases]);
    return {
      system,
      machine,
      name,
      aliases,
      address,
      length,
      group,
      title,
      description,
      layouts,
      rules: about,
    };
  });
});

export function notesOf({ system }: Pick<Register, 'system'>): RegisterNotes {
  return REGISTER_NOTES.find((notes) => notes.system === system) as RegisterNotes;
}

/** `$FF41`, or `$FF30-$FF3F`. */
export function addressText({ address, length }: Register): string {
  return `$${hex(address, 4)}${length > 1 ? `-$${hex(address + length - 1, 4)}` : ''}`;
}

/** By its address in hexadecimal, or by any of its names with or without RGBDS's `r`. */
export function registerNamed(text: string): Register | undefined {
  const [, digits] = /^[[(]?(?:\$|0x)?([\da-f]{4})h?[\])]?$/i.exec(text) ?? [];
  const wanted = parseInt(digits, 16);
  const plain = (name: string): string => name.toUpperCase().replace(/[\s_]/g, '');
  return REGISTERS.find(
    ({ name, aliases, address, length }) =>
      (wanted >= address && wanted < address + length) ||
      [name, ...aliases].some((each) => [plain(each), `R${plain(each)}`].includes(plain(text))),
  );
}

const started = new Map<string, Debugger>();

/** Read from each model before its first instruction. A model that lacks the register is left out. */
export function startValues(register: Register): StartValue[] {
  const { idleProgram, unseenValue, hasOpenBus } = notesOf(register);
  const unused = hasOpenBus ? maskOf(register.layouts[register.layouts.length - 1], '-') : 0;
  const byValue = new Map<string, string[]>();
  for (const model of debugSupportOf(register.system).info.models) {
    const session =
      started.get(model) ??
      new Debugger(targetNamed(register.system).assemble(idleProgram, {}).rom, { model });
    started.set(model, session);
    const byte = session.inspector.io(register.address);
    const value = byte === undefined ? unseenValue : `\`$${hex(byte & ~unused)}\``;
    if (value !== undefined) byValue.set(value, [...(byValue.get(value) ?? []), model]);
  }
  return [...byValue].map(([value, models]) => ({ value, models }));
}

export function maskOf(fields: readonly BitField[], ...kinds: BitAccess[]): number {
  const chosen = fields.filter(({ access }) => kinds.includes(access));
  return chosen.reduce((mask, { high, low }) => mask | ((2 << high) - (1 << low)), 0);
}

function layoutsOf({ bits }: RegisterNote, unreadable: string): BitField[][] {
  const hasTwo = bits.reduce((sum, [width]) => sum + width, 0) > 8;
  const layouts: BitField[][] = [];
  let next = 0;
  for (const [width, access, name = 'Unused', meaning] of bits) {
    if (next === 0) layouts.push([]);
    const high = (next || 8) - 1;
    next = high + 1 - width;
    const unused =
      hasTwo && layouts.length === 1 ? 'Ignored.' : `${width > 1 ? 'Each' : 'It'} ${unreadable}.`;
    layouts[layouts.length - 1].push({ high, low: next, access, name, meaning: meaning ?? unused });
  }
  return layouts;
}

/** Those that the notes list, in their order, and then any other whose text names the register. */
function rulesAbout(rules: readonly Rule[], note: RegisterNote, names: readonly string[]): string[] {
  const listed = note.rules.split(' ').flatMap((start) => rules.filter(({ id }) => id.startsWith(start)));
  const naming = rules.filter(({ statement }) => names.some((name) => statement.includes(`\`${name}\``)));
  return [...new Set([...listed, ...naming].map(({ id }) => id))];
}
