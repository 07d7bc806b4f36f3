// How many one-line mistakes in the model do the bundled checks notice? After a build: npm run mutate -- --seed 1
import { readFileSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { Worker } from 'node:worker_threads';
import { build } from 'esbuild';
import { checksOf } from '../../dist/harness/checks/check.js';
import { assembleCheck } from '../../dist/harness/checks/program.js';
import { Random } from '../../dist/harness/core/random.js';
import { sampleMutations } from './mutations.js';

/** A check takes milliseconds, so a mutant that is silent for this long is in an endless loop. */
const HANG_MILLISECONDS = 20_000;

const { values: flags } = parseArgs({
  options: {
    seed: { type: 'string', default: '1' },
    count: { type: 'string', default: '300' },
    jobs: { type: 'string', default: String(availableParallelism()) },
    only: { type: 'string', default: '' },
  },
});
const random = new Random(Number(flags.seed), 'mutations');
const mutations = sampleMutations(Number(flags.count), (limit) => random.below(limit)).filter(({ place }) =>
  new RegExp(flags.only).test(place),
);

/** Runs checks on the model with these edits, until `onResult` returns true. False if it crashed or hung. */
async function run(name, edits, checks, onResult) {
  const outfile = resolve('dist', 'mutants', `${name}.mjs`);
  const edit = ({ path }) => {
    const own = edits.filter(({ file }) => file === relative('.', path)).sort((a, b) => b.start - a.start);
    const replace = (source, { start, end, text }) =>
      `${source.slice(0, start)}(${text})${source.slice(end)}`;
    return { contents: own.reduce(replace, readFileSync(path, 'utf8')), loader: 'ts' };
  };
  await build({
    ...{ entryPoints: ['scripts/mutate/worker.js'], outfile, bundle: true, logLevel: 'error' },
    ...{ platform: 'node', format: 'esm', packages: 'external' },
    plugins: [{ name: 'mutate', setup: (bundler) => bundler.onLoad({ filter: /model.*\.ts$/ }, edit) }],
  });
  const worker = new Worker(outfile, { workerData: checks, resourceLimits: { maxOldGenerationSizeMb: 512 } });
  let timer;
  const isWell = await new Promise((end) => {
    timer = setTimeout(() => end(false), HANG_MILLISECONDS);
    worker.on('message', (result) => (timer.refresh(), onResult(result) && end(true)));
    worker.on('error', () => end(false)).on('exit', () => end(true));
  });
  clearTimeout(timer);
  await worker.removeAllListeners('message').terminate();
  rmSync(outfile);
  return isWell;
}

/** For each mutation, the checks that run its expression. No other can notice it. */
const reachedBy = mutations.map(() => []);
for (const system of new Set(mutations.map((mutation) => mutation.system))) {
  const checks = checksOf(system).map((check) => ({ check, program: assembleCheck(check) }));
  const probes = mutations.map((mutation, index) => ({
    ...mutation,
    text: `(globalThis.reached ??= new Set()).add(${index}), ${mutation.old}`,
  }));
  let done = 0;
  const isWell = await run(system, probes, checks, ({ id, passed, reached }) => {
    if (!passed) throw new Error(`${id} fails with no mutation`);
    for (const index of reached) if (mutations[index].system === system) reachedBy[index].push(checks[done]);
    return ++done === checks.length;
  });
  if (!isWell) throw new Error(`the ${system} checks did not run with no mutation`);
}

/** Checks that caught a mutation in the same file go first, and the quirks last. */
const catches = new Map();
async function judge(mutation, index) {
  const isQuirk = ({ check }) => check.milestone === 'quirks';
  const merit = ({ check }) => catches.get(`${mutation.file} ${check.id}`) ?? 0;
  const checks = reachedBy[index]
    .map((each, place) => ({ ...each, order: (place * 7919) % 997 }))
    .sort((a, b) => isQuirk(a) - isQuirk(b) || merit(b) - merit(a) || a.order - b.order);
  if (checks.length === 0) return 'unreached';
  let catcher;
  const isWell = await run(index, [mutation], checks, ({ id, passed }) => {
    return !passed && (catcher = checks.find(({ check }) => check.id === id));
  });
  if (!catcher) return isWell ? 'missed' : 'caught';
  catches.set(`${mutation.file} ${catcher.check.id}`, merit(catcher) + 1);
  return isQuirk(catcher) ? 'quirks' : 'caught';
}

const counts = { caught: 0, quirks: 0, missed: 0, unreached: 0 };
const queue = mutations.entries();
await Promise.all(
  Array.from({ length: Number(flags.jobs) }, async () => {
    for (const [index, mutation] of queue) {
      const outcome = await judge(mutation, index);
      counts[outcome]++;
      if (outcome !== 'caught')
        console.log([outcome, mutation.place, `${mutation.old}  →  ${mutation.text}`].join('\t'));
    }
  }),
);
console.log(
  `Of ${mutations.length} mutations, ${counts.caught} were caught, ${counts.quirks} caught only by quirks, ` +
    `${counts.missed} missed and ${counts.unreached} in code that no check reaches.`,
);
