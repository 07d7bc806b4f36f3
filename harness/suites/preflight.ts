import { accessSync } from 'node:fs';
import { FormatError } from '../../model/errors.js';
import { blamingFile } from '../files/errors.js';
import { readPinned } from '../files/pinned.js';
import { InputError } from '../core/input-error.js';
import { consoleOfModel } from '../consoles/index.js';
import { readScreen } from './signals/screen.js';
import { isVectorTest, type RomTest, type Suite } from './suite.js';

/**
 * Finds a bad file in a user's suite before any test runs, and returns warnings. A cartridge that the
 * reference does not support is an error only if the reference is to run it.
 */
export function checkFiles(suite: Suite, usesReference: boolean): string[] {
  // A fetched suite is checked against its hashes as it runs, and its headers are not the user's to mend.
  if (suite.source) return [];
  if (suite.warnings) return [...suite.warnings];
  return suite.tests.flatMap((test) => {
    if (!isVectorTest(test)) return 'bytes' in test.rom ? [] : checkRomTest(test, usesReference);
    if (!test.vectors.bytes) blamingFile(test.vectors.path, () => accessSync(test.vectors.path));
    return [];
  });
}

function checkRomTest({ rom: file, model, signals }: RomTest, usesReference: boolean): string[] {
  const system = consoleOfModel(model);
  const rom = readPinned(file, 'ROM');
  for (const signal of signals) {
    if (signal.kind === 'screenshot') signal.images.forEach((image) => readScreen(image, system));
  }
  try {
    return system.createMachine(rom, { model }).warnings.map((warning) => `${file.path}: ${warning}`);
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    if (usesReference || rom.length < system.headerBytes)
      throw new InputError(`${file.path}: ${error.message}`);
    return [`${file.path}: the reference could not run this ROM: ${error.message}`];
  }
}
