import { VERSION } from '../../files/package.js';
import { markup, type Content, type Markup } from '../../report/markup.js';
import { gridAddress, GUIDE, HOME, REGISTER_INDEX } from '../addresses.js';
import { INSTRUCTION_SETS } from '../../consoles/facets/instructions.js';
import { NO_CONSOLE } from '../wording.js';

export interface Page {
  readonly address: string;
  readonly title: string;
  readonly description: string;
  /** The address of the entry in the top bar that it belongs under. */
  readonly under: string;
  /** By default, the entry for the whole release. */
  readonly bibtex?: string;
  readonly wide?: boolean;
  readonly body: Content;
}

const POLICY = "default-src 'none'; img-src data:; style-src 'self' file:; script-src 'self' file:";
const WAVE = 'M0 13h4V1h6v12h6V1h6v12h4';
const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 -6 26 26"><path d="${WAVE}" fill="none" stroke="#2f9461" stroke-width="3"/></svg>`;

/** Every address is relative, so the site works under any sub-path. This leads from a page to reference/. */
export function rootOf(address: string): string {
  return '../'.repeat(address.split('/').length - 1);
}

export function section(id: string, heading: string, body: Content): Markup {
  return markup`<section id="${id}"><h2>${heading}</h2>\n${body}</section>\n`;
}

export function renderPage(page: Page, releaseCitation: string): string {
  const root = rootOf(page.address);
  const entries = [
    [HOME, 'Rules'],
    [REGISTER_INDEX, 'Registers'],
    ...INSTRUCTION_SETS.map(({ name, title }) => [gridAddress(name), title]),
    [GUIDE, 'Source'],
    ['../index.html', 'Workbench'],
  ];
  const link = ([address, name]: string[]): Markup =>
    markup`<a href="${root}${address}"${address === page.under && markup` aria-current="true"`}>${name}</a>`;
  const citation = markup`<pre class="bibtex">${page.bibtex ?? releaseCitation}</pre>
    <button class="scripted copy" type="button">Copy BibTeX</button>`;
  return markup`<!doctype html>
    <html lang="en" data-root="${root}">
    <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="${POLICY}">
      <title>${page.title} · mcycle</title>
      <meta name="description" content="${page.description.replaceAll('`', '')}">
      <link rel="icon" href="data:image/svg+xml,${encodeURIComponent(ICON)}">
      <link rel="stylesheet" href="${root}assets/page.css">
      <script src="${root}assets/page.js"></script>
    </head>
    <body>
      <header>
        <a class="brand" href="${root}${HOME}"><svg viewBox="0 0 26 14" aria-hidden="true"><path d="${WAVE}"/></svg>mcycle</a>
        <nav aria-label="Site">${entries.map(link)}</nav>
        <search class="scripted">
          <input id="search" type="search" placeholder="Search: halt, LCDC, call nn" aria-label="Search the rules, registers and instructions" autocomplete="off" spellcheck="false">
          <div id="found" class="card" aria-live="polite" hidden></div>
        </search>
        <button id="theme" class="scripted" type="button" aria-label="Light or dark" title="Light or dark">◐</button>
      </header>
      <main${page.wide && markup` class="wide"`}>
        ${page.body}
        ${section('cite', 'Cite', citation)}
        <footer>mcycle ${VERSION}. ${NO_CONSOLE}</footer>
      </main>
    </body>
    </html>\n`.source;
}
