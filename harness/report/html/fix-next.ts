import type { Rule } from '../../../specs/rules/index.js';
import type { Diagnosis, Results, TestResult } from '../../core/results.js';
import { counted } from '../../core/text.js';
import { describeBlocked, diagnosesAbout } from '../fix-list.js';
import { markup, prose, type Content, type Markup } from '../markup.js';
import { formatMilestone, milestoneScores } from '../milestones.js';
import type { Entrant } from '../standings.js';
import { ruleLink, testAddress } from './links.js';
import { SCREENS } from './matrix-data.js';

/** The first items are unfolded, and the rest of a long list is folded away. */
const OPEN_ITEMS = 1;
const SHOWN_ITEMS = 10;
/** A mistake in the CPU blocks hundreds of checks, whose names would bury the rest of the page. */
const OPEN_BLOCKED = 12;
/** Of the checks that make one item. */
const SHOWN_CHECKS = 3;

/** Each emulator's milestones, and what to fix in order. */
export function fixNextSection(
  results: Results,
  entrants: Entrant[],
  rules: readonly Rule[],
): Markup | undefined {
  const blocks = entrants.flatMap((entrant) => {
    const scores = milestoneScores(entrant.runs).map(
      (score) =>
        markup`<li class="${score.passed === score.ran ? 'reached' : 'open'}">${formatMilestone(score)}</li>`,
    );
    const items = diagnosesAbout(results, entrant.emulator).map((diagnosis, index) =>
      item(diagnosis, entrant, rules, entrants.length === 1 && index < OPEN_ITEMS),
    );
    if (scores.length + items.length === 0) return [];
    const rest = items.splice(SHOWN_ITEMS);
    return markup`<div class="diagnosis"><h3>${entrant.label}</h3>
      ${scores.length > 0 && markup`<ul class="milestones" aria-label="Milestones">${scores}</ul>`}
      ${items.length > 0 ? markup`<ol>${items}</ol>` : markup`<p class="note">Nothing that these tests can see.</p>`}
      ${rest.length > 0 && markup`<details><summary>${counted(rest.length, 'more item')}</summary><ol start="${SHOWN_ITEMS + 1}">${rest}</ol></details>`}
      </div>`;
  });
  return blocks.length > 0 ? markup`<div class="card panels">${blocks}</div>` : undefined;
}

function item(diagnosis: Diagnosis, { runs }: Entrant, rules: readonly Rule[], isOpen: boolean): Markup {
  const { text, milestone, suite = '', checks = [], blocked = [], rerun } = diagnosis;
  const cite = (id: string): Markup =>
    rules.some((rule) => rule.id === id) ? markup` ${ruleLink(id)}` : markup` <code>${id}</code>`;
  const link = (id: string, index: number): Markup =>
    markup`${index > 0 && ', '}<a href="${testAddress(suite, id)}">${id}</a>`;
  const tests = runs.find((run) => run.suite === suite)?.tests.filter(({ id }) => checks.includes(id)) ?? [];
  const evidence = markup`<details ${isOpen && 'open'}><summary>Values, source and command</summary>
    ${tests.slice(0, SHOWN_CHECKS).map(checkDetails)}
    ${tests.length > SHOWN_CHECKS && markup`<p>Alike: ${tests.slice(SHOWN_CHECKS).map(({ id }, index) => link(id, index))}</p>`}
    ${blocked.length > 0 && markup`<details ${blocked.length <= OPEN_BLOCKED && 'open'}><summary>Blocked until this is mended</summary><p class="note">${blocked.map(link)}</p></details>`}
    <p>To rerun:</p><pre tabindex="0">${rerun}</pre></details>`;
  return markup`<li>${milestone && markup`<small class="stage">${milestone}</small> `}${prose(text)}${diagnosis.rules?.map(cite)}
    <small>${describeBlocked(diagnosis)}</small>${tests.length > 0 && evidence}</li>`;
}

function checkDetails({ id, check, screen, stderr }: TestResult): Content {
  const rows = check?.values?.map(
    ({ what, got, expected }) => markup`<tr><td>${prose(what)}</td><td>${got}</td><td>${expected}</td></tr>`,
  );
  const figures = SCREENS.flatMap((kind) =>
    screen?.[kind]
      ? markup`<figure><figcaption>${kind}</figcaption><img alt="${kind} screen" src="data:image/png;base64,${screen[kind]}"></figure>`
      : [],
  );
  return markup`<p><code>${id}</code>: ${prose(check?.title ?? '')}.</p>
    ${rows && markup`<table class="values"><tr><th>What</th><th>Is</th><th>Should be</th></tr>${rows}</table>`}
    ${figures.length > 0 && markup`<div class="screens">${figures}</div>`}
    ${stderr && markup`<pre tabindex="0">${stderr}</pre>`}
    ${check?.source && markup`<details><summary>Its source</summary><pre tabindex="0">${check.source}</pre></details>`}`;
}
