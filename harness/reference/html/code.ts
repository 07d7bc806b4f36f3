import { RULES } from '../../../specs/rules/index.js';
import { markup, type Content, type Markup } from '../../report/markup.js';
import { GUIDE, ruleAddress, sourceAddress } from '../addresses.js';
import type { Excerpt, SourceFile } from '../rules/citations.js';
import { rootOf, type Page } from './page.js';

const RULE_IDS = new Set(RULES.map(({ id }) => id));
const KEYWORDS =
  /\b(abstract|break|case|class|const|continue|default|else|enum|export|extends|for|from|function|get|if|import|interface|let|new|override|private|protected|readonly|return|set|switch|throw|type|while)\b(?=[ ;:])/;

export function sourcePage({ path, lines }: SourceFile): Page {
  const address = sourceAddress(path);
  const root = rootOf(address);
  const rows = lines.map(
    (line, index) =>
      markup`<span class="line" id="L${index + 1}"><a class="number" href="#L${index + 1}" tabindex="-1">${index + 1}</a>${highlight(line, root)}</span>`,
  );
  return {
    address,
    title: path,
    description: `The source of ${path} in mcycle's reference model.`,
    under: GUIDE,
    wide: true,
    body: markup`<p class="crumbs"><a href="${root}${GUIDE}#files">The model's source</a></p>
      <h1 class="mono">${path}</h1>
      <pre class="card listing" tabindex="0">${rows}</pre>`,
  };
}

export function excerptHtml({ file, firstLine, citingLine, lines, cut }: Excerpt, root: string): Markup {
  const address = `${root}${sourceAddress(file)}#L${citingLine}`;
  const indent = Math.min(...lines.filter(Boolean).map((line) => line.search(/\S/)));
  const rows = lines.map((line, offset) => {
    const number = firstLine + offset;
    return markup`<span class="line${number === citingLine && ' cited'}"><span class="number">${number}</span>${highlight(line.slice(indent), root)}</span>`;
  });
  const more =
    cut && markup`<span class="line"><span class="number">…</span><a href="${address}">read on</a></span>`;
  return markup`<div class="card excerpt"><a class="file" href="${address}">${file}:${citingLine}</a><pre class="listing" tabindex="0">${rows}${more}</pre></div>\n`;
}

export function assemblyHtml(program: string): Markup {
  const rows = program.split('\n').map((line) => {
    const [, label = '', code, comment] = /^([\w.]+:)?([^;]*)(.*)$/.exec(line) as string[];
    return markup`<span class="line">${label && markup`<b>${label}</b>`}${code}${comment && markup`<i>${comment}</i>`}</span>`;
  });
  return markup`<pre class="listing program" tabindex="0">${rows}</pre>`;
}

export function pseudocodeHtml(lines: readonly string[]): Markup {
  const rows = lines.map((line) => markup`<span class="line">${highlight(line, '')}</span>`);
  return markup`<pre class="card listing program" tabindex="0">${rows}</pre>`;
}

/** Keywords stand out, comments stand back, and a cited rule is a link. */
function highlight(line: string, root: string): Content {
  const start = line.search(/^\s*(\/\*\*|\*( |\/|$))|(?<!\S)\/\//);
  const [code, comment] = start < 0 ? [line, ''] : [line.slice(0, start), line.slice(start)];
  const cited = comment
    .split(/(?<=\[)([\w.-]+)(?=\])/)
    .map((part) => (RULE_IDS.has(part) ? markup`<a href="${root}${ruleAddress(part)}">${part}</a>` : part));
  return [
    code.split(KEYWORDS).map((part, index) => (index % 2 ? markup`<b>${part}</b>` : part)),
    comment && markup`<i>${cited}</i>`,
  ];
}
