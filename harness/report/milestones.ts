import { MILESTONES, type Milestone } from '../core/milestones.js';
import type { Run } from '../core/results.js';
import { formatCount } from '../core/text.js';
import { scoredTests } from './standings.js';

export interface MilestoneScore {
  readonly name: Milestone;
  readonly passed: number;
  /** Skips are left out: they say nothing of the emulator. */
  readonly ran: number;
  /** The emulator lacks all of it. */
  readonly absent: boolean;
}

/** One emulator's score on each milestone that any of its tests ran for. */
export function milestoneScores(runs: readonly Run[]): MilestoneScore[] {
  const tests = scoredTests(runs).filter(({ status, faulty }) => status !== 'skip' && !faulty);
  const failed = new Set(tests.filter(({ check }) => check).map(({ id }) => id));
  return MILESTONES.flatMap((name) => {
    const own = tests.filter(({ milestone }) => milestone === name);
    const passed = own.filter(({ status }) => status === 'pass').length;
    const absent = own.some(({ check }) => check?.absent && !check.needs.some((id) => failed.has(id)));
    return own.length > 0 ? { name, passed, ran: own.length, absent } : [];
  });
}

/** `cpu ✓`, `timer 9/14` or `sound: absent`. */
export function formatMilestone({ name, passed, ran, absent }: MilestoneScore): string {
  if (absent) return `${name}: absent`;
  return `${name} ${passed === ran ? '✓' : `${formatCount(passed)}/${formatCount(ran)}`}`;
}
