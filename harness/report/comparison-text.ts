import picocolors from 'picocolors';
import type { BaselineComparison, Change } from './baseline.js';
import type { TerminalOptions } from './terminal.js';
import { counted, formatCount, oneLine } from '../core/text.js';
import { groupBy, sum } from '../core/words.js';

/** A comparison in words, for each format to lay out. */
export interface ComparisonText {
  verdict: string;
  lists: { heading: string; isRegression: boolean; items: string[] }[];
  notes: string[];
}

/** Regressions are always listed in full. */
const LISTED_OTHER_CHANGES = 50;

export function describeComparison(comparison: BaselineComparison): ComparisonText {
  const { broken, nowSkipped, fixed, newFailures, notRun, renamed, compared } = comparison;
  const regressions = broken.length + nowSkipped.length;
  const lists = [
    { heading: 'Broken', isRegression: true, changes: broken },
    { heading: 'Passed in the baseline, now skipped', isRegression: true, changes: nowSkipped },
    { heading: 'Fixed', isRegression: false, changes: fixed },
    { heading: 'Failing, with no verdict in the baseline', isRegression: false, changes: newFailures },
  ];
  return {
    verdict:
      `${regressions > 0 ? counted(regressions, 'regression') : 'No regressions'} and ` +
      `${formatCount(fixed.length)} fixed in ${counted(compared, 'test')} compared with the baseline.`,
    lists: lists
      .filter(({ changes }) => changes.length > 0)
      .map(({ heading, isRegression, changes }) => {
        const items = changes.slice(0, isRegression ? undefined : LISTED_OTHER_CHANGES).map(describeChange);
        if (items.length < changes.length)
          items.push(`… and ${formatCount(changes.length - items.length)} more`);
        return { heading: `${heading} (${formatCount(changes.length)})`, isRegression, items };
      }),
    notes: [
      ...(renamed ? [`The baseline's only emulator, ${renamed.from}, was compared with ${renamed.to}.`] : []),
      ...[...groupBy(notRun, ({ emulator }) => emulator)].map(([name, parts]) => {
        const tests = counted(sum(parts.map(({ count }) => count)), 'test');
        return `Not run: ${tests} of ${parts.map(({ suite }) => suite).join(', ')} that ${name} passed in the baseline.`;
      }),
    ],
  };
}

function describeChange({ emulator, suite, id, before, after, detail }: Change): string {
  const transition = before && before !== after ? `${before} → ${after}` : after;
  return `${suite}/${id} on ${emulator}: ${transition}${detail ? ` (${detail})` : ''}`;
}

/** What `--baseline` prints. It ends with a line break. */
export function renderComparison(
  comparison: BaselineComparison,
  { colour = false }: TerminalOptions = {},
): string {
  const { bold, red, green } = picocolors.createColors(colour);
  const { verdict, lists, notes } = describeComparison(comparison);
  const lines = [
    ...lists.flatMap(({ heading, items }) => [bold(heading), ...items.map((item) => `  ${oneLine(item)}`)]),
    ...notes.map(oneLine),
    (comparison.regressed ? red : green)(verdict),
  ];
  return `${lines.join('\n')}\n`;
}
