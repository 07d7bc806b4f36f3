import { bundledRoms, type BundledRom } from '../assembler/bundled-roms.js';
import { InputError } from '../core/input-error.js';
import { isMilestone, type Milestone, type Priority } from '../core/milestones.js';

/** One behaviour, and what to say when an emulator lacks it. Plain data, so that it can go to a worker thread. */
export interface Check extends Pick<BundledRom, 'system' | 'id' | 'family' | 'model' | 'rules' | 'source'> {
  /** What the hardware does. */
  readonly title: string;
  /** What a wrong value shows, as a sentence with no full stop. */
  readonly wrong: string;
  /** What it shows when the check never ends, or stops the emulator. */
  readonly stuck?: string;
  readonly milestone: Milestone;
  /** Every check that it relies on, directly or through another. */
  readonly needs: readonly string[];
  /** Its failure means that all of its milestone is missing. */
  readonly absent: boolean;
  /** The part, used by few games, that is missing if it fails. */
  readonly rare?: string;
  readonly priority?: Priority;
  /** Buttons held throughout, and buttons pressed and released over and over. */
  readonly hold: readonly string[];
  readonly tap: readonly string[];
  /** An upper bound, in emulated time. */
  readonly seconds: number;
}

/** The check of the frame itself. The others in its folder rely on it, and all the rest on all of those. */
const FIRST_CHECK = 'start/report';
const FIRST_CHECKS = 'start/*';

const USUAL_SECONDS = 0.5;

/** A console's checks, in order of id. */
export function checksOf(system: string): Check[] {
  const checks = bundledRoms(system).map(parseCheck);
  const ids = checks.map(({ id }) => id);
  const expanded = new Map<string, string[]>();
  const named = (need: string): string[] => {
    if (!need.endsWith('*')) return [need];
    const matches = expanded.get(need) ?? ids.filter((id) => id.startsWith(need.slice(0, -1)));
    expanded.set(need, matches);
    return matches.length > 0 ? matches : [need];
  };
  const direct = new Map(
    checks.map(({ id, needs }) => [id, needs.flatMap(named).filter((need) => need !== id)]),
  );
  const closures = new Map<string, string[]>();
  const closure = (id: string, path: readonly string[]): string[] => {
    const known = closures.get(id);
    if (known) return known;
    const needs = direct.get(id);
    if (!needs) throw new InputError(`${path.at(-1)}.asm: needs ${id}, which is not a check`);
    if (path.includes(id)) throw new InputError(`${[...path, id].join(' needs ')}, which is a circle`);
    const all = needs.flatMap((need) => [...closure(need, [...path, id]), need]);
    closures.set(id, [...new Set(all)]);
    return closures.get(id) as string[];
  };
  return checks.map((check) => ({ ...check, needs: closure(check.id, []) }));
}

/** Reads the comments at the head of a check's source. Its `needs` are only those that it lists. */
export function parseCheck({ system, id, family, model, rules, source, title }: BundledRom): Check {
  const field = (name: string): string | undefined =>
    new RegExp(`^; ${name}:(.*)`, 'm').exec(source)?.[1].trim();
  const words = (name: string): string[] =>
    [...source.matchAll(new RegExp(`^; ${name}:(.*)`, 'gm'))].flatMap(([, line]) => line.match(/\S+/g) ?? []);
  const milestone = field('Milestone') ?? '';
  if (!isMilestone(milestone)) throw new InputError(`${id}.asm: "${milestone}" is not a milestone`);
  const wrong = field('Wrong');
  if (!wrong) throw new InputError(`${id}.asm: a check needs a line "; Wrong: ..."`);
  const priority = field('Priority');
  if (priority !== undefined && priority !== 'high' && priority !== 'low')
    throw new InputError(`${id}.asm: a priority is high or low, not "${priority}"`);
  return {
    ...{ system, id, family, rules, source, title, milestone },
    model: field('Model') ?? model,
    wrong,
    stuck: field('Stuck'),
    needs: [FIRST_CHECK.startsWith(`${family}/`) ? FIRST_CHECK : FIRST_CHECKS, ...words('Needs')],
    absent: field('Absent') === 'yes',
    rare: field('Rare'),
    priority,
    hold: words('Hold'),
    tap: words('Tap'),
    seconds: Number(field('Seconds') ?? USUAL_SECONDS),
  };
}
