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
  /** Fewer than half of its ROMs could run, so passing those does not show that it is reached. */
  readonly mostSkipped: boolean;
}

/** One emulator's score on each milestone that any of its tests ran for. */
export function milestoneScores(runs: readonly Run[]): MilestoneScore[] {
  const tests = scoredTests(runs).filter(({ faulty }) => !faulty);
  const failed = new Set(tests.filter(({ check }) => check).map(({ id }) => id));
  return MILESTONES.flatMap((name) => {
    const all = tests.filter(({ milestone }) => milestone === name);
    const own = all.filter(({ status }) => status !== 'skip');
    const roms = all.filter(({ model }) => model !== undefined);
    const mostSkipped = 2 * roms.filter(({ status }) => status === 'skip').length > roms.length;
    const passed = own.filter(({ status }) => status === 'pass').length;
    const absent = own.some(({ check }) => check?.absent && !check.needs.some((id) => failed.has(id)));
    return own.length > 0 ? { name, passed, ran: own.length, absent, mostSkipped } : [];
  });
}

/** `cpu ✓`, `timer 9/14` or `sound: absent`. */
export function formatMilestone({ name, passed, ran, absent, mostSkipped }: MilestoneScore): string {
  if (absent) return `${name}: absent`;
  if (passed === ran) return `${name} ✓${mostSkipped ? ' (most skipped)' : ''}`;
  return `${name} ${formatCount(passed)}/${formatCount(ran)}`;
}
