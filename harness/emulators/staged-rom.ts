import { readdirSync, unlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { blamingFile } from '../files/errors.js';
import { temporaryFolder, type TemporaryFolder } from '../files/shutdown.js';
import type { LoadRequest } from './emulator.js';

export interface StagedRom {
  readonly path: string;
  readonly folder: string;
  remove(): void;
}

/** Copies a ROM into an empty folder, so that a save written beside it reaches no other test. `spent` lends its folder. */
export function stageRom(
  { rom, path: original }: Pick<LoadRequest, 'rom' | 'path'>,
  spent?: StagedRom,
): StagedRom {
  const { path: folder, remove } = (spent && emptied(spent)) ?? temporaryFolder();
  const path = join(folder, basename(original));
  blamingFile(path, () => writeFileSync(path, rom));
  return { path, folder, remove };
}

/** Making and removing a folder can take longer than a whole test. */
function emptied({ folder, remove }: StagedRom): TemporaryFolder | undefined {
  try {
    for (const name of readdirSync(folder)) unlinkSync(join(folder, name));
    return { path: folder, remove };
  } catch {
    remove();
    return undefined;
  }
}
