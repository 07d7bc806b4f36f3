import type { State } from '../../snapshot.js';

/** What a step of the sequence does. */
export const enum Tick {
  Quarter = 1,
  Half = 2,
  Irq = 4,
  Restart = 8,
  /** $4015 shows the flag for this APU cycle even if interrupts are inhibited. */
  Flag = 16,
}

type Sequence = readonly (readonly [cycle: number, ticks: number])[];

const BOTH = Tick.Quarter | Tick.Half;
const START: Sequence = [
  [7457, Tick.Quarter],
  [14913, BOTH],
  [22371, Tick.Quarter],
];
/** The flag is set on three cycles running. [nes.apu.frame-irq] */
const FOUR_STEP: Sequence = [
  ...START,
  [29828, Tick.Irq | Tick.Flag],
  [29829, BOTH | Tick.Irq],
  [29830, Tick.Irq | Tick.Restart],
];
const FIVE_STEP: Sequence = [...START, [37281, BOTH], [37282, Tick.Restart]];

/** The divider behind $4017 that paces envelopes, sweeps and length counters. [nes.apu.frame-counter] */
export class FrameCounter {
  irq = false;
  /** The last value written. */
  settings = 0;
  private fiveStep = false;
  private cycle = 0;
  private step = 0;
  /** Cycles until a write restarts the sequence, or 0. */
  private restartIn = 0;
  /** Cycles for which $4015 will still show the flag, whatever has happened to it. */
  private shownFor = 0;

  /** Bit 6 of $4015, which can fall only as a get cycle begins. [nes.apu.frame-flag] */
  get flag(): boolean {
    return this.irq || this.shownFor > 0;
  }

  get cyclesToTick(): number {
    const toStep = this.sequence[this.step][0] - this.cycle;
    return this.restartIn > 0 ? Math.min(toStep, this.restartIn) : toStep;
  }

  get halfFrameIsNext(): boolean {
    return this.sequence[this.step][0] === this.cycle + 1 && (this.sequence[this.step][1] & Tick.Half) !== 0;
  }

  /** A read of $4015. */
  acknowledge(cycle: number): void {
    if (this.irq) this.shownFor = cycle & 1 ? 1 : 2;
    this.irq = false;
  }

  /** The restart waits for the APU's clock, which runs at half the CPU's rate. [nes.apu.frame-write] */
  write(value: number, cycle: number): void {
    this.settings = value;
    this.restartIn = cycle & 1 ? 3 : 4;
    if (value & 0x40) this.irq = false;
  }

  /** As if $4017 had been written again just before the CPU's reset sequence, which begins at `time`. */
  reset(time: number): void {
    this.irq = false;
    this.cycle = this.step = this.shownFor = 0;
    this.restartIn = time & 1 ? 2 : 1;
  }

  /** Runs at most `cyclesToTick` cycles, and returns the `Tick`s of the last. */
  run(cycles: number): number {
    let ticks = 0;
    this.cycle += cycles;
    this.shownFor = Math.max(this.shownFor - cycles, 0);
    if (this.cycle === this.sequence[this.step][0]) ticks = this.sequence[this.step++][1];
    if (this.restartIn > 0 && (this.restartIn -= cycles) === 0) {
      this.fiveStep = this.settings >= 0x80;
      ticks |= this.fiveStep ? Tick.Restart | BOTH : Tick.Restart;
    }
    if (ticks & Tick.Flag) this.shownFor = 2;
    if (ticks & Tick.Irq && !(this.settings & 0x40)) this.irq = true;
    if (ticks & Tick.Restart) this.cycle = this.step = 0;
    return ticks;
  }

  persist(state: State): void {
    this.irq = state.value('irq', this.irq);
    this.settings = state.value('settings', this.settings);
    this.fiveStep = state.value('fiveStep', this.fiveStep);
    this.cycle = state.value('cycle', this.cycle);
    this.step = state.value('step', this.step);
    this.restartIn = state.value('restartIn', this.restartIn);
    this.shownFor = state.value('shownFor', this.shownFor);
  }

  private get sequence(): Sequence {
    return this.fiveStep ? FIVE_STEP : FOUR_STEP;
  }
}
