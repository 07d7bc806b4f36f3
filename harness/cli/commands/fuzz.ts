import { Option, type Command } from 'commander';
import type { FuzzOptions, FuzzResult } from '../../fuzz/fuzz.js';
import { VECTOR_LEVELS } from '../../core/results.js';
import { collect, EMULATOR_HELP, integer, positiveNumber } from '../options.js';
import { Exit, printJson, printWarning, useColour } from '../output.js';

interface Flags extends FuzzOptions {
  emulator: string;
  show: number;
  json?: boolean;
}

export function register(program: Command): void {
  program
    .command('fuzz')
    .description('search for differences from the reference, shrink them and save them as tests')
    .requiredOption('-e, --emulator <spec>', EMULATOR_HELP.replace(' (the default)', ''))
    .option('--seed <n>', 'what decides the cases (default: random)', integer(0))
    .option('--seconds <n>', 'stop after this long (default: 10, unless --cases is given)', positiveNumber)
    .option('--cases <n>', 'stop after this many cases', integer(1))
    .option('-o, --out <dir>', 'where findings are saved', 'mcycle-fuzz')
    .option(
      '--only <level>',
      'sm83, 6502, nes6502, instructions, timer, interrupts, ppu, dma or nes-instructions; repeatable',
      collect,
    )
    .option('-m, --model <model>', 'the model on which ROMs run (default: dmg, and nes)')
    .addOption(
      new Option('--level <level>', 'compare no more of each vector than this').choices(VECTOR_LEVELS),
    )
    .option('--timeout <seconds>', 'real time that another process may take to answer', integer(1, 86_400))
    .option('--show <n>', 'findings to print in full', integer(0), 5)
    .option('--json', 'print one JSON document')
    .action(run);
}

async function run(flags: Flags): Promise<void> {
  const { fuzz } = await import('../../fuzz/fuzz.js');
  const { renderFuzzSummary } = await import('../../fuzz/summary-text.js');
  const { interruptibly } = await import('../long-run.js');

  const showStatus = (text: string): unknown =>
    process.stderr.isTTY && process.stderr.write(`\r\x1b[K${text}`);
  const onProgress: FuzzOptions['onProgress'] = ({ cases, findings }) =>
    showStatus(`cases: ${cases}  findings: ${findings}`);
  const result = await interruptibly((signal) =>
    fuzz(flags.emulator, { ...flags, signal, onProgress }),
  ).finally(() => showStatus(''));
  result.warnings.forEach(printWarning);
  const replay = replayCommand(flags, result);
  if (flags.json) printJson({ ...result, replay });
  else process.stdout.write(renderFuzzSummary(result, replay, flags.show, useColour()));
  process.exitCode = result.interrupted
    ? Exit.Interrupted
    : result.findings.length > 0
      ? Exit.Failed
      : Exit.Passed;
}

function replayCommand(
  { emulator, only = [], model, level, timeout }: Flags,
  { seed, cases }: FuzzResult,
): string {
  const quote = (word: string): string =>
    /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
  const options = [
    ...Object.entries({ emulator, seed, cases: Math.max(cases, 1), model, level, timeout }),
    ...only.map((name) => ['only', name]),
  ].filter(([, value]) => value !== undefined);
  return `mcycle fuzz ${options.map(([name, value]) => `--${name} ${quote(String(value))}`).join(' ')}`;
}
