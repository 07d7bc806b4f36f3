/** A class as a spreadsheet, in the terminal and in Markdown. */
import type { Results } from '../../core/results.js';
import { counted, formatPercent, oneLine } from '../../core/text.js';
import { toCsv } from '../csv.js';
import { escape, table } from '../markdown.js';
import { notices } from '../notices.js';
import { formatScore } from '../tally.js';
import { gradesOf, remarkOn, type Grades } from './grades.js';

const LONGEST_REASON = 160;

/** One row a student. Each number has a cell of its own, as a spreadsheet takes `9/14` for a date. */
export function renderGradesCsv({ milestones, students }: Grades): string {
  const scores = milestones.flatMap((name) => [name, `${name}_total`]);
  const rows = students.map((student) => [
    student.name,
    student.trouble?.kind ?? 'ran',
    student.score.pass,
    student.score.total,
    Number.parseFloat(formatPercent(student.score.pass, student.score.total)) || 0,
    ...student.milestones.flatMap(({ pass, total }) => [pass, total]),
    student.page,
    remarkOn(student),
  ]);
  // Without the byte-order mark, Excel garbles names that are not ASCII.
  return `\uFEFF${toCsv(['name', 'status', 'passed', 'total', 'percent', ...scores, 'page', 'remark'], rows)}`;
}

export function renderClassTerminal(results: Results): string {
  const grades = gradesOf(results);
  const rows = scoreRows(grades).map((row) => row.map(oneLine));
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const lines = rows.map((row) =>
    row.map((cell, i) => (i === 0 ? cell.padEnd(widths[i]) : cell.padStart(widths[i]))).join('  '),
  );
  const troubles = grades.students.flatMap(({ name, trouble }) =>
    trouble ? oneLine(`${name}: ${trouble.kind}: ${trouble.reason.slice(0, LONGEST_REASON)}`) : [],
  );
  const closing = `${counted(grades.students.length, 'student')}. Beside the report are grades.csv, and a page for each in students/.`;
  return `${[lines, troubles, [closing, ...notices(results)]].flatMap((part) => part.join('\n') || []).join('\n\n')}\n`;
}

export function renderClassMarkdown(results: Results): string {
  const rows = scoreRows(gradesOf(results)).map((row) => row.map(escape));
  return `${['# Class report', ...notices(results).map((notice) => `> ${notice}`), table(rows, 1)].join('\n\n')}\n`;
}

function scoreRows({ milestones, students }: Grades): string[][] {
  const rows = students.map(({ name, score, milestones: own }) => [
    name,
    formatPercent(score.pass, score.total),
    ...own.map(formatScore),
  ]);
  return [['Student', 'Score', ...milestones], ...rows];
}
