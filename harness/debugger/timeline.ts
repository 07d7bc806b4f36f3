import { followStack, type StackFrame } from './call-stack.js';
import { Memento } from './memento.js';
import { frameTime, type SystemInfo } from '../core/facets/debugger.js';
import { Access, type CycleListener, type StepKind, type Machine, type Observer } from '../core/machine.js';

interface Checkpoint {
  readonly time: number;
  readonly memento: Memento;
  readonly roms: readonly Uint8Array[];
  readonly stack: StackFrame | undefined;
  readonly editsApplied: number;
}

const FRAMES_BETWEEN_CHECKPOINTS = 4;
const MAX_CHECKPOINTS = 96;
/** Thrown through the model to leave it in the middle of an instruction. */
const SUSPEND = Symbol('suspend');

/**
 * A machine that can be put at any cycle of its past or future. The model is deterministic, so that needs
 * only a checkpoint before the cycle and a record of what was done to the machine from outside.
 */
export class Timeline {
  stack: StackFrame | undefined;
  listener: CycleListener | undefined;
  copyListener: Observer['copied'];
  /** When each address was last written. */
  readonly writtenAt = new Float64Array(0x10000).fill(-Infinity);

  private readonly interval: number;
  private checkpoints: Checkpoint[] = [];
  private checkpointDue = 0;
  private edits: { time: number; apply: () => void }[] = [];
  private editsApplied = 0;
  /** Copies of the ROMs as they stand, shared by all checkpoints until the next patch. */
  private roms: readonly Uint8Array[];
  /** While the machine is inside a step: the start of that step. */
  private stepStart: (Checkpoint & { pc: number }) | undefined;
  private opcode = -1;
  private visiting = false;

  constructor(
    readonly machine: Machine,
    info: SystemInfo,
  ) {
    machine.observe({
      cycle: (access, address, data) => {
        if (access === Access.Stall) return;
        if (access === Access.Read && this.opcode < 0) this.opcode = data;
        else if (access === Access.Write && !this.visiting) this.writtenAt[address] = machine.time;
        this.listener?.(access, address, data);
      },
      copied: (from, to, value, by) => {
        if (!this.visiting) this.writtenAt[to] = machine.time;
        this.copyListener?.(from, to, value, by);
      },
    });
    this.interval = FRAMES_BETWEEN_CHECKPOINTS * frameTime(info);
    this.roms = this.copyRoms();
    this.begin();
  }

  get time(): number {
    return this.machine.time;
  }

  /** The earliest time that can be reached. */
  get start(): number {
    return this.checkpoints[0].time;
  }

  get depth(): number {
    return this.stack?.depth ?? 0;
  }

  /** The step that the machine is in the middle of, if any. */
  get unfinished(): { readonly time: number; readonly pc: number } | undefined {
    return this.stepStart;
  }

  /** Forgets past and future: history starts from the machine as it is now. */
  begin(): void {
    this.edits = [];
    this.editsApplied = 0;
    this.stack = this.stepStart = undefined;
    this.writtenAt.fill(-Infinity);
    this.checkpoints = [this.capture()];
    this.checkpointDue = this.time + this.interval;
  }

  /** Runs one step from between two. Sleep does not go past `limit`. */
  step(limit: number): StepKind {
    const { machine, edits } = this;
    const { pc, sp } = machine;
    this.opcode = -1;
    const kind = machine.step(
      this.editsApplied < edits.length ? Math.min(limit, edits[this.editsApplied].time) : limit,
    );
    if (machine.sp !== sp)
      this.stack = followStack(this.stack, machine, { kind, opcode: this.opcode, pc, sp });
    const { time } = machine;
    while (this.editsApplied < edits.length && edits[this.editsApplied].time <= time)
      edits[this.editsApplied++].apply();
    if (time >= this.checkpointDue) this.keepCheckpoint();
    return kind;
  }

  /** Goes to the end of the first cycle that reaches `time`, even inside an instruction. */
  seek(time: number): void {
    this.rewind(time);
    const base = this.capture();
    const lastStart = this.runTo(time);
    const end = this.time;
    if (end <= time || lastStart === end) return;
    this.restore(base);
    this.runTo(lastStart);
    const stepStart = { ...this.capture(), pc: this.machine.pc };
    this.listener = () => {
      if (this.time >= time && this.time < end) throw SUSPEND;
    };
    try {
      this.step(time);
    } catch (error) {
      if (error !== SUSPEND) throw error;
      this.stepStart = stepStart;
    } finally {
      this.listener = undefined;
    }
  }

  /** Goes back to the start of an unfinished step. */
  undoUnfinished(): void {
    if (this.stepStart) this.restore(this.stepStart);
  }

  finishStep(): void {
    if (!this.stepStart) return;
    this.undoUnfinished();
    this.step(this.time + 1);
  }

  /** Goes to the nearest known point between steps that is not after `time`, and returns its time. */
  rewind(time: number): number {
    this.undoUnfinished();
    const checkpoint = this.checkpoints[this.indexAt(time)];
    if (this.time > time || this.time < checkpoint.time) this.restore(checkpoint);
    return this.time;
  }

  /** Lets `look` move the machine anywhere, then puts it back exactly. */
  visit<T>(look: () => T): T {
    const { stepStart, visiting } = this;
    const here = this.capture();
    this.visiting = true;
    try {
      return look();
    } finally {
      this.restore(here);
      Object.assign(this, { stepStart, visiting, listener: undefined });
    }
  }

  /** Changes the machine between two steps, now and in every replay. Any recorded future is dropped. */
  edit(change: () => void): void {
    this.finishStep();
    this.dropFuture();
    change();
    this.editsApplied = this.edits.push({ time: this.time, apply: change });
  }

  /** An edit that may change ROM, which checkpoints do not copy. */
  patch(change: () => void): void {
    this.edit(() => {
      change();
      const changed = (rom: Uint8Array, index: number): boolean => differ(rom, this.roms[index]);
      if (this.machine.roms.some(changed)) this.roms = this.copyRoms();
    });
  }

  /** Returns a function that takes back all that has happened since, edits included. */
  bookmark(): () => void {
    const here = this.capture();
    return () => {
      this.restore(here);
      this.dropFuture();
    };
  }

  private dropFuture(): void {
    this.edits.length = this.editsApplied;
    this.checkpoints.length = this.indexAt(this.time) + 1;
  }

  /** Returns when the last step began. */
  private runTo(time: number): number {
    let lastStart = this.time;
    while (this.time < time) {
      lastStart = this.time;
      this.step(time);
    }
    return lastStart;
  }

  private indexAt(time: number): number {
    return Math.max(
      0,
      this.checkpoints.findLastIndex((checkpoint) => checkpoint.time <= time),
    );
  }

  /** When there are too many, the one to go is that whose gap is smallest for its distance from now. */
  private keepCheckpoint(): void {
    const { checkpoints, time, interval } = this;
    const index = this.indexAt(time);
    this.checkpointDue = checkpoints[index].time + interval;
    if (time < this.checkpointDue) return;
    checkpoints.splice(index + 1, 0, this.capture());
    this.checkpointDue = time + interval;
    if (checkpoints.length <= MAX_CHECKPOINTS) return;
    const losses = checkpoints
      .slice(1, -1)
      .map((each, at) => (checkpoints[at + 2].time - checkpoints[at].time) / Math.abs(time - each.time));
    checkpoints.splice(1 + losses.indexOf(Math.min(...losses)), 1);
  }

  private capture(): Checkpoint {
    const { time, roms, stack, editsApplied, machine } = this;
    return { time, roms, stack, editsApplied, memento: new Memento(machine, machine.roms) };
  }

  private restore({ memento, roms, stack, editsApplied, time }: Checkpoint): void {
    memento.restore();
    if (roms !== this.roms) this.machine.roms.forEach((rom, index) => rom.set(roms[index]));
    Object.assign(this, { roms, stack, editsApplied, stepStart: undefined, checkpointDue: time });
  }

  private copyRoms(): Uint8Array[] {
    return this.machine.roms.map((rom) => rom.slice());
  }
}

export function differ(a: Uint8Array, b: Uint8Array): boolean {
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return true;
  return a.length !== b.length;
}
