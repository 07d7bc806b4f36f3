import { existsSync } from 'node:fs';
import { InputError } from '../../core/input-error.js';
import type { EmulatorEntry } from '../../emulators/entry.js';
import { findProject, PROJECT_FILE, readProject, type Project } from '../../suites/project.js';
import type { VerifyOptions } from '../../suites/verify.js';

export interface VerifyFlags extends Pick<
  VerifyOptions,
  'jobs' | 'level' | 'timeout' | 'timeLimit' | 'shard' | 'exact' | 'engine' | 'roster'
> {
  suite?: string[];
  subsystem?: string[];
  milestone?: string[];
  filter?: string[];
  model?: string[];
  out: string;
  baseline?: string;
  saveBaseline?: string | true;
  config?: string | false;
  watch?: boolean;
  json?: boolean;
}

/** What `verify` is to do, from its options and the project file. */
export interface Plan extends Pick<VerifyFlags, 'out' | 'json'> {
  readonly options: VerifyOptions & { emulators: EmulatorEntry[] };
  /** The project's own emulator, when that is the one to run. */
  readonly own?: EmulatorEntry;
  /** One that was not asked for by name may have nothing to say about this run. */
  readonly baseline?: { readonly path: string; readonly isAsked: boolean };
  readonly saveBaseline?: string;
  readonly watch: readonly string[];
}

export function planRun(flags: VerifyFlags, given: EmulatorEntry[]): Plan {
  const { config, out, json, roster } = flags;
  const project: Project = config === false ? {} : config ? readProject(config) : findProject();
  // The commands that reports give for running a check again name the project's emulator, and must build it too.
  const isProjects = ({ spec, label, folder }: EmulatorEntry): boolean =>
    spec === project.emulator?.spec && folder === project.emulator.folder && label === undefined;
  const isOwn = roster === undefined && given.every(isProjects);
  const own = isOwn ? project.emulator : undefined;
  const ownBaseline = isOwn ? project.baseline : undefined;
  const baseline = flags.baseline ?? (ownBaseline && existsSync(ownBaseline) ? ownBaseline : undefined);
  return {
    options: {
      ...flags,
      emulators: own ? [own] : given,
      suites: flags.suite ?? project.suites,
      milestones: flags.milestone ?? project.milestones,
      models: flags.model ?? project.models,
      timeout: flags.timeout ?? project.timeout,
      subsystems: flags.subsystem,
      filters: flags.filter,
    },
    own,
    out,
    json,
    baseline: baseline === undefined ? undefined : { path: baseline, isAsked: flags.baseline !== undefined },
    saveBaseline: flags.saveBaseline === true ? defaultBaseline(flags, ownBaseline) : flags.saveBaseline,
    watch: (own && project.watch) ?? [],
  };
}

function defaultBaseline({ suite, filter, subsystem, milestone, model }: VerifyFlags, path?: string): string {
  if (!path)
    throw new InputError(
      `--save-baseline needs a file, unless ${PROJECT_FILE} names the emulator's baseline`,
    );
  if (suite ?? filter ?? subsystem ?? milestone ?? model)
    throw new InputError(
      `${path}: would lose the tests that these options leave out; to do that, name the file after --save-baseline`,
    );
  return path;
}
