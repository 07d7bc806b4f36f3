import picocolors from 'picocolors';
import { counted, formatCount, oneLine, printable } from '../core/text.js';
import type { Sentence } from '../diagnosis/index.js';
import type { Finding } from './findings.js';
import type { FuzzResult } from './fuzz.js';

function sentenceLine({ text, rules = [] }: Sentence): string {
  return `> ${oneLine([text, ...rules.map((id) => `[${id}]`)].join(' '))}`;
}

/** What `mcycle fuzz` prints: the diagnosis, the first `shown` findings in full, the others in a line each, then the totals. */
export function renderFuzzSummary(
  result: FuzzResult,
  replay: string,
  shown: number,
  colour: boolean,
): string {
  const { bold, dim, red, green, yellow } = picocolors.createColors(colour);
  const { diagnoses, findings, levels, cases, seconds, manifest, interrupted } = result;
  const heading = ({ title, level, milestone, count }: Finding, index: number): string =>
    `${index + 1}. ${title} (${level}, ${milestone ? `${milestone}, ` : ''}${counted(count, 'case')})`;

  const details = findings.slice(0, shown).flatMap((finding, index) => [
    bold(heading(finding, index)),
    ...finding.listing.map((line) => `     ${line}`),
    ...printable(`${finding.detail}\n${finding.stderr ?? ''}`.trim())
      .split('\n')
      .map((line) => `   ${line}`),
    ...(finding.confirmed
      ? []
      : [
          yellow(
            '   Run alone, it does not fail: it depends on earlier cases or on the time since power-on.',
          ),
        ]),
    ...finding.files.slice(0, 1).map((file) => dim(`   ${oneLine(file)}`)),
    '',
  ]);
  const others = findings.map(heading).slice(shown);
  const perLevel = levels.map(({ name, cases }) => `${name} ${formatCount(cases)}`).join(', ');
  const count = findings.length === 0 ? 'No difference' : counted(findings.length, 'finding');
  return `${[
    ...(diagnoses.length > 0 ? [...diagnoses.map(sentenceLine), ''] : []),
    ...details,
    ...(others.length > 0 ? [...others, ''] : []),
    ...(interrupted ? [yellow('Interrupted: these are the findings so far.')] : []),
    (findings.length > 0 ? red : green)(`${count} in ${counted(cases, 'case')} (${perLevel}), ${seconds} s`),
    ...(manifest ? [`Saved as a suite for mcycle verify: ${oneLine(manifest)}`] : []),
    `To replay: ${oneLine(replay)}`,
  ].join('\n')}\n`;
}
