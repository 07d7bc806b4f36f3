import { isDeepStrictEqual } from 'node:util';
import { FAULTS } from '../consoles/facets/faults.js';
import type { CheckResult, ScreenResult, Verdict } from '../core/results.js';
import { counted } from '../core/text.js';
import type { Emulator } from '../emulators/emulator.js';
import { openEmulator } from '../emulators/open.js';
import { differenceImage, toBase64 } from '../pictures/screens.js';
import { checksOf, type Check } from './check.js';
import { observePicture } from './observe-picture.js';
import { observeValues } from './observe-values.js';
import type { Outcome } from './outcome.js';
import { assembleCheck, type CheckProgram } from './program.js';
import { valueSentence } from './values.js';

/** Our own models, with and without faults, by specification. They keep their calibration between checks. */
const models = new Map<string, Promise<Emulator>>();
/** What they showed, since the students of a class fail the same checks. */
const outcomes = new Map<string, Promise<Outcome>>();
const KEPT_OUTCOMES = 2000;
const allChecks = new Map<string, readonly Check[]>();

/** Runs a check, and says what is wrong in the same words whatever the emulator exposes. */
export async function judgeCheck(emulator: Emulator, check: Check): Promise<Verdict> {
  const { models: offered, features } = emulator.capabilities;
  if (!offered.includes(check.model)) {
    const reason = offered.length === 0 ? 'does not run ROMs' : `has no ${check.model} model`;
    return { status: 'skip', reason: `the emulator ${reason}` };
  }
  if (check.hold.length + check.tap.length > 0 && !features.includes('input'))
    return { status: 'skip', reason: 'the emulator takes no input' };

  const program = assembleCheck(check);
  const outcome = await observe(emulator, check, program);
  const { skip, stuck, timedOut, wrong = [], picture } = outcome;
  if (skip) return { status: 'skip', reason: skip };
  if (!stuck && wrong.length === 0) return { status: 'pass' };

  // A hang says something only in a check that was written to expect one.
  const isTelling = !stuck || (timedOut && check.stuck !== undefined);
  const fault = isTelling ? await faultGiving(outcome, check, program) : undefined;
  if (stuck) {
    const details = fault && { check: { ...stuckResult(check), fault } };
    return { status: timedOut ? 'timeout' : 'fail', reason: stuck, ...details };
  }

  const others = wrong.length > 1 ? ` (and ${counted(wrong.length - 1, 'more value')})` : '';
  return {
    status: 'fail',
    reason: valueSentence(wrong[0]) + others,
    message: wrong.map(valueSentence).join('\n'),
    screen: picture && (await illustrate(picture, check, program)),
    check: { ...detailsOf(check, check.wrong), values: [...wrong], ...(fault && { fault }) },
  };
}

function observe(emulator: Emulator, check: Check, program: CheckProgram): Promise<Outcome> {
  return (program.areas.length > 0 ? observePicture : observeValues)(emulator, check, program);
}

/** For a check that gave no values, because it hung or the emulator did. */
export function stuckResult(check: Check): CheckResult {
  return detailsOf(check, check.stuck);
}

function detailsOf(
  { title, needs, absent, rare, priority, source }: Check,
  finding: string | undefined,
): CheckResult {
  return {
    title,
    ...(finding && { finding }),
    needs: [...needs],
    ...(absent && { absent }),
    ...(rare && { rare }),
    ...(priority && { priority }),
    source,
  };
}

/** One check runs at a time on each, even when several lanes ask. */
async function observeOn(spec: string, check: Check, program: CheckProgram): Promise<Outcome> {
  const key = [spec, check.system, check.id, check.source].join('\n');
  const known = outcomes.get(key);
  if (known) return known;
  const ready = models.get(spec) ?? openEmulator(spec);
  const outcome = ready.then((model) => observe(model, check, program));
  const release = (): Promise<Emulator> => ready;
  models.set(spec, outcome.then(release, release));
  if (outcomes.size >= KEPT_OUTCOMES) outcomes.clear();
  outcomes.set(key, outcome);
  return outcome;
}

/** The one known mistake against the check's own rules with which the reference gives the very same values. */
async function faultGiving(seen: Outcome, check: Check, program: CheckProgram): Promise<string | undefined> {
  const fitting: string[] = [];
  for (const { name, rule } of FAULTS.filter(({ rule }) => check.rules.includes(rule))) {
    const { wrong, stuck } = await observeOn(`fault:${name}`, check, program);
    const isSame = stuck === seen.stuck && isDeepStrictEqual(wrong, seen.wrong);
    if (isSame && !(await failsNeed(name, rule, check))) fitting.push(name);
  }
  return fitting.length === 1 ? fitting[0] : undefined;
}

/** A mistake that fails a check which this one needs belongs to that check, and matches here only by chance. */
async function failsNeed(fault: string, rule: string, { system, needs }: Check): Promise<boolean> {
  const checks = allChecks.get(system) ?? checksOf(system);
  allChecks.set(system, checks);
  for (const need of checks.filter(({ id, rules }) => needs.includes(id) && rules.includes(rule))) {
    const { stuck, wrong = [] } = await observeOn(`fault:${fault}`, need, assembleCheck(need));
    if (stuck || wrong.length > 0) return true;
  }
  return false;
}

/** The reference's picture only illustrates: the verdict comes from the check's own areas. */
async function illustrate(
  { image, pixels }: NonNullable<Outcome['picture']>,
  check: Check,
  program: CheckProgram,
): Promise<ScreenResult> {
  const expected = (await observeOn('reference', check, program)).picture?.image;
  const offsets = pixels.map((pixel) => 4 * pixel);
  return {
    exact: false,
    differingPixels: pixels.length,
    actual: toBase64(image),
    ...(expected && {
      expected: toBase64(expected),
      difference: toBase64(differenceImage(expected, offsets)),
    }),
  };
}
