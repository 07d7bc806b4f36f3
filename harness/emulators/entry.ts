import { InputError } from '../core/input-error.js';
import type { Run } from '../core/results.js';
import { DEFAULT_EMULATOR, parseSpec } from './open.js';

/** An emulator as it is entered for a run. */
export interface EmulatorEntry {
  /** Such as `exec:./adapter`. */
  readonly spec: string;
  /** What identifies it in results. By default its folder, or else its specification. */
  readonly label?: string;
  /** Its working folder, in which the paths of its specification start. */
  readonly folder?: string;
  /** A command that is run in that folder before the emulator is started. */
  readonly build?: string;
  /**
   * Why it is known beforehand that it cannot be started.
   * @internal
   */
  readonly problem?: string;
}

export function idOf({ spec, label, folder }: EmulatorEntry): string {
  return label ?? folder ?? spec;
}

/** Drops repeats, and refuses a specification of no known kind and two emulators with one label. */
export function checkEntries(given: readonly (string | EmulatorEntry)[] = []): EmulatorEntry[] {
  const entries = new Map<string, EmulatorEntry>();
  for (const each of given.length > 0 ? given : [DEFAULT_EMULATOR]) {
    const entry = typeof each === 'string' ? { spec: each } : each;
    if (!entry.problem) parseSpec(entry.spec);
    if (idOf(entry).trim() === '') throw new InputError(`${entry.spec}: its label or folder is empty`);
    const { spec, folder } = entries.get(idOf(entry)) ?? entry;
    if (spec !== entry.spec || folder !== entry.folder)
      throw new InputError(`two emulators are called "${idOf(entry)}"; give each its own label`);
    entries.set(idOf(entry), entry);
  }
  return [...entries.values()];
}

export function describeEntry(entry: EmulatorEntry): Pick<Run, 'emulator' | 'spec' | 'folder'> {
  const { spec, folder } = entry;
  const emulator = idOf(entry);
  return { emulator, ...(emulator !== spec && { spec }), ...(folder !== undefined && { folder }) };
}
