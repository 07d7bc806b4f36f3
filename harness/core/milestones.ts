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
