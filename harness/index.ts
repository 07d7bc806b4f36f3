export type {
  Capabilities,
  Emulator,
  EmulatorOptions,
  Feature,
  LoadRequest,
  Observation,
  RunRequest,
} from './emulators/emulator.js';
export { EmulatorFailure } from './emulators/emulator.js';
export type { EmulatorEntry } from './emulators/entry.js';
export type { EmulatorModule } from './emulators/module.js';
export { openEmulator } from './emulators/open.js';
export type { Image } from './files/png.js';
export { InputError } from './core/input-error.js';
export {
  compareWithBaseline,
  loadResults,
  readResults,
  writeReports,
  type BaselineComparison,
} from './report/index.js';
export type { Diagnosis, Results, Run, Shard, Status, TestResult, VectorLevel } from './core/results.js';
export { bench, type BenchOptions, type BenchResults, type BenchRow } from './bench/bench.js';
export type { Engine } from './core/engines.js';
export { runRom, type RunOptions, type RunOutcome } from './run/run-rom.js';
export { defineSuiteTests, type SuiteTestOptions, type TestFramework } from './suites/define-tests.js';
export { fetchSuites, type FetchedSuite, type FetchOptions } from './suites/fetch.js';
export { verify, type Progress, type VerifyOptions } from './suites/verify.js';
export {
  runVectors,
  type VectorFailure,
  type VectorRunOptions,
  type VectorSummary,
} from './suites/vector-files.js';
export type { BusCycle, CpuState, RamCell, Registers, StepRequest, StepResult } from './core/vector.js';
export { AssemblyError, assembleRom, type AssembledRom } from './assembler/index.js';
export { fuzz, type FuzzOptions, type FuzzResult } from './fuzz/fuzz.js';
export { diffLog, type DiffOptions, type DiffResult } from './trace/index.js';
