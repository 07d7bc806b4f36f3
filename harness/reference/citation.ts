import { packagePath, VERSION } from '../files/package.js';
import { readText } from '../files/read.js';

const CITATION = readText(packagePath('CITATION.cff'));

// prettier-ignore
const LATEX: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}', '~': '\\textasciitilde{}', '^': '\\textasciicircum{}',
};

/** A BibTeX entry for this release, or for one part of it, with the `url` of its page if it has one. */
export function bibtex(part?: { readonly key: string; readonly note: string }, url?: string): string {
  const fields = {
    author: authors().join(' and '),
    title: `{${escape(field('title') ?? '')}}`,
    year: field('date-released')?.slice(0, 4),
    version: VERSION,
    // Most styles ignore `version`.
    note: escape(`Version ${VERSION}${part ? `. ${part.note}` : ''}`),
    doi: field('doi'),
    url: url ?? field('url') ?? field('repository-code'),
  };
  const lines = Object.entries(fields).flatMap(([name, value]) =>
    value ? [`  ${name.padEnd(7)} = {${value}}`] : [],
  );
  return `@misc{${['mcycle', VERSION, part?.key].filter(Boolean).join(':')},\n${lines.join(',\n')}\n}`;
}

/** CITATION.cff keeps each value on one line, which needs no YAML reader. */
function field(name: string, text = CITATION, indent = ''): string | undefined {
  return new RegExp(`^${indent}${name}: *(['"]?)(.*)\\1\\s*$`, 'm').exec(text)?.[2];
}

function authors(): string[] {
  const entries = /^authors:\s*\n((?: .*\n)+)/m.exec(CITATION)?.[1].split(/^ *- /m) ?? [];
  return entries.slice(1).map((entry) => {
    const [name, family, given] = ['name', 'family-names', 'given-names'].map((key) =>
      field(key, entry, ' *'),
    );
    return name ? `{${escape(name)}}` : escape([family, given].filter(Boolean).join(', '));
  });
}

function escape(text: string): string {
  return text.replace(/[\\~^$&%#_{}]/g, (character) => LATEX[character] ?? `\\${character}`);
}
