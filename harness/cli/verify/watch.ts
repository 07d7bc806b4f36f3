import { InputError } from '../../core/input-error.js';
import type { Results } from '../../core/results.js';
import { counted } from '../../core/text.js';
import { BuildFailure } from '../../emulators/emulator.js';
import { countsAgainst } from '../../report/tally.js';
import type { Progress } from '../../suites/verify.js';
import { FileWatch } from '../../suites/watch.js';
import { Exit, printBuildFailure, printError, printNote } from '../output.js';
import type { Plan } from './plan.js';
import { runPlan } from './run.js';

const LISTED = 5;

/** Runs until `signal`, starting again whenever the emulator's files change, even in the middle of a run. */
export async function watchRuns(replan: () => Plan, signal: AbortSignal): Promise<void> {
  let plan = replan();
  if (new FileWatch(plan.options.emulators, plan.watch).isEmpty)
    throw new InputError(
      'nothing to watch: give an --emulator whose command names a file, or "watch" in mcycle.json',
    );
  let failures = new Set<string>();
  while (!signal.aborted) {
    const files = new FileWatch(plan.options.emulators, plan.watch);
    const round = new AbortController();
    const stop = (): void => round.abort();
    signal.addEventListener('abort', stop);
    let change: Promise<void> | undefined;
    const follow = (): Promise<void> => (change ??= files.change(signal).then(stop));
    try {
      plan = replan();
      if (!plan.own?.build) void follow();
      const { results } = await runPlan(plan, {
        signal: round.signal,
        onBuilt() {
          files.acceptBuild();
          void follow();
        },
        isUrgent: (suite, id) => failures.has(`${suite}/${id}`),
        onProgress: earlyNews(failures),
        isStale: () => round.signal.aborted,
      });
      if (!round.signal.aborted) failures = failuresOf(results);
    } catch (error) {
      if (error instanceof BuildFailure) printBuildFailure(error);
      else if (error instanceof InputError) printError(error.message);
      else throw error;
    }
    if (!round.signal.aborted) printNote('Waiting for a change. Ctrl-C stops.');
    await follow();
    signal.removeEventListener('abort', stop);
    if (!signal.aborted) process.stderr.write(`\n${'─'.repeat(40)}\n`);
  }
  process.exitCode = Exit.Interrupted;
}

function failuresOf({ runs }: Results): Set<string> {
  return new Set(
    runs.flatMap(({ suite, tests }) => tests.filter(countsAgainst).map(({ id }) => `${suite}/${id}`)),
  );
}

/** Says what became of the last run's failures as soon as they have all run. */
function earlyNews(failures: ReadonlySet<string>): (progress: Progress) => void {
  const waiting = new Set(failures);
  const fixed: string[] = [];
  return ({ suite, result }) => {
    if (!result || !waiting.delete(`${suite}/${result.id}`)) return;
    if (result.status === 'pass') fixed.push(result.id);
    if (waiting.size > 0) return;
    const names = fixed.slice(0, LISTED).join(', ') + (fixed.length > LISTED ? ', …' : '');
    // The progress bar has the line.
    if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
    printNote(`Fixed ${fixed.length} of ${counted(failures.size, 'failure')}${names && `: ${names}`}`);
  };
}
