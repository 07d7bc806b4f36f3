import { SingleBar } from 'cli-progress';
import { STOP_SIGNALS } from '../files/shutdown.js';
import { countsAgainst } from '../report/tally.js';
import type { Progress } from '../suites/verify.js';
import { Exit } from './output.js';

/** Runs `work` so that Ctrl-C aborts it in good order, and a second Ctrl-C exits at once. */
export async function interruptibly<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  let firstAt: number | undefined;
  const stop = (): void => {
    // npm passes on the Ctrl-C that the terminal has already delivered, so one press can arrive twice.
    if (performance.now() - (firstAt ??= performance.now()) > 500) process.exit(Exit.Interrupted);
    controller.abort();
  };
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  try {
    return await work(controller.signal);
  } finally {
    // The listeners stay once used, so that an echo of the signal cannot cut short the writing of results.
    if (!controller.signal.aborted) for (const signal of STOP_SIGNALS) process.off(signal, stop);
  }
}

/** Runs `work` interruptibly, with a progress bar on stderr if that is a terminal. */
export async function withProgress<T>(
  work: (controls: { signal: AbortSignal; onProgress(progress: Progress): void }) => Promise<T>,
): Promise<T> {
  return interruptibly((signal) => withProgressBar((onProgress) => work({ signal, onProgress })));
}

export async function withProgressBar<T>(
  work: (onProgress: (progress: Progress) => void) => Promise<T>,
): Promise<T> {
  const bar = new SingleBar({
    format: '{bar} {value}/{total}  {failed} failed  {emulator}',
    barsize: 30,
    barCompleteChar: '█',
    barIncompleteChar: '░',
    clearOnComplete: true,
    gracefulExit: false,
    linewrap: true,
  });
  let failed = 0;
  let isStarted = false;
  const onProgress = ({ done, total, emulator, result }: Progress): void => {
    if (result && countsAgainst(result)) failed++;
    const payload = { failed, emulator: emulator.replace(/\p{Cc}/gu, ' ') };
    if (!isStarted) bar.start(total, done, payload);
    isStarted = true;
    bar.update(done, payload);
  };
  try {
    return await work(onProgress);
  } finally {
    bar.stop();
  }
}
