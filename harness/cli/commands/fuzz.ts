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

const JSON_HELP = `
With --json: formatVersion (1), emulator, seed, cases, seconds, replay, manifest,
warnings, interrupted, diagnoses, and
  levels    each with name, cases, failed and avoided
  findings  each with id, level, status (fail, crash or timeout), title, count,
            case (the number of the case that it was shrunk from), listing,
            detail, stderr, confirmed, files and, for a quirk, milestone`;

export function register(program: Command): void {
  program
    .command('fuzz')
    .description('search for differences from the reference, shrink them and save them as tests')
    .requiredOption('-e, --emulator <spec>', EMULATOR_HELP.replace(' (the default)', ''))
    .option('--seed <n>', 'what decides the cases (default: random)', integer(0))
    .option(
      '--seconds <n>',
      'stop after this long, once any shrinking is finished (default: 10, unless --cases is given)',
      positiveNumber,
    )
    .option('--cases <n>', 'stop after this many cases', integer(1))
    .option('-o, --out <dir>', 'where findings are saved', 'mcycle-fuzz')
    .option(
      '--only <level>',
      'only this level, such as sm83, nes6502, timer, ppu, nes-interrupts or nes-mmc1; repeatable',
      collect,
    )
    .option('-m, --model <model>', 'the model on which ROMs run (default: dmg, and nes)')
    .addOption(
      new Option('--level <level>', 'compare no more of each vector than this').choices(VECTOR_LEVELS),
    )
    .option(
      '--timeout <seconds>',
      'real time that another process may take to answer (default: 10)',
      integer(1, 86_400),
    )
    .option('--show <n>', 'findings to print in full', integer(0), 5)
    .option('--json', 'print one JSON document')
    .addHelpText('after', JSON_HELP)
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
