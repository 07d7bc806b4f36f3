import { type Command, InvalidArgumentError } from 'commander';
import type { TraceOptions } from '../trace/trace.js';

export interface StartFlags {
  model?: string;
  bootRom?: string;
  entry?: number;
  ly?: string;
  dispatchLines?: string;
  haltLines?: string;
}

/** The options that `trace` and `diff` share. */
export function addStartOptions(command: Command): Command {
  return command
    .option('-m, --model <model>', 'dmg, mgb, sgb, cgb…')
    .option('--boot-rom <file>', 'start from a boot ROM of your own')
    .option('--entry <hex>', 'start at this address, such as C000 for nestest', address)
    .option('--ly <how>', "real, or fixed at $90 as in Gameboy Doctor's logs")
    .option('--dispatch-lines <how>', 'lines for an interrupt dispatch: none, extra or merged');
}

export async function readStart(
  path: string,
  flags: StartFlags,
): Promise<{ rom: Uint8Array; options: TraceOptions }> {
  const { readBytes } = await import('../files/read.js');
  const { readRom } = await import('../files/rom.js');
  const { model, entry, ly } = flags;
  const { bytes: rom, name } = readRom(path, model);
  const bootRom = flags.bootRom === undefined ? undefined : readBytes(flags.bootRom, 'boot ROM');
  const conventions = { ly, 'dispatch-lines': flags.dispatchLines, 'halt-lines': flags.haltLines };
  return { rom, options: { romName: name, model, bootRom, entry, conventions } };
}

function address(text: string): number {
  const [, digits] = /^(?:0x|\$)?([0-9a-f]{1,4})$/i.exec(text.trim()) ?? [];
  if (digits === undefined) throw new InvalidArgumentError('Give a hexadecimal address, such as C000.');
  return parseInt(digits, 16);
}
