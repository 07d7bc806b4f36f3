import { markup, prose, webLink, type Markup } from '../../report/markup.js';
import { GUIDE, HOME, instructionAddress, registerAddress, ruleAddress } from '../addresses.js';
import { hasSignals } from '../../core/figure.js';
import type { ExampleEntry, InstructionEntry, RomEntry, RuleEntry } from '../reference.js';
import { REGISTERS } from '../registers.js';
import type { Subsystem } from '../rules/subsystems.js';
import * as say from '../wording.js';
import { assemblyHtml, excerptHtml } from './code.js';
import { figureHtml } from './figures.js';
import { romList, ruleList, rulesNamed, testList } from './lists.js';
import { rootOf, section, type Page } from './page.js';

const ROOT = rootOf(ruleAddress(''));
const WORKBENCH = `${ROOT}../index.html`;
/** A rule that concerns more instructions than this is about the whole CPU. */
const MAX_INSTRUCTIONS = 48;

export function rulePage(
  entry: RuleEntry,
  subsystem: Subsystem,
  instructions: readonly InstructionEntry[],
): Page {
  const { id, title, statement, models, sources, evidence, examples, roms, tests, code } = entry;
  const concerned = instructions.filter(({ rules }) => rules.includes(id));
  const chips = concerned.map(
    ({ cpu, opcode, mnemonic }) =>
      markup`<a href="${ROOT}${instructionAddress(cpu, opcode)}">${mnemonic}</a>`,
  );
  const registers = REGISTERS.filter(({ rules }) => rules.includes(id)).map(
    ({ system, name }) => markup`<a href="${ROOT}${registerAddress(system, name)}">${name}</a>`,
  );
  const revisions =
    models.length > 1 || models[0] !== 'nes'
      ? markup`<a href="${ROOT}${GUIDE}#revisions">${say.describeRevisions(models)}</a> <small>${models.join(', ')}</small>`
      : say.describeRevisions(models);
  const summary = prose(say.describeEvidence(entry));
  const shown = [
    examples.map(exampleHtml),
    roms.length > 0 && romsHtml(roms, examples.length > 0),
    examples.length + roms.length === 0 && markup`<p class="absent">${say.NO_EXAMPLE}</p>`,
  ];
  const body = markup`<p class="crumbs"><a href="${ROOT}${HOME}#${subsystem.name}">${subsystem.machine} · ${subsystem.title}</a></p>
    <h1>${title}</h1>
    <p class="statement">${prose(statement)}</p>
    ${evidence.length === 0 && markup`<p class="notice" id="evidence">${summary}</p>`}
    <dl class="card facts">
      <dt>Rule</dt><dd class="mono">${id}</dd>
      <dt>Holds for</dt><dd>${revisions}</dd>
      ${registers.length > 0 && markup`<dt>Registers</dt><dd class="chips">${registers}</dd>`}
      <dt>${sources.length === 1 ? 'Source' : 'Sources'}</dt><dd>${sources.map((source) => markup`<div>${webLink(source.title, source.url)}</div>`)}</dd>
    </dl>
    ${section('example', examples.length > 1 ? 'Examples' : 'Example', shown)}
    ${entry.related.length > 0 && section('related', 'Related rules', ruleList(rulesNamed(entry.related), ROOT))}
    ${evidence.length > 0 && section('evidence', 'Evidence from hardware', [markup`<p>${summary}</p>`, tests.length > 0 && testList(tests)])}
    ${section('model', 'In the model', code.length > 0 ? code.map((excerpt) => excerptHtml(excerpt, ROOT)) : markup`<p class="absent">No line of the model cites this rule.</p>`)}
    ${section('specs', 'Specs', specsHtml(entry))}
    ${chips.length > 0 && chips.length <= MAX_INSTRUCTIONS && section('instructions', 'Instructions', markup`<p class="chips">${chips}</p>`)}
    ${neighbours(id, subsystem)}`;
  return {
    address: entry.page,
    title: `${title} (${id})`,
    description: statement,
    under: HOME,
    bibtex: entry.bibtex,
    body,
  };
}

function exampleHtml({ caption, model, program, figures, results, link }: ExampleEntry): Markup {
  const values = results.map(({ expression, value }) => markup`<code>${expression} = ${value}</code>`);
  return markup`<p>${prose(caption)}</p>
    <div class="card example">
      ${figures.map(figureHtml)}
      ${assemblyHtml(program)}
      ${values.length > 0 && markup`<p class="results"><span>At <b>Done</b></span>${values}</p>`}
      <p class="launch"><a class="button" href="${WORKBENCH}${link}">Open in the workbench</a>
      <small>Run on the ${model} model.${figures.some(hasSignals) && ` ${say.SIGNALS_NOTE}`}</small></p>
    </div>\n`;
}

function romsHtml(roms: readonly RomEntry[], isSecond: boolean): Markup {
  const lead =
    roms.length > 1 ? 'These self-checking ROMs of ours test' : 'This self-checking ROM of ours tests';
  return markup`<p>${lead} the rule${isSecond && ' too'}. ${roms.length > 1 ? 'Each link' : 'The link'} opens it in the workbench.</p>
    ${romList(roms, ROOT)}`;
}

function specsHtml({ specs }: RuleEntry): Markup {
  if (specs === undefined) return markup`<p class="absent">${say.SPECS_NOT_SHIPPED}</p>`;
  if (specs.length === 0) return markup`<p class="absent">No spec names this rule.</p>`;
  const rows = specs.map(
    ({ file, line, title }) => markup`<li><span>${title}</span><small>${file}:${line}</small></li>\n`,
  );
  return markup`<ul class="card specs">${rows}</ul>`;
}

function neighbours(id: string, { rules }: Subsystem): Markup {
  const index = rules.findIndex((rule) => rule.id === id);
  const links = Object.entries({ prev: rules[index - 1], next: rules[index + 1] }).map(
    ([relation, rule]) =>
      rule && markup`<a rel="${relation}" href="${ROOT}${ruleAddress(rule.id)}">${rule.title}</a>`,
  );
  return markup`<p class="neighbours">${links}</p>`;
}
