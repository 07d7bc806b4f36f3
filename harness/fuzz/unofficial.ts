import fc from 'fast-check';
import type { Level } from './level.js';

export const UNOFFICIAL_MISSING = 'Unofficial opcodes are missing';

const SAMPLED = 600;
/** Each may cost a restart of the emulator. */
const TRIED = 8;

/** Whether most lone unofficial instructions fail, while most official ones pass. It always tries the same ones. */
export async function lacksUnofficial<Case>(level: Level<Case>): Promise<boolean> {
  const lone = fc
    .sample(level.cases, { seed: 0, numRuns: SAMPLED, unbiased: true })
    .filter((subject) => level.parts(subject).length === 1);
  const mostFail = async (unofficial: boolean): Promise<boolean> => {
    const cases = lone.filter((subject) => level.usesUnofficial(subject) === unofficial).slice(0, TRIED);
    let failed = 0;
    for (const subject of cases) if ((await level.check([subject]))[0]) failed++;
    return 2 * failed > cases.length;
  };
  return (await mostFail(true)) && !(await mostFail(false));
}
