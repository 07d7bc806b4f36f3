import type { Machine } from '../machine.js';

/** Something that can be true of a pixel, such as being in the window. */
export interface PixelFeature {
  /** Follows "the wrong pixels are". */
  readonly where: string;
  readonly rule: string;
}

/** Why each pixel of a frame is as it is. */
export class PixelMap<Name extends string = string> {
  /** For each pixel, a bit for each of `features`. */
  readonly marks: Int32Array;
  readonly features: readonly PixelFeature[];
  private readonly bits: ReadonlyMap<string, number>;

  /** There may be 32 features. Of two that fit equally well, the earlier is told. */
  constructor(
    features: Readonly<Record<Name, PixelFeature>>,
    readonly size: { readonly width: number; readonly height: number },
  ) {
    this.features = Object.values(features);
    this.bits = new Map(Object.keys(features).map((name, index) => [name, 1 << index]));
    this.marks = new Int32Array(size.width * size.height);
  }

  /** Marks part of a line with the features that are true. What is off the screen is ignored. */
  mark(y: number, x: number, length: number, features: Partial<Record<Name, boolean | number>>): void {
    const { width } = this.size;
    let bits = 0;
    for (const [name, holds] of Object.entries(features)) if (holds) bits |= this.bits.get(name) ?? 0;
    for (let at = Math.max(x, 0); at < Math.min(x + length, width); at++) this.marks[y * width + at] |= bits;
  }
}

/** Runs a machine to the end of its next whole frame, and maps that frame. The machine is slow afterwards. */
export type PixelMapper = (machine: Machine) => PixelMap;
