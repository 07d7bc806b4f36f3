import picocolors from 'picocolors';
import { LEVEL_NAMES } from './tally.js';
import { diagnosisLine } from './terminal.js';
import { counted, formatCount, oneLine } from '../core/text.js';
import type { VectorSummary } from '../suites/vector-files.js';

const LISTED_FILES = 20;

/** What `mcycle vectors` prints: the diagnosis, up to `shown` failures in full, spread over the files, then the score. */
export function renderVectorSummary(summary: VectorSummary, shown: number, colour: boolean): string {
  const { bold, red, green, yellow } = picocolors.createColors(colour);
  const { total, passed, level, diagnoses, failures, skipped, results } = summary;
  const files = results.runs[0].tests;
  const failing = files.filter(({ status }) => status !== 'pass' && status !== 'skip');

  const firstOfEach = failures.filter(({ file }, i) => file !== failures[i - 1]?.file);
  const chosen = new Set([...new Set([...firstOfEach, ...failures])].slice(0, shown));
  const details = failures
    .filter((failure) => chosen.has(failure))
    .flatMap(({ file, name, message }) => [
      bold(oneLine(`${file}: ${name}`)),
      ...message.split('\n').map((line) => `  ${line.replace(/\p{Cc}/gu, ' ')}`),
      '',
    ]);

  const list = failing.slice(0, LISTED_FILES).map(({ id, status, vectors }) => {
    const score = vectors && `${formatCount(vectors.passed)}/${formatCount(vectors.total)}`;
    return `  ${[id, vectors?.mnemonic, score, status !== 'fail' && status].flatMap((part) => (part ? oneLine(part) : [])).join('  ')}`;
  });
  if (failing.length > LISTED_FILES)
    list.push(`  and ${counted(failing.length - LISTED_FILES, 'more file')}`);

  const checking = files.some(({ vectors }) => vectors) ? `, checking ${LEVEL_NAMES[level]}` : '';
  const score = `${formatCount(passed)} of ${counted(total, 'vector')} passed in ${counted(files.length - skipped.length, 'file')}${checking}`;
  const lines = [
    ...(diagnoses.length > 0 ? [...diagnoses.map(diagnosisLine).map(bold), ''] : []),
    ...details,
    ...(list.length > 0 ? [bold(`${counted(failing.length, 'file')} with failures`), ...list, ''] : []),
    ...(skipped.length > 0
      ? [yellow(oneLine(`Skipped ${counted(skipped.length, 'file')}: ${skipped[0].reason}`))]
      : []),
    ...(results.interrupted ? [yellow('Interrupted: these are the results so far.')] : []),
    (failing.length > 0 ? red : green)(score),
  ];
  return `${lines.join('\n')}\n`;
}
