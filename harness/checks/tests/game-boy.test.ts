import { expect, it } from 'vitest';
import { ModuleEmulator } from '../../emulators/module.js';
import { referenceModule } from '../../emulators/reference.js';
import { checksOf } from '../check.js';
import { judgeCheck } from '../judge.js';

const CHECKS = checksOf('gameboy');
const reference = new ModuleEmulator(referenceModule());

it.each([...new Set(CHECKS.map(({ family }) => family))])(
  'the reference passes the %s checks',
  async (name) => {
    const failures = [];
    for (const check of CHECKS.filter(({ family }) => family === name)) {
      const { status, reason } = await judgeCheck(reference, check);
      if (status !== 'pass') failures.push(`${check.id}: ${reason}`);
    }
    expect(failures).toEqual([]);
  },
);

it('gives every check a rule and a source', () => {
  const lacking = CHECKS.filter(
    ({ rules, source }) => rules.length === 0 || !source.includes('\n; Source: '),
  );
  expect(lacking.map(({ id }) => id)).toEqual([]);
});
