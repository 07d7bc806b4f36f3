/** The reading guide. Its text is that of the manual, so that there is one copy. */
import { posix } from 'node:path';
import { packagePath } from '../../files/package.js';
import { readText } from '../../files/read.js';
import { markup, prose, type Markup } from '../../report/markup.js';
import { GUIDE, sourceAddress } from '../addresses.js';
import { runsOf } from '../../core/figure.js';
import type { SourceFile } from '../rules/citations.js';
import { section, type Page } from './page.js';

const PASSAGES = [
  { id: 'game-boy', title: 'The Game Boy', heading: 'Reading the source' },
  { id: 'revisions', title: 'Game Boy revisions', heading: 'Revisions' },
  { id: 'nes', title: 'The NES', heading: 'Reading the NES model' },
  { id: 'nes-time', title: 'How time works on the NES', heading: 'How time works' },
];

export function guidePage(files: readonly SourceFile[]): Page {
  const paths = files.map(({ path }) => path).sort((a, b) => folderOf(a).localeCompare(folderOf(b), 'en'));
  const parts = readText(packagePath('docs', 'model.md')).split(/^#+ (.*)$/m);
  const passages = PASSAGES.map(({ id, title, heading }) => {
    if (!parts.includes(heading)) throw new Error(`docs/model.md has no section "${heading}"`);
    const blocks = parts[parts.indexOf(heading) + 1].trim().split(/\n\s*\n/);
    const own = paths.filter((path) => /^model\/(nes|mos6502)\//.test(path) === id.startsWith('nes'));
    return section(
      id,
      title,
      blocks.map((block) => blockHtml(block, own)),
    );
  });
  const folders = runsOf(paths, (a, b) => folderOf(a) !== folderOf(b)).map((group) => {
    const links = group.map((path) => markup`<a href="${sourceAddress(path)}">${posix.basename(path)}</a>`);
    return markup`<dt class="mono" id="${folderOf(group[0])}">${folderOf(group[0])}</dt><dd class="chips">${links}</dd>\n`;
  });
  return {
    address: GUIDE,
    title: 'Reading the model',
    description: "A guide to the source of mcycle's reference model.",
    under: GUIDE,
    body: markup`<h1>Reading the model</h1>
      ${passages}
      ${section('files', 'Every file', markup`<dl class="card facts">${folders}</dl>`)}`,
  };
}

function folderOf(path: string): string {
  return `${posix.dirname(path)}/`;
}

/** A paragraph or a table of Markdown. */
function blockHtml(block: string, paths: readonly string[]): Markup {
  if (!block.startsWith('|')) return markup`<p>${inline(block, paths)}</p>\n`;
  const [head, , ...rows] = block.split('\n').map((row) =>
    row
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
  return markup`<div class="card scrolls" tabindex="0"><table class="plain">
    <tr>${head.map((cell) => markup`<th>${prose(cell)}</th>`)}</tr>
    ${rows.map((row) => markup`<tr>${row.map((cell) => markup`<td>${inline(cell, paths)}</td>`)}</tr>\n`)}</table></div>\n`;
}

/** A file or folder of the model becomes a link. A bare name is looked for first beside the one before it. */
function inline(text: string, paths: readonly string[]): Markup {
  let folder = '';
  const places = [...paths, ...new Set(paths.map(folderOf))];
  const parts = text.replace(/\[([^\]]+)\]\([^)]+\)/g, '$1').split(/`([^`]+)`/);
  return markup`${parts.map((part, index) => {
    if (index % 2 === 0) return part;
    const place = places.includes(folder + part)
      ? folder + part
      : places.find((each) => each.endsWith(`/${part}`));
    if (place === undefined) return markup`<code>${part}</code>`;
    folder = folderOf(place);
    return markup`<a href="${place.endsWith('/') ? `#${place}` : sourceAddress(place)}"><code>${part}</code></a>`;
  })}`;
}
