/** What the pages and the terminal both say. `Backticks` mark code. */
import { COLOR, MONOCHROME } from '../../specs/rules/sources.js';
import { counted, formatCount } from '../core/text.js';
import type { Instruction } from '../core/facets/instructions.js';
import type { RegisterEntry, RuleEntry } from './reference.js';
import { maskOf, notesOf, type BitField } from './registers.js';
import type { TestRecord } from './rules/evidence.js';

export const NO_CONSOLE =
  'Every diagram and result here comes from running the model. Nothing of ours has been run on a console.';
export const NO_EXAMPLE = 'This rule has no example program or bundled ROM.';
export const NO_CHECK = 'None of our own ROMs checks this register.';
export const ACCESS = { rw: 'read and write', r: 'read only', w: 'write only', '-': '' };
export const SIGNALS_NOTE =
  "Signals are read after each cycle's access, so what the CPU then changes shows in the next cycle.";
export const VECTORS_NOTE = 'These public vectors were made by other emulators, not recorded from hardware.';
export const AFTER_PREFIX = 'As for the instruction that follows';
export const SPECS_NOT_SHIPPED = 'The specs are in the repository, and not in the installed package.';

export function describeRevisions(models: readonly string[]): string {
  const names: [string, readonly string[]][] = [
    ['Every Game Boy', [...MONOCHROME, ...COLOR]],
    ['Monochrome models', MONOCHROME],
    ['Colour models', COLOR],
    ['NTSC NES', ['nes']],
  ];
  return names.find(([, group]) => group.join() === models.join())?.[0] ?? 'Some revisions';
}

export function describeEvidence({ evidence, tests, resultsVersion }: RuleEntry): string {
  if (evidence.length === 0)
    return 'No hardware evidence. None of the public tests that mcycle runs shows this rule, so it rests on its sources alone.';
  if (tests.length === 0)
    return `It is shown by public tests that no built-in suite holds, so we have no result: \`${evidence.join('`, `')}\`.`;
  const count = (status: TestRecord['status']): number =>
    tests.filter((test) => test.status === status).length;
  const model = resultsVersion ? `The model of mcycle ${resultsVersion}` : 'The model';
  const shown = `${counted(tests.length, 'public test shows', 'public tests show')} this rule.`;
  if (count(undefined) === tests.length) return `${shown} We have no recorded result.`;
  const remarks = [
    `${model} passes ${count('pass')} of ${tests.length}`,
    count('skip') > 0 && `${count('skip')} skipped`,
    count(undefined) > 0 && `${count(undefined)} with no recorded result`,
  ];
  return `${shown} ${remarks.filter(Boolean).join('; ')}.`;
}

export function describeResult({ status, reason, vectors }: Partial<TestRecord>): string {
  if (status === undefined) return 'no recorded result';
  if (vectors) return `${formatCount(vectors.passed)} of ${formatCount(vectors.total)} vectors pass`;
  return reason ? `${status}: ${reason}` : status;
}

/** `6 M-cycles (24 T-cycles) taken, 3 (12) not taken`. */
export function describeCycles({ cycles, tCycles, timings, group }: Instruction): string {
  if (cycles.length === 0) return group === 'hang' ? 'Never ends' : AFTER_PREFIX;
  const parts = cycles.map((count, index) => {
    const { unit, title } = timings[index];
    const when = title.charAt(0).toLowerCase() + title.slice(1);
    const clocks = tCycles ? ` (${tCycles[index]}${index === 0 ? ' T-cycles' : ''})` : '';
    return `${index === 0 ? counted(count, unit) : count}${clocks} ${when}`.trim();
  });
  return parts.join(', ');
}

export function describeFlag(effect: string): string {
  return { '-': 'kept', '0': 'cleared', '1': 'set' }[effect] ?? 'by result';
}

export function bitRange({ high, low }: BitField): string {
  return high === low ? `${high}` : `${high}-${low}`;
}

export function layoutTitle({ layouts }: RegisterEntry, index: number): string {
  return layouts.length === 1 ? 'Bits' : `Bits when ${index === 0 ? 'written' : 'read'}`;
}

/** A console of one model needs no list of them. */
export function namesModels({ startValues }: RegisterEntry): boolean {
  return startValues.flatMap(({ models }) => models).length > 1;
}

export function describeStart(entry: RegisterEntry): string {
  const { start, unreadable, hasOpenBus } = notesOf(entry);
  const fields = entry.layouts[entry.layouts.length - 1];
  const remarks = [
    `In the model, ${start}.`,
    entry.length > 1 && 'This is the first byte.',
    hasOpenBus && maskOf(fields, '-') > 0 && 'Unused bits are shown as 0.',
    maskOf(fields, 'w') > 0 && `A write-only bit ${unreadable}.`,
  ];
  return remarks.filter(Boolean).join(' ');
}
