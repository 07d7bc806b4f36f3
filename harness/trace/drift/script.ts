import type { Steering } from '../../core/facets/trace-steering.js';
import type { TraceView } from '../../core/facets/trace.js';
import { override } from '../../core/override.js';

const OWN_VALUE = -1;

/** What a log has decided for the reference, so that the run can be repeated without the log. */
export class Script {
  constructor(
    /** The step from which the log decides. */
    readonly from: number,
    /** Pairs of a step and the interrupt that it takes. */
    private readonly interrupts: number[] = [],
    /** Pairs of the number of a timed read and its value. Later reads of that address give the same. */
    private readonly reads: number[] = [],
  ) {}

  get length(): number {
    return (this.interrupts.length + this.reads.length) / 2;
  }

  /** What was decided before a step. */
  upTo(step: number, read: number): Script {
    const before = (pairs: number[], limit: number): number[] => {
      let end = pairs.length;
      while (end > 0 && pairs[end - 2] >= limit) end -= 2;
      return pairs.slice(0, end);
    };
    return new Script(this.from, before(this.interrupts, step), before(this.reads, read));
  }

  /** Makes a new machine follow the script, and add to it whatever is decided later. */
  play(view: TraceView): Performance {
    return new Performance(view, this.from, this.interrupts, this.reads);
  }
}

export class Performance {
  readonly steering: Steering;
  steps = 0;
  timedReads = 0;
  /** Decides the reads that the script does not reach. */
  decide: ((address: number, value: number) => number) | undefined;
  private nextInterrupt = 0;
  private nextRead = 0;
  private readonly standing = new Map<number, number>();

  constructor(
    readonly view: TraceView,
    from: number,
    private readonly interrupts: number[],
    private readonly reads: number[],
  ) {
    const steering = (this.steering = view.steer?.() as Steering);
    const engage = (): void => steering.engage((address, value) => this.read(address, value));
    if (from === 0) engage();
    override(view, 'step', (step) => (row) => {
      if (interrupts[this.nextInterrupt] === this.steps)
        steering.force(interrupts[(this.nextInterrupt += 2) - 1]);
      const kind = step(row);
      steering.update();
      if (++this.steps === from) engage();
      return kind;
    });
  }

  /** The next step takes this interrupt. */
  interrupt(source: number): void {
    this.interrupts.push(this.steps, source);
  }

  private read(address: number, own: number): number {
    const { reads, standing } = this;
    const number = this.timedReads++;
    if (this.decide) {
      const value = this.decide(address, own);
      const decision = value === own ? OWN_VALUE : value;
      if (decision !== (standing.get(address) ?? OWN_VALUE)) reads.push(number, decision);
    }
    if (reads[this.nextRead] === number) standing.set(address, reads[(this.nextRead += 2) - 1]);
    const value = standing.get(address) ?? OWN_VALUE;
    return value === OWN_VALUE ? own : value;
  }
}
