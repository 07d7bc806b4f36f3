import { DISPATCH_LINES, HALT_LINES } from '../core/facets/trace-conventions.js';
import type { TraceDescription } from '../core/facets/trace.js';
import type { Mismatch, LoggedLine, Reading } from './reading.js';
import { codeFieldsOf, countBits, differing } from '../core/facets/trace-rows.js';

/** For this many lines after a convention first excused a line, that line may yet have been a fault. */
const PROBATION = 500;
const OPTIONS = [HALT_LINES.name, DISPATCH_LINES.name];

export interface Failure<Own extends Reading = Reading> extends Mismatch {
  readonly follower: Own;
  readonly logged: LoggedLine;
  /** How many lines matched before it. */
  readonly matched: number;
  /** Says where another reading of the log, nearly as likely, would put the difference. */
  readonly doubt?: string;
}

/**
 * Compares a log with the reference under every reading of its conventions that has fitted so far. A
 * reading holds for the whole log, and is dropped at the first line that contradicts it.
 */
export class Comparison<Own extends Reading> {
  /** The lines since a reading was dropped that may yet be blamed. */
  recent: LoggedLine[] = [];
  private followers: Own[];
  /** Each reading is dropped once, so this stays short. */
  private readonly dropped: Failure<Own>[] = [];

  constructor(
    private readonly description: TraceDescription,
    first: Own,
    public matched = 0,
  ) {
    this.followers = [first];
  }

  /** Of the readings that fit, the one that assumes least. */
  get best(): Own {
    return this.followers.toSorted(byPlainness)[0];
  }

  /** One of them, found at no cost. */
  get any(): Own {
    return this.followers[0];
  }

  /** Returns the first difference once no reading is left. `logged` may be reused afterwards. */
  take(logged: LoggedLine): Failure<Own> | undefined {
    const { followers } = this;
    let failures: Failure<Own>[] | undefined;
    // `follow` may lengthen the list.
    for (let index = 0; index < followers.length; index++) {
      const follower = followers[index];
      const mismatch = follower.follow(logged, followers);
      if (mismatch)
        (failures ??= []).push({ ...mismatch, follower, logged: keep(logged), matched: this.matched });
    }
    const last = this.dropped.at(-1);
    if (failures || (last && last.matched + PROBATION > this.matched)) this.recent.push(keep(logged));
    else if (this.recent.length > 0) this.recent = [];
    if (failures) {
      if (failures.length === followers.length) return this.blame(failures);
      this.dropped.push(...failures);
      this.followers = followers.filter(
        (follower) => !failures.some((failure) => failure.follower === follower),
      );
    }
    this.matched++;
    return undefined;
  }

  /** Call at the end of the log, with its last state. */
  finish(last: LoggedLine): Failure<Own> | undefined {
    const follower = this.best;
    const end = follower.finish?.();
    return end && { ...end.mismatch, follower, logged: { ...last, line: end.line }, matched: this.matched };
  }

  /**
   * An interrupt that is taken late looks at first like a log with a line for each dispatch. So a convention
   * is not believed if it bought only one more line (unless all that is wrong then is PC, as with a wrong
   * vector), or if the handler returns to somewhere other than the line that it excused.
   */
  private blame(failures: Failure<Own>[]): Failure<Own> {
    const latest = closest(failures);
    const rivals = this.dropped.filter(
      (failure) => mimicked(failure) < mimicked(latest) && failure.matched + PROBATION > this.matched,
    );
    if (rivals.length === 0) return latest;
    const rival = closest(rivals.filter(({ matched }) => matched === rivals[rivals.length - 1].matched));
    const { pc } = this.description;
    const place = codeFieldsOf(this.description) | (1 << pc);
    const onlyPlace = latest.kind === 'state' && (wrongIn(latest) & ~place) === 0;
    const returned =
      latest.expected[pc] === rival.logged.row[pc] && latest.logged.row[pc] !== latest.expected[pc];
    const disproved = onlyPlace ? returned : rival.matched === this.matched - 1;
    const [blamed, other] = disproved ? [rival, latest] : [latest, rival];
    return { ...blamed, doubt: doubtBetween(blamed, other) };
  }
}

function doubtBetween(blamed: Failure, other: Failure): string | undefined {
  const assumed = blamed.follower.choices.describe();
  const instead = other.follower.choices
    .describe()
    .find(
      ({ name, value }) =>
        OPTIONS.includes(name) && assumed.some((one) => one.name === name && one.value !== value),
    );
  if (!instead) return undefined;
  const { text, name, value } = instead;
  return `If ${text} (--${name} ${value}), the first difference is at line ${other.logged.line} instead.`;
}

export function keep({ row, mask, line, text }: LoggedLine): LoggedLine {
  return { row: row.slice(), mask, line, text };
}

function wrongIn({ expected, logged }: Failure): number {
  return differing(expected, logged.row, logged.mask);
}

function mimicked({ follower }: Failure): number {
  return follower.choices.unusual.filter((convention) => convention.mimicked).length;
}

function closest<Own extends Reading>(failures: Failure<Own>[]): Failure<Own> {
  return failures.toSorted(
    (one, other) =>
      mimicked(one) - mimicked(other) ||
      countBits(wrongIn(one)) - countBits(wrongIn(other)) ||
      byPlainness(one.follower, other.follower),
  )[0];
}

function byPlainness(one: Reading, other: Reading): number {
  return (
    one.excuses - other.excuses ||
    one.choices.unusual.length - other.choices.unusual.length ||
    one.sleepLines - other.sleepLines
  );
}
