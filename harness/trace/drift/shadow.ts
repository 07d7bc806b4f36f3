import { type Choices, DISPATCH_LINES } from '../../core/facets/trace-conventions.js';
import { byteText, differing, groupOf, newRow, steadyFieldsOf } from '../../core/facets/trace-rows.js';
import type { Steering } from '../../core/facets/trace-steering.js';
import type { Row, Setup, TraceDescription, TraceView } from '../../core/facets/trace.js';
import { StepKind } from '../../core/machine.js';
import type { RamCell } from '../../core/vector.js';
import { LineMap } from '../line-map.js';
import type { LoggedLine, Mismatch, Reading } from '../reading.js';
import { ENDLESS_SLEEP_SECONDS } from '../walker.js';
import { Rehearsal } from './rehearsal.js';
import type { Performance, Script } from './script.js';
import { Tally } from './tally.js';
import { TimedReads } from './timed-reads.js';

/** A count of cycles that is off by this much in one step has had DMA put into it, or left out. */
const DMA_CYCLES = 200;

/**
 * The reading that goes on after the timing has drifted. The log decides what timed registers give and when
 * interrupts come, as far as the console's `Steering` allows; everything else must be the reference's own.
 */
export class Shadow implements Reading {
  readonly view: TraceView;
  readonly steering: Steering;
  /** The reference's state, as the last line had it. */
  readonly row: Row;
  lineMap = new LineMap();
  tally = new Tally();
  matchedStep = -1;
  hasSlept = false;
  sleepLines = 0;
  /** The interrupts that the reference took before the log began to decide. */
  readonly earlierInterrupts: number = 0;
  private readonly performance: Performance;
  private readonly rehearsal: Rehearsal;
  private readonly steady: number;
  private readonly sp: number;
  /** The fields that say where the CPU is. */
  private readonly place: number;
  private logged!: LoggedLine;
  private readonly reads: TimedReads;
  /** The line of the instruction that put the CPU to sleep. */
  private haltRow: Row | undefined;
  private clockOffset = 0;
  private columnLine = 0;
  /** Something other than an instruction has taken time since the last line. */
  private isClockLoose = true;
  /** A bit for each interrupt that the reference would have taken by now. */
  private late = 0;

  /** Runs a new reference through the first `steps` of the script. */
  constructor(
    private readonly description: TraceDescription,
    private readonly setup: Setup,
    readonly choices: Choices,
    readonly script: Script,
    steps: number,
  ) {
    const { fields, pc } = description;
    this.view = setup.open(choices);
    this.performance = script.play(this.view);
    this.steering = this.performance.steering;
    this.rehearsal = new Rehearsal(description, this.view.machine);
    this.steady = steadyFieldsOf(description);
    this.sp = fields.findIndex(({ name }) => name === 'SP');
    this.place = (1 << pc) | (1 << this.sp);
    this.row = newRow(description);
    this.steering.onLag = (least, most) => this.tally.noteLag(least, most);
    while (this.rowStep < steps) if (this.view.step() === StepKind.Interrupt) this.earlierInterrupts++;
    this.view.capture(this.row);
    this.reads = new TimedReads(description, this, this.rehearsal);
    this.performance.decide = (address, value) => this.reads.decide(address, value, this.logged);
  }

  get rowStep(): number {
    return this.performance.steps;
  }

  get excuses(): number {
    return this.tally.total;
  }

  open(): TraceView {
    return this.script.play(this.setup.open(this.choices.copy())).view;
  }

  /** Starts from the state before `matchedStep`, as if the log had just shown it. */
  resume({ matchedStep, lineMap }: Pick<Reading, 'matchedStep' | 'lineMap'>): this {
    this.matchedStep = matchedStep;
    this.lineMap = lineMap.copy();
    this.isClockLoose = matchedStep < 0;
    return this;
  }

  follow(logged: LoggedLine, readings: Shadow[]): Mismatch | undefined {
    const { rowStep, matchedStep, haltRow, clockOffset, late } = this;
    const { timedReads } = this.performance;
    this.logged = logged;
    this.reads.remark = undefined;
    const mismatch = this.advance();
    if (this.choices.guessed.length === 0) return mismatch;
    for (const choices of this.choices.alternatives(({ cosmetic }) => !cosmetic)) {
      const other = new Shadow(
        this.description,
        this.setup,
        choices,
        this.script.upTo(rowStep, timedReads),
        rowStep,
      );
      other.resume({ matchedStep, lineMap: this.lineMap });
      readings.push(
        Object.assign(other, { haltRow, clockOffset, late, tally: this.tally.upTo(logged.line) }),
      );
    }
    return mismatch;
  }

  private advance(): Mismatch | undefined {
    const { steering, row } = this;
    this.hasSlept = false;
    if (this.matchedStep < 0) return this.compare();
    if (steering.isAsleep && this.showsSleep()) return undefined;
    const ahead = this.interruptAhead();
    if (ahead) {
      if (!this.dispatch(ahead.source) || (ahead.merged && !this.run()))
        return { kind: 'hung', expected: row };
      return this.compare();
    }

    this.noteLateness();
    const haltRow = row.slice();
    if (!this.run()) return { kind: 'hung', expected: row };
    if (steering.isAsleep) {
      this.haltRow = haltRow;
      this.step();
      this.view.capture(row);
      if (this.showsSleep()) return undefined;
    }
    const source = this.handlerShown();
    if (
      (source !== undefined || steering.isDue) &&
      (steering.isAsleep || this.choices.get(DISPATCH_LINES) === 'none')
    ) {
      if (!this.dispatch(source)) return { kind: 'hung', expected: row };
    }
    return this.compare();
  }

  /** A log may have any number of lines for a sleep, which repeat the state before it or in it. */
  private showsSleep(): boolean {
    const { row: found, mask, line } = this.logged;
    const isInside = differing(this.row, found, mask & this.steady) === 0;
    if (!isInside && !(this.haltRow && differing(this.haltRow, found, mask & this.steady) === 0))
      return false;
    this.isClockLoose = true;
    this.sleepLines++;
    if (isInside) this.lineMap.add((this.matchedStep = this.rowStep), line);
    return true;
  }

  /** An interrupt that comes before the next instruction, in a log where the state before a dispatch has a line. */
  private interruptAhead(): { source?: number; merged: boolean } | undefined {
    const { steering, choices } = this;
    let source = this.handlerShown();
    const isAtHandler = source !== undefined;
    source ??= this.handlerBegun();
    if (source === undefined && !steering.isDue) return undefined;
    if (steering.isAsleep) return { source, merged: source !== undefined && !isAtHandler };
    // A call or a BRK can lead to the same place.
    if (
      !steering.isDue &&
      this.rehearsal.gives(this.rehearsal.prepare(this.row), this.logged.row, this.logged.mask & this.place)
    )
      return undefined;
    const lines = choices.get(DISPATCH_LINES);
    if (lines === 'none') return undefined;
    const merged = lines === 'merged';
    if (source !== undefined && merged !== isAtHandler) return { source, merged };
    return steering.isDue ? { merged } : undefined;
  }

  /** The interrupt that would lead from the reference's state to the log's PC and SP. */
  private handlerShown(): number | undefined {
    const { steering, row, sp } = this;
    const { row: found, mask } = this.logged;
    const { pc } = this.description;
    if (mask & (1 << sp) ? found[sp] !== this.spAfterDispatch() : found[pc] === row[pc]) return undefined;
    return this.sourceThat((source) => steering.handlerOf(source) === found[pc]);
  }

  /** The same, with the handler's first instruction run. */
  private handlerBegun(): number | undefined {
    const { steering, row, sp, rehearsal } = this;
    const { row: found, mask } = this.logged;
    const { pc } = this.description;
    const stays = mask & (1 << sp) && found[sp] === row[sp];
    // Only a handler that returns at once leaves SP as it was, and then PC too.
    if (stays && (found[pc] !== row[pc] || !this.choices.has(DISPATCH_LINES, 'merged'))) return undefined;
    if (!steering.isAsleep && !this.choices.mayHave(DISPATCH_LINES, 'merged')) return undefined;
    return this.sourceThat((source) => {
      const top = this.view.machine.sp;
      const pushed: RamCell[] = [
        [top - 1, row[pc] >> 8],
        [top - 2, row[pc] & 0xff],
      ];
      const start = row.with(pc, steering.handlerOf(source)).with(sp, this.spAfterDispatch());
      return rehearsal.gives(rehearsal.prepare(start, pushed), found, mask & this.place);
    });
  }

  private sourceThat(fits: (source: number) => boolean): number | undefined {
    const source = this.steering.interrupts.findIndex((_, each) => this.steering.allows(each) && fits(each));
    return source < 0 ? undefined : source;
  }

  private spAfterDispatch(): number {
    const { digits = 4 } = this.description.fields[this.sp];
    return (this.row[this.sp] - this.steering.frameBytes) & (16 ** digits - 1);
  }

  private noteLateness(): void {
    const { steering } = this;
    for (let source = 0; source < steering.interrupts.length; source++) {
      const bit = 1 << source;
      if (!steering.isRequested(source)) this.late &= ~bit;
      else if (!(this.late & bit) && !steering.isAsleep && steering.allows(source)) {
        this.late |= bit;
        this.noteInterrupt(source, 'late');
      }
    }
  }

  private noteInterrupt(source: number, when: string): void {
    const title = this.steering.interrupts[source];
    const what = `${when} ${title}`;
    this.tally.note(what, `${what}s`, this.logged.line, () => `the ${title} comes ${when}`);
    if (when === 'late') this.tally.awaited.add(title);
  }

  /** With no source, the one that is due. Returns false if the CPU never wakes for it. */
  private dispatch(source: number | undefined): boolean {
    if (source !== undefined) {
      const { steering } = this;
      if (!steering.isAsleep && !steering.isDue && !steering.isRequested(source))
        this.noteInterrupt(source, 'early');
      this.tally.taken.add(steering.interrupts[source]);
      this.performance.interrupt(source);
    }
    this.isClockLoose = true;
    return this.run();
  }

  /** Runs one instruction or dispatch, after any sleep. Returns false if there is none. */
  private run(): boolean {
    const { machine } = this.view;
    const { seconds } = machine;
    while (this.step() === StepKind.Sleep)
      if (machine.seconds > seconds + ENDLESS_SLEEP_SECONDS) return false;
    this.view.capture(this.row);
    return true;
  }

  private step(): StepKind {
    const kind = this.view.step();
    this.hasSlept ||= kind === StepKind.Sleep;
    this.isClockLoose ||= kind !== StepKind.Instruction || this.steering.hasLostCycles;
    return kind;
  }

  private compare(): Mismatch | undefined {
    const { row, logged } = this;
    const { clock } = this.setup;
    if (clock !== undefined && logged.mask & (1 << clock)) this.followClock(clock);
    const drifted = differing(row, logged.row, logged.mask & ~this.steady);
    for (let field = 0; drifted >> field !== 0; field++)
      if (drifted & (1 << field) && field !== clock) this.followColumn(field);
    if (differing(row, logged.row, logged.mask) !== 0)
      return { kind: 'state', expected: row.slice(), remark: this.reads.remark };
    this.lineMap.add((this.matchedStep = this.rowStep), logged.line);
    return undefined;
  }

  /** An instruction must still take its own number of cycles. Around anything else, the count may slip. */
  private followClock(clock: number): void {
    const { row, logged, tally } = this;
    const slip = logged.row[clock] - row[clock] - this.clockOffset;
    const isLarge = Math.abs(slip) >= DMA_CYCLES;
    if (slip && (this.isClockLoose || isLarge)) {
      this.clockOffset += slip;
      tally.clockOffset = this.matchedStep < 0 ? slip : 0;
      const { name } = this.description.fields[clock];
      if (!this.hasSlept || tally.total === 0)
        tally.note(
          `jump in ${name}`,
          `jumps in ${name}`,
          logged.line,
          () => `${name} is ${logged.row[clock]} in the log and ${row[clock]} in the reference`,
        );
    }
    row[clock] += this.clockOffset;
    this.isClockLoose = false;
  }

  /** The position of the PPU may be anything; a register must be something that it could read as. */
  private followColumn(index: number): void {
    const { row, logged } = this;
    const field = this.description.fields[index];
    const found = logged.row[index];
    if (
      Number.isNaN(found) ||
      (field.address !== undefined && !this.steering.readings(field.address, row[index]).includes(found))
    )
      return;
    const name = groupOf(field);
    const own = row[index];
    const spell = (value: number): string => (field.digits ? `$${byteText(value)}` : String(value));
    if (this.columnLine !== logged.line)
      this.tally.note(
        `line with another ${name}`,
        `lines with another ${name}`,
        logged.line,
        () => `${name} has ${spell(found)} in the log and ${spell(own)} in the reference`,
      );
    this.columnLine = logged.line;
    row[index] = found;
  }
}
