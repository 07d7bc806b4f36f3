import { describe, expect, it } from 'vitest';
import {
  compareWithBaseline,
  renderBaseline,
  renderComparison,
  STATUSES,
  type Status,
  type TestResult,
} from '../index.js';
import { blankPng, resultsOf, runOf, vectorFile } from './samples.js';

const of = (statuses: Record<string, Status>, emulator = 'mine') => resultsOf(runOf(emulator, 's', statuses));
const ofTests = (...tests: TestResult[]) => resultsOf({ emulator: 'mine', suite: 's', tests });

describe('comparing with a baseline', () => {
  // A row for each status in the baseline, a column for each status now: pass, fail, timeout, crash, skip.
  const LISTS = {
    pass: ['', 'broken', 'broken', 'broken', 'nowSkipped'],
    fail: ['fixed', '', '', '', ''],
    timeout: ['fixed', '', '', '', ''],
    crash: ['fixed', '', '', '', ''],
    skip: ['fixed', 'newFailures', 'newFailures', 'newFailures', ''],
  };
  it.each(STATUSES)('files every change from %s in the right list', (before) => {
    for (const [column, after] of STATUSES.entries()) {
      const comparison = compareWithBaseline(of({ t: after }), of({ t: before }));
      const lists = (['broken', 'nowSkipped', 'fixed', 'newFailures'] as const).filter(
        (list) => comparison[list].length,
      );
      expect(lists.join(), after).toBe(LISTS[before][column]);
      expect(comparison.regressed, after).toBe(before === 'pass' && after !== 'pass');
    }
  });

  it('says what broke, what was fixed, what is now skipped and what was not run', () => {
    const now = of({ a: 'crash', b: 'pass', c: 'skip', added: 'fail' });
    now.runs[0].tests[2].reason = 'no ROM';
    const baseline = of({ a: 'pass', b: 'fail', c: 'pass', gone: 'pass' });
    expect(renderComparison(compareWithBaseline(now, baseline)).split('\n')).toEqual([
      'Broken (1)',
      '  s/a on mine: pass → crash',
      'Passed in the baseline, now skipped (1)',
      '  s/c on mine: pass → skip (no ROM)',
      'Fixed (1)',
      '  s/b on mine: fail → pass',
      'Failing, with no verdict in the baseline (1)',
      '  s/added on mine: fail',
      'Not run: 1 test of s that mine passed in the baseline.',
      '2 regressions and 1 fixed in 3 tests compared with the baseline.',
      '',
    ]);
  });

  it('names the suites that were not run in one line', () => {
    const others = [runOf('mine', 't', { a: 'pass', b: 'pass' }), runOf('mine', 'u', { a: 'pass' })];
    const baseline = resultsOf(runOf('mine', 's', { a: 'pass' }), ...others);
    expect(renderComparison(compareWithBaseline(of({ a: 'pass' }), baseline)).match(/Not run.*/g)).toEqual([
      'Not run: 3 tests of t, u that mine passed in the baseline.',
    ]);
  });

  it('counts fewer vectors passed, or a weaker level, as broken', () => {
    const details = (now: TestResult, before: TestResult) =>
      compareWithBaseline(ofTests(now), ofTests(before)).broken.map(({ detail }) => detail);
    expect(details(vectorFile(1, 4), vectorFile(1, 5))).toEqual(['passes 4 vectors, down from 5']);
    expect(details(vectorFile(1, 10, 'state'), vectorFile(1, 10))).toEqual([
      'checks final state, down from every bus cycle',
    ]);
    expect(details(vectorFile(1, 6), vectorFile(1, 5))).toEqual([]);
    expect(details(vectorFile(1, 4), vectorFile(1, 5, 'state'))).toEqual([]);
  });

  it('keeps emulators apart, but follows a lone one that is renamed', () => {
    const both = (a: Status, b: Status) => resultsOf(runOf('a', 's', { t: a }), runOf('b', 's', { t: b }));
    expect(compareWithBaseline(both('fail', 'pass'), both('pass', 'fail'))).toMatchObject({
      broken: [{ emulator: 'a' }],
      fixed: [{ emulator: 'b' }],
    });
    expect(compareWithBaseline(of({ t: 'fail' }, 'exec:new'), of({ t: 'pass' }, 'exec:old'))).toMatchObject({
      regressed: true,
      renamed: { from: 'exec:old', to: 'exec:new' },
    });
  });

  it('refuses a baseline with nothing in common, except for a shard that has none of its tests', () => {
    expect(() => compareWithBaseline(of({ a: 'fail' }), of({ b: 'pass' }), 'old.json')).toThrow(
      'old.json: has no test in common with this run (it holds s on mine)',
    );
    const shard = { ...of({}), shard: { index: 2, count: 2 } };
    expect(compareWithBaseline(shard, of({ b: 'pass' })).regressed).toBe(false);
  });
});

it('writes a baseline of verdicts alone, one test a line', () => {
  const screen = { actual: blankPng(160, 144, 0) };
  const results = ofTests({ id: 'a', status: 'fail', reason: 'x', stderr: 'y', screen }, vectorFile(1, 5));
  results.runs.push(
    runOf('published:x', 's', { a: 'pass' }, { published: { source: 'X', date: '2026-03-21' } }),
  );
  const text = renderBaseline(results);
  expect(text.split('\n')).toContain('{"id":"a","status":"fail"},');
  expect(JSON.parse(text)).toEqual(
    ofTests(
      { id: 'a', status: 'fail' },
      { id: '1', status: 'fail', vectors: { total: 10, passed: 5, level: 'bus' } },
    ),
  );
});
