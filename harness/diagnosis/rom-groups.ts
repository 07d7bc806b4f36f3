import { RULES } from '../../specs/rules/index.js';
import { earliestMilestone } from '../core/milestones.js';
import type { TestResult } from '../core/results.js';
import { groupBy, code, type Sentence } from '../core/words.js';
import { formatCount } from '../core/text.js';

export interface RomOutcome {
  readonly suite: string;
  readonly test: TestResult;
  readonly failed: boolean;
  readonly rules: string[];
}

interface Group {
  readonly sentence: Sentence;
  readonly members: readonly RomOutcome[];
}

const MOST_GROUPS = 4;
/** When this share of at least so many related ROMs fail, their separate rules say nothing. */
const NEARLY_ALL = 0.85;
const FEWEST_RELATED = 15;

/** What the ROMs of a family and subsystem depend on, whatever each of them is about. */
const SHARED_NEEDS: Partial<Record<string, { need: string; rule: string }>> = {
  'samesuite apu': { need: 'Most read their results from PCM12 or PCM34', rule: 'apu.pcm' },
  'mealybug ppu': { need: 'Most write a register while a line is being drawn', rule: 'ppu.write.timing' },
};

/** Sums up the `open` failures in a few sentences, and counts the rest. `all` holds the passes too. */
export function groupFailures(open: readonly RomOutcome[], all: readonly RomOutcome[]): Sentence[] {
  const groups = wholesaleFailures(open, all).slice(0, MOST_GROUPS);
  let left = open.filter((rom) => !groups.some(({ members }) => members.includes(rom)));
  while (groups.length < MOST_GROUPS) {
    const group = commonestRule(left, all);
    if (!group) break;
    groups.push(group);
    left = left.filter((rom) => !group.members.includes(rom));
  }
  const sentences = groups.map(({ sentence, members }) => ({
    ...sentence,
    milestone: earliestMilestone(members.map(({ test }) => test)),
  }));
  if (groups.length === 0 || left.length === 0) return sentences;
  const rest = `${formatCount(left.length)} other ${left.length === 1 ? 'ROM fails' : 'ROMs fail'}`;
  return [...sentences, { text: `${rest}. The ROMs of a group need not fail for the same reason.` }];
}

function wholesaleFailures(open: readonly RomOutcome[], all: readonly RomOutcome[]): Group[] {
  const kindOf = ({ suite, test: { family = suite, subsystem } }: RomOutcome): string =>
    subsystem ? `${family} ${subsystem}` : family;
  const related = groupBy(all, kindOf);
  return [...groupBy(open, kindOf)]
    .sort((a, b) => b[1].length - a[1].length)
    .flatMap(([kind, members]) => {
      const ran = related.get(kind) ?? [];
      if (ran.length < FEWEST_RELATED || members.length < NEARLY_ALL * ran.length) return [];
      const count = `${share(ran)} ${code(kind)} ROMs fail`;
      const shared = SHARED_NEEDS[kind];
      const sentence = shared
        ? { text: `${count}. ${shared.need}, so check that first.`, rules: [shared.rule] }
        : { text: `${count}, so look first for something that they all need.` };
      return [{ sentence, members }];
    });
}

function commonestRule(left: readonly RomOutcome[], all: readonly RomOutcome[]): Group | undefined {
  const pairs = left.flatMap((rom) => rom.rules.map((rule) => ({ rule, rom })));
  const largest = [...groupBy(pairs, ({ rule }) => rule)].sort((a, b) => b[1].length - a[1].length).at(0);
  if (!largest) return undefined;
  const [rule, group] = largest;
  const members = group.map(({ rom }) => rom);
  const ran = all.filter(({ rules }) => rules.includes(rule));
  const name = code(shortName(members[0].test.id));
  const failed = ran.filter((rom) => rom.failed).length;
  const subject = ran.length === 1 ? 'the one ROM that tests' : `${share(ran)} ROMs that test`;
  const text = `${subject} this rule ${failed === 1 ? `fails (${name})` : `fail, such as ${name}`}`;
  return { sentence: { text: `${quotedRule(rule)}: ${text}.`, rules: [rule] }, members };
}

/** `3 of 7`. */
function share(roms: readonly RomOutcome[]): string {
  return `${formatCount(roms.filter(({ failed }) => failed).length)} of ${formatCount(roms.length)}`;
}

/** The last folder and the name, which `--filter` and the report's search both find. */
export function shortName(id: string): string {
  return id.split('/').slice(-2).join('/');
}

function quotedRule(id: string): string {
  return `"${RULES.find((rule) => rule.id === id)?.title}"`;
}
