import type { Part, State } from '../../snapshot.js';
import { NEVER } from '../clock.js';
import type { Channel } from './channel.js';
import { Dmc } from './dmc.js';
import { FrameCounter, Tick } from './frame-counter.js';
import { Noise } from './noise.js';
import { Pulse } from './pulse.js';
import { Sampler } from './sampler.js';
import { Triangle } from './triangle.js';

/** The 2A03's sound hardware. Call `runTo` before touching a register. */
export class Apu {
  readonly pulse1 = new Pulse(1);
  readonly pulse2 = new Pulse(0);
  readonly triangle = new Triangle();
  readonly noise = new Noise();
  readonly dmc = new Dmc();
  readonly frameCounter = new FrameCounter();
  readonly sampler: Sampler | undefined;
  /** The time, in CPU cycles, by which `runTo` must next be called. */
  deadline = 0;
  private time = 0;
  private readonly channels: readonly Channel[] = [this.pulse1, this.pulse2, this.triangle, this.noise];

  constructor(sampleRate: number) {
    this.sampler = sampleRate === 0 ? undefined : new Sampler(sampleRate);
  }

  get irq(): boolean {
    return this.frameCounter.irq || this.dmc.irq;
  }

  /** $4015, except for bit 5, which nothing drives. [nes.apu.status] */
  get status(): number {
    let status = (this.dmc.irq ? 0x80 : 0) | (this.frameCounter.flag ? 0x40 : 0);
    for (let bit = 0; bit < 4; bit++) if (this.channels[bit].length > 0) status |= 1 << bit;
    return this.dmc.bytesLeft > 0 ? status | 0x10 : status;
  }

  /** Reset silences the channels, and restarts the frame counter in the mode that it had. [nes.apu.reset] */
  reset(): void {
    this.write(0x4015, 0);
    this.dmc.haltAt = NEVER;
    this.frameCounter.reset(this.time);
    this.dmc.output &= 1;
    this.schedule();
  }

  readStatus(): number {
    const { status } = this;
    this.frameCounter.acknowledge(this.time - 1);
    return status;
  }

  write(address: number, value: number): void {
    const cycle = this.time - 1;
    if (address < 0x4010) {
      const channel = this.channels[(address >> 2) & 3];
      if (this.frameCounter.halfFrameIsNext) channel.raceLengthClock();
      channel.write(address & 3, value);
    } else if (address < 0x4014) {
      this.dmc.write(address & 3, value);
    } else if (address === 0x4015) {
      for (let bit = 0; bit < 4; bit++) this.channels[bit].setEnabled(((value >> bit) & 1) !== 0);
      this.dmc.setEnabled((value & 0x10) !== 0, cycle);
    } else if (address === 0x4017) {
      this.frameCounter.write(value, cycle);
    }
    this.schedule();
  }

  /** Hands the DMC the byte that DMA fetched in the cycle that ended at `time`. */
  deliverSample(byte: number, time: number): void {
    this.runTo(time);
    this.dmc.deliver(byte, time - 1);
    this.schedule();
  }

  /** Advances in spans during which nothing that matters changes. */
  runTo(time: number): void {
    while (this.time < time) {
      let cycles = Math.min(time - this.time, this.frameCounter.cyclesToTick);
      if (this.sampler) {
        cycles = Math.min(cycles, this.cyclesOfSteadyOutput());
        const { pulse1, pulse2, triangle, noise, dmc } = this;
        this.sampler.hold(pulse1.output + pulse2.output, triangle.output, noise.output, dmc.output, cycles);
      }
      this.run(cycles);
    }
    this.schedule();
  }

  rebase(cycles: number): void {
    this.time -= cycles;
    this.deadline -= cycles;
    this.dmc.rebase(cycles);
  }

  persist(state: State): void {
    this.time = state.value('time', this.time);
  }

  parts(): Record<string, Part> {
    const { pulse1, pulse2, triangle, noise, dmc, frameCounter } = this;
    const envelopes = {
      envelope1: pulse1.envelope,
      envelope2: pulse2.envelope,
      noiseEnvelope: noise.envelope,
    };
    return { apu: this, pulse1, pulse2, triangle, noise, dmc, frameCounter, ...envelopes };
  }

  private run(cycles: number): void {
    this.time += cycles;
    this.pulse1.run(cycles);
    this.pulse2.run(cycles);
    this.triangle.run(cycles);
    this.noise.run(cycles);
    this.dmc.run(cycles, this.time);
    const ticks = this.frameCounter.run(cycles);
    if (ticks & Tick.Quarter) for (const channel of this.channels) channel.clockQuarterFrame();
    if (ticks & Tick.Half) for (const channel of this.channels) channel.clockHalfFrame();
  }

  private cyclesOfSteadyOutput(): number {
    const { pulse1, pulse2, triangle, noise, dmc } = this;
    return Math.min(
      pulse1.isSounding ? pulse1.timer : NEVER,
      pulse2.isSounding ? pulse2.timer : NEVER,
      triangle.isSounding ? triangle.timer : NEVER,
      noise.isSounding ? noise.timer : NEVER,
      dmc.isSounding ? dmc.timer : NEVER,
    );
  }

  private schedule(): void {
    this.deadline = this.time + Math.min(this.frameCounter.cyclesToTick, this.dmc.cyclesToRequest);
  }
}
