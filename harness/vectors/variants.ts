import { resolve, sep } from 'node:path';
import { compareVector } from './compare.js';
import type { CpuDescription, Vector } from '../core/vector.js';

/** Enough that a few wrong vectors cannot decide. */
const MOST_VOTES = 32;

/**
 * Chooses among CPUs that share a file format, as the 6502 and the NES's do. Vectors that only one of them
 * passes decide. If there are none the file suits them all, and one that its folder is named for comes first.
 */
export function suitableCpus(
  cpus: readonly CpuDescription[],
  vectors: readonly Vector[],
  path: string,
): CpuDescription[] {
  const folders = resolve(path).toLowerCase().split(sep);
  const candidates = cpus
    .map((cpu) => ({ cpu, step: cpu.createStepper(), votes: 0 }))
    .sort((a, b) => folders.lastIndexOf(b.cpu.name) - folders.lastIndexOf(a.cpu.name));
  for (const vector of vectors) {
    const passing = candidates.filter(
      ({ cpu, step }) => compareVector(cpu, vector, step(vector), 'state').length === 0,
    );
    if (passing.length === 1 && ++passing[0].votes === MOST_VOTES) break;
  }
  const best = candidates.reduce((most, each) => (each.votes > most.votes ? each : most));
  return best.votes > 0 ? [best.cpu] : candidates.map(({ cpu }) => cpu);
}
