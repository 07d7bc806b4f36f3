import { statSync } from 'node:fs';
import { join } from 'node:path';
import { blamingFile } from '../files/errors.js';
import { tidyFields } from '../files/numbers.js';
import { readJson } from '../files/read.js';
import { fieldName, findViolation } from '../files/schema.js';
import { InputError } from '../core/input-error.js';
import { mergeResults } from './merge.js';
import { RESULTS_FORMAT_VERSION, type Results } from '../core/results.js';
import { runKey } from './standings.js';
import { oneLine } from '../core/text.js';

export const RESULTS_FILE = 'results.json';

/** Reads and merges what `mcycle report` is given. */
export function loadResults(paths: readonly string[]): Results {
  const files = paths.map((file) => ({ file, results: readResults(file) }));
  const results = mergeResults(files);
  const tests = results.runs.flatMap((run) => run.tests);
  if (tests.length === 0) throw new InputError(`${paths.join(', ')}: no test results to report`);
  // One shard may rightly skip all that it holds, so only here can it show that their run checked nothing.
  if (files.some((file) => file.results.shard) && tests.every((test) => test.status === 'skip'))
    throw new InputError(`${paths.join(', ')}: nothing was checked: every shard skipped all its tests`);
  return results;
}

/** Reads and checks a results file, a shard or a baseline. Given a folder, it reads the results.json there. */
export function readResults(fileOrFolder: string): Results {
  const isFolder = blamingFile(fileOrFolder, () => statSync(fileOrFolder).isDirectory());
  const path = isFolder ? join(fileOrFolder, RESULTS_FILE) : fileOrFolder;
  const value = readJson(path, 'results file');
  // As far as the fields of `runs[i].tests[j]`.
  tidyFields(value, 5);
  const problem = findShapeProblem(value) ?? findContradiction(value as Results);
  if (problem) throw new InputError(`${path}: ${oneLine(problem)}`);
  return value as Results;
}

function findShapeProblem(value: unknown): string | undefined {
  const version = (value as { formatVersion?: unknown } | null)?.formatVersion;
  if (typeof version === 'number' && version > RESULTS_FORMAT_VERSION)
    return `is in results format ${version}, and this mcycle reads up to ${RESULTS_FORMAT_VERSION}: upgrade mcycle`;
  const violation = findViolation('results', value);
  if (!violation) return undefined;
  const { path, problem } = violation;
  if (version === undefined) return `not a results file: ${fieldName(path) || 'it'} ${problem}`;
  const id = path.length > 4 && (value as Results).runs[Number(path[1])].tests[Number(path[3])].id;
  return `${typeof id === 'string' ? `test "${id}": ` : ''}${fieldName(path)} ${problem}`;
}

/** What a schema cannot state. */
function findContradiction({ shard, runs }: Results): string | undefined {
  if (shard && shard.index > shard.count) return `there is no shard ${shard.index}/${shard.count}`;
  const seenRuns = new Set<string>();
  for (const run of runs) {
    const name = `${run.suite} on ${run.emulator}`;
    if (seenRuns.has(runKey(run))) return `the run of ${name} is listed twice`;
    seenRuns.add(runKey(run));
    const seenTests = new Set<string>();
    for (const { id, order, vectors } of run.tests) {
      if (seenTests.has(id)) return `test "${id}": listed twice in ${name}`;
      seenTests.add(id);
      if (shard && order === undefined) return `test "${id}": order is missing, and a shard needs it`;
      if (vectors && vectors.passed > vectors.total)
        return `test "${id}": vectors.passed exceeds vectors.total`;
    }
  }
  return undefined;
}
