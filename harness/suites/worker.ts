/** A worker thread that runs tests on mcycle's own model. */
import type { Emulator } from '../emulators/emulator.js';
import { openEmulator } from '../emulators/open.js';
import { InputError } from '../core/input-error.js';
import type { Engine } from '../core/engines.js';
import { runTimed, type TestOptions, type TimedResult } from './run-test.js';
import type { Test } from './suite.js';

export interface Task {
  readonly spec: string;
  readonly engine?: Engine;
  readonly test: Test;
  readonly options: Omit<TestOptions, 'signal'>;
}

/** An error loses its class between threads, so bad input comes back as a value. */
export type TaskOutcome = TimedResult | { readonly inputError: string };

/** A pool serves one specification. */
let emulator: Promise<Emulator> | undefined;

export default async function runTask({ spec, engine, test, options }: Task): Promise<TaskOutcome> {
  try {
    return await runTimed(await (emulator ??= openEmulator(spec, { engine })), test, options);
  } catch (error) {
    if (error instanceof InputError) return { inputError: error.message };
    throw error;
  }
}
