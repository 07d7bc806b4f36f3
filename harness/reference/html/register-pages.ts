import { runsOf } from '../../core/figure.js';
import { markup, prose, type Markup } from '../../report/markup.js';
import { registerAddress, REGISTER_INDEX } from '../addresses.js';
import type { RegisterEntry } from '../reference.js';
import { addressText, type BitField } from '../registers.js';
import * as say from '../wording.js';
import { romList, ruleList, rulesNamed } from './lists.js';
import { rootOf, section, type Page } from './page.js';

const ROOT = rootOf(registerAddress('system', 'name'));
const BITS = [7, 6, 5, 4, 3, 2, 1, 0];

export function registerIndexPage(entries: readonly RegisterEntry[]): Page {
  const root = rootOf(REGISTER_INDEX);
  const machines = runsOf(entries, (a, b) => a.system !== b.system).map((own) => {
    const parts = runsOf(own, (a, b) => a.group !== b.group).map((group) => {
      const rows = group.map(
        (entry) =>
          markup`<li><a href="${root}${entry.page}"><span><b class="mono">${entry.name}</b> ${entry.title}</span><small>${addressText(entry)}</small></a></li>\n`,
      );
      return markup`<div class="part"><h3>${group[0].group}</h3><ul class="card links">${rows}</ul></div>\n`;
    });
    return section(own[0].system, own[0].machine, parts);
  });
  const description =
    'Every I/O register, with its bits, its value at power-on, and the rules that it follows.';
  return {
    address: REGISTER_INDEX,
    title: 'I/O registers',
    description,
    under: REGISTER_INDEX,
    wide: true,
    body: markup`<h1>I/O registers</h1><p class="statement">${description}</p>${machines}`,
  };
}

export function registerPage(entry: RegisterEntry): Page {
  const { system, machine, group, name, title, description, aliases, layouts, startValues, rules, roms } =
    entry;
  const values = startValues.map(
    ({ value, models }) =>
      markup`<div>${prose(value)}${say.namesModels(entry) && markup` <small>${models.join(', ')}</small>`}</div>`,
  );
  const bits = layouts.map((fields, index) =>
    section(index ? 'read' : 'bits', say.layoutTitle(entry, index), layoutHtml(fields)),
  );
  return {
    address: entry.page,
    title: `${name} (${machine} ${addressText(entry)})`,
    description,
    under: REGISTER_INDEX,
    bibtex: entry.bibtex,
    body: markup`<p class="crumbs"><a href="${ROOT}${REGISTER_INDEX}#${system}">${machine} registers</a> · ${group}</p>
      <h1><span class="mono">${name}</span>: ${title}</h1>
      <p class="statement">${prose(description)}</p>
      <dl class="card facts">
        <dt>Address</dt><dd class="mono">${addressText(entry)}</dd>
        ${aliases.length > 0 && markup`<dt>Also called</dt><dd class="mono">${aliases.join(', ')}</dd>`}
        <dt>At power-on</dt><dd>${values}<small>${prose(say.describeStart(entry))}</small></dd>
      </dl>
      ${bits}
      ${section('rules', 'Rules', rules.length > 0 ? ruleList(rulesNamed(rules), ROOT) : markup`<p class="absent">No rule is about this register.</p>`)}
      ${section('checks', 'Checks', roms.length > 0 ? markup`<p>Each of these ROMs of ours uses the register to test one of its rules. A link opens it in the workbench.</p>${romList(roms, ROOT)}` : markup`<p class="absent">${say.NO_CHECK}</p>`)}`,
  };
}

function layoutHtml(fields: readonly BitField[]): Markup {
  const cells = fields.map(
    ({ high, low, access, name }) =>
      markup`<td colspan="${high + 1 - low}" class="access-${access === '-' ? 'none' : access}">${access === '-' ? '–' : markup`<span>${name}</span><small>${access.toUpperCase()}</small>`}</td>`,
  );
  const rows = fields.map(
    (field) =>
      markup`<tr><th scope="row">${say.bitRange(field)}</th><td><b>${field.name}</b>${field.access !== '-' && markup` <small>${say.ACCESS[field.access]}</small>`}<br>${prose(field.meaning)}</td></tr>\n`,
  );
  return markup`<div class="card example">
    <div class="diagram"><table class="bit-diagram">
      <tr>${BITS.map((bit) => markup`<th scope="col">${bit}</th>`)}</tr>
      <tr>${cells}</tr>
    </table></div>
    <table class="plain bit-fields">${rows}</table></div>`;
}
