import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { RULES, type Rule } from '../../../specs/rules/index.js';
import { packagePath } from '../../files/package.js';
import type { BaselineComparison } from '../baseline.js';
import { scoresBySubsystem, scoresBySuite } from '../breakdown.js';
import { markup, Markup, prose } from '../markup.js';
import { notices } from '../notices.js';
import type { Results } from '../../core/results.js';
import { measuredEntrants, publishedEntrants, rank, suitesOf, type Entrant } from '../standings.js';
import { counted } from '../../core/text.js';
import { baselineSection, rulesSection } from './findings.js';
import { fixNextSection } from './fix-next.js';
import type { MatrixData } from './matrix-data.js';
import { buildMatrix, matrixSection } from './matrix.js';
import { opcodeSection } from './opcode-maps.js';
import { provenanceSection } from './provenance.js';
import { publishedSection, rankingSection, subsystemTable, suiteTable } from './scores.js';

export interface HtmlOptions {
  comparison?: BaselineComparison;
  /** The hardware rules to link failures to. By default, mcycle's. */
  rules?: readonly Rule[];
}

type Section = [id: string, heading: string, body: Markup | undefined];

/** One page that needs no other file and no network. */
export function renderHtml(results: Results, { comparison, rules = RULES }: HtmlOptions = {}): string {
  const [measured, published] = [measuredEntrants(results), publishedEntrants(results)].map((entrants) =>
    rank(entrants).standings.map(({ entrant }) => entrant),
  );
  const { diagnoses = [] } = results;
  const matrix = buildMatrix([...measured, ...published], rules);
  // One emulator's author wants to know what is wrong; the reader of a comparison, who is ahead.
  const isComparison = measured.length > 1;
  const diagnosis: Section = ['diagnosis', 'Fix next', fixNextSection(results, measured, rules)];
  const candidates: Section[] = [
    ...(isComparison ? [] : [diagnosis]),
    ['baseline', 'Baseline', comparison && baselineSection(comparison)],
    ['ranking', isComparison ? 'Ranking' : 'Score', rankingSection(measured)],
    ['suites', 'Suites', suiteTable(scoresBySuite(measured), measured)],
    ['subsystems', 'Subsystems', subsystemTable(scoresBySubsystem(measured), measured)],
    ...(isComparison ? [diagnosis] : []),
    ['opcodes', 'Opcodes', opcodeSection(measured)],
    ['tests', 'Tests', matrixSection(matrix)],
    ['rules', 'Hardware rules', rulesSection(rules, matrix.rows, diagnoses)],
    ['published', 'Published results', publishedSection(published)],
    ['method', 'Reproduce', provenanceSection(results, measured)],
  ];
  const sections = candidates.filter(([, , body]) => body);
  const script = bundled('page.js');
  const scriptHash = createHash('sha256').update(script.source).digest('base64');
  return markup`<!doctype html>
    <html lang="en">
    <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${scriptHash}'">
      <title>Accuracy report: ${measured.map(({ label }) => label).join(', ')}</title>
      <link rel="icon" href="data:,">
      <style>${bundled('page.css')}</style>
    </head>
    <body>
      <header>
        <p class="brand"><svg viewBox="0 0 26 14" aria-hidden="true"><path d="M0 13h4V1h6v12h6V1h6v12h4"/></svg>mcycle</p>
        <button id="theme" class="scripted" type="button">Light or dark</button>
        <h1>Accuracy report</h1>
        <p class="lede">${describeScope(measured, matrix)}</p>
        ${notices(results).map((notice) => markup`<p class="notice">${prose(notice)}</p>`)}
      </header>
      <nav aria-label="Sections"><div>${sections.map(([id, heading]) => markup`<a href="#${id}">${heading}</a>`)}</div></nav>
      <main>
        ${sections.map(([id, heading, body]) => markup`<section id="${id}"><h2>${heading}</h2>\n${body}</section>\n`)}
      </main>
      <script type="module">${script}</script>
    </body>
    </html>\n`.source;
}

function describeScope(measured: Entrant[], { rows }: MatrixData): string {
  const who = measured.length === 1 ? measured[0].label : counted(measured.length, 'emulator');
  const suites = suitesOf(measured.flatMap(({ runs }) => runs));
  return `${who} on ${counted(rows.length, 'test')} from ${counted(suites.length, 'suite')}.`;
}

/** The build bundles ../browser into these files. */
function bundled(name: string): Markup {
  return new Markup(readFileSync(packagePath('dist', 'harness', 'report', 'browser', name), 'utf8'));
}
