import type { State } from '../../snapshot.js';
import { TICKS_PER_SECOND } from './ticks.js';

/** Output samples over which one step is spread. The sound comes out half this many samples late. */
export const TAPS = 16;
/** The most samples that one `advance` may cover. */
export const BLOCK = 64;
/** What a level of 1 comes out as. */
export const UNIT = 1 << 14;

/** Positions are in units of 1 / TICKS_PER_SECOND of a sample, so they are exact at any whole rate. */
const SAMPLE_BITS = Math.log2(TICKS_PER_SECOND) | 0;
/** A step is placed to a 256th of a sample. */
const OFFSET_BITS = 8;
/** The low-pass filter's corner, as a share of the sample rate. */
const CUTOFF = 0.4;

let sharedKernel: Int32Array | undefined;

/**
 * Turns a stereo signal made of steps into samples, without aliasing. Each step is entered as a low-passed
 * impulse, and a running sum turns the impulses back into steps, so the work goes with the number of steps
 * and not with the 2 MiHz clock. It is all integers: the sum never drifts.
 */
export class Resampler {
  /** The most ticks that one `advance` may cover. */
  readonly maxTicks: number;
  /** The samples completed by the last `advance`, left then right. */
  readonly block = new Int32Array(BLOCK * 2);
  private readonly kernel: Int32Array;
  private readonly impulses = new Int32Array((BLOCK + TAPS) * 2);
  /** How far the present lies into the first unfinished sample. */
  private position = 0;
  private left = 0;
  private right = 0;

  constructor(private readonly rate: number) {
    this.maxTicks = Math.floor(((BLOCK - 1) * TICKS_PER_SECOND) / Math.max(rate, 1));
    this.kernel = rate > 0 ? (sharedKernel ??= buildKernel()) : new Int32Array(0);
  }

  /** Starts at these levels, with no step to reach them. */
  settle(left: number, right: number): void {
    this.left = left * UNIT;
    this.right = right * UNIT;
  }

  /** Changes the two levels by these amounts, `ticks` from the present. */
  addStep(ticks: number, left: number, right: number): void {
    const { impulses, kernel } = this;
    const position = this.position + ticks * this.rate;
    const row = ((position & (TICKS_PER_SECOND - 1)) >> (SAMPLE_BITS - OFFSET_BITS)) * TAPS;
    for (let tap = 0, at = (position >> SAMPLE_BITS) * 2; tap < TAPS; tap++, at += 2) {
      impulses[at] += Math.imul(kernel[row + tap], left);
      impulses[at + 1] += Math.imul(kernel[row + tap], right);
    }
  }

  /** Moves the present on, and returns how many stereo samples that left in `block`. */
  advance(ticks: number): number {
    const { impulses, block } = this;
    const position = this.position + ticks * this.rate;
    const end = (position >> SAMPLE_BITS) * 2;
    this.position = position & (TICKS_PER_SECOND - 1);
    if (end === 0) return 0;
    for (let at = 0; at < end; at += 2) {
      block[at] = this.left += impulses[at];
      block[at + 1] = this.right += impulses[at + 1];
    }
    impulses.copyWithin(0, end, end + TAPS * 2).fill(0, TAPS * 2, end + TAPS * 2);
    return end >> 1;
  }

  persist(state: State): void {
    state.cells('impulses', this.impulses);
    this.position = state.value('position', this.position);
    this.left = state.value('left', this.left);
    this.right = state.value('right', this.right);
  }
}

/** For each offset within a sample, how much a band-limited unit step rises during each of TAPS samples. */
function buildKernel(): Int32Array {
  const offsets = 1 << OFFSET_BITS;
  // The step itself, finely sampled: the integral of a sinc under a Blackman window.
  const width = (TAPS - 1) * offsets;
  const step = new Float64Array(width + 1);
  for (let i = 0; i < width; i++) {
    const fromCentre = i + 0.5 - width / 2;
    const angle = (2 * Math.PI * fromCentre) / width;
    const window = 0.42 + 0.5 * Math.cos(angle) + 0.08 * Math.cos(2 * angle);
    step[i + 1] = step[i] + (window * Math.sin((2 * Math.PI * CUTOFF * fromCentre) / offsets)) / fromCentre;
  }
  const height = (i: number): number =>
    Math.round((UNIT * step[Math.max(0, Math.min(i, width))]) / step[width]);
  return Int32Array.from({ length: offsets * TAPS }, (_, i) => {
    const start = (i % TAPS) * offsets - Math.floor(i / TAPS);
    return height(start + offsets) - height(start);
  });
}
