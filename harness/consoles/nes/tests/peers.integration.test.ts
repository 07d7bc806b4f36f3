import { describe, expect, test } from 'vitest';
import { ModuleEmulator } from '../../../emulators/module.js';
import { referenceModule } from '../../../emulators/reference.js';
import { packagePath } from '../../../files/package.js';
import { verify } from '../../../index.js';
import { isReady } from '../../../suites/cache.js';
import { findSuites } from '../../../suites/catalogue.js';
import { runTest } from '../../../suites/run-test.js';

const NESTOPIA = 'libretro:nestopia';
const JSNES = `module:${packagePath('examples/javascript/jsnes.mjs')}`;

const suites = await findSuites(['nes', 'nes-extra', 'dormann']);
const isCached = suites.every(isReady);
if (!isCached) console.warn('Skipping the public NES suites: run mcycle fetch nes nes-extra dormann');

/** How many tests ended in each way. */
async function tally(emulator, selection) {
  const { runs } = await verify({ emulators: [emulator], ...selection });
  const counts = {};
  for (const { status } of runs.flatMap(({ tests }) => tests)) counts[status] = (counts[status] ?? 0) + 1;
  return counts;
}

describe.each([NESTOPIA, JSNES])('%s', (emulator) => {
  test("skips the Game Boy's checks", async () => {
    expect(Object.keys(await tally(emulator, { suites: ['bundled'] }))).toEqual(['skip']);
  });

  test.skipIf(!isCached)('passes by $6000, by $F8, and by nestest’s menu', async () => {
    const filters = ['01-basics', '1.Branch_Basics', 'nestest'];
    expect(await tally(emulator, { suites: ['nes', 'nes-extra'], filters })).toEqual({ pass: 4 });
  });
});

describe.skipIf(!isCached)('the public suites', () => {
  test('Nestopia shows $6000 and has its reset button pressed', async () => {
    expect(await tally(NESTOPIA, { suites: ['cpu_reset'] })).toEqual({ pass: 2 });
  });

  test('the reference passes Dormann’s test', async () => {
    expect(await tally('reference', { suites: ['dormann'] })).toEqual({ pass: 1 });
  });

  test('the screen alone passes every ROM that has a text signal', { timeout: 600_000 }, async () => {
    const emulator = new ModuleEmulator({ ...referenceModule(), peek: undefined, takeSerial: undefined });
    const others = [];
    for (const each of suites[0].tests) {
      const { status, family } = await runTest(emulator, each);
      if (status !== 'pass') others.push(`${family} ${status}`);
    }
    expect([...new Set(others)]).toEqual(['apu_reset skip', 'cpu_reset skip', 'ppu_read_buffer skip']);
  });
});
