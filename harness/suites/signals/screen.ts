import type { Feature } from '../../emulators/emulator.js';
import { readPinned, type PinnedFile } from '../../files/pinned.js';
import { decodePng, type Image } from '../../files/png.js';
import { InputError } from '../../core/input-error.js';
import type { Console } from '../../core/console.js';
import type { Verdict } from '../../core/results.js';
import {
  differenceImage,
  isBlank,
  isSameSize,
  isWithin,
  pixelsOffPalette,
  pixelsOutside,
  recolored,
  shrinkTo,
  toBase64,
} from '../../pictures/screens.js';
import type { ScreenExpectation } from '../suite.js';
import type { Probe, Sight, Watcher } from './signal.js';

const KEPT_PIXELS = 2 ** 18;

export function readScreen(file: PinnedFile, { name, screen }: Console): Image {
  const image = shrinkTo(decodePng(readPinned(file, 'image'), file.path), screen);
  if (isSameSize(image, screen)) return image;
  throw new InputError(`${file.path}: is ${sizeOf(image)}, but the ${name}'s screen is ${sizeOf(screen)}`);
}

/** The picture on the screen. */
export class ScreenWatcher implements Watcher {
  readonly needs = 'screen';
  readonly wantsScreen = true;
  readonly isObservable: boolean;
  private readonly images: readonly Image[];
  private frame?: Image;
  private frameIsBlank = true;
  private match?: Image;
  private matchingFrames = 0;
  private hasDrawn = false;

  constructor(
    private readonly expected: ScreenExpectation,
    features: readonly Feature[],
    private readonly system: Console,
  ) {
    this.isObservable = features.includes('screen');
    this.images = this.isObservable
      ? expected.images.map((file) => recolored(readScreen(file, system), expected.recolor))
      : [];
  }

  get isCounting(): boolean {
    return this.match !== undefined;
  }

  /** Every ROM starts on a blank screen, so a blank one passes only if it is there when the time is up. */
  watch({ screen, frames }: Sight): Verdict | undefined {
    if (screen) {
      const frame = shrinkTo(screen, this.system.screen);
      this.frame = frame;
      this.frameIsBlank = isBlank(frame);
      this.hasDrawn ||= !this.frameIsBlank;
      this.match = this.images.find((image) => this.matches(frame, image));
    }
    this.matchingFrames = this.match ? this.matchingFrames + frames : 0;
    return this.frameIsBlank ? undefined : this.pass();
  }

  async conclude({ frames }: Sight, probe: Probe): Promise<Verdict> {
    const { frame, expected } = this;
    if (!frame) return { status: 'fail', reason: 'the emulator gave no picture' };
    if (!isSameSize(frame, this.system.screen)) {
      const reason = `the emulator's picture is ${sizeOf(frame)}, not ${sizeOf(this.system.screen)}`;
      return { status: 'fail', reason, screen: keptPicture(frame) };
    }
    if (!this.match) return this.mismatch(frame);
    if (!this.hasDrawn && (expected.afterDrawing || expected.needsControl)) {
      // Of many frames run at once only the last is seen, so another program must show that the emulator can draw.
      if (expected.afterDrawing && frames <= 1)
        return { status: 'fail', reason: 'the screen is blank as expected, but the ROM never drew anything' };
      if (!(await probe.signsOfLife()).screen)
        return {
          status: 'fail',
          reason: 'the screen is blank as expected, but so it is for a program that draws',
        };
    }
    const reason = `the screen matched for only the last ${this.matchingFrames} of ${expected.hold} frames`;
    return this.pass() ?? { status: 'fail', reason };
  }

  private matches(frame: Image, image: Image): boolean {
    const { tolerance, exact } = this.expected;
    return isWithin(frame, image, tolerance) && !(exact && pixelsOffPalette(frame, image).length > 0);
  }

  private pass(): Verdict | undefined {
    const { frame, match } = this;
    if (!frame || !match || this.matchingFrames < (this.expected.hold ?? 1)) return undefined;
    const differingPixels = pixelsOffPalette(frame, match).length;
    return {
      status: 'pass',
      screen: differingPixels === 0 ? { exact: true } : { exact: false, differingPixels },
    };
  }

  private mismatch(frame: Image): Verdict {
    const { tolerance, exact } = this.expected;
    const [{ image, wrong }] = this.images
      .map((image) => {
        const offPalette = exact ? pixelsOffPalette(frame, image) : [];
        return { image, wrong: [...new Set([...pixelsOutside(frame, image, tolerance), ...offPalette])] };
      })
      .sort((a, b) => a.wrong.length - b.wrong.length);
    const first = wrong.reduce((a, b) => Math.min(a, b)) / 4;
    const count = wrong.length === 1 ? '1 pixel differs' : `${wrong.length} pixels differ`;
    const place = `x=${first % frame.width}, y=${Math.floor(first / frame.width)}`;
    return {
      status: 'fail',
      reason: this.frameIsBlank ? `the screen is blank: ${count}` : `${count}, the first at ${place}`,
      screen: {
        exact: false,
        differingPixels: wrong.length,
        expected: toBase64(image),
        actual: toBase64(frame),
        difference: toBase64(differenceImage(image, wrong)),
      },
    };
  }
}

/** A failure keeps the emulator's picture, unless it is so large that hundreds would not fit in the results. */
export function keptPicture(frame: Image): Verdict['screen'] {
  return frame.width * frame.height <= KEPT_PIXELS ? { actual: toBase64(frame) } : undefined;
}

function sizeOf({ width, height }: Pick<Image, 'width' | 'height'>): string {
  return `${width}×${height}`;
}
