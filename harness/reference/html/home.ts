import { markup, type Markup } from '../../report/markup.js';
import { gridAddress, GUIDE, HOME, REGISTER_INDEX } from '../addresses.js';
import { runsOf } from '../../core/figure.js';
import { INSTRUCTION_SETS } from '../../consoles/facets/instructions.js';
import type { RuleEntry } from '../reference.js';
import { SUBSYSTEMS, type Subsystem } from '../rules/subsystems.js';
import { ruleList } from './lists.js';
import { section, type Page } from './page.js';

const DESCRIPTION =
  'What the Game Boy and the NES do on each cycle: hardware rules and instruction timing, drawn from a running model.';

export function homePage(rules: readonly RuleEntry[]): Page {
  const count = (test: (rule: RuleEntry) => boolean): number => rules.filter(test).length;
  const door = (address: string, name: string, text: string): Markup =>
    markup`<a class="card" href="${address}"><b>${name}</b><span>${text}</span></a>\n`;
  const machines = runsOf(SUBSYSTEMS, (a, b) => a.machine !== b.machine);
  return {
    address: HOME,
    title: 'Hardware reference',
    description: DESCRIPTION,
    under: HOME,
    wide: true,
    body: markup`<h1>Hardware reference</h1>
      <p class="statement">${DESCRIPTION}</p>
      <div class="doors">
        ${INSTRUCTION_SETS.map(({ name, title, machine, unit }) => door(gridAddress(name), `${title} opcodes`, `The ${machine}'s instructions, with bus timing by ${unit}.`))}
        ${door(REGISTER_INDEX, 'I/O registers', 'The bits of each, and the rules that it follows.')}
        ${door(GUIDE, 'Read the model', 'A guide to the source, and every file of it.')}
        ${door('../index.html', 'Workbench', 'Run a program, and step through it by cycle.')}
      </div>
      <p class="lede">There are ${rules.length} rules. Public test ROMs show ${count(({ evidence }) => evidence.length > 0)} of them on hardware;
      the other ${count(({ evidence }) => evidence.length === 0)}, marked <span class="unproven">†</span>, rest on their sources alone.
      ${count(({ examples, roms }) => examples.length + roms.length > 0)} have an example that opens in the workbench.</p>
      ${machines.map(machineSection)}`,
  };
}

function machineSection(parts: readonly Subsystem[]): Markup {
  const { machine } = parts[0];
  const body = markup`<p class="chips contents">${parts.map(({ name, title }) => markup`<a href="#${name}">${title}</a>`)}</p>
    ${parts.map(({ name, title, rules }) => markup`<div class="part" id="${name}"><h3>${title}</h3>${ruleList(rules, '')}</div>\n`)}`;
  return section(machine.toLowerCase().replace(' ', '-'), `${machine} rules`, body);
}
