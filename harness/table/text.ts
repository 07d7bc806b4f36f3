import { oneLine } from '../core/text.js';
import type { Audit } from './audit.js';

const MAX_LISTED = 12;

/** An audit as the terminal shows it: the errors in columns, then the totals. */
export function renderAudit({
  cpu,
  errors,
  rows,
  wrongRows,
  checked,
  cycleUnits,
  lessSpecific,
  missing,
}: Audit): string {
  const table = [
    ['Line', 'Opcode', 'Instruction', 'Field', 'Chart', 'Should be'],
    ...errors.map((e) => [`${e.line}`, e.opcode, e.instruction, e.field, oneLine(e.found), e.expected]),
  ];
  const widths = table[0].map((_, column) => Math.max(...table.map((cells) => cells[column].length)));
  const aligned = table.map((cells) =>
    cells
      .map((cell, column) => cell.padEnd(widths[column]))
      .join('  ')
      .trimEnd(),
  );
  const units = cycleUnits.length > 0 ? `; cycles read as ${cycleUnits.join('- and ')}-cycles` : '';
  return [
    ...(errors.length > 0 ? [...aligned, ''] : []),
    `Wrong rows: ${wrongRows} of ${rows} (${checked} ${cpu} values checked${units}).`,
    ...list('Right, but less specific than they could be', lessSpecific),
    ...list('Not in the chart', missing),
  ].join('\n');
}

function list(title: string, opcodes: readonly string[]): string[] {
  const more = opcodes.length > MAX_LISTED ? ` and ${opcodes.length - MAX_LISTED} more` : '';
  return opcodes.length > 0 ? [`${title}: ${opcodes.slice(0, MAX_LISTED).join(', ')}${more}.`] : [];
}
