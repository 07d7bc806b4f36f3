import { InputError } from '../core/input-error.js';
import { milestoneNamed } from '../core/milestones.js';
import { suggest } from '../core/suggest.js';
import { consoleOfModel, CONSOLES } from '../consoles/index.js';
import { isReady } from './cache.js';
import { builtInSuites, findSuites } from './catalogue.js';
import { globOfIds } from './glob.js';
import { isVectorTest, type Suite, type Test } from './suite.js';

export interface Selection {
  /** Names, families, paths of manifests or ROMs, or suites. By default, the bundled ones and whatever is cached. */
  readonly suites?: readonly (string | Suite)[];
  /** Globs, or parts of ids. A test must match one of them. */
  readonly filters?: readonly string[];
  /** Keep only the tests of these parts of the hardware, as reports label them. */
  readonly subsystems?: readonly string[];
  /** Keep only the tests of these stages of writing an emulator, such as `cpu` or `picture`. */
  readonly milestones?: readonly string[];
  /** Keep only the ROM tests for these models. */
  readonly models?: readonly string[];
}

/** The suites to run, cut down to the selected tests, and the public suites left out for not being cached. */
export async function selectTests(
  selection: Selection & { signal?: AbortSignal },
): Promise<{ suites: Suite[]; unfetched: string[] }> {
  const { suites: wanted = [], filters = [], subsystems = [], models = [] } = selection;
  const milestones = selection.milestones?.map(milestoneNamed) ?? [];
  models.forEach(consoleOfModel);
  const names = wanted.filter((suite) => typeof suite === 'string');
  const given = wanted.filter((suite) => typeof suite !== 'string');
  const { signal } = selection;
  const loosely = filters.map((filter) => matcherOf(filter, []));
  const isWanted = (suite: string, id: string): boolean =>
    filters.length === 0 ||
    filters.includes(id) ||
    loosely.some((matches) => matches(id) || matches(`${suite}/${id}`));
  const all =
    wanted.length > 0
      ? [...(await findSuites(names, { isWanted, signal })), ...given]
      : await builtInSuites();
  const unfetched = all.filter((suite) => !isReady(suite)).map(({ name }) => name);
  if (wanted.length > 0 && unfetched.length > 0) {
    throw new InputError(`${unfetched.join(', ')}: not in the cache; run: mcycle fetch ${names.join(' ')}`);
  }
  const twice = all.find(({ name }, index) => all.findIndex((other) => other.name === name) !== index);
  if (twice) throw new InputError(`two suites are named "${twice.name}"; give each manifest its own name`);

  const ready = all.filter(isReady);
  const matchers = filters.map((filter) => matcherOf(filter, ready));
  const subsystemOf = (test: Test): string => (test.subsystem ?? 'other').toLowerCase();
  const known = [...new Set(ready.flatMap(({ tests }) => tests.map(subsystemOf)))].sort();
  const parts = subsystems.map((name) => name.toLowerCase());
  const unknown = parts.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new InputError(
      `no test of these suites has the subsystem "${unknown}": ${suggest(unknown, known)}`,
    );
  const isSelected = (suite: Suite, test: Test): boolean =>
    (milestones.length === 0 || milestones.some((name) => name === test.milestone)) &&
    (parts.length === 0 || parts.includes(subsystemOf(test))) &&
    (models.length === 0 || (!isVectorTest(test) && models.includes(test.model))) &&
    (matchers.length === 0 ||
      matchers.some((matches) => matches(test.id) || matches(`${suite.name}/${test.id}`)));
  const suites = ready
    .map((suite) => ({ ...suite, tests: suite.tests.filter((test) => isSelected(suite, test)) }))
    .filter((suite) => suite.tests.length > 0);
  if (suites.length === 0) {
    const criteria = [
      ...filters.map((filter) => `--filter ${filter}`),
      ...milestones.map((name) => `--milestone ${name}`),
      ...subsystems.map((name) => `--subsystem ${name}`),
      ...models.map((model) => `--model ${model}`),
    ];
    throw new InputError(`nothing to check: no test matches ${criteria.join(' ') || 'the selection'}`);
  }
  return { suites, unfetched };
}

/** What an emulator that cannot say is taken to run: the models asked for, or else the first system with tests. */
export function assumedModels(
  suites: readonly Suite[],
  asked: readonly string[] = [],
): readonly string[] | undefined {
  if (asked.length > 0) return asked;
  const tested = new Set(
    suites.flatMap(({ tests }) => tests.flatMap((test) => (isVectorTest(test) ? [] : test.model))),
  );
  return CONSOLES.find(({ models }) => models.some((model) => tested.has(model)))?.models;
}

/** A whole id selects just that test; other plain text, every id that holds it. In a glob, `*` crosses `/`. */
function matcherOf(filter: string, suites: readonly Suite[]): (id: string) => boolean {
  if (suites.some(({ tests }) => tests.some(({ id }) => id === filter))) return (id) => id === filter;
  if (!/[*?[{]/.test(filter)) return (id) => id.includes(filter);
  return globOfIds(filter);
}
