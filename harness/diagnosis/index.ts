export { EvidenceCollector } from './collector.js';
export { diagnoseRuns } from './results.js';
export { diagnoseFindings, diagnoseVectors } from './vectors.js';
export type { Sentence } from '../core/words.js';
