import { type Choices, DISPATCH_LINES, FIRST_LINE } from '../core/facets/trace-conventions.js';
import type { Row, TraceView, TraceDescription } from '../core/facets/trace.js';
import { StepKind } from '../core/machine.js';
import { newRow } from '../core/facets/trace-rows.js';

/** Every timed interrupt comes sooner than this, so only a button could end a longer sleep. */
export const ENDLESS_SLEEP_SECONDS = 1;

export interface Sleep {
  /** The state before the instruction that began it, and the state during it. */
  readonly before: Row;
  readonly during: Row;
  readonly cycles: number;
}

export interface StepListener {
  /** Gets the state that the step starts from. */
  beforeStep(row: Row): void;
  afterStep?(kind: StepKind): void;
}

/** Runs the reference from each state that a log should hold to the next. */
export class Walker {
  /** The state that the next line should show, and the number of the step that starts from it. */
  row: Row;
  rowStep = -1;
  /** The sleep that the last `advance` passed through. */
  sleep: Sleep | undefined = undefined;
  /** Steps taken. The reference is one step ahead of `row`: only then is it known what that step is. */
  steps = 0;
  /** The next instruction has no line. */
  silent = false;
  private previous: Row;

  constructor(
    description: TraceDescription,
    readonly view: TraceView,
    private readonly choices: Choices,
    private readonly listener?: StepListener,
  ) {
    this.row = newRow(description);
    this.previous = newRow(description);
  }

  /** Returns false if the CPU never runs another instruction. */
  advance(): boolean {
    this.sleep = undefined;
    if (this.steps === 0) this.silent = this.choices.get(FIRST_LINE) === 'after';
    for (;;) {
      let kind = this.step();
      if (kind === StepKind.Sleep) kind = this.sleepThrough();
      if (kind === StepKind.Sleep) return false;
      if (kind === StepKind.Interrupt) {
        const lines = this.choices.get(DISPATCH_LINES);
        this.silent = lines === 'merged';
        if (lines !== 'none') return true;
      } else if (this.silent) this.silent = false;
      else return true;
    }
  }

  /** Catches up with a walker that had taken `steps`. */
  replay(steps: number, silent: boolean): void {
    for (; this.steps < steps - 1; this.steps++) this.view.step();
    if (steps > 0) this.step();
    this.silent = silent;
  }

  private step(): StepKind {
    const row = this.previous;
    this.previous = this.row;
    this.row = row;
    this.rowStep = this.steps++;
    this.view.capture(row);
    this.listener?.beforeStep(row);
    const kind = this.view.step(row);
    this.listener?.afterStep?.(kind);
    return kind;
  }

  private sleepThrough(): StepKind {
    const { view } = this;
    const { cycles, seconds } = view.machine;
    const [before, during] = [this.previous.slice(), this.row.slice()];
    let kind = StepKind.Sleep;
    while (kind === StepKind.Sleep && view.machine.seconds < seconds + ENDLESS_SLEEP_SECONDS)
      kind = this.step();
    this.sleep = {
      before,
      during,
      cycles: kind === StepKind.Sleep ? Infinity : view.machine.cycles - cycles,
    };
    return kind;
  }
}
