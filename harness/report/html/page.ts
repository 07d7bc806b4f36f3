import { RULES, type Rule } from '../../../specs/rules/index.js';
import type { BaselineComparison } from '../baseline.js';
import { scoresBySubsystem, scoresBySuite } from '../breakdown.js';
import type { Results } from '../../core/results.js';
import { measuredEntrants, publishedEntrants, rank, suitesOf, type Entrant } from '../standings.js';
import { counted } from '../../core/text.js';
import { renderDocument, type Section } from './document.js';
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
  return renderDocument(results, {
    heading: 'Accuracy report',
    subject: measured.map(({ label }) => label).join(', '),
    lede: describeScope(measured, matrix),
    sections: candidates,
    isScripted: true,
  });
}

function describeScope(measured: Entrant[], { rows }: MatrixData): string {
  const who = measured.length === 1 ? measured[0].label : counted(measured.length, 'emulator');
  const suites = suitesOf(measured.flatMap(({ runs }) => runs));
  return `${who} on ${counted(rows.length, 'test')} from ${counted(suites.length, 'suite')}.`;
}
