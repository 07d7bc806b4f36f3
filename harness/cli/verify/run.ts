import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../core/input-error.js';
import type { Results } from '../../core/results.js';
import { runBuild } from '../../emulators/build.js';
import { EmulatorFailure } from '../../emulators/emulator.js';
import type { EmulatorEntry } from '../../emulators/entry.js';
import { prepareFile, prepareFolder, writeAtomically } from '../../files/write.js';
import * as report from '../../report/index.js';
import { countsAgainst } from '../../report/tally.js';
import { verify, type Progress, type VerifyOptions } from '../../suites/verify.js';
import { withProgressBar } from '../long-run.js';
import { Exit, printJson, printNote, printWarning, useColour } from '../output.js';
import type { Plan } from './plan.js';

export interface RunHooks extends Pick<VerifyOptions, 'isUrgent'> {
  readonly signal: AbortSignal;
  readonly onBuilt?: () => void;
  readonly onProgress?: (progress: Progress) => void;
  /** Whether the run has been overtaken by a newer build, so that its results are to be dropped. */
  readonly isStale?: () => boolean;
}

/** Its presence in the report's folder says that the adapter is no longer new. */
const SELF_CHECKED = '.self-checked';

/** Builds, runs, writes the reports and prints the summary. */
export async function runPlan(plan: Plan, hooks: RunHooks): Promise<{ results: Results; exit: Exit }> {
  const { own, out, saveBaseline } = plan;
  const { signal, isUrgent } = hooks;
  const baseline = plan.baseline && report.readResults(plan.baseline.path);
  if (saveBaseline !== undefined) prepareFile(saveBaseline);
  if (own?.build) await runBuild(own.build, own.folder, signal).finally(hooks.onBuilt);
  if (own) await checkNewAdapter(own, plan, signal);

  let unfetched: readonly string[] = [];
  const seconds = new Map<string, number | undefined>();
  const results = await withProgressBar((showProgress) =>
    verify({
      ...plan.options,
      ...(own && { emulators: [{ ...own, build: undefined }] }),
      signal,
      isUrgent,
      onProgress(progress) {
        // The input is good by now, and no test has run yet.
        if (progress.done === 0) prepareFolder(out);
        seconds.set(
          JSON.stringify([progress.emulator, progress.suite, progress.result?.id]),
          progress.seconds,
        );
        showProgress(progress);
        hooks.onProgress?.(progress);
      },
      onWarning: printWarning,
      onUnfetched: (names) => (unfetched = names),
    }),
  );
  if (hooks.isStale?.()) return { results, exit: Exit.Interrupted };

  let comparison;
  let paths;
  try {
    comparison = baseline && report.compareWithBaseline(results, baseline, plan.baseline?.path);
  } catch (error) {
    if (plan.baseline?.isAsked || !(error instanceof InputError)) throw error;
  } finally {
    // A baseline that does not fit must not cost the run its results.
    paths = report.writeReports(results, out, {
      comparison,
      durations: (...test) => seconds.get(JSON.stringify(test)),
    });
  }
  const colour = useColour();
  if (plan.json) printJson({ ...results, baseline: comparison });
  else {
    process.stdout.write(report.renderTerminal(results, { colour }));
    if (comparison) process.stdout.write(`\n${report.renderComparison(comparison, { colour })}`);
    process.stdout.write(`\nReport: ${paths.html}\n`);
  }
  if (unfetched.length > 0)
    printNote(`Not cached, so not run: ${unfetched.join(', ')}. Get them with: mcycle fetch`);
  const exit = exitStatus(results, comparison?.regressed);
  if (saveBaseline === undefined || results.interrupted) return { results, exit };
  const unstarted = results.runs.find((run) => run.unstarted);
  if (unstarted)
    throw new InputError(`${saveBaseline}: not written, because ${unstarted.emulator} did not start`);
  report.writeBaseline(results, saveBaseline);
  printNote(`Saved the baseline ${saveBaseline}`);
  return { results, exit: Exit.Passed };
}

/** Runs the self-check ahead of the suites, until it has once found nothing. */
async function checkNewAdapter(
  entry: EmulatorEntry,
  { out, options }: Plan,
  signal: AbortSignal,
): Promise<void> {
  if (existsSync(join(out, SELF_CHECKED))) return;
  const { checkAdapter } = await import('../../init/self-check.js');
  const findings = await checkAdapter(entry, { ...options, signal }).catch((error: unknown) => {
    // The run itself reports an emulator that does not start.
    if (!(error instanceof EmulatorFailure)) throw error;
    return [];
  });
  if (signal.aborted) return;
  const slips = findings.flatMap(({ slip }) => slip ?? []);
  for (const slip of slips) printWarning(`self-check: ${slip}`);
  if (findings.length > 0 && slips.length === 0) writeAtomically(join(out, SELF_CHECKED), '');
}

function exitStatus({ runs, interrupted, shard }: Results, regressed?: boolean): Exit {
  if (interrupted) return Exit.Interrupted;
  const tests = runs.flatMap((run) => run.tests);
  // One shard may rightly hold nothing that the emulator can run; merging the shards checks the whole.
  const idle = runs.find(({ emulator }) =>
    runs.every((run) => run.emulator !== emulator || run.tests.every(({ status }) => status === 'skip')),
  );
  if (idle && !(shard && shard.count > 1)) {
    const problem = `nothing was checked on ${idle.emulator}: ${idle.tests[0]?.reason}`;
    if (tests.every(({ status }) => status === 'skip')) throw new InputError(problem);
    printWarning(problem);
  }
  const failed = regressed ?? tests.some(countsAgainst);
  return failed ? Exit.Failed : Exit.Passed;
}
