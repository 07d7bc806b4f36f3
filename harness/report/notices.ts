import type { Results } from '../core/results.js';

/** What a reader must know before trusting the totals. */
export function notices({ shard, interrupted }: Results): string[] {
  const lines: string[] = [];
  if (interrupted) lines.push('The run was interrupted, so these results are incomplete.');
  if (shard)
    lines.push(
      `This is shard ${shard.index} of ${shard.count}. \`mcycle report\` merges the shards of a run.`,
    );
  return lines;
}
