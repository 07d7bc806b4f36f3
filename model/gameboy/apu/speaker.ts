import type { State } from '../../snapshot.js';
import { DOTS_PER_SECOND } from '../clock.js';
import { TAPS, UNIT } from './resampler.js';

/** The mixer's levels are within ±480, and the filter can double that. */
const GAIN = 32 / UNIT;
/** Samples that nobody takes are dropped, oldest first, after this long. */
export const BUFFER_SECONDS = 2;

/** The output stage: a high-pass filter on each side, then a queue of finished 16-bit samples. */
export class Speaker {
  private readonly decay: number;
  private leftCharge = 0;
  private rightCharge = 0;
  /** Whether any DAC was on, a bit a sample, so that it can be delayed as much as the sound is. */
  private connections = 0;
  private readonly queue: Int16Array;
  private next = 0;
  private queued = 0;

  constructor(rate: number, decayPerDot: number) {
    this.decay = decayPerDot ** (DOTS_PER_SECOND / rate);
    this.queue = new Int16Array(rate * BUFFER_SECONDS * 2);
  }

  /** Starts with the capacitors charged to these levels. */
  settle(left: number, right: number): void {
    this.leftCharge = left * UNIT;
    this.rightCharge = right * UNIT;
  }

  /** With every DAC off, the output is disconnected and the capacitors keep their charge. [apu.high-pass] */
  play(block: Int32Array, samples: number, connected: boolean): void {
    const { queue, decay } = this;
    let { leftCharge, rightCharge, connections, next } = this;
    for (let at = 0; at < samples * 2; at += 2) {
      let left = 0;
      let right = 0;
      connections = ((connections << 1) | (connected ? 1 : 0)) & 0xffff;
      if (connections & (1 << (TAPS / 2))) {
        left = block[at] - leftCharge;
        right = block[at + 1] - rightCharge;
        leftCharge = block[at] - truncate(left * decay);
        rightCharge = block[at + 1] - truncate(right * decay);
      }
      queue[next++] = toSample(left);
      queue[next++] = toSample(right);
      if (next === queue.length) next = 0;
    }
    this.leftCharge = leftCharge;
    this.rightCharge = rightCharge;
    this.connections = connections;
    this.next = next;
    this.queued = Math.min(this.queued + samples * 2, queue.length);
  }

  take(): Int16Array {
    const samples = new Int16Array(this.queued);
    const wrapped = Math.max(0, this.queued - this.next);
    samples.set(this.queue.subarray(this.queue.length - wrapped));
    samples.set(this.queue.subarray(this.next - (this.queued - wrapped), this.next), wrapped);
    this.queued = 0;
    return samples;
  }

  persist(state: State): void {
    this.leftCharge = state.value('leftCharge', this.leftCharge);
    this.rightCharge = state.value('rightCharge', this.rightCharge);
    this.connections = state.value('connections', this.connections);
  }
}

/** Rounds toward zero, so that silence is reached exactly and the charge stays a small integer. */
function truncate(level: number): number {
  return level | 0;
}

function toSample(level: number): number {
  return Math.max(-0x8000, Math.min(0x7fff, (level * GAIN) | 0));
}
