import { describe, expect, it } from 'vitest';
import { ModuleEmulator } from '../../emulators/module.js';
import { referenceModule } from '../../emulators/reference.js';
import { checksOf } from '../check.js';
import { judgeCheck } from '../judge.js';

const reference = new ModuleEmulator(referenceModule());

describe.each(['gameboy', 'nes'])('%s', (system) => {
  const checks = checksOf(system);

  it.each([...new Set(checks.map(({ family }) => family))])(
    'the reference passes the %s checks',
    async (name) => {
      const failures = [];
      for (const check of checks.filter(({ family }) => family === name)) {
        const { status, reason } = await judgeCheck(reference, check);
        if (status !== 'pass') failures.push(`${check.id}: ${reason}`);
      }
      expect(failures).toEqual([]);
    },
  );

  it('gives every check a rule and a source', () => {
    const lacking = checks.filter(
      ({ rules, source }) => rules.length === 0 || !source.includes('\n; Source: '),
    );
    expect(lacking.map(({ id }) => id)).toEqual([]);
  });
});
