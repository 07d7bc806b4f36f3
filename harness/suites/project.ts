import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { InputError } from '../core/input-error.js';
import type { EmulatorEntry } from '../emulators/entry.js';
import { tidyFields } from '../files/numbers.js';
import { readJson } from '../files/read.js';
import { fieldName, findViolation } from '../files/schema.js';
import { isBuiltIn } from './catalogue.js';

export const PROJECT_FILE = 'mcycle.json';
export const PROJECT_FORMAT_VERSION = 1;

/** What a project file says, with its paths made relative to the current folder. */
export interface Project {
  readonly emulator?: EmulatorEntry;
  readonly suites?: readonly string[];
  readonly milestones?: readonly string[];
  readonly models?: readonly string[];
  readonly baseline?: string;
  readonly timeout?: number;
  /** Globs that start in the emulator's folder. */
  readonly watch?: readonly string[];
}

type Listed = Omit<Project, 'emulator'> & { emulator?: string; build?: string };

/** The project file in the current folder, or no settings if there is none. */
export function findProject(): Project {
  return existsSync(PROJECT_FILE) ? readProject(PROJECT_FILE) : {};
}

export function readProject(path: string): Project {
  const document = readJson(path, 'manifest');
  tidyFields(document, 1, (key) => key === 'formatVersion' || key === 'timeout');
  const violation = findViolation('project', document);
  if (violation)
    throw new InputError(`${path}: ${`${fieldName(violation.path)} ${violation.problem}`.trim()}`);
  const { emulator, build, suites, models, baseline, ...rest } = document as Listed;
  const spec = emulator?.trim();
  const folder = dirname(path);
  const place = (file: string): string => (isAbsolute(file) || folder === '.' ? file : join(folder, file));
  return {
    ...rest,
    emulator:
      spec === undefined ? undefined : { spec, build, ...(folder !== '.' && { folder, label: spec }) },
    suites: suites?.map((name) => (!isBuiltIn(name) && existsSync(place(name)) ? place(name) : name)),
    models: models?.map((model) => model.trim().toLowerCase()),
    baseline: baseline && place(baseline),
  };
}
