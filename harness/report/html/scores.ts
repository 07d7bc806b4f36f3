import type { ScoreCell, ScoreRow } from '../breakdown.js';
import { markup, webLink, type Markup } from '../markup.js';
import { rank, suitesOf, type Entrant, type Standing } from '../standings.js';
import { describeShortfall, describeVectors, failures, type Tally } from '../tally.js';
import { formatCount, formatPercent } from '../../core/text.js';
import { matrixAddress, type MatrixQuery } from './links.js';

/** Passes are solid, failures hatched and skips empty. */
function bar(score: Tally): Markup {
  const parts = Object.entries({ passed: score.pass, failed: failures(score), skipped: score.skip })
    .filter(([, count]) => count > 0)
    .map(([kind, count]) => markup`<i class="${kind}" style="flex-grow:${count}"></i>`);
  return markup`<span class="bar" aria-hidden="true">${parts}</span>`;
}

function fraction({ pass, total }: Tally): Markup {
  return markup`<span class="fraction"><b>${formatCount(pass)}</b> / ${formatCount(total)}</span>`;
}

export function rankingSection(entrants: Entrant[]): Markup {
  const { suites, standings } = rank(entrants);
  const isPartial = suites.length < suitesOf(entrants.flatMap(({ runs }) => runs)).length;
  const scope =
    entrants.length > 1 ? 'the suites that every emulator could run' : 'the suites that are scored';
  return markup`<p class="lede">Tests passed in ${suites.join(', ') || 'no suite'}${isPartial && ` (${scope})`}.
    Only a pass counts: a skipped test stays in the total.</p>
    <ol class="ranking card">${standings.map((standing) => rankingRow(standing, entrants.length > 1))}</ol>`;
}

export function publishedSection(entrants: Entrant[]): Markup | undefined {
  const source = entrants.at(0)?.published?.source;
  if (!source) return undefined;
  const { suites, standings } = rank(entrants);
  return markup`<p class="lede">Published by ${source} on the dates shown, for the same tests of ${suites.join(', ')}.
    They were not measured here, and come from other builds of the emulators and another harness.</p>
    <ol class="ranking published card">${standings.map((standing) => rankingRow(standing, true))}</ol>`;
}

function rankingRow({ rank, entrant, score }: Standing, isRanked: boolean): Markup {
  const { label, version, published } = entrant;
  const level = score.vectors && describeVectors(score.vectors);
  return markup`<li value="${rank}">
    ${isRanked && markup`<span class="rank">${rank}</span>`}
    <span class="who"><b>${webLink(label, published?.url)}</b> <small>${published?.date ?? version}</small></span>
    <span class="progress">${bar(score)}
      <small>${fraction(score)}${[describeShortfall(score), level].map((text) => text && ` · ${text}`)}</small></span>
    <span class="percent">${formatPercent(score.pass, score.total)}</span></li>`;
}

export function suiteTable(rows: ScoreRow[], entrants: Entrant[]): Markup {
  let suite = '';
  const queries = rows.map(({ title, nested }) =>
    nested ? { suite, search: title } : { suite: (suite = title) },
  );
  const notes = entrants.flatMap(({ label, runs }) =>
    runs.map(
      (run) =>
        run.unscored && markup`<p class="note">Not scored: ${run.suite} on ${label}: ${run.unscored}</p>`,
    ),
  );
  return markup`${scoreTable('Suite', rows, entrants, queries)}${notes}`;
}

export function subsystemTable(rows: ScoreRow[], entrants: Entrant[]): Markup | undefined {
  if (rows.length === 0) return undefined;
  const queries = rows.map(({ title }) => ({ subsystem: title }));
  return scoreTable('Subsystem', rows, entrants, queries);
}

function scoreTable(heading: string, rows: ScoreRow[], entrants: Entrant[], queries: MatrixQuery[]): Markup {
  const body = rows.map(
    ({ title, nested, cells }, index) => markup`<tr class="${nested && 'nested'}">
      <th scope="row"><a href="${matrixAddress(queries[index])}">${title}</a></th>
      ${cells.map((cell) => scoreCell(cell, heading === 'Suite' && !nested))}</tr>`,
  );
  return markup`<div class="card scrolls" tabindex="0" role="region" aria-label="Scores by ${heading.toLowerCase()}">
    <table class="scores ${entrants.length === 1 && 'roomy'}" style="--columns:${entrants.length}">
    <thead><tr><th scope="col">${heading}</th>${entrants.map(({ label }) => markup`<th scope="col">${label}</th>`)}</tr></thead>
    <tbody>${body}</tbody></table></div>`;
}

function scoreCell(cell: ScoreCell | undefined, withVectors: boolean): Markup {
  if (!cell) return markup`<td><small>not run</small></td>`;
  const { score, unscored } = cell;
  const notes = [
    score.skip > 0 && `${formatCount(score.skip)} skipped`,
    score.faulty && `${formatCount(score.faulty)} faulty, not counted`,
    unscored && 'not scored',
  ].filter(Boolean);
  const vectors = withVectors && score.vectors && markup`<small>${describeVectors(score.vectors)}</small>`;
  return markup`<td class="${unscored && 'unscored'}" title="${describeShortfall(score)}">
    <span class="score">${fraction(score)} <small>${notes.join(', ')}</small>${bar(score)}</span>${vectors}</td>`;
}
