export type { Detected } from '../core/facets/trace-conventions.js';
export { diffLog, type DiffOptions } from './diff.js';
export { renderDiff } from './render.js';
export type * from './result.js';
export { Trace, type TraceOptions } from './trace.js';
