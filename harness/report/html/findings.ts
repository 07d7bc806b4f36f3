import type { Rule } from '../../../specs/rules/index.js';
import type { BaselineComparison } from '../baseline.js';
import { describeComparison } from '../comparison-text.js';
import { markup, prose, webLink, type Markup } from '../markup.js';
import type { Diagnosis } from '../../core/results.js';
import { groupBy } from '../../core/words.js';
import { counted } from '../../core/text.js';
import { matrixAddress, ruleAnchor } from './links.js';
import { mark } from './marks.js';
import type { Row } from './matrix-data.js';

const LEADING_RULES = 8;

export function baselineSection(comparison: BaselineComparison): Markup {
  const { verdict, lists, notes } = describeComparison(comparison);
  const panels = lists.map(
    ({
      heading,
      isRegression,
      items,
    }) => markup`<details ${isRegression && 'open'}><summary>${heading}</summary>
      <ul class="changes">${items.map((item) => markup`<li>${item}</li>`)}</ul></details>`,
  );
  return markup`<div class="card panels">
    <p class="verdict">${mark(comparison.regressed ? 'fail' : 'pass')} <b>${verdict}</b></p>${panels}</div>
    ${notes.map((note) => markup`<p class="note">${note}</p>`)}`;
}

/** Every rule that the page links to, those with the most failing tests first. */
export function rulesSection(
  rules: readonly Rule[],
  rows: Row[],
  diagnoses: Diagnosis[],
): Markup | undefined {
  const failing = groupBy(
    rows.flatMap((row) => row.rules ?? []),
    (id) => id,
  );
  const cited = new Set(diagnoses.flatMap((diagnosis) => diagnosis.rules ?? []));
  const panels = rules
    .map((rule) => ({ rule, count: failing.get(rule.id)?.length ?? 0 }))
    .filter(({ rule, count }) => count > 0 || cited.has(rule.id))
    .sort((a, b) => b.count - a.count)
    .map(({ rule, count }) => rulePanel(rule, count));
  if (panels.length === 0) return undefined;
  const rest = panels.splice(LEADING_RULES);
  const more = markup`<details class="panels"><summary>${counted(rest.length, 'more rule')}</summary>${rest}</details>`;
  return markup`<p class="lede">What the hardware does in the tests that failed. Each rule is a place to look, not proof of a fault.</p>
    <div class="card panels">${panels}${rest.length > 0 && more}</div>`;
}

function rulePanel({ id, title, statement, models, sources }: Rule, failing: number): Markup {
  const tests = counted(failing, 'failing test');
  return markup`<details class="rule" id="${ruleAnchor(id)}">
    <summary><b>${prose(title)}</b> <code>${id}</code> ${failing > 0 && markup`<small class="count">${tests}</small>`}</summary>
    <p>${prose(statement)}</p>
    <p class="note">Holds for ${models.join(', ')}.
      ${sources.map((source, index) => markup`${index === 0 ? 'From ' : '; '}${webLink(source.title, source.url)}`)}${sources.length > 0 && '.'}
      ${failing > 0 && markup`<a class="scripted" href="${matrixAddress({ search: id })}">Show the ${tests}</a>`}</p>
    </details>`;
}
