// How many one-line mistakes in the model do the bundled checks notice? After a build: npm run mutate -- --seed 1
import { parseArgs } from 'node:util';
import { checksOf } from '../../dist/harness/checks/check.js';
import { assembleCheck } from '../../dist/harness/checks/program.js';
import { Random } from '../../dist/harness/core/random.js';
import { Mutant } from './mutant.js';
import { sampleMutations } from './mutations.js';
import { Trial } from './trial.js';

const { values: flags } = parseArgs({
  options: {
    seed: { type: 'string', default: '1' },
    count: { type: 'string', default: '300' },
    // A regular expression for the places to keep, such as model/nes/apu.
    only: { type: 'string', default: '' },
    // How many groups each console's mutations are tried in. More take longer, and hide one another less.
    groups: { type: 'string', default: '3' },
    // Also prints each mutation that was caught, with its check.
    verbose: { type: 'boolean', default: false },
  },
});
for (const name of ['seed', 'count', 'groups'])
  if (!/^[1-9]\d*$/.test(flags[name])) throw new Error(`--${name} must be a whole number from 1`);

const random = new Random(Number(flags.seed), 'mutations');
const mutations = sampleMutations(Number(flags.count), (limit) => random.below(limit))
  .map((mutation, index) => ({ ...mutation, index }))
  .filter(({ place }) => new RegExp(flags.only).test(place))
  .sort((a, b) => a.place.localeCompare(b.place, 'en', { numeric: true }));

const counts = { caught: 0, quirks: 0, survived: 0, unreached: 0 };
function tell(outcome, { index, place, old, text }, check = '') {
  counts[outcome]++;
  if (outcome !== 'caught' || flags.verbose)
    console.log([outcome, index + 1, place, `${old}  →  ${text}`, check].join('\t'));
}

/** The quirks go last, so that they catch only what nothing else does. Pictures cost more than values. */
const rank = ({ check, program }) => 2 * (check.milestone === 'quirks') + (program.areas.length > 0);

async function judge(group, tests) {
  const trial = new Trial(await Mutant.of(group));
  let left = group;
  for (const test of tests) {
    if (left.length === 0) return;
    const { id, milestone } = test.check;
    const caught = await trial.caughtBy(test, left);
    for (const mutation of caught) tell(milestone === 'quirks' ? 'quirks' : 'caught', mutation, id);
    left = left.filter((mutation) => !caught.includes(mutation));
  }
  for (const mutation of left) tell(trial.reached.has(mutation) ? 'survived' : 'unreached', mutation);
}

for (const system of new Set(mutations.map((mutation) => mutation.system))) {
  const own = mutations.filter((mutation) => mutation.system === system);
  const tests = checksOf(system).map((check) => ({ check, program: assembleCheck(check) }));
  tests.sort((a, b) => rank(a) - rank(b));
  // Neighbours are the likeliest to cancel out, so they are dealt to different groups.
  const groups = Math.min(Number(flags.groups), own.length);
  for (let turn = 0; turn < groups; turn++) {
    const group = own.filter((_, place) => place % groups === turn);
    await judge(group, tests);
  }
}
console.log(
  `Of ${mutations.length} mutations, ${counts.caught} were caught, ${counts.quirks} were caught only by quirks, ` +
    `${counts.survived} survived and ${counts.unreached} are in code that no check reaches.`,
);
