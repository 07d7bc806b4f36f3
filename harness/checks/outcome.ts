import type { WrongValue } from '../core/results.js';
import type { Image } from '../files/png.js';

/** What was seen of one check on one emulator. */
export interface Outcome {
  /** Why it could not be judged. */
  readonly skip?: string;
  /** Why it gave no values. */
  readonly stuck?: string;
  readonly timedOut?: boolean;
  /** Empty for a pass. */
  readonly wrong?: readonly WrongValue[];
  /** A picture check's last frame, and the indexes of its wrong pixels on the console's whole screen. */
  readonly picture?: { readonly image: Image; readonly pixels: readonly number[] };
}
