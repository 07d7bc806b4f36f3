// Work that would otherwise be done again by every run.
import { readdirSync, rmSync } from 'node:fs';
import { bundledRoms } from '../dist/harness/assembler/bundled-roms.js';
import { storePrebuilt } from '../dist/harness/assembler/prebuilt.js';
import { calibrate } from '../dist/harness/checks/calibration.js';
import { checksOf } from '../dist/harness/checks/check.js';
import { assembleCheck } from '../dist/harness/checks/program.js';
import { TARGETS } from '../dist/harness/consoles/facets/assembler.js';
import { openEmulator } from '../dist/harness/emulators/open.js';
import { compiledSchema } from '../dist/harness/files/schema.js';
import { writeAtomically } from '../dist/harness/files/write.js';

export async function precompute() {
  rmSync('dist/schemas', { recursive: true, force: true });
  for (const file of readdirSync('schemas')) {
    const { path, code } = compiledSchema(file.replace('.schema.json', ''));
    writeAtomically(path, code);
  }

  await storePrebuilt(async () => {
    const reference = await openEmulator('reference');
    for (const { name } of TARGETS) {
      const checks = new Map(checksOf(name).map((check) => [check.id, check]));
      for (const rom of bundledRoms(name))
        void (checks.has(rom.id) ? assembleCheck(checks.get(rom.id)) : rom.bytes);
      for (const model of new Set([...checks.values()].map((check) => check.model)))
        await calibrate(reference, name, model);
    }
  });
}
