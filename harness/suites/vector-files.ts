import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { DEFAULT_EMULATOR } from '../emulators/open.js';
import { blamingFile } from '../files/errors.js';
import { InputError } from '../core/input-error.js';
import {
  VECTOR_LEVELS,
  type Diagnosis,
  type Results,
  type TestResult,
  type VectorLevel,
} from '../core/results.js';
import { verify, type VerifyOptions } from './verify.js';
import { readVectors } from '../vectors/read.js';

export interface VectorRunOptions extends Pick<
  VerifyOptions,
  'jobs' | 'level' | 'samples' | 'timeout' | 'signal' | 'onProgress'
> {
  readonly emulator?: string;
  /** `sm83`, `6502` or `nes6502`. By default, each file's contents say. */
  readonly cpu?: string;
}

export interface VectorSummary {
  readonly total: number;
  readonly passed: number;
  readonly failed: number;
  /** The weakest level at which any file was checked. */
  readonly level: VectorLevel;
  /** What is wrong, in sentences. */
  readonly diagnoses: readonly Diagnosis[];
  /** The first few of each file, and any crash or timeout. */
  readonly failures: readonly VectorFailure[];
  /** Files that the emulator cannot run. Their vectors are not in `total`. */
  readonly skipped: readonly { file: string; reason?: string }[];
  /** The same run as `verify` would record it, with one test for each file. */
  readonly results: Results;
}

export interface VectorFailure {
  readonly file: string;
  /** The vector's name, or `crash` or `timeout`. */
  readonly name: string;
  readonly message: string;
}

const VECTOR_FILE = /\.json(\.gz)?$/i;

/** Runs vector files, and all those in any folders, on one emulator. */
export async function runVectors(
  paths: readonly string[],
  options: VectorRunOptions = {},
): Promise<VectorSummary> {
  const tests = findVectorFiles(paths).map((path) => ({ id: path, vectors: { path }, cpu: options.cpu }));
  const emulators = [options.emulator ?? DEFAULT_EMULATOR];
  const results = await verify({ ...options, suites: [{ name: 'vectors', tests }], emulators });
  const files = results.runs[0].tests;
  const counts = files.flatMap(({ vectors }) => vectors ?? []);
  const total = files.reduce((sum, file) => sum + countVectors(file, options.cpu), 0);
  const passed = counts.reduce((sum, count) => sum + count.passed, 0);
  const failures = files.flatMap(failuresOf);
  const skipped = files
    .filter(({ status }) => status === 'skip')
    .map(({ id, reason }) => ({ file: id, reason }));
  if (skipped.length === tests.length) throw new InputError(`nothing was checked: ${skipped[0].reason}`);
  const level = VECTOR_LEVELS.find((each) => counts.some((count) => count.level === each)) ?? 'state';
  const { diagnoses = [] } = results;
  return { total, passed, failed: total - passed, level, diagnoses, failures, skipped, results };
}

/** An emulator that never started has failed the vectors, though their file was not opened for it. */
function countVectors({ id: path, status, vectors }: TestResult, cpu: string | undefined): number {
  if (status === 'skip') return 0;
  return vectors?.total ?? readVectors({ path }, cpu).vectors.length;
}

export function findVectorFiles(paths: readonly string[]): string[] {
  const files = paths.flatMap((path) => {
    if (!blamingFile(path, () => statSync(path)).isDirectory()) return [path];
    const found = filesBelow(path);
    if (found.length === 0) throw new InputError(`${path}: holds no .json or .json.gz files`);
    return found;
  });
  // A pipe has no real path.
  const identity = (file: string): string =>
    statSync(file, { throwIfNoEntry: false })?.isFile() ? realpathSync(file) : file;
  return [...new Map(files.map((file) => [identity(file), file])).values()];
}

/** Leaves out a suite's manifest and hidden names: `.git`, and the `._00.json` that macOS leaves in archives. */
function filesBelow(folder: string): string[] {
  return blamingFile(folder, () => readdirSync(folder, { withFileTypes: true }))
    .filter(({ name }) => !name.startsWith('.') && name !== 'manifest.json')
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? filesBelow(path) : VECTOR_FILE.test(entry.name) ? [path] : [];
    });
}

function failuresOf({ id: file, status, reason, stderr, vectors }: TestResult): VectorFailure[] {
  const samples = (vectors?.failures ?? []).map((sample) => ({ file, ...sample }));
  if (status !== 'crash' && status !== 'timeout') return samples;
  return [{ file, name: status, message: [reason, stderr].filter(Boolean).join('\n') }, ...samples];
}
