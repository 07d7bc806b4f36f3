import type { Read, Row, Source, TraceView, TraceDescription } from '../core/facets/trace.js';
import { Access, type Observer, StepKind } from '../core/machine.js';
import { newRow } from '../core/facets/trace-rows.js';

export interface Moment {
  readonly step: number;
  readonly cycle: number;
}

/** One instruction, one dispatch or one whole sleep. */
export interface Step extends Moment {
  readonly row: Row;
  kind: StepKind;
  /** Where it left PC. Known only for a dispatch. */
  target?: number;
}

export interface Store extends Moment {
  readonly address: number;
  readonly value: number;
  /** The step that wrote, or the name of the DMA. */
  readonly by: Step | string;
  /** What an earlier store had left there. */
  readonly replaced?: number;
  /** Why it was lost, if it was. */
  readonly rule?: string;
}

export interface Signal extends Moment {
  readonly mask: number;
  readonly text: string;
  readonly rule?: string;
  readonly during: Step;
  /** The change to the same bits before this one. It has no `earlier` of its own. */
  readonly earlier?: Signal;
}

/** A byte, and all that is known of how it came to be there. */
export interface Origin extends Read {
  readonly source: Source;
  readonly store?: Store;
  /** A later write that did not reach it. */
  readonly lost?: Store;
  readonly signals: readonly Signal[];
}

/** Runs the reference while noting the last change to every byte and signal. Its memory use is bounded. */
export class Recorder implements Observer {
  /** The latest steps, oldest first. */
  readonly history: Step[] = [];
  /** What the latest step read, if it was run in detail. */
  reads: Origin[] = [];
  private readonly blank: Row;
  private steps = 0;
  private current!: Step;
  private detailed = false;
  private readonly stores = new Map<number, Store>();
  private readonly lostStores = new Map<number, Store>();
  private readonly signals = new Map<number, Signal[]>();

  constructor(
    private readonly description: TraceDescription,
    readonly view: TraceView,
    private readonly historyLength: number,
  ) {
    this.blank = newRow(description);
    view.machine.observe(this);
  }

  runTo(steps: number): void {
    while (this.steps < steps) this.step(false);
  }

  step(detailed: boolean): Step {
    const { view, history } = this;
    const row = this.state();
    const step: Step = { step: this.steps++, cycle: view.machine.cycles, row, kind: StepKind.Instruction };
    this.current = step;
    this.detailed = detailed;
    if (detailed) this.reads = [];
    step.kind = view.step(row);
    if (step.kind === StepKind.Interrupt) step.target = this.state()[this.description.pc];
    if (step.kind !== StepKind.Sleep || history.at(-1)?.kind !== StepKind.Sleep) history.push(step);
    if (history.length > 2 * this.historyLength + 1000) history.splice(0, 1000);
    return step;
  }

  state(): Row {
    const row = this.blank.slice();
    this.view.capture(row);
    return row;
  }

  origin(address: number, value: number): Origin {
    const cell = this.view.machine.cellAt(address);
    const [store, lost] = [this.stores.get(cell), this.lostStores.get(cell)];
    const source = this.view.source(address, value);
    return { address, value, source, store, lost, signals: this.signalsOf(address, 0xff) };
  }

  /** The last change to each of the bits of `mask`, oldest first. */
  signalsOf(address: number, mask: number): Signal[] {
    return (this.signals.get(address) ?? []).filter((signal) => signal.mask & mask);
  }

  cycle(access: Access, address: number, value: number): void {
    if (access === Access.Write) this.store(address, value, this.current);
    else if (access === Access.Read && this.detailed) this.reads.push(this.origin(address, value));
  }

  copied(_from: number, address: number, value: number, by: string): void {
    this.store(address, value, by);
  }

  signal(address: number, mask: number, text: string, rule?: string): void {
    const { current: during, view } = this;
    const others = this.signalsOf(address, ~mask);
    const [last] = this.signalsOf(address, mask);
    const earlier = last && { ...last, earlier: undefined };
    this.signals.set(address, [
      ...others,
      { mask, text, rule, during, earlier, step: during.step, cycle: view.machine.cycles },
    ]);
  }

  private store(address: number, value: number, by: Step | string): void {
    const { view } = this;
    const cell = view.machine.cellAt(address);
    const replaced = this.stores.get(cell)?.value;
    const store = { address, value, by, replaced, step: this.current.step, cycle: view.machine.cycles };
    if (typeof by !== 'string' && view.lost(address, value))
      return void this.lostStores.set(cell, { ...store, rule: view.source(address, value).rule });
    this.stores.set(cell, store);
    this.lostStores.delete(cell);
  }
}
