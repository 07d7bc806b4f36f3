import fc from 'fast-check';
import type { Findings } from './findings.js';
import type { Failure, Level } from './level.js';
import { Shrinker } from './shrink.js';
import { lacksUnofficial, UNOFFICIAL_MISSING } from './unofficial.js';

/** An emulator that has died this many times is not worth more restarts at that level. */
export const MAX_FATAL_CASES = 5;

/** What the levels of one run share. */
export interface Run {
  readonly findings: Findings;
  readonly signal?: AbortSignal;
  /** The cases that all levels have been through. */
  readonly cases: number;
  isOutOfTime(): boolean;
}

/** Generates one level's cases round by round, and sorts their failures into findings. */
export class Explorer<Case> {
  /** How many cases it has been through, those that it avoided included. */
  cases = 0;
  failed = 0;
  /** Cases not run because they do all that a fatal one did, or need opcodes that the emulator lacks. */
  avoided = 0;
  private fatalCases = 0;
  /** Unknown until an unofficial opcode fails. */
  private lacksUnofficial?: boolean;
  private readonly shrinker: Shrinker<Case>;

  constructor(
    readonly level: Level<Case>,
    private readonly run: Run,
  ) {
    this.shrinker = new Shrinker(level, run.signal);
  }

  get hasGivenUp(): boolean {
    return this.fatalCases >= MAX_FATAL_CASES;
  }

  /** Runs the first `count` cases of a seed. However early it stops, it has done a prefix of them in full. */
  async explore(seed: number, count: number): Promise<void> {
    const first = this.cases;
    const cases = fc.sample(this.level.cases, { seed, numRuns: count, unbiased: true });
    while (this.cases < first + count && !this.hasGivenUp) {
      const rest = cases.slice(this.cases - first);
      const isRun = rest.map((subject) => !this.shrinker.avoids(subject) && !this.isLacking(subject));
      const results = await this.level.check(rest.filter((_, i) => isRun[i]));
      const cut = await this.shrinker.cut(results.flatMap((each) => (each && !each.fatal ? [each] : [])));
      for (const [i, wasRun] of isRun.entries()) {
        const result = wasRun ? results.shift() : undefined;
        const failure = result && !result.fatal ? cut.shift() : result;
        if (failure && !(await this.record(failure))) return;
        this.cases++;
        if (wasRun) this.level.witness?.(failure?.subject ?? rest[i]);
        else this.avoided++;
        if (failure?.fatal) break;
      }
    }
  }

  private isLacking(subject: Case): boolean {
    return this.lacksUnofficial === true && this.level.usesUnofficial(subject);
  }

  /** Returns false, having done nothing, if there is no time left for a slow simplification. */
  private async record(found: Failure<Case>): Promise<boolean> {
    const { shrinker, run } = this;
    const { findings } = run;
    const failure = found.fatal ? await shrinker.shrinkFatal(found) : found;
    if (this.level.usesUnofficial(failure.subject))
      this.lacksUnofficial ??= await lacksUnofficial(this.level);
    const isLacking = this.isLacking(failure.subject);
    const title = isLacking ? UNOFFICIAL_MISSING : failure.title;
    if (findings.wantsExample(title)) {
      if (!failure.fatal && findings.size > 0 && run.isOutOfTime()) return false;
      const example = failure.fatal ? failure : await shrinker.simplify(failure);
      await findings.addExample(this.level, { ...example, title }, run.cases + 1);
    }
    findings.count(title);
    this.failed++;
    if (failure.fatal && !isLacking) {
      this.fatalCases++;
      shrinker.avoid(failure.subject);
    }
    return true;
  }
}
