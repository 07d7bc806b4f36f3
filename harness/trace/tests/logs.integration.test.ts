import { createReadStream, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { packagePath } from '../../files/package.js';
import { readText } from '../../files/read.js';
import { sourceFolder } from '../../suites/cache.js';
import { diffLog, Trace } from '../index.js';
import { conventionsOf, diff } from './emulator.js';

const { env } = process;
const DOCTOR = env.MCYCLE_DOCTOR_LOGS ?? packagePath('..', 'shared', 'data', 'doctor');
const BLARGG =
  env.MCYCLE_GB_TEST_ROMS ??
  sourceFolder({ repository: 'retrio/gb-test-roms', commit: 'c240dd7d700e5c0b00a7bbba52b53e4ee67b5f15' });
const NES =
  env.MCYCLE_NES_TEST_ROMS ??
  sourceFolder({
    repository: 'christopherpow/nes-test-roms',
    commit: '95d8f621ae55cee0d09b91519a8989ae0e64753b',
  });

const doctor = (number, name, lines) => ({
  name: `Gameboy Doctor's log ${number}`,
  rom: join(BLARGG, 'cpu_instrs', 'individual', `0${number}-${name}.gb`),
  log: join(DOCTOR, `cpu_instrs-${number}.log.gz`),
  lines,
  conventions: { model: 'dmg', ly: 'fixed' },
  trace: { format: 'doctor' },
  remedy:
    'set MCYCLE_GB_TEST_ROMS to a checkout of retrio/gb-test-roms, and MCYCLE_DOCTOR_LOGS to the folder of logs',
});

const LOGS = [
  doctor(6, 'ld r,r', 241_011),
  doctor(8, 'misc instrs', 221_630),
  {
    name: 'nestest.log',
    rom: join(NES, 'other', 'nestest.nes'),
    log: join(NES, 'other', 'nestest.log'),
    lines: 8991,
    conventions: { entry: 'C000' },
    trace: { entry: 0xc000 },
    remedy: 'set MCYCLE_NES_TEST_ROMS to a checkout of christopherpow/nes-test-roms',
  },
];

for (const { name, rom, log, lines, conventions, trace, remedy } of LOGS) {
  const missing = [rom, log].find((path) => !existsSync(path));
  if (missing) console.warn(`Skipping ${name}: ${missing} is missing; ${remedy}.`);
  const readLines = () => readText(log, 'vector file').trimEnd().split(/\r?\n/);

  describe.skipIf(missing)(name, () => {
    it('matches to the last line with no options', async () => {
      const result = await diffLog(readFileSync(rom), createReadStream(log));
      expect(result).toMatchObject({ match: true, line: lines, matched: lines });
      expect(conventionsOf(result)).toMatchObject(conventions);
    });

    it('has a changed line found exactly', async () => {
      const all = readLines();
      for (const line of [1, 2, 5000, lines]) {
        const changed = all[line - 1].replace(/(?<=SP:.)./, (digit) => (digit === '0' ? '1' : '0'));
        expect(await diff(readFileSync(rom), all.with(line - 1, changed))).toMatchObject({
          match: false,
          line,
        });
      }
    });

    it('is what trace writes', () => {
      const written = [...new Trace(readFileSync(rom), { ...trace, lines }).lines()];
      expect(written).toHaveLength(lines);
      expect(readLines().findIndex((line, index) => line !== written[index])).toBe(-1);
    });
  });
}
