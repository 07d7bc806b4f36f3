import picocolors from 'picocolors';
import { citedText, describeBlocked, diagnosesAbout } from './fix-list.js';
import { formatMilestone, milestoneScores } from './milestones.js';
import { renderClassTerminal } from './class/tables.js';
import { notices } from './notices.js';
import type { Diagnosis, Results, Run } from '../core/results.js';
import { measuredEntrants, publishedEntrants, rank, scoredTests, type Entrant } from './standings.js';
import {
  countsAgainst,
  describeShortfall,
  describeVectors,
  explainResult,
  failures,
  formatScore,
  skipReasons,
  tally,
  type Tally,
} from './tally.js';
import { counted, formatCount, formatPercent, oneLine } from '../core/text.js';

export interface TerminalOptions {
  /** Off unless asked for. */
  colour?: boolean;
}

type Colours = ReturnType<typeof picocolors.createColors>;

const LISTED_FIXES = 10;
const RERUN_FIXES = 3;
const LISTED_FAILURES = 10;
const LISTED_SKIP_REASONS = 3;
const STDERR_LINES = 4;
const LONGEST_LINE = 200;

/** The summary that `verify` and `report` print. It ends with a line break. */
export function renderTerminal(results: Results, { colour = false }: TerminalOptions = {}): string {
  if (results.roster !== undefined) return renderClassTerminal(results);
  const colours = picocolors.createColors(colour);
  const entrants = measuredEntrants(results);
  const sections = [
    ...entrants.map((entrant) => entrantLines(entrant, results, colours)),
    entrants.length > 1 ? rankingLines('Ranking', entrants, colours) : [],
    rankingLines('Published, not measured here,', publishedEntrants(results), colours),
    notices(results).map(colours.yellow),
  ];
  return `${sections.flatMap((lines) => (lines.length > 0 ? [lines.join('\n')] : [])).join('\n\n')}\n`;
}

function entrantLines(entrant: Entrant, results: Results, colours: Colours): string[] {
  const { emulator, label, version, runs } = entrant;
  const heading = [label, version, label !== emulator && `(${emulator})`].filter(Boolean).join(' ');
  const rows = runs.map((run) => ({
    title: run.suite,
    score: tally(run.tests),
    note: run.unscored && 'not scored',
  }));
  if (runs.length > 1) rows.push({ title: 'total', score: tally(scoredTests(runs)), note: undefined });
  return [
    colours.bold(oneLine(heading)),
    ...milestoneLines(runs, colours),
    ...fixLines(diagnosesAbout(results, emulator), colours),
    ...scoreLines(rows, colours),
    ...failureLines(runs, colours),
    ...skipLines(runs).map(colours.dim),
  ];
}

function milestoneLines(runs: Run[], colours: Colours): string[] {
  const scores = milestoneScores(runs).map((score) =>
    (score.passed === score.ran ? colours.green : colours.red)(formatMilestone(score)),
  );
  return scores.length > 0 ? [`  ${scores.join('  ')}`] : [];
}

function fixLines(diagnoses: Diagnosis[], colours: Colours): string[] {
  if (diagnoses.length === 0) return [];
  const lines = diagnoses.slice(0, LISTED_FIXES).flatMap((diagnosis, index) => {
    const rerun = diagnosis.rerun && `To rerun: ${oneLine(diagnosis.rerun)}`;
    const notes = [describeBlocked(diagnosis), index < RERUN_FIXES && rerun].filter(Boolean).join(' ');
    const number = `  ${index + 1}. `;
    return [
      number + citedText(diagnosis),
      ...(notes ? [' '.repeat(number.length) + colours.dim(notes)] : []),
    ];
  });
  const unlisted = diagnoses.length - LISTED_FIXES;
  const rest = unlisted > 0 ? [`  … and ${formatCount(unlisted)} more in the report`] : [];
  return [`  ${colours.bold('Fix next')}`, ...lines, ...rest];
}

export function diagnosisLine(diagnosis: Diagnosis): string {
  return `> ${citedText(diagnosis)}`;
}

function rankingLines(heading: string, entrants: Entrant[], colours: Colours): string[] {
  if (entrants.length === 0) return [];
  const { suites, standings } = rank(entrants);
  const rows = standings.map(({ rank, entrant, score }) => ({
    title: `${String(rank).padStart(2)}. ${entrant.label}`,
    score: { ...score, vectors: undefined },
    note: entrant.published?.date,
  }));
  return [colours.bold(oneLine(`${heading} on ${suites.join(', ')}`)), ...scoreLines(rows, colours)];
}

function scoreLines(rows: { title: string; score: Tally; note?: string }[], colours: Colours): string[] {
  const titleWidth = Math.max(...rows.map(({ title }) => oneLine(title).length));
  const scoreWidth = Math.max(...rows.map(({ score }) => formatScore(score).length));
  return rows.map(({ title, score, note }) => {
    const paint = failures(score) > 0 ? colours.red : score.pass > 0 ? colours.green : colours.yellow;
    const vectors = title !== 'total' && score.vectors && describeVectors(score.vectors);
    return [
      `  ${oneLine(title).padEnd(titleWidth)}`,
      paint(formatScore(score).padStart(scoreWidth)),
      formatPercent(score.pass, score.total).padStart(5),
      [describeShortfall(score), vectors, note].filter(Boolean).join('; '),
    ]
      .join('  ')
      .trimEnd();
  });
}

/** Our own checks are in the list of fixes already. */
function failureLines(runs: Run[], colours: Colours): string[] {
  const failed = runs.flatMap(({ suite, tests }) =>
    tests.filter((test) => countsAgainst(test) && !test.check).map((test) => ({ suite, test })),
  );
  const listed = failed.slice(0, LISTED_FAILURES);
  // Crashes tend to share a cause, which the end of the first one's stderr usually gives.
  const explained = listed.find(({ test }) => test.status === 'crash' && test.stderr?.trim())?.test;
  const lines = listed.flatMap(({ suite, test }) => {
    const text = [`${suite}/${test.id}`, explainResult(test)].filter(Boolean).join(': ');
    const stderr = test === explained ? (test.stderr ?? '').trim().split(/\r?\n/).slice(-STDERR_LINES) : [];
    return [
      `  ${colours.red(test.status.toUpperCase())} ${shortened(text)}`,
      ...stderr.map((line) => colours.dim(`    | ${shortened(line)}`)),
    ];
  });
  const unlisted = failed.length - listed.length;
  return unlisted > 0 ? [...lines, `  … and ${formatCount(unlisted)} more in the report`] : lines;
}

function skipLines(runs: Run[]): string[] {
  const reasons = skipReasons(runs.flatMap((run) => run.tests));
  const lines = reasons
    .slice(0, LISTED_SKIP_REASONS)
    .map(([reason, count]) => `  ${formatCount(count)} skipped: ${shortened(reason)}`);
  const unlisted = reasons.length - lines.length;
  return unlisted > 0 ? [...lines, `  … and ${counted(unlisted, 'more reason')} in the report`] : lines;
}

function shortened(text: string): string {
  const characters = [...oneLine(text)];
  return characters.slice(0, LONGEST_LINE).join('') + (characters.length > LONGEST_LINE ? '…' : '');
}
