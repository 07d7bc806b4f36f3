import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { diagnoseRuns } from '../../diagnosis/index.js';
import { mergeResults, STATUSES, type Results, type ResultsFile } from '../index.js';
import { resultsOf, runOf } from './samples.js';

function split(whole: Results, count: number): ResultsFile[] {
  return Array.from({ length: count }, (_, part) => ({
    file: `part${part + 1}.json`,
    results: {
      ...whole,
      shard: { index: part + 1, count },
      runs: whole.runs.map((run) => ({
        ...run,
        tests: run.tests
          .map((test, order) => ({ ...test, order }))
          .filter(({ order }) => order % count === part),
      })),
    },
  }));
}

const WHOLE = {
  ...resultsOf(runOf('a', 's', { x: 'pass', y: 'fail', z: 'skip', w: 'pass' }, { emulatorVersion: '1' })),
  command: 'mcycle verify',
};

describe('merging shards', () => {
  it('gives the unsharded file byte for byte, in whatever order the shards come', () => {
    const statuses = fc.dictionary(fc.string({ minLength: 1 }), fc.constantFrom(...STATUSES));
    const wholes = fc.array(statuses, { minLength: 1, maxLength: 4 }).map((all) => {
      const runs = all.map((each, index) => runOf(`emulator ${index % 2}`, `suite ${index >> 1}`, each));
      const diagnoses = diagnoseRuns(runs);
      return { toolVersion: '1.0.0', ...resultsOf(...runs), ...(diagnoses.length > 0 && { diagnoses }) };
    });
    fc.assert(
      fc.property(wholes, fc.integer({ min: 1, max: 12 }), fc.nat(12), (whole, count, turn) => {
        const shards = split(whole, count).reverse();
        shards.push(...shards.splice(0, turn % count));
        expect(JSON.stringify(mergeResults(shards))).toBe(JSON.stringify(whole));
      }),
    );
  });

  it('refuses when a shard is missing', () => {
    const [first, , third] = split(WHOLE, 3);
    expect(() => mergeResults([first, third])).toThrow('part1.json: shard 2/3 is missing');
    expect(() => mergeResults([third])).toThrow('shards 1/3, 2/3 are missing');
  });

  it('refuses a shard given twice', () => {
    const shards = split(WHOLE, 2);
    expect(() => mergeResults([...shards, { ...shards[1], file: 'copy.json' }])).toThrow(
      'copy.json: shard 2/2 is given twice (also part2.json)',
    );
  });

  it.each([
    ['number of shards', split(WHOLE, 3)[1]],
    ['command', split({ ...WHOLE, command: 'mcycle verify --filter x' }, 2)[1]],
    ['version of a', split({ ...WHOLE, runs: [{ ...WHOLE.runs[0], emulatorVersion: '2' }] }, 2)[1]],
  ])('refuses shards that differ in their %s', (fact, odd) => {
    expect(() => mergeResults([split(WHOLE, 2)[0], odd])).toThrow(
      `not from the same run as part1.json: its ${fact}`,
    );
  });

  it('refuses shards that leave a gap, unless they say that they were interrupted', () => {
    const shards = split(WHOLE, 2);
    shards[1].results.runs[0].tests.shift();
    expect(() => mergeResults(shards)).toThrow('did not divide the same list of s tests');
    shards[1].results.interrupted = true;
    const merged = mergeResults(shards);
    expect(merged.interrupted).toBe(true);
    expect(merged.runs[0].tests.map(({ id }) => id)).toEqual(['x', 'z', 'w']);
  });

  it('merges a matrix of emulators by shards', () => {
    const other = resultsOf(runOf('b', 's', { x: 'fail', y: 'fail' }));
    const [a, b] = [split(WHOLE, 2), split(other, 2)];
    expect(mergeResults([a[0], b[1], b[0], a[1]]).runs).toEqual([...WHOLE.runs, ...other.runs]);
    expect(() => mergeResults([a[0], b[1]])).toThrow('shard 2/2 is missing');
  });
});

describe('merging separate runs', () => {
  const file = (name: string, results: Results) => ({ file: name, results });

  it('keeps every command and diagnosis', () => {
    const diagnoses = [{ emulator: 'b', text: 'Late.' }];
    const other = {
      ...resultsOf(runOf('b', 's', { x: 'fail' })),
      command: 'mcycle verify --emulator b',
      diagnoses,
    };
    expect(mergeResults([file('1', WHOLE), file('2', other)])).toEqual({
      ...resultsOf(...WHOLE.runs, ...other.runs),
      command: 'mcycle verify\nmcycle verify --emulator b',
      diagnoses,
    });
  });

  it('joins pieces of one run, but not two results of one test or two versions of one emulator', () => {
    const piece = (id: string, emulatorVersion: string) =>
      file('2', resultsOf(runOf('a', 's', { [id]: 'pass' }, { emulatorVersion })));
    expect(mergeResults([file('1', WHOLE), piece('new', '1')]).runs[0].tests).toHaveLength(5);
    expect(() => mergeResults([file('1', WHOLE), piece('y', '1')])).toThrow(
      '2: the result of a on s/y is also in 1',
    );
    expect(() => mergeResults([file('1', WHOLE), piece('new', '2')])).toThrow('2: has another version of a');
  });
});
