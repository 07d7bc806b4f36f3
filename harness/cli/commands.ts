import * as adapter from './commands/adapter.js';
import * as assemble from './commands/assemble.js';
import * as bench from './commands/bench.js';
import * as debug from './commands/debug.js';
import * as diff from './commands/diff.js';
import * as explain from './commands/explain.js';
import * as faults from './commands/faults.js';
import * as fetch from './commands/fetch.js';
import * as fuzz from './commands/fuzz.js';
import * as generate from './commands/generate.js';
import * as init from './commands/init.js';
import * as report from './commands/report.js';
import * as run from './commands/run.js';
import * as selfCheck from './commands/self-check.js';
import * as serve from './commands/serve.js';
import * as site from './commands/site.js';
import * as suites from './commands/suites.js';
import * as table from './commands/table.js';
import * as trace from './commands/trace.js';
import * as vectors from './commands/vectors.js';
import * as verify from './commands/verify.js';

/** In the order of `--help`. Each loads its library only when it runs, so that the program starts quickly. */
// prettier-ignore
export const COMMANDS = [
  init, verify, selfCheck, fetch, suites, vectors, report,
  diff, trace, fuzz, faults, generate, table,
  explain, debug, serve, site,
  run, assemble, adapter, bench,
];
