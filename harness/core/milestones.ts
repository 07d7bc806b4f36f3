import { InputError } from './input-error.js';
import { suggest } from './suggest.js';

/** What an emulator needs in order to play games, the most basic first. */
export const MILESTONES = [
  'cpu',
  'memory',
  'interrupts',
  'timer',
  'picture',
  'input',
  'mappers',
  'sound',
  'cgb',
  'timing',
  'quirks',
] as const;

export type Milestone = (typeof MILESTONES)[number];

/** Games rely on a check more than on most of its milestone, or hardly at all. */
export type Priority = 'high' | 'low';

export function isMilestone(name: string): name is Milestone {
  return (MILESTONES as readonly string[]).includes(name);
}

export function milestoneNamed(name: string): Milestone {
  const lower = name.trim().toLowerCase();
  if (isMilestone(lower)) return lower;
  throw new InputError(`unknown milestone "${name}": ${suggest(lower, MILESTONES)}`);
}

/** Its place in the order. Whatever has no milestone comes last. */
export function milestoneRank(name: string | undefined): number {
  return name !== undefined && isMilestone(name) ? MILESTONES.indexOf(name) : MILESTONES.length;
}

export function earliestMilestone(items: readonly { readonly milestone?: string }[]): Milestone | undefined {
  return MILESTONES.find((name) => items.some(({ milestone }) => milestone === name));
}

/** For the rules that vectors show. The first match holds, and any other rule is the CPU's own. */
const RULE_MILESTONES: readonly [RegExp, Milestone][] = [
  [/unofficial|jam|illegal|stop|ie-push|ei-halt|hijack|branch-delay/, 'quirks'],
  [/access-order|every-cycle|double-write|stack\.order|wake-timing|polling/, 'timing'],
  [/interrupt|halt/, 'interrupts'],
];

export function milestoneOfRule(rule = ''): Milestone {
  return RULE_MILESTONES.find(([pattern]) => pattern.test(rule))?.[1] ?? 'cpu';
}
