import { expect, test } from 'vitest';
import { packagePath } from '../../../files/package.js';
import { readResults, verify } from '../../../index.js';

// By default a run's first steps are interpreted, and many test ROMs end within them.
test('translating from the first step, the cached Game Boy ROMs give the results of the baseline', async () => {
  const { runs } = await verify({
    emulators: [`module:${packagePath('harness/consoles/gameboy/tests/eager-translator.mjs')}`],
    models: ['dmg', 'cgb'],
    exact: true,
    onUnfetched: (names) => console.warn(`Skipped, not cached: ${names.join(', ')}`),
  });
  const baseline = readResults(packagePath('reports/baseline.json')).runs;
  const passes = baseline.flatMap(({ suite, tests }) =>
    tests.filter(({ status }) => status === 'pass').map(({ id }) => `${suite}/${id}`),
  );
  const results = runs
    .flatMap(({ suite, tests }) => tests.map((result) => ({ ...result, id: `${suite}/${result.id}` })))
    .filter(({ id, model }) => model !== undefined && passes.includes(id));
  expect(results.length).toBeGreaterThan(60);
  // No adapter can be given a link cable.
  const unlinked = results.filter(({ reason }) => reason !== 'the emulator has no link cable');
  expect(unlinked.filter(({ status }) => status !== 'pass')).toEqual([]);
});
