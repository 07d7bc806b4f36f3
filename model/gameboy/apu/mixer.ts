import type { State } from '../../snapshot.js';
import type { Channel } from './channel.js';
import { Resampler } from './resampler.js';
import { Speaker } from './speaker.js';

/**
 * The analogue side: four DACs, NR51's switches and NR50's two amplifiers. It only listens: following a
 * channel from step to step leaves it just as one long `run` would.
 */
export class Mixer {
  readonly resampler: Resampler;
  readonly speaker: Speaker;
  /** What each channel last added to the left and right sums. */
  private readonly leftLevels = new Int32Array(4);
  private readonly rightLevels = new Int32Array(4);

  constructor(
    private readonly channels: readonly Channel[],
    sampleRate: number,
    decayPerDot: number,
  ) {
    this.resampler = new Resampler(sampleRate);
    this.speaker = new Speaker(sampleRate, decayPerDot);
  }

  /** Runs the channels for `ticks`, at most `resampler.maxTicks`, and plays what they give. [apu.mixer] */
  run(phase: number, ticks: number, nr50: number, nr51: number): void {
    let connected = false;
    for (let index = 0; index < 4; index++) {
      const { dacOn } = this.channels[index];
      const leftGain = dacOn ? gain(index, nr50 >> 4, nr51 >> 4) : 0;
      const rightGain = dacOn ? gain(index, nr50, nr51) : 0;
      this.follow(index, phase, ticks, leftGain, rightGain);
      connected ||= dacOn;
    }
    this.speaker.play(this.resampler.block, this.resampler.advance(ticks), connected);
  }

  /** Starts as if channel 1's DAC had long been on and silent, so that a skipped boot makes no pop. */
  settle(nr50: number, nr51: number): void {
    this.leftLevels[0] = analogue(0) * gain(0, nr50 >> 4, nr51 >> 4);
    this.rightLevels[0] = analogue(0) * gain(0, nr50, nr51);
    this.resampler.settle(this.leftLevels[0], this.rightLevels[0]);
    this.speaker.settle(this.leftLevels[0], this.rightLevels[0]);
  }

  persist(state: State): void {
    state.cells('leftLevels', this.leftLevels);
    state.cells('rightLevels', this.rightLevels);
  }

  private follow(index: number, phase: number, ticks: number, leftGain: number, rightGain: number): void {
    const channel = this.channels[index];
    const audible = channel.on && channel.volume > 0 && leftGain + rightGain > 0;
    for (let time = 0; time < ticks;) {
      const level = analogue(channel.output);
      this.setLevels(index, time, Math.imul(level, leftGain), Math.imul(level, rightGain));
      const span = audible ? Math.min(ticks - time, channel.ticksToStep(phase + time)) : ticks;
      channel.run(phase + time, span);
      time += span;
    }
  }

  private setLevels(index: number, time: number, left: number, right: number): void {
    if (left === this.leftLevels[index] && right === this.rightLevels[index]) return;
    this.resampler.addStep(time, left - this.leftLevels[index], right - this.rightLevels[index]);
    this.leftLevels[index] = left;
    this.rightLevels[index] = right;
  }
}

/** A DAC's slope is negative: digital 0 is its highest level. [apu.dac] */
function analogue(digital: number): number {
  return 15 - 2 * digital;
}

/** A channel's gain on the side whose NR50 and NR51 nibbles are the low ones here. */
function gain(index: number, volume: number, switches: number): number {
  return (switches >> index) & 1 ? (volume & 7) + 1 : 0;
}
