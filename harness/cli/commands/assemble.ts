import { resolve } from 'node:path';
import { InvalidArgumentError, type Command } from 'commander';
import { InputError } from '../../core/input-error.js';
import { collect, integer } from '../options.js';
import { printNote } from '../output.js';

interface Options {
  out?: string;
  system?: string;
  include?: string[];
  define?: Record<string, number>;
  title?: string;
  type?: number;
  ram?: number;
  cgb?: boolean;
}

export function register(program: Command): void {
  program
    .command('assemble')
    .description('assemble SM83 or 6502 source into a Game Boy or NES cartridge and a .sym file')
    .argument('<source>', 'an assembly file')
    .argument('[more...]', 'further sources, to be linked with it')
    .option('-o, --out <rom>', 'where to write the ROM (default: beside the source, as .gb or .nes)')
    .option('--system <name>', "gameboy or nes (default: what the source's instructions are for)")
    .option('-I, --include <dir>', 'another folder to search for INCLUDE and INCBIN; repeatable', collect)
    .option('-D, --define <name[=n]>', 'define a constant (default value: 1); repeatable', definition)
    .option('--title <text>', 'Game Boy: the title in the header')
    .option('--type <byte>', 'Game Boy: the cartridge type at $0147, such as 0x1B', integer(0, 255))
    .option('--ram <kib>', 'Game Boy: cartridge RAM: 0, 8, 32, 64 or 128', integer(0, 128))
    .option('--cgb', 'Game Boy: mark the cartridge as using Color features')
    .action(async (source: string, more: string[], options: Options) => {
      const { out, system, include, define, title, type, ram, cgb } = options;
      const { assembleFile, writeRom } = await import('../../assembler/files.js');
      const assembled = assembleFile(source, {
        system,
        linkedFiles: more,
        includeFolders: include,
        defines: define,
        title,
        type,
        ramSize: ram === undefined ? undefined : ram * 1024,
        cgb: cgb ? 0x80 : undefined,
      });
      assembled.messages.forEach((message) => printNote(message));
      if (out && more.some((each) => resolve(each) === resolve(out)))
        throw new InputError(`${out}: is one of the sources, and would be overwritten`);
      const written = writeRom(assembled, source, out);
      console.log(`Wrote ${written.rom} (${assembled.rom.length >> 10} KiB) and ${written.symbols}`);
    });
}

function definition(text: string, earlier: Record<string, number> = {}): Record<string, number> {
  const [, name, digits = '1'] = /^([a-z_]\w*)(?:=(.+))?$/i.exec(text) ?? [];
  const value = Number(digits.replace('$', '0x'));
  if (!name || !Number.isInteger(value)) throw new InvalidArgumentError('Give NAME or NAME=NUMBER.');
  return { ...earlier, [name]: value };
}
