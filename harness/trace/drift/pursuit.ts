import { type Choices, DISPATCH_LINES } from '../../core/facets/trace-conventions.js';
import { differing, steadyFieldsOf } from '../../core/facets/trace-rows.js';
import type { Row, Setup, TraceDescription } from '../../core/facets/trace.js';
import { Comparison, type Failure } from '../comparison.js';
import type { LoggedLine } from '../reading.js';
import { Script } from './script.js';
import { Shadow } from './shadow.js';

/** The script is held in memory. */
const MOST_DECISIONS = 2_000_000;

/** Goes on from the first difference in a log, if that is only timing, to the first that is not. */
export class Pursuit {
  readonly comparison: Comparison<Shadow>;
  failure: Failure<Shadow> | undefined;
  /** The last line that was followed. */
  line: number;
  /** The program has nothing more to do. */
  finished = false;
  /** The limit on emulated time or on memory was reached. */
  stopped = false;
  private readonly end: number;
  private readonly previous: Row = [];
  private repeats = 0;

  /** `pinned` holds the conventions that the user has fixed. */
  constructor(
    private readonly description: TraceDescription,
    setup: Setup,
    private readonly first: Failure,
    pinned: Choices,
    seconds: number,
  ) {
    const { follower, logged, matched } = first;
    const from = Math.max(follower.matchedStep, 0);
    const start = (choices: Choices): Shadow =>
      new Shadow(description, setup, choices, new Script(from), from).resume(follower);
    let shadow = start(matched === 0 ? pinned.copy() : follower.choices.copy());
    // One interrupt that came at another time looks like another way of logging interrupts.
    const isPinned = !['none', 'extra'].every((value) => pinned.mayHave(DISPATCH_LINES, value));
    const isDecided = !['none', 'extra'].every((value) => shadow.choices.mayHave(DISPATCH_LINES, value));
    if (isDecided && !isPinned && shadow.earlierInterrupts < 2)
      shadow = start(follower.choices.without(DISPATCH_LINES));
    if (first.kind !== 'state')
      shadow.tally.note(
        'sleep of another length',
        'sleeps of another length',
        logged.line,
        () => 'the CPU sleeps for another time',
      );
    this.comparison = new Comparison(description, shadow, matched);
    this.line = logged.line;
    this.end = shadow.view.machine.seconds + seconds;
  }

  /** Whether timing accounts for the first difference. */
  get isDrift(): boolean {
    const { failure } = this;
    return (
      (failure?.follower ?? this.comparison.best).excuses > 0 &&
      (!failure || failure.logged.line > this.first.logged.line)
    );
  }

  /** Returns false when there is no point in going on. */
  take(logged: LoggedLine): boolean {
    this.line = logged.line;
    this.failure = this.comparison.take(logged);
    if (this.failure) return false;
    const { view, script, steering } = this.comparison.any;
    if (
      logged.row[this.description.pc] === this.previous[this.description.pc] &&
      !view.machine.interruptible &&
      !steering.isAsleep
    ) {
      this.finished =
        ++this.repeats > 2 &&
        differing(logged.row, this.previous, logged.mask & steadyFieldsOf(this.description)) === 0;
    } else this.repeats = 0;
    for (let field = 0; field < logged.row.length; field++) this.previous[field] = logged.row[field];
    this.stopped = view.machine.seconds > this.end || script.length > MOST_DECISIONS;
    return !this.finished && !this.stopped;
  }
}
