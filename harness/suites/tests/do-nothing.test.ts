import { describe, expect, test } from 'vitest';
import { assembleCheck } from '../../checks/program.js';
import { MAIN, workspace } from '../../cli/tests/support.js';
import { CPUS, MODELS, consoleOfModel } from '../../consoles/index.js';
import { ModuleEmulator } from '../../emulators/module.js';
import { isReady } from '../cache.js';
import { builtInSuites } from '../catalogue.js';
import { judgeRom } from '../judge.js';
import { runTest } from '../run-test.js';
import { isVectorTest } from '../suite.js';
import { verify } from '../verify.js';
import { distinctRomTests, passesIn } from './do-nothing.js';

// Before `workspace` hides the user's cache. libretro.integration.test.ts does the same for a core.
const tests = await distinctRomTests();
const vectorSuites = (await builtInSuites()).filter(
  (suite) => isReady(suite) && suite.tests.some(isVectorTest),
);
const checks = (await builtInSuites()).flatMap((suite) =>
  suite.source ? [] : suite.tests.filter(({ check }) => check),
);
const { write } = workspace();

/** Every channel, each stuck at `value`. */
function stuck(value, models, screenOf) {
  let size;
  const registers = Object.fromEntries([...'abcdehl'].map((name) => [name, value]));
  return {
    models,
    load: (_, model) => void (size = screenOf(model)),
    runFrame() {},
    screen: () => new Uint8Array(4 * size.width * size.height).fill(value),
    peek: () => value,
    takeSerial: () => [value],
    takeBreakpoints: () => [registers],
    registers: () => registers,
    setButtons() {},
    reset() {},
  };
}

/** The values with which a test is likeliest to be fooled. */
const temptations = ({ signals, greys }) =>
  new Set([0, 255, ...greys, ...signals.map(({ pass }) => pass).filter(Number.isInteger)]);
const screens = Object.fromEntries(MODELS.map((model) => [model, consoleOfModel(model).screen]));

describe('an emulator that does nothing passes nothing', () => {
  test('whichever channels it has, and whatever they are stuck at', async () => {
    const passes = [];
    for (const each of tests) {
      for (const value of temptations(each)) {
        const all = stuck(value, MODELS, (model) => screens[model]);
        const { models, load, runFrame, setButtons, reset, ...channels } = all;
        for (const some of [
          channels,
          ...Object.entries(channels).map((entry) => Object.fromEntries([entry])),
        ]) {
          const emulator = new ModuleEmulator({ models, load, runFrame, setButtons, reset, ...some });
          // Explaining each wrong picture would take most of the time.
          if ((await (each.check ? runTest : judgeRom)(emulator, each)).status === 'pass')
            passes.push(`${each.id}: ${Object.keys(some)} at ${value}`);
        }
      }
    }
    expect(tests.map(({ id }) => id.split('/')[0])).toEqual(
      expect.arrayContaining(['bundled', 'gbmicrotest']),
    );
    expect(passes).toEqual([]);
  });

  test('in any check of the picture, though some look at only one colour', async () => {
    const emulator = new ModuleEmulator(stuck(255, MODELS, (model) => screens[model]));
    const passes = [];
    for (const each of checks.filter(({ check }) => assembleCheck(check).areas.length > 0))
      if ((await runTest(emulator, each)).status === 'pass') passes.push(each.id);
    expect([checks.length > 0, passes]).toEqual([true, []]);
  });

  const suites = [{ name: 'all', tests }];
  const module = write(
    'stuck.mjs',
    `export default (${stuck})(1, ${JSON.stringify(MODELS)}, (model) => (${JSON.stringify(screens)})[model]);`,
  );

  test.each([
    ['module:', `module:${module}`],
    ['exec:', `exec:"${process.execPath}" "${MAIN}" adapter -e "module:${module}"`],
  ])('through %s', async (_, emulator) => {
    expect(passesIn(await verify({ suites, emulators: [emulator], jobs: 1 }))).toEqual([]);
  });

  test.skipIf(process.platform === 'win32')('through cli:', async () => {
    const flat = (grey, { width, height }) =>
      write(`${grey}-${width}.rgb`, new Uint8Array(3 * width * height).fill(grey));
    for (const each of tests) {
      const emulators = [...new Set([255, ...each.greys])].map(
        (grey) => `cli:sh -c 'cp "$0" "$1"' "${flat(grey, screens[each.model])}" {screenshot} {rom} {frames}`,
      );
      const results = await verify({
        suites: [{ name: 'one', tests: [each] }],
        emulators,
        models: [each.model],
      });
      expect(passesIn(results)).toEqual([]);
    }
  });

  test.each(vectorSuites.map((suite) => [suite.name, suite]))('in the vectors of %s', async (_, suite) => {
    const cpu = (advance) =>
      new ModuleEmulator({
        cpus: CPUS.map(({ name }) => name),
        interrupts: true,
        step: ({ initial }) => ({ final: { ...initial, pc: (initial.pc + advance) & 0xffff } }),
      });
    // A public suite takes too long to read whole. Its files differ only in their opcode.
    const chosen = suite.tests.filter(
      ({ id }, index) => /^(76|f3|fb)\b/.test(id) || index % 100 === 1 || !suite.source,
    );
    for (const each of chosen) {
      expect((await runTest(cpu(0), each)).status, each.id).not.toBe('pass');
      if (/^(76|f3|fb)\b/.test(each.id))
        expect((await runTest(cpu(1), each)).status, each.id).not.toBe('pass');
    }
  });
});
