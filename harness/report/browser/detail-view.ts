import { ruleAnchor } from '../html/links.js';
import { mark, MARKS, outcomeOf } from '../html/marks.js';
import { SCREENS, type Cell, type Column, type MatrixData, type Row } from '../html/matrix-data.js';
import { markup, type Content, type Markup } from '../markup.js';
import { describeVectors, isFailure } from '../tally.js';
import { counted } from '../../core/text.js';
import { byId } from './dom.js';

const MOST_OPEN_RULES = 2;

/** Fills the dialog with everything known about one test, failures first, and opens it. */
export function showDetail(dialog: HTMLDialogElement, row: Row, { columns, images }: MatrixData): void {
  const results = columns.flatMap((column, index) => {
    const cell = row.cells[index];
    return cell ? [{ column, cell }] : [];
  });
  const measured = results
    .filter(({ column }) => !column.published)
    .sort((a, b) => Number(isFailure(b.cell.status)) - Number(isFailure(a.cell.status)));
  const published = results
    .filter(({ column }) => column.published)
    .map(
      ({ column, cell }) => markup`<li title="${column.published}">${mark(cell.status)} ${column.label}</li>`,
    );
  const { id, suite, family, subsystem, model, mnemonic, rules = [] } = row;
  dialog.innerHTML = markup`<form method="dialog">
      <div><h2 id="detail-title">${id}${mnemonic && markup` <code>${mnemonic}</code>`}</h2>
      <small>${[suite, family, subsystem, model].filter(Boolean).join(' · ')}</small></div>
      <button>Close</button>
    </form>
    ${measured.map(({ column, cell }) => result(column, cell, images))}
    ${rules.length > 0 && markup`<article><h3>Hardware rules that it checks</h3><div id="detail-rules"></div></article>`}
    ${published.length > 0 && markup`<article><h3>Published results</h3><ul class="legend">${published}</ul></article>`}`.source;

  for (const rule of rules) {
    const copy = byId(ruleAnchor(rule)).cloneNode(true) as HTMLDetailsElement;
    copy.removeAttribute('id');
    copy.open = rules.length <= MOST_OPEN_RULES;
    byId('detail-rules').append(copy);
  }
  if (!dialog.open) dialog.showModal();
  dialog.scrollTop = 0;
}

function result({ label, version }: Column, cell: Cell, images: string[]): Markup {
  const { reason, message, stderr, vectors, status } = cell;
  const outcome = outcomeOf(cell);
  return markup`<article>
    <h3>${mark(outcome)} ${label} <small>${version}</small> ${MARKS[outcome].meaning}</h3>
    ${reason && markup`<p>${reason}</p>`}
    ${vectors && status !== 'skip' && markup`<p class="note">Passed ${describeVectors(vectors)}.</p>`}
    ${screens(cell, images)}
    ${output('Output', message)}
    ${vectors?.failures?.map((failure) => output(`Vector ${failure.name}`, failure.message))}
    ${output('End of stderr', stderr)}
    </article>`;
}

function output(caption: string, text: string | undefined): Content {
  return text && markup`<figure><figcaption>${caption}</figcaption><pre tabindex="0">${text}</pre></figure>`;
}

function screens({ screen }: Cell, images: string[]): Content {
  const figures = SCREENS.flatMap((kind) => {
    const index = screen?.[kind];
    if (index === undefined) return [];
    const pixels =
      kind === 'difference' && screen?.differingPixels && `: ${counted(screen.differingPixels, 'pixel')}`;
    return markup`<figure><figcaption>${kind}${pixels || ''}</figcaption>
      <img alt="${kind} screen" src="data:image/png;base64,${images[index]}"></figure>`;
  });
  return figures.length > 0 && markup`<div class="screens">${figures}</div>`;
}
