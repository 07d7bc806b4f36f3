import { describe, expect, it } from 'vitest';
import { diagnoseRuns } from '../../diagnosis/index.js';
import { openFaulty } from '../faulty.js';
import { GAME_BOY_FAULTS } from '../../consoles/gameboy/faults/index.js';
import { NES_FAULTS } from '../../consoles/nes/faults/index.js';
import { bundledVectorSuite } from '../../suites/bundled-vectors.js';
import { bundledNesSuite, bundledSuite } from '../../suites/bundled.js';
import { runTest } from '../../suites/run-test.js';
import { shellWord } from '../../core/command-line.js';
import { verify } from '../../suites/verify.js';
import { bundledVectors, diagnoseFaults, named } from '../../diagnosis/tests/support.js';
import { MAIN } from '../../cli/tests/support.js';

const FAULTS = GAME_BOY_FAULTS.faults;
const CPU_FAULTS = FAULTS.filter(({ kind }) => kind === 'cpu');
const roms = bundledSuite();
const vectors = bundledVectorSuite();

/** The first of each pair leaves the second nothing to act on. */
const HIDDEN = ['ei-immediate+ei-survives-dispatch', 'ei-immediate+halt-bug-in-handler'];

async function diagnoseThroughExec(names) {
  const command = [process.execPath, MAIN, 'adapter', '--emulator', `fault:${names}`]
    .map(shellWord)
    .join(' ');
  const results = await verify({ suites: [vectors], emulators: [`exec:${command}`], jobs: 1, timeout: 60 });
  return named(results.diagnoses ?? []);
}

describe('the bundled ROMs alone', () => {
  it.each(FAULTS)('catch $name, and name it first', async ({ name }) => {
    const emulator = openFaulty(name);
    const tests = [];
    for (const test of roms.tests) tests.push(await runTest(emulator, test));
    const diagnoses = diagnoseRuns([{ emulator: 'mine', suite: roms.name, tests }]);
    expect(diagnoses.slice(0, 3).map(({ fault }) => fault)).toContain(name);
    expect(diagnoses.filter(({ fault = name }) => fault !== name)).toEqual([]);
  });
});

describe("the NES's checks alone", () => {
  const { name: suite, tests: all } = bundledNesSuite();

  // The checks of its rule, and then any that could block those.
  it.each(NES_FAULTS.faults)('catch $name, and name it first', async ({ name, rule }) => {
    const emulator = openFaulty(name);
    const tests = [];
    const own = all.filter(({ rules }) => rules.includes(rule));
    for (const test of own) tests.push(await runTest(emulator, test));
    const needs = tests.flatMap(({ check }) => check?.needs ?? []);
    for (const test of all.filter((each) => needs.includes(each.id) && !own.includes(each)))
      tests.push(await runTest(emulator, test));
    const diagnoses = diagnoseRuns([{ emulator: 'mine', suite, tests }]);
    expect(diagnoses.slice(0, 3).map(({ fault }) => fault)).toContain(name);
    expect(diagnoses.filter(({ fault = name }) => fault !== name)).toEqual([]);
  });
});

describe('the bundled vectors', () => {
  it.each([
    ...CPU_FAULTS.map(({ name }) => name),
    'adc-half-carry+no-halt-bug',
    'z80-timings+push-low-first',
    'ei-immediate+free-dispatch',
  ])('name %s through exec:', async (names) => {
    expect(await diagnoseThroughExec(names)).toEqual(names.split('+'));
  });

  it('name every pair of CPU faults', () => {
    // Only an instruction that some fault touches can tell them apart.
    const chosen = bundledVectors().filter(
      ({ name }) => !/^([4-7b].|8[0-7]|9[0-7]|a[89a-f]|cb [013].|cb [4-7][^6e]|cb [89a-f].) \d+$/.test(name),
    );
    const pairs = CPU_FAULTS.flatMap((a, i) => CPU_FAULTS.slice(i + 1).map((b) => `${a.name}+${b.name}`));
    const found = pairs.map((pair) => named(diagnoseFaults(pair, 'bus', chosen)).join('+'));
    expect(found).toEqual(pairs.map((pair) => (HIDDEN.includes(pair) ? pair.split('+')[0] : pair)));
  });
});
