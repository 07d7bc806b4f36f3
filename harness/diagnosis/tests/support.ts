import { diagnoseVectors } from '../index.js';
import { createFaultyStepper } from '../../consoles/gameboy/faults/inject.js';
import { faultsNamed } from '../../consoles/facets/faults.js';
import { bundledVectorSuite } from '../../suites/bundled-vectors.js';
import { SM83 } from '../../consoles/gameboy/sm83.js';
import { readVectors } from '../../vectors/read.js';

let vectors;

export function bundledVectors() {
  return (vectors ??= bundledVectorSuite().tests.flatMap((test) => readVectors(test.vectors).vectors));
}

export function diagnoseFaults(names, level = 'bus', chosen = bundledVectors()) {
  const step = createFaultyStepper(names ? faultsNamed(names) : []);
  return diagnoseVectors(
    SM83,
    chosen.map((vector) => ({ vector, outcome: step(vector) })),
    level,
  );
}

/** What each sentence names, or its text if it names nothing. */
export const named = (sentences) => sentences.map(({ fault, text }) => fault ?? text);
