import type { Command } from 'commander';

export function register(program: Command): void {
  program
    .command('init')
    .description('write an adapter for your emulator, and the mcycle.json that runs it')
    .argument('<language>', 'c, cpp, rust, python, java, csharp, go or javascript')
    .argument('[folder]', 'where your emulator is', '.')
    .option('--console <name>', 'gameboy (the default) or nes')
    .action(run);
}

async function run(language: string, folder: string, flags: { console?: string }): Promise<void> {
  const { initProject } = await import('../../init/init.js');
  const { adapter, project } = initProject(language, folder, flags.console);
  process.stdout.write(`Wrote ${adapter} and ${project}.

1. Call your emulator at the places marked FILL IN. Up to number 3 is enough.
2. If a build needs more of your files, add them to "build" in ${project}.
   No shell runs it, so for a pattern such as src/*.c put the command in sh -c '...'.
3. Run "mcycle verify"${folder === '.' ? '' : ` in ${folder}`}, or "mcycle verify --watch".
`);
}
