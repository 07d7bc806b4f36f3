import { diagnoseRuns } from '../diagnosis/results.js';
import { InputError } from '../core/input-error.js';
import { RESULTS_FORMAT_VERSION, type Results, type Run, type TestResult } from '../core/results.js';
import { runKey } from './standings.js';
import { groupBy } from '../core/words.js';

/** Results, and the name to give them in errors. */
export interface ResultsFile {
  file: string;
  results: Results;
}

/**
 * Joins shards into exactly what their run would have given unsharded, and puts separate runs side by side.
 * @throws InputError when a shard is missing, repeated or from another run, or a test has two results.
 */
export function mergeResults(files: readonly ResultsFile[]): Results {
  // A CI matrix may vary the emulator as well as the shard, so shards belong together when they list the same runs.
  const groups = groupBy(
    files.map((file, position) => ({ ...file, position })),
    ({ results, position }) => (results.shard ? results.runs.map(runKey).join() : String(position)),
  );
  const wholes = [...groups.values()].map((group) => (group[0].results.shard ? joinShards(group) : group[0]));
  return wholes.length === 1 ? wholes[0].results : combine(wholes);
}

function joinShards(files: ResultsFile[]): ResultsFile {
  checkSameRun(files);
  const shards = inShardOrder(files).map(({ results }) => results);
  const name = files.map(({ file }) => file).join(', ');
  const interrupted = shards.some((shard) => shard.interrupted);
  const runs = shards[0].runs.map((_, index) => {
    const parts = shards.map((shard) => shard.runs[index]);
    const tests = parts.flatMap((part) => part.tests).sort((a, b) => (a.order ?? 0) - (b.order ?? 0));
    const isWhole = interrupted || tests.every((test, place) => test.order === place);
    if (!isWhole || new Set(tests.map((test) => test.id)).size < tests.length)
      throw new InputError(`${name}: the shards did not divide the same list of ${parts[0].suite} tests`);
    // A shard with none of a run's tests may never have asked the emulator for its name.
    const described = parts.find((part) => part.emulatorName) ?? parts[0];
    return { ...described, tests: tests.map(withoutOrder) };
  });
  const results = { ...shards[0], runs, ...(interrupted && { interrupted }) };
  delete results.shard;
  delete results.diagnoses;
  return { file: name, results: { ...results, ...diagnosesOf(runs, shards) } };
}

function withoutOrder(test: TestResult): TestResult {
  const copy = { ...test };
  delete copy.order;
  return copy;
}

function checkSameRun(files: ResultsFile[]): void {
  const facts: [string, (results: Results) => string | number | undefined][] = [
    ['number of shards', (results) => results.shard?.count],
    ['mcycle version', (results) => results.toolVersion],
    ['command', (results) => results.command],
    ...files[0].results.runs.flatMap(({ emulator, suite }, index): typeof facts => [
      [`version of ${emulator}`, (results) => results.runs[index].emulatorVersion],
      [`commit of ${suite}`, (results) => results.runs[index].suiteCommit],
    ]),
  ];
  for (const [fact, read] of facts) {
    const [first, ...others] = files.filter(({ results }) => read(results) !== undefined);
    const odd = others.find(({ results }) => read(results) !== read(first.results));
    if (odd)
      throw new InputError(
        `${odd.file}: not from the same run as ${first.file}: its ${fact} is ` +
          `${JSON.stringify(read(odd.results))}, not ${JSON.stringify(read(first.results))}`,
      );
  }
}

function inShardOrder(files: ResultsFile[]): ResultsFile[] {
  const count = files[0].results.shard?.count ?? 0;
  const byIndex = groupBy(files, ({ results }) => String(results.shard?.index));
  const copiesOf = Array.from({ length: count }, (_, index) => byIndex.get(String(index + 1)) ?? []);
  for (const [index, [first, second]] of copiesOf.entries())
    if (second)
      throw new InputError(`${second.file}: shard ${index + 1}/${count} is given twice (also ${first.file})`);
  const missing = copiesOf.flatMap((copies, index) => (copies.length > 0 ? [] : [`${index + 1}/${count}`]));
  if (missing.length > 0) {
    const subject = missing.length === 1 ? `shard ${missing[0]} is` : `shards ${missing.join(', ')} are`;
    throw new InputError(`${files[0].file}: ${subject} missing from this run; give every shard's results`);
  }
  return copiesOf.flat();
}

function combine(files: ResultsFile[]): Results {
  const located = files.flatMap(({ file, results }) => results.runs.map((run) => ({ file, run })));
  const runs = [...groupBy(located, ({ run }) => runKey(run)).values()].map(joinRuns);
  const all = files.map(({ results }) => results);
  const toolVersion = distinct(all.map((results) => results.toolVersion)).join(', ');
  const rosters = distinct(all.map((results) => results.roster));
  const command = distinct(all.map((results) => results.command)).join('\n');
  return {
    formatVersion: RESULTS_FORMAT_VERSION,
    ...(toolVersion && { toolVersion }),
    ...(command && { command }),
    ...(rosters.length > 0 && { roster: rosters.join(', ') }),
    ...(all.some((results) => results.interrupted) && { interrupted: true }),
    runs,
    ...diagnosesOf(runs, all),
  };
}

/** One emulator may have run a suite in pieces, with different filters. */
function joinRuns(pieces: { file: string; run: Run }[]): Run {
  const [first] = pieces;
  const { emulator, suite } = first.run;
  // Every file may have been given the same published columns.
  if (first.run.published) {
    const copies = groupBy(
      pieces.flatMap(({ run }) => run.tests),
      (test) => test.id,
    );
    return { ...first.run, tests: [...copies.values()].map(([test]) => test) };
  }
  const fileOf = new Map<string, string>();
  for (const { file, run } of pieces) {
    if (run.emulatorVersion !== first.run.emulatorVersion || run.suiteCommit !== first.run.suiteCommit)
      throw new InputError(`${file}: has another version of ${emulator} or of ${suite} than ${first.file}`);
    for (const { id } of run.tests) {
      if (fileOf.has(id))
        throw new InputError(
          `${file}: the result of ${emulator} on ${suite}/${id} is also in ${fileOf.get(id)}`,
        );
      fileOf.set(id, file);
    }
  }
  return { ...first.run, tests: pieces.flatMap(({ run }) => run.tests) };
}

/** What was said of an emulator from a part of its results is worked out again from all of them. */
function diagnosesOf(runs: Run[], parts: Results[]): Pick<Results, 'diagnoses'> {
  const diagnoses = [...groupBy(runs, ({ emulator }) => emulator)].flatMap(([emulator, own]) => {
    const holders = parts.filter((part) => part.runs.some((run) => run.emulator === emulator));
    return holders.length > 1
      ? diagnoseRuns(own)
      : (holders[0].diagnoses ?? []).filter((diagnosis) => diagnosis.emulator === emulator);
  });
  return diagnoses.length > 0 ? { diagnoses } : {};
}

function distinct(values: (string | undefined)[]): string[] {
  return [...new Set(values.filter((value) => value !== undefined))];
}
