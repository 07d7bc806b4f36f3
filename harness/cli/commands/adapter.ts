import type { Command } from 'commander';
import { EMULATOR_HELP } from '../options.js';

export function register(program: Command): void {
  program
    .command('adapter')
    .description('serve the reference over the exec: protocol on stdin and stdout')
    .option('-e, --emulator <spec>', `serve another emulator: ${EMULATOR_HELP}`)
    .action(run);
}

async function run({ emulator: spec }: { emulator?: string }): Promise<void> {
  const { DEFAULT_EMULATOR, openEmulator } = await import('../../emulators/open.js');
  const { serveEmulator } = await import('../../emulators/protocol.js');
  const { InputError } = await import('../../core/input-error.js');
  if (spec?.startsWith('cli:'))
    throw new InputError(`${spec}: cannot be served, as it cannot be paused between frames`);
  const emulator = await openEmulator(spec ?? DEFAULT_EMULATOR);
  await serveEmulator(emulator, process.stdin, process.stdout).finally(() => emulator.close());
}
