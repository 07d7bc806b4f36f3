import type { Command } from 'commander';
import { InputError } from '../core/input-error.js';
import type { EmulatorEntry } from '../emulators/entry.js';
import { EMULATOR_HELP } from './options.js';

/** Adds `--emulator`, and `--label` and `--folder` for the one before them. Returns what gives the entries. */
export function addEmulatorOptions(command: Command): () => EmulatorEntry[] {
  const entries: Partial<EmulatorEntry>[] = [{}];
  const setting = (field: 'spec' | 'label' | 'folder') => (value: string) => {
    if (entries[entries.length - 1][field] !== undefined) entries.push({});
    Object.assign(entries[entries.length - 1], { [field]: value });
  };
  command
    .option('-e, --emulator <spec>', `${EMULATOR_HELP}; repeatable`, setting('spec'))
    .option('--label <name>', 'what results call the --emulator before this', setting('label'))
    .option('--folder <dir>', 'the working folder of the --emulator before this', setting('folder'));
  return () => {
    const given = entries.filter((entry) => Object.keys(entry).length > 0);
    const loose = given.find((entry) => entry.spec === undefined);
    if (loose)
      throw new InputError(
        `${loose.label ?? loose.folder}: each --label and --folder needs an --emulator of its own`,
      );
    return given as EmulatorEntry[];
  };
}
