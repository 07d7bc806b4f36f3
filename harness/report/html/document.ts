import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Results } from '../../core/results.js';
import { packagePath } from '../../files/package.js';
import { markup, Markup, prose } from '../markup.js';
import { notices } from '../notices.js';

/** One with no body is left out. */
export type Section = [id: string, heading: string, body: Markup | undefined];

export interface Page {
  readonly heading: string;
  /** Who it is about, for the browser's tab. */
  readonly subject?: string;
  readonly lede: string;
  readonly sections: readonly Section[];
  /** It has the list of tests, which the script draws. */
  readonly isScripted?: boolean;
}

/** One page that needs no other file and no network. */
export function renderDocument(
  results: Results,
  { heading, subject, lede, sections: all, isScripted }: Page,
): string {
  const sections = all.filter(([, , body]) => body);
  const script = isScripted && bundled('page.js');
  const allowed =
    script && markup`; script-src 'sha256-${createHash('sha256').update(script.source).digest('base64')}'`;
  return markup`<!doctype html>
    <html lang="en">
    <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'${allowed}">
      <title>${heading}${subject && `: ${subject}`}</title>
      <link rel="icon" href="data:,">
      <style>${bundled('page.css')}</style>
    </head>
    <body>
      <header>
        <p class="brand"><svg viewBox="0 0 26 14" aria-hidden="true"><path d="M0 13h4V1h6v12h6V1h6v12h4"/></svg>mcycle</p>
        <button id="theme" class="scripted" type="button">Light or dark</button>
        <h1>${heading}</h1>
        <p class="lede">${lede}</p>
        ${notices(results).map((notice) => markup`<p class="notice">${prose(notice)}</p>`)}
      </header>
      <nav aria-label="Sections"><div>${sections.map(([id, title]) => markup`<a href="#${id}">${title}</a>`)}</div></nav>
      <main>
        ${sections.map(([id, title, body]) => markup`<section id="${id}"><h2>${title}</h2>\n${body}</section>\n`)}
      </main>
      ${script && markup`<script type="module">${script}</script>`}
    </body>
    </html>\n`.source;
}

/** The build bundles ../browser into these files. */
function bundled(name: string): Markup {
  return new Markup(readFileSync(packagePath('dist', 'harness', 'report', 'browser', name), 'utf8'));
}
