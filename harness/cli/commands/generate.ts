import { join } from 'node:path';
import type { Command } from 'commander';
import { InputError } from '../../core/input-error.js';
import { integer } from '../options.js';
import { printNote } from '../output.js';

const MOST_VECTORS = 100_000;

interface Flags {
  cpu: string;
  seed?: number;
  count?: number;
  out?: string;
}

export function register(program: Command): void {
  program
    .command('generate')
    .description('make CPU vectors from the reference model, for any opcode or interrupt scenario')
    .argument(
      '<topic...>',
      'opcodes in hexadecimal (8f, cb46), scenarios (halt-bug), "opcodes" or "interrupts"',
    )
    .option('--cpu <name>', "sm83, 6502 or nes6502; the scenarios are the SM83's", 'sm83')
    .option(
      '--seed <n>',
      'the same seed gives the same vectors, whatever is made with them (default: 1)',
      integer(0),
    )
    .option(
      '-n, --count <n>',
      'vectors in each file, up to 100,000 (default: 100, or each case of a scenario once)',
      integer(1, MOST_VECTORS),
    )
    .option(
      '-o, --out <dir>',
      'write one file for each opcode or scenario here, replacing any of that name (default: one to stdout)',
    )
    .action(run);
}

async function run(topics: string[], { cpu, out, ...options }: Flags): Promise<void> {
  const { writeAtomically } = await import('../../files/write.js');
  const { planFiles } = await import('../../vectors/generator/files.js');
  const { counted } = await import('../../core/text.js');
  const { cpuNamed } = await import('../../consoles/index.js');
  const files = planFiles(cpuNamed(cpu), topics, options);
  if (out === undefined) {
    if (files.length > 1)
      throw new InputError(`${topics.join(' ')}: makes ${files.length} files; give --out DIR`);
    process.stdout.write(files[0].text());
    return;
  }
  for (const file of files) writeAtomically(join(out, file.name), file.text(), { fsync: false });
  printNote(`Wrote ${counted(files.length, 'file')} to ${out}`);
}
