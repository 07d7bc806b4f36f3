import type { Command } from 'commander';
import { printable } from '../../core/text.js';
import { systemCause } from '../../files/errors.js';
import type { RunOptions } from '../../run/run-rom.js';
import { engineOption, integer } from '../options.js';
import { Exit, printError, printJson, printNote, printWarning } from '../output.js';

export function register(program: Command): void {
  program
    .command('run')
    .description('run a ROM on the reference with no window, printing its serial output')
    .argument('<rom>')
    .option('-m, --model <model>', "dmg, mgb, sgb, cgb, nes… (default: what the ROM's header asks for)")
    .option('-n, --frames <n>', 'frames to run (default: 600)', integer(0))
    .option('--screenshot <png>', 'write the last frame')
    .option('--wav <file>', 'write the sound, in 16 bits at 48 kHz')
    .option('--boot-rom <file>', 'start from a boot ROM of your own')
    .option('--save <file>', 'the battery save (default: beside the ROM, as .sav)')
    .option('--no-save', 'neither read nor write a battery save')
    .option('--load-state <file>', 'start from a snapshot of the same ROM and model')
    .option('--save-state <file>', 'write a snapshot at the end')
    .addOption(engineOption())
    .option('--json', 'print { model, frames, serial, written }')
    .action(run);
}

async function run(rom: string, flags: RunOptions & { json?: boolean }): Promise<void> {
  const { runRom } = await import('../../run/run-rom.js');
  const { interruptibly } = await import('../long-run.js');
  // A reader that stops early (`| head`), or a full disk, must not cost the run its save and screenshot.
  process.stdout.removeAllListeners('error').on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE' || process.exitCode) return;
    printError(`standard output: ${systemCause(error) ?? error.message}`);
    process.exitCode = Exit.BadInput;
  });
  let serial = '';
  let isMidLine = false;
  const onSerial = (bytes: Uint8Array): void => {
    if (bytes.length > 0) isMidLine = bytes.at(-1) !== 0x0a;
    if (flags.json) serial += Buffer.from(bytes).toString('latin1');
    else
      process.stdout.write(process.stdout.isTTY ? printable(Buffer.from(bytes).toString('latin1')) : bytes);
  };
  await interruptibly(async (signal) => {
    const { model, frames, written } = await runRom(rom, {
      ...flags,
      signal,
      onSerial,
      onWarning: printWarning,
    });
    if (isMidLine && process.stdout.isTTY && !flags.json) process.stderr.write('\n');
    if (flags.json) printJson({ model, frames, serial, written });
    else
      printNote(
        `Ran ${frames} frames on ${model}${written.length > 0 ? `; wrote ${written.join(', ')}` : ''}`,
      );
    if (signal.aborted) process.exitCode = Exit.Interrupted;
  });
}
