import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { tidyFields } from '../files/numbers.js';
import type { PinnedFile } from '../files/pinned.js';
import { readJson } from '../files/read.js';
import { fieldName, findViolation } from '../files/schema.js';
import { InputError } from '../core/input-error.js';
import { suggest } from '../core/suggest.js';
import { CPUS, MODELS, consoleOfModel } from '../consoles/index.js';
import type { Milestone } from '../core/milestones.js';
import { sourceFolder } from './cache.js';
import { globOfIds } from './glob.js';
import type { Expectation, RomTest, ScreenExpectation, Suite, SuiteSource, Test } from './suite.js';

type ListedExpectation = Exclude<Expectation, ScreenExpectation> | ScreenExpectation<string>;

/** A test as schemas/manifest.schema.json has it. */
interface ListedTest extends Partial<
  Pick<
    RomTest,
    | 'model'
    | 'entry'
    | 'patch'
    | 'errors'
    | 'seconds'
    | 'input'
    | 'family'
    | 'subsystem'
    | 'rules'
    | 'note'
    | 'faulty'
    | 'needs'
    | 'timedFromEntry'
    | 'milestone'
  >
> {
  id: string;
  rom?: string;
  partner?: string;
  vectors?: string;
  cpu?: string;
  sha256?: string;
  expect?: ListedExpectation;
  fallback?: ListedExpectation[];
}

interface Manifest extends Pick<Suite, 'name' | 'description' | 'generated'> {
  source?: SuiteSource & { folder?: string };
  defaults?: Partial<ListedTest>;
  /** By a glob of test ids. The first that matches holds. */
  milestones?: Record<string, Milestone>;
  tests: ListedTest[];
  extraFiles?: string[];
  hashes?: Record<string, string>;
}

const NUMERIC_FIELDS = [
  'formatVersion',
  'seconds',
  'address',
  'pass',
  'fail',
  'tolerance',
  'hold',
  'frame',
  'entry',
  'offset',
  'glyphBytes',
];

/** Reads a suite manifest. `remedyName` is what `mcycle fetch` calls it, if not by its path. */
export function readManifest(path: string, remedyName = path): Suite {
  const manifest = checkManifest(readJson(path, 'manifest'), path);
  const { name, description, generated, source, defaults, hashes = {} } = manifest;
  const root = source ? join(sourceFolder(source), source.folder ?? '') : dirname(path);
  const remedy = source && `run: mcycle fetch ${remedyName}`;
  const ids = new Set<string>();
  const pin = (
    file: string,
    refuse: (problem: string) => never,
    hash = Object.hasOwn(hashes, file) ? hashes[file] : undefined,
  ): PinnedFile => {
    const located = locateFile(root, file);
    const inside = source ? relative(sourceFolder(source), resolve(located)) : '';
    if (isAbsolute(inside) || inside.split(sep)[0] === '..')
      refuse(`${file} is outside the source repository`);
    return { path: located, hash: hash?.toLowerCase(), remedy };
  };
  const extraFiles = manifest.extraFiles?.map((file) =>
    pin(file, (problem) => {
      throw new InputError(`${path}: extraFiles: ${problem}`);
    }),
  );

  const stages = Object.entries(manifest.milestones ?? {}).map(([glob, name]) => ({
    matches: globOfIds(glob),
    name,
  }));
  const tests = manifest.tests.map((listed): Test => {
    const refuse = (problem: string): never => {
      throw new InputError(`${path}: test "${listed.id}": ${problem}`);
    };
    if (ids.has(listed.id)) refuse('id is used twice');
    ids.add(listed.id);

    const missing: string[] = [];
    const locate = (file: string, hash?: string): PinnedFile => {
      const pinned = pin(file, refuse, hash);
      if (source && !existsSync(pinned.path)) missing.push(file);
      return pinned;
    };
    // A test's own file replaces a default one of either kind.
    const own =
      (listed.rom ?? listed.vectors) ? { rom: undefined, vectors: undefined, sha256: undefined } : {};
    const milestone = stages.find(({ matches }) => matches(listed.id))?.name ?? defaults?.milestone;
    const test = toTest({ ...defaults, milestone, ...own, ...listed }, locate, refuse, source !== undefined);
    return missing.length > 0
      ? { ...test, unavailable: `${missing[0]} is not in the cache; ${remedy}` }
      : test;
  });
  return {
    name,
    description,
    generated,
    source: source && { repository: source.repository, commit: source.commit },
    tests,
    extraFiles,
  };
}

/** A manifest written on Windows may separate folders with backslashes. */
function locateFile(root: string, file: string): string {
  const place = (name: string): string => (isAbsolute(name) ? name : join(root, name));
  return file.includes('\\') && !existsSync(place(file)) ? place(file.replaceAll('\\', '/')) : place(file);
}

function checkManifest(document: unknown, path: string): Manifest {
  // Numbers are never deeper than `tests[i].fallback[j].font.offset`.
  tidyFields(document, 6, (key, owner) => NUMERIC_FIELDS.includes(key) && owner.kind !== 'text');
  const violation = findViolation('manifest', document);
  if (!violation) return document as Manifest;
  const [top, index, ...field] = violation.path;
  if (top !== 'tests' || index === undefined) {
    throw new InputError(`${path}: ${`${fieldName(violation.path)} ${violation.problem}`.trim()}`);
  }
  const id = (document as Manifest).tests[Number(index)]?.id;
  const test = typeof id === 'string' && id ? `test "${id}"` : `test number ${Number(index) + 1}`;
  throw new InputError(`${path}: ${test}: ${`${fieldName(field)} ${violation.problem}`.trim()}`);
}

function toTest(
  listed: ListedTest,
  locate: (file: string, hash?: string) => PinnedFile,
  refuse: (problem: string) => never,
  needsControl: boolean,
): Test {
  const {
    id,
    family,
    subsystem,
    rules,
    note,
    faulty,
    needs,
    seconds,
    expect,
    fallback = [],
    input,
    entry,
    cpu,
  } = listed;
  const labels = { id, family, subsystem, milestone: listed.milestone, rules, note, faulty };
  if (listed.vectors !== undefined) {
    if (listed.rom !== undefined) refuse('has both rom and vectors');
    const names = CPUS.map(({ name }) => name);
    if (cpu !== undefined && !names.includes(cpu)) refuse(`cpu "${cpu}" is unknown: ${suggest(cpu, names)}`);
    return { ...labels, vectors: locate(listed.vectors, listed.sha256), cpu };
  }
  const model = listed.model?.trim().toLowerCase() ?? refuse('model is missing');
  if (!MODELS.includes(model)) refuse(`model "${listed.model}" is unknown: ${suggest(model, MODELS)}`);
  const { buttons, withEntry } = consoleOfModel(model);
  if (entry !== undefined && !withEntry) refuse(`model ${model} takes no entry`);
  const unknown = input?.flatMap((change) => change.buttons).find((button) => !buttons.includes(button));
  if (unknown !== undefined) refuse(`input: button "${unknown}" is unknown: ${suggest(unknown, buttons)}`);
  const rom = locate(listed.rom ?? refuse('rom is missing'), listed.sha256);
  const signals = [expect ?? refuse('expect is missing'), ...fallback].map((signal): Expectation => {
    if (signal.kind === 'memory' && signal.pass === signal.fail)
      refuse('expect.pass and expect.fail are the same');
    return signal.kind === 'screenshot'
      ? {
          ...signal,
          ...(needsControl && { needsControl }),
          images: signal.images.map((file) => locate(file)),
        }
      : signal;
  });
  return {
    ...labels,
    rom,
    partner: listed.partner === undefined ? undefined : locate(listed.partner),
    timedFromEntry: listed.timedFromEntry,
    model,
    entry,
    patch: listed.patch,
    errors: listed.errors,
    seconds: seconds ?? refuse('seconds is missing'),
    signals,
    input,
    needs,
  };
}
