import { InputError } from '../core/input-error.js';
import { Child } from './child.js';
import { checkFolder, checkProgram, splitCommand } from './command.js';
import { BuildFailure, textOf } from './emulator.js';

const BUILD_SECONDS = 300;
const KEPT_CHARACTERS = 3000;

export async function runBuild(text: string, folder?: string, signal?: AbortSignal): Promise<void> {
  const command = splitCommand(text);
  if (command.some((word) => ['&&', '||', '|', ';', '>'].includes(word)))
    throw new InputError(`${text}: no shell runs a build command; put it in a script, or in sh -c '…'`);
  checkFolder(folder);
  checkProgram(command[0], folder);
  const child = new Child(command, ['ignore', 'pipe', 'pipe'], folder);
  // A compiler's first errors are the ones to read.
  let output = '';
  for (const stream of [child.process.stdout, child.process.stderr])
    stream
      ?.setEncoding('utf8')
      .on('data', (text: string) => (output += output.length < KEPT_CHARACTERS ? text : ''));
  let late: string | undefined;
  const timer = setTimeout(() => {
    late = `was still running after ${BUILD_SECONDS} s`;
    child.kill();
  }, 1000 * BUILD_SECONDS);
  signal?.addEventListener('abort', child.kill);
  try {
    const how = await child.started.then(() => child.ended);
    if (how)
      throw new BuildFailure(
        'crash',
        `the build failed: ${text} ${late ?? how}`,
        textOf(output.trimEnd(), KEPT_CHARACTERS),
      );
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', child.kill);
  }
}
