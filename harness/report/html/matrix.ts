import type { Rule } from '../../../specs/rules/index.js';
import { markup, Markup } from '../markup.js';
import type { TestResult } from '../../core/results.js';
import { ruleFinder } from '../../diagnosis/rule-links.js';
import type { Entrant } from '../standings.js';
import { groupBy } from '../../core/words.js';
import { countsAgainst } from '../tally.js';
import { mark, MARKS, outcomeOf, type Outcome } from './marks.js';
import { SCREENS, type Cell, type MatrixData, type Row } from './matrix-data.js';

export function buildMatrix(entrants: readonly Entrant[], rules: readonly Rule[]): MatrixData {
  const findRules = ruleFinder(rules);
  const images = new Map<string, number>();
  const results = entrants.flatMap(({ runs }, column) =>
    runs.flatMap(({ suite, tests, published }) => tests.map((test) => ({ column, suite, test, published }))),
  );
  const rows = [...groupBy(results, ({ suite }) => suite)].flatMap(([suite, ofSuite]) =>
    [...groupBy(ofSuite, ({ test }) => test.id)].map(([id, ofTest]): Row => {
      const cells: Row['cells'] = entrants.map(() => null);
      for (const { column, test } of ofTest) cells[column] = cellOf(test, images);
      const failed = ofTest.filter(({ test, published }) => !published && countsAgainst(test));
      const named = failed.flatMap(({ test }) => test.rules ?? []);
      const linked = failed.length > 0 ? findRules(suite, { ...failed[0].test, rules: named }) : [];
      const { family, subsystem, model } = ofTest[0].test;
      const mnemonic = ofTest.find(({ test }) => test.vectors?.mnemonic)?.test.vectors?.mnemonic;
      return {
        suite,
        id,
        family,
        subsystem,
        model,
        mnemonic,
        cells,
        ...(linked.length > 0 && { rules: linked }),
      };
    }),
  );
  const columns = entrants.map(({ label, version, published }) => ({
    label,
    version,
    published: published?.date,
  }));
  return { columns, rows, images: [...images.keys()] };
}

function cellOf(
  { status, reason, message, stderr, vectors, screen }: TestResult,
  images: Map<string, number>,
): Cell {
  const cell: Cell = { status, reason, message, stderr, vectors };
  if (!screen) return cell;
  cell.screen = { exact: screen.exact, differingPixels: screen.differingPixels };
  for (const kind of SCREENS) {
    const png = screen[kind];
    if (!png) continue;
    if (!images.has(png)) images.set(png, images.size);
    cell.screen[kind] = images.get(png);
  }
  return cell;
}

/** The controls and the frame. The script fills in the table, as many rows as are scrolled to. */
export function matrixSection(data: MatrixData): Markup {
  const { columns, rows } = data;
  const used = new Set(rows.flatMap(({ cells }) => cells.map((cell) => cell && outcomeOf(cell))));
  const legend = (Object.keys(MARKS) as Outcome[])
    .filter((outcome) => used.has(outcome))
    .map((outcome) => markup`<li>${mark(outcome)} ${MARKS[outcome].meaning}</li>`);
  // Without `<`, no text can close the script element.
  const json = new Markup(JSON.stringify(data).replaceAll('<', '\\u003c'));
  return markup`<noscript><p class="notice">The list of tests needs JavaScript. results.csv holds the same results.</p></noscript>
    <form id="filters" class="scripted" role="search" autocomplete="off">
      <input type="search" name="search" placeholder="Search tests, reasons, rules" aria-label="Search tests">
      ${choice('suite', rows)}${choice('subsystem', rows)}
      <label><input type="checkbox" name="failures"> Only failures</label>
      <label ${columns.length < 2 && 'hidden'} title="Tests on which the emulators shown disagree. A skip is no verdict.">
        <input type="checkbox" name="differences"> Only differences</label>
      <label ${!columns.some((column) => column.published) && 'hidden'}>
        <input type="checkbox" name="published" checked> Published columns</label>
    </form>
    <div class="matrix-key scripted"><p id="matrix-count" role="status"></p><ul class="legend">${legend}</ul></div>
    <div id="matrix-frame" class="card scripted" tabindex="0" role="region" aria-label="Results by test and emulator">
      <table id="matrix"><thead></thead><tbody></tbody></table>
      <button id="matrix-more" type="button">Show more tests</button>
    </div>
    <dialog id="detail" aria-labelledby="detail-title"></dialog>
    <script id="matrix-data" type="application/json">${json}</script>`;
}

function choice(field: 'suite' | 'subsystem', rows: Row[]): Markup {
  const values = [...new Set(rows.flatMap((row) => row[field] ?? []))];
  return markup`<select name="${field}" aria-label="${field}" ${values.length < 2 && 'hidden'}>
    <option value="">All ${field}s</option>${values.map((value) => markup`<option value="${value}">${value}</option>`)}
    </select>`;
}
