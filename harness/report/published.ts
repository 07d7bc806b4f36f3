import { join } from 'node:path';
import { readJson } from '../files/read.js';
import { fieldName, findViolation } from '../files/schema.js';
import { InputError } from '../core/input-error.js';
import type { Results, Run, TestResult } from '../core/results.js';

const REPOSITORY = 'gbdev/GBEmulatorShootout';
const SOURCE = 'GBEmulatorShootout';
const SUITE = 'shootout';

type Verdict = 'PASS' | 'FAIL' | 'INFO';

interface PublishedEmulator {
  emulator: string;
  /** Seconds since 1970. */
  date: number;
  tests: Record<string, { result: Verdict }>;
}

const OUTCOMES: Record<Verdict | 'absent', Pick<TestResult, 'status' | 'reason'>> = {
  PASS: { status: 'pass' },
  FAIL: { status: 'fail' },
  INFO: { status: 'skip', reason: 'published without a verdict' },
  absent: { status: 'skip', reason: 'not in the published results' },
};

/**
 * Adds a column for each emulator in the Shootout's published results. It covers just the Shootout tests
 * that `results` holds, so that the totals compare.
 * @param folder holds `emulators.json` and the files that it lists.
 */
export function withPublished(results: Results, folder: string, commit?: string): Results {
  const kept = results.runs.filter((run) => run.published?.source !== SOURCE);
  const ids = shootoutTests(results);
  const index = read<Record<string, { file: string; url?: string }>>(join(folder, 'emulators.json'), 'index');
  const published = Object.values(index).map(({ file, url }): Run => {
    const { emulator, date, tests } = read<PublishedEmulator>(join(folder, file), 'emulator');
    // The Shootout renamed this folder after it published.
    const verdicts = new Map(
      Object.entries(tests).map(([id, { result }]) => [id.replace(/^hacktix\//, 'ashiepaws/'), result]),
    );
    return {
      emulator: `published:${emulator}`,
      emulatorName: emulator,
      suite: SUITE,
      suiteRepository: REPOSITORY,
      suiteCommit: commit,
      published: { source: SOURCE, date: new Date(date * 1000).toISOString().slice(0, 10), url },
      tests: ids.map((id) => ({ id, ...OUTCOMES[verdicts.get(id) ?? 'absent'] })),
    };
  });
  return { ...results, runs: [...kept, ...published] };
}

/** @throws InputError when none was measured. */
export function shootoutTests({ runs }: Results): string[] {
  const tests = runs.filter((run) => run.suite === SUITE && !run.published).flatMap((run) => run.tests);
  if (tests.length === 0)
    throw new InputError(`published results: they cover the ${SUITE} suite, which was not run`);
  return [...new Set(tests.map((test) => test.id))];
}

function read<T>(path: string, definition: string): T {
  const value = readJson(path, 'results file');
  const violation = findViolation('shootout-published', value, `#/definitions/${definition}`);
  if (violation) throw new InputError(`${path}: ${fieldName(violation.path) || 'it'} ${violation.problem}`);
  return value as T;
}
