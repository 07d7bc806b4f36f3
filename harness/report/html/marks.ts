import { markup, type Markup } from '../markup.js';
import type { Status } from '../../core/results.js';

export type Outcome = Status | 'inexact';

/** Every outcome has a shape of its own, so that nothing rests on colour. */
export const MARKS: Record<Outcome, { symbol: string; meaning: string }> = {
  pass: { symbol: '✓', meaning: 'passed' },
  inexact: { symbol: '≈', meaning: 'passed within tolerance' },
  fail: { symbol: '✕', meaning: 'failed' },
  timeout: { symbol: 'T', meaning: 'timed out' },
  crash: { symbol: '!', meaning: 'crashed' },
  skip: { symbol: '–', meaning: 'skipped' },
};

export function outcomeOf({ status, screen }: { status: Status; screen?: { exact?: boolean } }): Outcome {
  return status === 'pass' && screen?.exact === false ? 'inexact' : status;
}

export function mark(outcome: Outcome): Markup {
  const { symbol, meaning } = MARKS[outcome];
  return markup`<span class="mark ${outcome}" role="img" aria-label="${meaning}">${symbol}</span>`;
}
