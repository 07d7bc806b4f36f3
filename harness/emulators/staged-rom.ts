import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { blamingFile } from '../files/errors.js';
import { temporaryFolder } from '../files/shutdown.js';
import type { LoadRequest } from './emulator.js';

export interface StagedRom {
  readonly path: string;
  readonly folder: string;
  remove(): void;
}

/** Copies a ROM into a new folder, so that a save written beside it reaches no other test. */
export function stageRom({ rom, path: original }: Pick<LoadRequest, 'rom' | 'path'>): StagedRom {
  const { path: folder, remove } = temporaryFolder();
  const path = join(folder, basename(original));
  blamingFile(path, () => writeFileSync(path, rom));
  return { path, folder, remove };
}
