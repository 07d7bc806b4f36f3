import { ruleLink, testAddress } from '../html/links.js';
import { mark, outcomeOf } from '../html/marks.js';
import type { Column, MatrixData, Row } from '../html/matrix-data.js';
import { markup, type Markup } from '../markup.js';
import { explainResult, isFailure } from '../tally.js';
import { counted, formatCount } from '../../core/text.js';
import { byId } from './dom.js';
import { filterRows } from './filter.js';

/** Rows are added as they are scrolled to, which keeps the page quick however many tests it holds. */
const ROWS_AT_A_TIME = 150;
const RULES_IN_A_ROW = 2;
const MOST_LEVEL_HEADINGS = 5;

/** The table of tests by emulators, with its filters. */
export class MatrixView {
  private readonly form = byId<HTMLFormElement>('filters');
  private readonly frame = byId('matrix-frame');
  private readonly table = byId<HTMLTableElement>('matrix');
  private readonly more = byId('matrix-more');
  private readonly measured: number;
  private columns: Column[] = [];
  private matches: Row[] = [];
  private drawn = 0;

  constructor(private readonly data: MatrixData) {
    this.measured = data.columns.filter((column) => !column.published).length;
    this.form.addEventListener('input', () => this.refresh());
    this.form.addEventListener('submit', (event) => event.preventDefault());
    this.more.addEventListener('click', () => this.drawMore());
    this.table.addEventListener('click', ({ target }) => {
      (target as Element).closest('td')?.parentElement?.querySelector('a')?.click();
    });
    const drawWhenNear = (entries: IntersectionObserverEntry[]): void => {
      if (entries.some((entry) => entry.isIntersecting)) this.drawMore();
    };
    new IntersectionObserver(drawWhenNear, { root: this.frame, rootMargin: '800px' }).observe(this.more);
    this.refresh();
  }

  /** Replaces the filters with those of a link. */
  show(query: URLSearchParams): void {
    for (const name of ['search', 'suite', 'subsystem']) this.field(name).value = query.get(name) ?? '';
    for (const name of ['failures', 'differences']) this.field(name).checked = query.has(name);
    this.refresh();
  }

  private field(name: string): HTMLInputElement {
    return this.form.elements.namedItem(name) as HTMLInputElement;
  }

  private refresh(): void {
    const { columns, rows } = this.data;
    this.columns = this.field('published').checked ? columns : columns.slice(0, this.measured);
    const filter = {
      search: this.field('search').value,
      suite: this.field('suite').value,
      subsystem: this.field('subsystem').value,
      failures: this.field('failures').checked,
      differences: this.field('differences').checked,
    };
    this.matches = filterRows(rows, filter, { measured: this.measured, shown: this.columns.length });
    const some = this.matches.length < rows.length ? `${formatCount(this.matches.length)} of ` : '';
    byId('matrix-count').textContent = some + counted(rows.length, 'test');

    this.table.classList.toggle('crowded', this.columns.length > MOST_LEVEL_HEADINGS);
    this.table.createTHead().innerHTML = this.headings().source;
    const nothing = markup`<tr><td class="nothing" colspan="${this.columns.length + 1}">No test matches.</td></tr>`;
    this.table.tBodies[0].innerHTML = this.matches.length > 0 ? '' : nothing.source;
    this.frame.scrollTop = 0;
    this.drawn = 0;
    this.drawMore();
  }

  private drawMore(): void {
    const rows = this.matches.slice(this.drawn, this.drawn + ROWS_AT_A_TIME);
    this.table.tBodies[0].insertAdjacentHTML('beforeend', markup`${rows.map((row) => this.row(row))}`.source);
    this.drawn += rows.length;
    this.more.hidden = this.drawn === this.matches.length;
  }

  private headings(): Markup {
    const published = this.columns.length - this.measured;
    const groups = markup`<tr class="groups"><td></td>
      ${this.measured > 0 && markup`<th scope="colgroup" colspan="${this.measured}">Measured</th>`}
      <th scope="colgroup" colspan="${published}" class="divided">Published, not measured here</th></tr>`;
    const names = this.columns.map(
      ({ label, published }, index) =>
        markup`<th scope="col" class="${index === this.measured && 'divided'}" title="${label}"><span>${label}${published && markup`<small>${published}</small>`}</span></th>`,
    );
    return markup`${published > 0 && groups}<tr><th scope="col">Test</th>${names}</tr>`;
  }

  private row({ suite, id, mnemonic, model, rules = [], cells }: Row): Markup {
    const failure = cells.slice(0, this.measured).find((cell) => cell && isFailure(cell.status));
    // With one emulator there is room to say why.
    const reason = this.measured === 1 && failure && explainResult(failure);
    const unlisted = rules.length - RULES_IN_A_ROW;
    const notes = markup`${[suite, model, mnemonic, reason].filter(Boolean).join(' · ')}
      ${rules.slice(0, RULES_IN_A_ROW).map((rule) => markup`${ruleLink(rule)} `)}${unlisted > 0 && `+${unlisted}`}`;
    const marks = cells
      .slice(0, this.columns.length)
      .map(
        (cell, index) =>
          markup`<td class="${index === this.measured && 'divided'}" title="${cell?.reason}">${cell ? mark(outcomeOf(cell)) : ''}</td>`,
      );
    const breakable = id.split(/(?<=[/_])/).map((part) => markup`${part}<wbr>`);
    return markup`<tr><th scope="row"><a href="${testAddress(suite, id)}">${breakable}</a><small>${notes}</small></th>${marks}</tr>`;
  }
}
