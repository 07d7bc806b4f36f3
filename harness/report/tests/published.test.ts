import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { mergeResults, withPublished } from '../index.js';
import { resultsOf, runOf, scratchFolder } from './samples.js';

const MEASURED = resultsOf(
  runOf('mine', 'shootout', { 'ashiepaws/a.gb': 'fail', 'b.gb': 'pass', 'c.gb': 'skip', 'new.gb': 'pass' }),
  runOf('mine', 'other', { 'b.gb': 'pass' }),
);

function publication(verdicts: Record<string, string>): string {
  const folder = scratchFolder();
  const tests = Object.fromEntries(Object.entries(verdicts).map(([id, result]) => [id, { result }]));
  writeFileSync(
    join(folder, 'emulators.json'),
    JSON.stringify({ peer: { file: 'p.json', url: 'https://example.org/' } }),
  );
  writeFileSync(
    join(folder, 'p.json'),
    JSON.stringify({ emulator: 'Peer', date: Date.UTC(2026, 2, 21, 23) / 1000, tests }),
  );
  return folder;
}

it('adds a dated column over the Shootout tests that were measured', () => {
  const folder = publication({
    'hacktix/a.gb': 'PASS',
    'b.gb': 'FAIL',
    'c.gb': 'INFO',
    'filtered.gb': 'PASS',
  });
  expect(withPublished(MEASURED, folder).runs.slice(2)).toMatchObject([
    {
      emulator: 'published:Peer',
      suite: 'shootout',
      published: { source: 'GBEmulatorShootout', date: '2026-03-21', url: 'https://example.org/' },
      tests: [
        { id: 'ashiepaws/a.gb', status: 'pass' },
        { id: 'b.gb', status: 'fail' },
        { id: 'c.gb', status: 'skip' },
        { id: 'new.gb', status: 'skip', reason: 'not in the published results' },
      ],
    },
  ]);
});

it('keeps one copy of a column that is added or merged twice', () => {
  const folder = publication({ 'b.gb': 'PASS' });
  const once = withPublished(MEASURED, folder);
  expect(withPublished(once, folder)).toEqual(once);
  const other = withPublished(resultsOf(runOf('yours', 'shootout', { 'b.gb': 'fail' })), folder);
  const merged = mergeResults([once, other].map((results) => ({ file: '', results })));
  expect(merged.runs.filter((run) => run.published)).toEqual([once.runs[2]]);
});

it('refuses a verdict that it does not know, and results without the Shootout', () => {
  const folder = publication({ b: 'MAYBE' });
  expect(() => withPublished(MEASURED, folder)).toThrow(
    'p.json: tests.b.result must be one of PASS, FAIL, INFO',
  );
  expect(() => withPublished(resultsOf(MEASURED.runs[1]), folder)).toThrow(
    'shootout suite, which was not run',
  );
});
