import { hex } from '../../model/bits.js';
import { counted, formatCount, oneLine } from '../core/text.js';
import type { BenchResults, BenchRow } from './bench.js';

const HEADINGS = ['Emulator', 'Speed', 'Slowest–fastest', 'Ratio', 'Peak memory', 'Screen'];

/** Markdown that also reads well in a terminal. */
export function renderBench({ version, machine, frames, rounds, workloads }: BenchResults): string {
  const method = `Speeds are multiples of real time over ${counted(frames, 'frame')}: the median of ${counted(rounds, 'round')}.`;
  const sections = workloads.map(({ name, model, rows }) =>
    [`## ${name} (${model})`, table([HEADINGS, ...rows.map(cells)]), ...hottest(rows)].join('\n\n'),
  );
  return `${[`# mcycle ${version} on ${machine}`, method, ...sections].join('\n\n')}\n`;
}

function cells(row: BenchRow): string[] {
  const {
    emulator,
    engine,
    audio,
    name,
    version,
    status,
    reason,
    speed,
    speeds = [],
    ratio,
    peakBytes,
  } = row;
  const who = engine
    ? `mcycle, ${engine}, audio ${audio ? 'on' : 'off'}`
    : name
      ? `${name} ${version ?? ''}`
      : emulator;
  return [
    who.trim(),
    speed ? `${speed.toFixed(1)}×` : '',
    speed ? `${Math.min(...speeds).toFixed(1)}–${Math.max(...speeds).toFixed(1)}` : '',
    ratio?.toFixed(2) ?? '',
    peakBytes ? `${Math.round(peakBytes / 1e6)} MB` : '',
    {
      ok: row.strayPixels ? `reached, ${counted(row.strayPixels, 'pixel')} off` : 'reached',
      'wrong-screen': 'WRONG',
      failed: `FAILED: ${reason}`,
      skipped: `skipped: ${reason}`,
    }[status],
  ].map((cell) => oneLine(cell).replace(/[\\|<[`]/g, '\\$&'));
}

function table([headings, ...rows]: string[][]): string {
  const widths = headings.map((heading, column) =>
    Math.max(heading.length, ...rows.map((row) => row[column].length)),
  );
  const isText = (column: number): boolean => column === 0 || column === headings.length - 1;
  const line = (row: string[]): string =>
    `| ${row.map((cell, column) => (isText(column) ? cell.padEnd(widths[column]) : cell.padStart(widths[column]))).join(' | ')} |`;
  const rule = widths.map((width, column) => '-'.repeat(width - 1) + (isText(column) ? '-' : ':'));
  return [headings, rule, ...rows].map(line).join('\n');
}

function hottest(rows: readonly BenchRow[]): string[] {
  const blocks = rows.find((row) => row.hottestBlocks?.length)?.hottestBlocks ?? [];
  const lines = blocks.map(
    ({ bank, address, instructions, entries, dots }) =>
      `- \`${hex(bank)}:${hex(address, 4)}\`, ${counted(instructions, 'instruction')}: ${formatCount(dots)} dots in ${counted(entries, 'entry', 'entries')}`,
  );
  return lines.length > 0 ? ['Hottest translated blocks:', lines.join('\n')] : [];
}
