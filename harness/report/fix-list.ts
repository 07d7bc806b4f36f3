import type { Diagnosis, Results } from '../core/results.js';
import { counted, oneLine } from '../core/text.js';

export function diagnosesAbout({ diagnoses = [] }: Results, emulator: string): Diagnosis[] {
  return diagnoses.filter((diagnosis) => diagnosis.emulator === emulator);
}

/** The sentence, and the ids of its rules in brackets. */
export function citedText({ text, rules = [] }: Diagnosis): string {
  return oneLine([text, ...rules.map((id) => `[${id}]`)].join(' '));
}

export function describeBlocked({ blocked }: Diagnosis): string | undefined {
  return blocked && `Blocks ${counted(blocked.length, 'more check')}.`;
}
