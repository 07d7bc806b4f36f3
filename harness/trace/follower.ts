import { type Choices, HALT_LINES } from '../core/facets/trace-conventions.js';
import type { Row, Setup, TraceDescription, TraceView } from '../core/facets/trace.js';
import { LineMap } from './line-map.js';
import { countBits, differing, steadyFieldsOf } from '../core/facets/trace-rows.js';
import { Walker } from './walker.js';
import type { LoggedLine, Mismatch, Reading } from './reading.js';

/** Emulators disagree by a few cycles on where a sleep starts and ends. */
const SLEEP_SLACK = 16;

/** A sleep of the reference, during which the log may repeat one state. */
interface Pause {
  readonly row: Row;
  readonly cycles: number;
  lines: number;
  /** The first line beyond one for each cycle. */
  surplusLine?: number;
}

/** The reading in which every line must be the reference's own. */
export class Follower implements Reading {
  readonly excuses = 0;
  readonly walker: Walker;
  lineMap = new LineMap();
  matchedStep = -1;
  sleepLines = 0;
  hung = false;
  private pause: Pause | undefined = undefined;
  private hasRow = false;
  private readonly steady: number;

  constructor(
    private readonly description: TraceDescription,
    private readonly setup: Setup,
    readonly choices: Choices,
  ) {
    this.walker = new Walker(description, setup.open(choices), choices);
    this.steady = steadyFieldsOf(description);
  }

  get view(): TraceView {
    return this.walker.view;
  }

  get rowStep(): number {
    return this.walker.rowStep;
  }

  get hasSlept(): boolean {
    return this.walker.sleep !== undefined;
  }

  open(): TraceView {
    return this.setup.open(this.choices.copy());
  }

  /**
   * Finds the next state. If a convention has just mattered for the first time, adds a follower for each
   * of its other values to `followers`. The log cannot be read again, but the reference can be run again.
   */
  private prepare(followers: Follower[]): void {
    if (this.hasRow) return;
    const { walker, pause } = this;
    const { steps, silent } = walker;
    this.hung = !walker.advance();
    this.hasRow = true;
    if (walker.sleep) {
      const lines = this.choices.get(HALT_LINES);
      const { before, during, cycles } = walker.sleep;
      this.pause =
        lines === 'none' ? undefined : { row: lines === 'next' ? during : before, cycles, lines: 0 };
    }
    if (this.choices.guessed.length === 0) return;
    for (const choices of this.choices.alternatives()) {
      const other = new Follower(this.description, this.setup, choices);
      other.walker.replay(steps, silent);
      other.lineMap = this.lineMap.copy();
      other.matchedStep = this.matchedStep;
      other.sleepLines = this.sleepLines;
      other.pause = pause && { ...pause };
      followers.push(other);
    }
  }

  follow({ row: found, mask, line }: LoggedLine, followers: Follower[]): Mismatch | undefined {
    this.prepare(followers);
    const { row, rowStep } = this.walker;
    const wrong = this.hung ? mask : differing(row, found, mask);
    const { pause } = this;
    if (pause) {
      // The state after a sleep can equal the state during it. Whichever line is taken for which, both fit.
      const awake = differing(pause.row, found, mask & this.steady);
      if (wrong !== 0 && awake === 0) return this.sleepOn(pause, line);
      if (wrong !== 0 && !this.hung && countBits(awake) < countBits(wrong) && pause.lines > 0) {
        return { kind: 'asleep', expected: pause.row };
      }
      if (wrong === 0 && awake !== 0) {
        if (pause.lines === 0 && pause.cycles > SLEEP_SLACK) {
          return { kind: 'sleepless', expected: pause.row, sleptCycles: pause.cycles };
        }
        this.pause = undefined;
      }
    }
    if (wrong !== 0) return { kind: this.hung ? 'hung' : 'state', expected: row };
    this.lineMap.add(rowStep, line);
    this.matchedStep = rowStep;
    this.hasRow = false;
    return undefined;
  }

  /** A log that ends asleep, with more lines than the sleep has cycles, is of a CPU that never woke. */
  finish(): { mismatch: Mismatch; line: number } | undefined {
    const line = this.pause?.surplusLine;
    return this.pause && line !== undefined ? { mismatch: this.overslept(this.pause), line } : undefined;
  }

  private sleepOn(pause: Pause, line: number): Mismatch | undefined {
    this.sleepLines++;
    if (++pause.lines <= pause.cycles + SLEEP_SLACK) return undefined;
    pause.surplusLine ??= line;
    const most = (pause.cycles + SLEEP_SLACK) * this.description.ticksPerCycle;
    return pause.lines > most ? this.overslept(pause) : undefined;
  }

  private overslept({ cycles }: Pause): Mismatch {
    return { kind: 'overslept', expected: this.walker.row, sleptCycles: cycles };
  }
}
