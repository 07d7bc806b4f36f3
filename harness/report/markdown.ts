import type { BaselineComparison } from './baseline.js';
import { scoresBySubsystem, scoresBySuite, type ScoreCell, type ScoreRow } from './breakdown.js';
import { describeComparison } from './comparison-text.js';
import { describeBlocked, diagnosesAbout } from './fix-list.js';
import { formatMilestone, milestoneScores } from './milestones.js';
import { notices } from './notices.js';
import type { Results } from '../core/results.js';
import { measuredEntrants, publishedEntrants, rank, type Entrant } from './standings.js';
import {
  countsAgainst,
  describeVectors,
  explainResult,
  failures,
  formatScore,
  skipReasons,
} from './tally.js';
import { counted, formatCount, formatPercent, oneLine, printable } from '../core/text.js';

/** For each emulator. It keeps the page short enough for a job summary or a pull request. */
const LISTED_FAILURES = { alone: 50, compared: 10 };
const LISTED_SKIP_REASONS = 3;

export function renderMarkdown(results: Results, comparison?: BaselineComparison): string {
  const measured = measuredEntrants(results);
  const entrants = rank(measured).standings.map(({ entrant }) => entrant);
  const isComparison = entrants.length > 1;
  const diagnosis = section('Fix next', diagnosisBlocks(results, entrants));
  const mostFailures = LISTED_FAILURES[isComparison ? 'compared' : 'alone'];
  const blocks = [
    '# Accuracy report',
    ...notices(results).map((notice) => `> ${notice}`),
    ...(comparison ? comparisonBlocks(comparison) : []),
    ...(isComparison ? [] : diagnosis),
    ...section('Ranking', rankingBlocks(measured)),
    ...section('By suite', [
      ...scoreTable('Suite', scoresBySuite(entrants), entrants),
      ...unscoredNotes(entrants),
    ]),
    ...section('By subsystem', scoreTable('Subsystem', scoresBySubsystem(entrants), entrants)),
    ...section('Published results (not measured here)', rankingBlocks(publishedEntrants(results))),
    ...(isComparison ? diagnosis : []),
    ...section(
      'Failures',
      entrants.flatMap((entrant) => failureBlocks(entrant, mostFailures)),
    ),
    ...section('Skips', entrants.flatMap(skipBlocks)),
    ...section('How this was measured', provenanceBlocks(results)),
  ];
  return `${blocks.join('\n\n')}\n`;
}

/** An underscore inside a word is never emphasis, and test names are full of them. */
export function escape(text: string): string {
  return oneLine(text)
    .replace(/[\\`*[\]|~$#@!]|(?<![a-z\d])_|_(?![a-z\d])|:(?=\/\/)|(?<=www)\./gi, '\\$&')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');
}

function section(heading: string, blocks: string[]): string[] {
  return blocks.length > 0 ? [`## ${heading}`, ...blocks] : [];
}

function list(items: string[]): string[] {
  return items.length > 0
    ? [items.map((item) => `- ${item.trimStart().replace(/^(\d*)([-+.)])(?= |-|$)/, '$1\\$2')}`).join('\n')]
    : [];
}

export function table(rows: (string | number)[][], textColumns: number): string {
  const rule = rows[0].map((_, column) => (column < textColumns ? '---' : '---:'));
  return [rows[0], rule, ...rows.slice(1)].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function comparisonBlocks(comparison: BaselineComparison): string[] {
  const { verdict, lists, notes } = describeComparison(comparison);
  return section('Against the baseline', [
    `**${verdict}**`,
    ...lists.flatMap(({ heading, items }) => [`${heading}:`, ...list(items.map(escape))]),
    ...notes.map(escape),
  ]);
}

function diagnosisBlocks(results: Results, entrants: Entrant[]): string[] {
  return entrants.flatMap(({ emulator, label, runs }) => {
    const items = diagnosesAbout(results, emulator).map((diagnosis, index) => {
      const { text, rules = [] } = diagnosis;
      const parts = [
        text.replaceAll('`', ''),
        rules.length > 0 && `(${rules.join(', ')})`,
        describeBlocked(diagnosis),
      ];
      return `${index + 1}. ${escape(parts.filter(Boolean).join(' ')).replace(/^(\d*)([-+.)])/, '$1\\$2')}`;
    });
    const rest = items.splice(LISTED_FAILURES[entrants.length > 1 ? 'compared' : 'alone']);
    const milestones = milestoneScores(runs).map(formatMilestone).join(' · ');
    const blocks = [
      milestones,
      items.join('\n'),
      rest.length > 0 ? `And ${formatCount(rest.length)} more.` : '',
    ];
    return items.length > 0 ? [`**${escape(label)}**`, ...blocks.filter(Boolean)] : [];
  });
}

function rankingBlocks(entrants: Entrant[]): string[] {
  if (entrants.length === 0) return [];
  const { suites, standings } = rank(entrants);
  const { published } = entrants[0];
  const rows = standings.map(({ rank, entrant, score }) => [
    rank,
    escape(entrant.label),
    escape(entrant.published?.date ?? entrant.version ?? ''),
    formatScore(score),
    formatCount(failures(score)),
    formatCount(score.skip),
    formatPercent(score.pass, score.total),
  ]);
  return [
    `On ${escape(suites.join(', ') || 'no scored suite')}${published ? `, by ${escape(published.source)}` : ''}.`,
    table(
      [['Rank', 'Emulator', published ? 'Date' : 'Version', 'Passed', 'Failed', 'Skipped', 'Score'], ...rows],
      3,
    ),
  ];
}

function scoreTable(heading: string, rows: ScoreRow[], entrants: Entrant[]): string[] {
  if (rows.length === 0) return [];
  const isSuite = heading === 'Suite';
  const body = rows.map(({ title, nested, cells }) => [
    `${nested ? '↳ ' : ''}${escape(title)}`,
    ...cells.map((cell) => (cell ? scoreCell(cell, isSuite && !nested) : '–')),
  ]);
  return [table([[heading, ...entrants.map(({ label }) => escape(label))], ...body], 1)];
}

function scoreCell({ score, unscored }: ScoreCell, withVectors: boolean): string {
  const notes = [
    score.faulty && `${formatCount(score.faulty)} faulty, not counted`,
    score.skip && `${formatCount(score.skip)} skipped`,
    withVectors && score.vectors && describeVectors(score.vectors),
    unscored && 'not scored',
  ].filter(Boolean);
  return formatScore(score) + (notes.length > 0 ? ` (${notes.join('; ')})` : '');
}

function unscoredNotes(entrants: Entrant[]): string[] {
  return entrants.flatMap(({ label, runs }) =>
    runs.flatMap(({ suite, unscored }) =>
      unscored ? [`Not scored: ${escape(`${suite} on ${label}: ${unscored}`)}`] : [],
    ),
  );
}

function failureBlocks({ label, runs }: Entrant, most: number): string[] {
  const items = runs.flatMap(({ suite, tests }) =>
    tests
      .filter(countsAgainst)
      .map(
        (test) =>
          `**${test.status}** ${escape([`${suite}/${test.id}`, explainResult(test)].filter(Boolean).join(': '))}`,
      ),
  );
  if (items.length === 0) return [];
  const unlisted = items.splice(most).length;
  return [
    `### ${escape(label)}`,
    ...list(unlisted > 0 ? [...items, `… and ${formatCount(unlisted)} more`] : items),
  ];
}

function skipBlocks({ label, runs }: Entrant): string[] {
  const items = skipReasons(runs.flatMap((run) => run.tests)).map(
    ([reason, count]) => `${counted(count, 'test')}: ${escape(reason)}`,
  );
  const unlisted = items.splice(LISTED_SKIP_REASONS).length;
  if (unlisted > 0) items.push(`… and ${counted(unlisted, 'more reason')}`);
  return items.length > 0 ? [`**${escape(label)}**`, ...list(items)] : [];
}

function provenanceBlocks({ toolVersion, command, runs }: Results): string[] {
  const commits = runs
    .filter((run) => run.suiteCommit && !run.published)
    .map(
      ({ suite, suiteRepository, suiteCommit }) => `${suite}: ${suiteRepository ?? 'commit'} ${suiteCommit}`,
    );
  const facts = [...(toolVersion ? [`mcycle ${toolVersion}`] : []), ...new Set(commits)];
  const publishing = runs.some((run) => run.published) ? '\nmcycle report mcycle-report --published' : '';
  return [...list(facts.map(escape)), ...(command ? [codeBlock(printable(command) + publishing)] : [])];
}

function codeBlock(text: string): string {
  const fence = '`'.repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map((ticks) => ticks.length)) + 1);
  return `${fence}sh\n${text}\n${fence}`;
}
