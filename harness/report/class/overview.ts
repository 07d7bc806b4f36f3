import type { Results } from '../../core/results.js';
import { counted, formatCount, formatPercent } from '../../core/text.js';
import { groupBy } from '../../core/words.js';
import { renderDocument } from '../html/document.js';
import { provenanceSection } from '../html/provenance.js';
import { markup, prose, type Markup } from '../markup.js';
import { suitesOf } from '../standings.js';
import { formatScore, passRate, type Tally } from '../tally.js';
import { remarkOn, type Grades, type Student } from './grades.js';

const COMMON_MISTAKES = 10;

/** The teacher's page: a row for each student, however many there are. It has no script. */
export function renderOverview(results: Results, grades: Grades): string {
  const { students } = grades;
  const scores = students.map(({ score }) => score).sort((a, b) => passRate(a) - passRate(b));
  const median = scores[scores.length >> 1];
  return renderDocument(results, {
    heading: 'Class report',
    lede: `${counted(students.length, 'student')} on ${counted(Math.max(...scores.map(({ total }) => total)), 'test')} from ${suitesOf(results.runs).join(', ')}. The median score is ${formatPercent(median.pass, median.total)}.`,
    sections: [
      ['milestones', 'Milestones', milestoneSection(grades)],
      ['trouble', 'Did not run', troubleSection(students)],
      ['mistakes', 'Common mistakes', mistakeSection(results, students)],
      ['students', 'Students', studentTable(grades)],
      ['method', 'Reproduce', provenanceSection(results, [])],
    ],
  });
}

function isComplete({ pass, total }: Tally): boolean {
  return total > 0 && pass === total;
}

function milestoneSection({ milestones, students }: Grades): Markup {
  const items = milestones.map((name, index) => {
    const complete = students.filter((student) => isComplete(student.milestones[index])).length;
    return markup`<li class="card"><b>${name}</b><span class="fraction"><b>${complete}</b> / ${students.length}</span>
      <meter value="${complete}" max="${students.length}" aria-label="Students who have completed ${name}"></meter></li>`;
  });
  return markup`<p class="lede">How many students pass every test of each.</p><ul class="completion">${items}</ul>`;
}

function link({ name, page }: Student): Markup {
  return markup`<a href="${encodeURI(page)}">${name}</a>`;
}

function troubleSection(students: readonly Student[]): Markup | undefined {
  const items = students.flatMap((student) =>
    student.trouble
      ? markup`<p class="verdict">${link(student)} <b>${student.trouble.kind}</b>: ${student.trouble.reason}</p>`
      : [],
  );
  return items.length > 0 ? markup`<div class="card panels">${items}</div>` : undefined;
}

/** Diagnoses of one check differ in the values that they quote, so the check stands for them. */
function mistakeSection({ diagnoses = [] }: Results, students: readonly Student[]): Markup | undefined {
  const working = new Map(
    students.filter(({ trouble }) => !trouble).map((student) => [student.name, student]),
  );
  const groups = groupBy(
    diagnoses.filter(({ emulator }) => working.has(emulator)),
    ({ checks, fault, text }) => checks?.[0] ?? fault ?? text,
  );
  const items = [...groups.values()]
    .map((group) => ({
      ...group[0],
      who: [...new Set(group.map(({ emulator }) => working.get(emulator) as Student))],
    }))
    .filter(({ who }) => who.length > 1)
    .sort((a, b) => b.who.length - a.who.length)
    .slice(0, COMMON_MISTAKES)
    .map(({ text, checks, who }) => {
      const check = who[0].runs.flatMap(({ tests }) => tests).find(({ id }) => id === checks?.[0])?.check;
      return markup`<details><summary><b>${formatCount(who.length)} students:</b> ${prose(check?.finding ?? text)}</summary>
        <p class="verdict">${who.map((student, index) => markup`${index > 0 && '; '}${link(student)}`)}</p></details>`;
    });
  return items.length > 0 ? markup`<div class="card panels">${items}</div>` : undefined;
}

function studentTable({ milestones, students }: Grades): Markup {
  const cell = (score: Tally): Markup =>
    isComplete(score)
      ? markup`<td class="complete" title="${formatScore(score)}">✓</td>`
      : markup`<td class="partial" style="--missing:${Math.round(100 - 100 * passRate(score))}">${formatScore(score)}</td>`;
  const rows = students.map((student) => {
    const { score, trouble } = student;
    const cells = trouble
      ? markup`<td class="trouble" colspan="${milestones.length}">${trouble.kind}</td>`
      : student.milestones.map(cell);
    return markup`<tr><th scope="row">${link(student)}</th><td><b>${formatPercent(score.pass, score.total)}</b></td>${cells}
      <td class="remark" title="${remarkOn(student)}">${prose(remarkOn(student))}</td></tr>\n`;
  });
  return markup`<p class="lede">Tests passed, in the order of the roster. A name opens a page with only that student's work.
    <a href="grades.csv">grades.csv</a> has the same numbers.</p>
    <div class="card class-frame" tabindex="0" role="region" aria-label="Scores by student and milestone"><table class="class">
    <thead><tr>${['Student', 'Score', ...milestones].map((name) => markup`<th scope="col">${name}</th>`)}<th scope="col" class="remark">Fix next</th></tr></thead>
    <tbody>${rows}</tbody></table></div>`;
}
