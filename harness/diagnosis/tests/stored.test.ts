import { describe, expect, it } from 'vitest';
import { diagnoseRuns } from '../index.js';
import { packagePath } from '../../files/package.js';
import { readResults } from '../../report/read.js';
import { runVectors } from '../../suites/vector-files.js';
import { readVectors } from '../../vectors/read.js';

const fixture = (name) => packagePath('harness/diagnosis/tests/fixtures/diagnosis-v1', name);

describe('version 1', () => {
  it('results can be diagnosed again from their evidence', () => {
    const { runs } = readResults(fixture('results.json'));
    expect(diagnoseRuns(runs)).toMatchObject([{ fault: 'daa-ignores-n', opcodes: [0x27] }]);
  });

  it('vectors keep their slack', async () => {
    const path = fixture('slack.json');
    expect(readVectors({ path }).vectors[0].slack).toEqual({ nops: 3, timed: true });
    expect(await runVectors([path])).toMatchObject({ total: 1, passed: 1 });
  });
});
