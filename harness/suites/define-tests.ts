import type { Emulator } from '../emulators/emulator.js';
import { ModuleEmulator, type EmulatorModule } from '../emulators/module.js';
import { openEmulator } from '../emulators/open.js';
import { readStepReply } from '../emulators/replies.js';
import type { TestResult } from '../core/results.js';
import type { StepOutcome, StepRequest } from '../core/vector.js';
import { runTest, type TestOptions } from './run-test.js';
import { assumedModels, selectTests, type Selection } from './select.js';

/** The part of vitest that is used. Pass `{ describe, test, afterAll }`. */
export interface TestFramework {
  describe(name: string, body: () => void): unknown;
  test(
    name: string,
    body: (context: { skip(reason?: string): void }) => Promise<void>,
    timeout: number,
  ): unknown;
  afterAll(body: () => Promise<void>): unknown;
}

export interface SuiteTestOptions extends Selection, Pick<TestOptions, 'level' | 'exact'> {
  /** A module runs in the test's own process, where coverage and the debugger reach it. Text is a specification. */
  readonly emulator: EmulatorModule | string;
  /** The ids of tests that are known to fail. Each then fails if it passes, so that the list stays true. */
  readonly knownFailures?: readonly string[];
}

const TEST_MILLISECONDS = 600_000;

/** Declares a test case for each test of some suites. Await it at the top level of a test file. */
export async function defineSuiteTests(
  { describe, test, afterAll }: TestFramework,
  options: SuiteTestOptions,
): Promise<void> {
  const { emulator: given, knownFailures = [] } = options;
  const { suites } = await selectTests(options);
  let opened: Promise<Emulator> | undefined;
  let checked = 0;
  let skipped: TestResult | undefined;
  for (const suite of suites) {
    describe(suite.name, () => {
      for (const each of suite.tests) {
        const body = async (context: { skip(reason?: string): void }): Promise<void> => {
          opened ??=
            typeof given === 'string'
              ? openEmulator(given, { models: assumedModels(suites, options.models) })
              : Promise.resolve(new CheckedModule(given));
          const result = await runTest(await opened, each, options);
          if (result.status === 'skip') return context.skip((skipped = result).reason);
          if (result.faulty && result.status !== 'pass') return context.skip(result.reason);
          checked++;
          const isKnown = knownFailures.includes(each.id);
          if (result.status !== 'pass' && !isKnown) throw new Error(describeFailure(result));
          if (result.status === 'pass' && isKnown)
            throw new Error('passes now: take it out of knownFailures');
        };
        test(each.id, body, TEST_MILLISECONDS);
      }
    });
  }
  afterAll(async () => {
    await (await opened?.catch(() => undefined))?.close();
    if (skipped && checked === 0) throw new Error(`nothing was checked: ${skipped.reason}`);
  });
}

/** Copies requests and checks answers as the protocol does, so a module scores the same here as in `verify`. */
class CheckedModule extends ModuleEmulator {
  override step(
    cpu: string,
    requests: readonly StepRequest[],
    onOutcome: (outcome: StepOutcome) => void,
  ): Promise<void> {
    const copies = requests.map(({ initial, steps }) => structuredClone({ initial, steps }));
    return super.step(cpu, copies, (outcome) =>
      onOutcome(readStepReply(JSON.parse(JSON.stringify(outcome)))),
    );
  }
}

function describeFailure({ status, reason, message, stderr, vectors }: TestResult): string {
  const samples = (vectors?.failures ?? []).map((failure) => `${failure.name}: ${failure.message}`);
  return [`${status}: ${reason}`, message, ...samples, stderr].filter(Boolean).join('\n\n');
}
