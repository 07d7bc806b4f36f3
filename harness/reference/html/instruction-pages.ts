import { hex } from '../../../model/bits.js';
import { markup, prose, type Markup } from '../../report/markup.js';
import { gridAddress } from '../addresses.js';
import { runsOf } from '../../core/figure.js';
import { GROUPS, opcodeText, type InstructionSet } from '../../core/facets/instructions.js';
import type { InstructionEntry } from '../reference.js';
import * as say from '../wording.js';
import { pseudocodeHtml } from './code.js';
import { figureHtml } from './figures.js';
import { ruleList, rulesNamed, testList } from './lists.js';
import { rootOf, section, type Page } from './page.js';

const ROOT = rootOf(gridAddress('cpu'));
const MAX_FORMS = 24;
const NIBBLES = [...'0123456789ABCDEF'];

export function gridPage(set: InstructionSet, entries: readonly InstructionEntry[]): Page {
  const tables = runsOf(entries, (a, b) => a.opcode >> 8 !== b.opcode >> 8).map((page) => {
    const prefix = page[0].opcode >> 8;
    return prefix ? section('prefixed', `After $${hex(prefix)}`, grid(page)) : grid(page);
  });
  const legend = Object.entries(GROUPS).map(([group, name]) => markup`<li class="${group}">${name}</li>`);
  return {
    address: gridAddress(set.name),
    title: `${set.title} opcodes`,
    description: `Every opcode of the ${set.machine}'s CPU, with its length, cycles, flags and bus timing.`,
    under: gridAddress(set.name),
    wide: true,
    body: markup`<p class="crumbs">${set.machine}</p>
      <h1>${set.title} opcodes</h1>
      <p class="lede">Each cell gives the length in bytes, the ${set.unit}s, and the effect on the flags ${[...set.flagNames].join(' ')}. The ${set.unit}s and flags are measured by running the model. ${prose(set.notation)}${entries.some(isStarred) && ' A star marks an undocumented opcode.'}</p>
      <ul class="legend">${legend}</ul>
      ${tables}`,
  };
}

function isStarred({ official, group }: InstructionEntry): boolean {
  return !official && group !== 'hang';
}

function grid(entries: readonly InstructionEntry[]): Markup {
  const cell = (entry: InstructionEntry): Markup => {
    const { opcode, mnemonic, group, encoding, cycles, flags, page } = entry;
    const [name, operands] = mnemonic.split(' ');
    const figures = markup`<small>${encoding.length} · ${[...new Set(cycles)].join('/')}</small><small>${flags}</small>`;
    return markup`<td class="${group}"><a href="${ROOT}${page}" title="$${opcodeText(opcode)}"><span><b>${isStarred(entry) && '*'}${name}</b> ${operands}</span>${cycles.length > 0 && figures}</a></td>`;
  };
  const rows = NIBBLES.map(
    (nibble, row) =>
      markup`<tr><th scope="row">${nibble}x</th>${entries.slice(16 * row, 16 * row + 16).map(cell)}</tr>\n`,
  );
  return markup`<div class="scrolls"><table class="opcodes">
    <thead><tr><td></td>${NIBBLES.map((nibble) => markup`<th scope="col">x${nibble}</th>`)}</tr></thead>
    <tbody>${rows}</tbody></table></div>`;
}

export function instructionPage(
  entry: InstructionEntry,
  set: InstructionSet,
  all: readonly InstructionEntry[],
): Page {
  const { opcode, mnemonic, description, official, encoding, flags, timings, tests } = entry;
  const bytes = encoding.map((byte) => {
    const bits = /^[\dA-F]{2}$/.test(byte) && parseInt(byte, 16).toString(2).padStart(8, '0');
    return bits
      ? markup`<span><b>${byte}</b><small>${bits}</small></span>`
      : markup`<span class="operand">${byte}</span>`;
  });
  const effects = [...flags].map(
    (effect, index) =>
      markup`<span${effect === '-' && markup` class="kept"`}><b>${set.flagNames[index]}</b><small>${say.describeFlag(effect)}</small></span>`,
  );
  const rules = rulesNamed(entry.rules);
  const forms = otherForms(entry, all).map(
    (form) =>
      markup`<a href="${ROOT}${form.page}"><small>${opcodeText(form.opcode)}</small> ${form.mnemonic}</a>`,
  );
  const hasDummies = timings.some(({ cycles }) => cycles.some(({ dummy }) => dummy));
  const timing = markup`<div class="card example">${timings.map(figureHtml)}</div>
    <p class="note">One run of the model on plain memory, with example addresses and data. It starts with the fetch of its own opcode.${hasDummies && ' A dummy read is one whose value makes no difference; a dummy write is replaced in the next cycle.'} ${prose(set.notation)}</p>`;
  return {
    address: entry.page,
    title: `${mnemonic} (${set.title} $${opcodeText(opcode)})`,
    description,
    under: gridAddress(set.name),
    bibtex: entry.bibtex,
    body: markup`<p class="crumbs"><a href="${ROOT}${gridAddress(set.name)}${opcode > 0xff && '#prefixed'}">${set.title} opcodes</a> · $${opcodeText(opcode)}${!official && ' · unofficial'}</p>
      <h1 class="mono">${mnemonic}</h1>
      <p class="statement">${prose(description)}</p>
      <dl class="card facts">
        <dt>Encoding</dt><dd class="boxes">${bytes}</dd>
        <dt>Time</dt><dd>${say.describeCycles(entry)}</dd>
        <dt>Flags</dt><dd class="boxes">${flags ? effects : say.AFTER_PREFIX}</dd>
      </dl>
      ${entry.pseudocode.length > 0 && section('pseudocode', 'Pseudocode', markup`${pseudocodeHtml(entry.pseudocode)}<p class="note">${prose(set.pseudocodeNote)}</p>`)}
      ${section('timing', 'Bus timing', timing)}
      ${rules.length > 0 && section('rules', 'Rules', ruleList(rules, ROOT))}
      ${tests.length > 0 && section('vectors', 'Test vectors', markup`<p>${say.VECTORS_NOTE}</p>${testList(tests)}`)}
      ${forms.length > 0 && section('forms', 'Other forms', markup`<p class="chips">${forms}</p>`)}`,
  };
}

/** Those with the same mnemonic or, where they are too many, with the same first operand as well. */
function otherForms(entry: InstructionEntry, all: readonly InstructionEntry[]): InstructionEntry[] {
  const sharing = (separator: string): InstructionEntry[] => {
    const [start] = entry.mnemonic.split(separator);
    return all.filter(
      (other) =>
        other !== entry && (other.mnemonic === start || other.mnemonic.startsWith(start + separator)),
    );
  };
  return sharing(' ').length <= MAX_FORMS ? sharing(' ') : sharing(',');
}
