import type { State } from '../../snapshot.js';
import { Envelope } from './envelope.js';
import { LengthCounter } from './length.js';
import type { Revision } from './revision.js';
import { TriggerSynchroniser } from './trigger.js';

/** What the four sound generators share. Each is lazy: `run` covers any stretch of time in one step. */
export abstract class Channel {
  readonly length: LengthCounter;
  /** The channel's bit in NR52. */
  on = false;

  constructor(
    protected readonly revision: Revision,
    fullLength: number,
  ) {
    this.length = new LengthCounter(fullLength);
  }

  abstract get dacOn(): boolean;
  /** The largest output that the channel can give at present, 0 to 15. */
  abstract get volume(): number;
  /** What the DAC is fed, 0 to 15. */
  abstract get output(): number;
  /** The pitch in hertz; for noise, the rate of shifts. */
  abstract get frequency(): number;

  /** Advances a channel that is at `phase` by `ticks`, which is at least 1. */
  abstract run(phase: number, ticks: number): void;
  /** How long the output of a playing channel is sure to stay as it is. */
  abstract ticksToStep(phase: number): number;
  /** Restarts the generator. `on` still tells whether it was playing. */
  protected abstract restart(phase: number): void;

  /** NRx4's length enable and trigger. [apu.trigger] */
  writeControl(value: number, phase: number, lengthClock: boolean): void {
    const enabled = (value & 0x40) !== 0;
    const expired = this.length.setEnabled(enabled || this.revision.leakyLengthGate, lengthClock);
    this.length.enabled = enabled;
    if (value & 0x80) {
      this.length.trigger(lengthClock);
      this.restart(phase);
      this.on = this.dacOn;
    } else if (expired) {
      this.on = false;
    }
  }

  clockLength(): void {
    if (this.length.clock()) this.on = false;
  }

  /** Only the CGB's power switch reaches the length counters. [apu.power.length] */
  powerOff(): void {
    this.on = false;
    this.length.enabled = false;
    if (this.revision.color) this.length.remaining = 0;
  }

  persist(state: State): void {
    this.on = state.value('on', this.on);
  }
}

/** Channels 1, 2 and 4, whose NRx2 is an envelope and the switch of the DAC. */
export abstract class EnvelopedChannel extends Channel {
  readonly envelope: Envelope;
  readonly synchroniser = new TriggerSynchroniser();
  /** The channel was playing when it was last triggered. */
  protected wasOn = false;

  constructor(revision: Revision) {
    super(revision, 64);
    this.envelope = new Envelope(revision);
  }

  get dacOn(): boolean {
    return this.envelope.dacOn;
  }

  get volume(): number {
    return this.envelope.volume;
  }

  run(phase: number, ticks: number): void {
    const { synchroniser } = this;
    if (!synchroniser.busy) return this.count(phase, ticks);
    const before = synchroniser.ticksToRestart;
    synchroniser.run(ticks);
    if (before === 0 || before > ticks) return this.count(phase, ticks);
    this.count(phase, before);
    this.load(phase + before);
    if (ticks > before) this.count(phase + before, ticks - before);
  }

  ticksToStep(phase: number): number {
    return this.synchroniser.ticksToRestart > 0 ? 1 : this.ticksToNextLevel(phase);
  }

  writeEnvelope(value: number): void {
    this.envelope.write(value, this.on);
    if (!this.dacOn) this.on = false;
  }

  override powerOff(): void {
    super.powerOff();
    this.envelope.reset();
    this.synchroniser.reset();
  }

  override persist(state: State): void {
    super.persist(state);
    this.synchroniser.persist(state);
    this.wasOn = state.value('wasOn', this.wasOn);
  }

  /** Runs the generator's counters for `ticks`, which is at least 1. */
  protected abstract count(phase: number, ticks: number): void;
  protected abstract ticksToNextLevel(phase: number): number;
  /** Loads the generator's counters, on the 1 MiHz edge that takes a trigger. */
  protected abstract load(phase: number): void;

  protected restart(phase: number): void {
    if (!this.synchroniser.accepts(phase)) return;
    this.synchroniser.take(phase);
    this.wasOn = this.on;
    this.envelope.trigger();
    if (this.synchroniser.ticksToRestart === 0) this.load(phase);
  }
}
