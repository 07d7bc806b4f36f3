import picocolors from 'picocolors';
import { counted, oneLine } from '../core/text.js';
import type { Difference, DiffResult, End, Drift } from './result.js';
import { wordText } from '../core/facets/trace-rows.js';

type Colours = ReturnType<typeof picocolors.createColors>;

/** The result of `diff` for a terminal. */
export function renderDiff(result: DiffResult, { colour = false } = {}): string {
  const colours = picocolors.createColors(colour);
  const { conventions, compared, unused, difference, drift, end, line, matched } = result;
  const lines = [
    `Compared: ${compared.join(' ')}`,
    ...(unused.length > 0 ? [`Not used: ${oneLine(unused.join(' '))}`] : []),
    'Conventions:',
    ...conventions.map(({ text }) => `  - ${text}`),
    '',
  ];
  if (difference) {
    lines.push(colours.red(`First difference at line ${line}, after ${counted(matched, 'matching line')}.`));
    if (drift) lines.push(...describeDrift(drift, colours));
    if (drift && !drift.difference) lines.push('', `The difference at line ${line}:`);
    if (!drift?.difference) lines.push(...describeDifference(difference, line, colours));
  } else if (end) {
    lines.push(colours.green(`No difference in ${counted(matched, 'line')}.`), ...describeEnd(end, line));
  }
  return `${lines.join('\n')}\n`;
}

function describeDrift({ text, line, difference, end, stopped }: Drift, colours: Colours): string[] {
  const lines = [colours.yellow(text), ''];
  if (difference)
    return [
      ...lines,
      colours.red(`First mistake in logic at line ${line}.`),
      ...describeDifference(difference, line, colours),
    ];
  lines.push(colours.green(`No mistake in logic up to line ${line}.`));
  if (stopped)
    return [...lines, 'The rest of the log was not read; --follow sets for how many seconds to go on.'];
  return [
    ...lines,
    ...describeEnd(end as End, line).slice(end?.finished ? 1 : 0),
    ...(end?.finished ? ['The program ends there.'] : []),
  ];
}

function describeEnd({ pc, seconds, finished, output }: End, line: number): string[] {
  const place = `The log ends at line ${line}, at $${wordText(pc)}, ${seconds.toPrecision(3)} s into the run`;
  return [
    `${place}, ${finished ? 'where the program ends too' : 'while the program is still running'}.`,
    ...(output.trim() ? [`Serial output by then: ${oneLine(output).trim()}`] : []),
  ];
}

function describeDifference(difference: Difference, line: number, colours: Colours): string[] {
  const { fields, explanation, origins, rules, doubt } = difference;
  const sections = [
    listing(difference, line, colours),
    fields.map(({ text }) => colours.bold(text)),
    [
      ...explanation,
      ...origins.flatMap(({ text, events }) => [text, ...events.map((event) => `  ${event.text}`)]),
    ],
    ...rules.map(({ id, title, statement, url }) => [
      `Rule ${colours.bold(id)}: ${title}`,
      ...wrap(statement, 100).map((text) => `  ${text}`),
      colours.dim(`  mcycle explain ${id}${url ? `   ${url}` : ''}`),
    ]),
    doubt ? [doubt] : [],
  ];
  return sections.filter((section) => section.length > 0).flatMap((section) => ['', ...section]);
}

function listing({ kind, history, expected, found }: Difference, line: number, colours: Colours): string[] {
  const width = Math.max(String(line).length, 'reference'.length);
  const nameWidth = Math.max(...history.map(({ instruction }) => instruction.length));
  const past = history.map(
    (step) =>
      `${String(step.line ?? '').padStart(width)}  ${wordText(step.pc)}  ${step.instruction.padEnd(nameWidth)}  ${colours.dim(step.state)}`,
  );
  const log = `${'log'.padStart(width)}  ${found}`;
  if (past.length > 0) past.push('');
  if (kind !== 'state' && kind !== 'asleep') return [...past, log];
  const marks = found.split('').map((character, index) => (character === expected[index] ? ' ' : '^'));
  const pointer =
    found.length === expected.length ? [' '.repeat(width + 2) + colours.red(marks.join('').trimEnd())] : [];
  return [...past, `${'reference'.padStart(width)}  ${expected}`, log, ...pointer];
}

function wrap(text: string, width: number): string[] {
  return text.match(new RegExp(`\\S.{0,${width - 1}}(?=\\s|$)|\\S+`, 'g')) ?? [];
}
