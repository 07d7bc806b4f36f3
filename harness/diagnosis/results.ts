import type { Diagnosis, Run } from '../core/results.js';
import { groupBy, type Sentence } from '../core/words.js';
import { CPUS } from '../consoles/index.js';
import { identify } from './identify.js';
import { knowledgeOf } from '../consoles/facets/diagnosis.js';
import { diagnoseRoms } from './roms.js';
import { diagnoseFindings } from './vectors.js';

/** Beyond the known mistakes, so many sentences about vectors lead a report. */
const MOST_DESCRIPTIONS = 8;

/**
 * What is wrong with each emulator. It is worked out from the tests' results and nothing else, so merged
 * shards get the very diagnosis of the whole run.
 */
export function diagnoseRuns(runs: readonly Run[]): Diagnosis[] {
  const measured = runs
    .filter(({ published }) => !published)
    .map((run) => ({ ...run, tests: run.tests.filter(({ faulty }) => !faulty) }));
  return [...groupBy(measured, ({ emulator }) => emulator)].flatMap(([emulator, own]) =>
    diagnoseEmulator(own).map((sentence) => ({ emulator, ...sentence })),
  );
}

function diagnoseEmulator(runs: readonly Run[]): Sentence[] {
  const evidence = runs.flatMap(({ tests }) => tests.flatMap(({ vectors }) => vectors?.evidence ?? []));
  const sentences: Sentence[] = [];
  const ruledOut = new Set<string>();
  for (const cpu of CPUS) {
    const findings = evidence.flatMap((each) => (each.cpu === cpu.name ? each.findings : []));
    sentences.push(...diagnoseFindings(cpu, findings));
    for (const name of identify(findings, knowledgeOf(cpu).faults).ruledOut) ruledOut.add(name);
  }
  return [...leading(sentences), ...diagnoseRoms(runs, { sentences, ruledOut })];
}

function leading(sentences: Sentence[]): Sentence[] {
  const unshown = sentences.filter(({ fault, suspects }) => !fault && !suspects).slice(MOST_DESCRIPTIONS);
  if (unshown.length < 2) return sentences;
  const rest = { text: `${unshown.length} smaller groups of failing vectors are left to the list of tests.` };
  return [...sentences.filter((sentence) => !unshown.includes(sentence)), rest];
}
