import { markup } from './markup.js';
import type { Results } from '../core/results.js';
import { measuredEntrants, scoredTests } from './standings.js';
import { failures, formatScore, passRate, tally, type Tally } from './tally.js';
import { formatCount, oneLine } from '../core/text.js';

/** The average width of a character in 11-pixel Verdana. `textLength` makes up the difference. */
const CHARACTER_WIDTH = 6.4;
const PADDING = 6;

/** The score of the first emulator other than the reference, which is only there for comparison. */
export function renderBadge(results: Results): string {
  const entrants = measuredEntrants(results);
  const entrant = entrants.find(({ emulator }) => emulator !== 'reference') ?? entrants.at(0);
  const score = tally(scoredTests(entrant?.runs ?? []));
  const isPartial = Boolean(results.shard || results.interrupted);
  const label = entrant && entrants.length > 1 ? `mcycle: ${oneLine(entrant.label)}` : 'mcycle';
  const value = [
    `${formatScore(score)} passed`,
    score.skip && `${formatCount(score.skip)} skipped`,
    isPartial && 'partial',
  ]
    .filter(Boolean)
    .join(', ');
  const [left, right] = [label, value].map((text) => Math.round(text.length * CHARACTER_WIDTH) + 2 * PADDING);
  return markup`<svg xmlns="http://www.w3.org/2000/svg" width="${left + right}" height="20" role="img">
    <title>${label}: ${value}</title>
    <clipPath id="corners"><rect width="${left + right}" height="20" rx="3"/></clipPath>
    <g clip-path="url(#corners)">
      <rect width="${left}" height="20" fill="#444"/>
      <rect x="${left}" width="${right}" height="20" fill="${isPartial ? GREY : colourOf(score)}"/>
    </g>
    <g fill="#fff" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11">
      <text x="${PADDING}" y="14" textLength="${left - 2 * PADDING}">${label}</text>
      <text x="${left + PADDING}" y="14" textLength="${right - 2 * PADDING}">${value}</text>
    </g>
    </svg>\n`.source;
}

const GREY = '#6e7781';

function colourOf(score: Tally): string {
  if (failures(score) === 0) return score.pass > 0 ? '#1a7f37' : GREY;
  return passRate(score) >= 0.5 ? '#9a6700' : '#cf222e';
}
