import type { Run } from './results.js';

export function shellWord(text: string): string {
  return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** The options of `mcycle verify` that name a run's emulator again, quoted for a shell. */
export function emulatorOptions({
  emulator,
  spec,
  folder,
}: Pick<Run, 'emulator' | 'spec' | 'folder'>): string {
  const label = spec !== undefined && emulator !== folder ? emulator : undefined;
  return Object.entries({ emulator: spec ?? emulator, label, folder })
    .flatMap(([flag, value]) => (value === undefined ? [] : `--${flag} ${shellWord(value)}`))
    .join(' ');
}
