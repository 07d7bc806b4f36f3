import { CHECK_FRAMES } from '../consoles/facets/checks.js';
import { consoleOfModel } from '../consoles/index.js';
import type { Console } from '../core/console.js';
import { InputError } from '../core/input-error.js';
import type { Machine } from '../core/machine.js';
import type { Emulator } from '../emulators/emulator.js';
import type { Image } from '../files/png.js';
import { buttonMask, buttonsAt } from './button-script.js';
import { explainPixels, explainPlainly } from './explain.js';
import { differenceImage, shrinkTo } from './screens.js';
import type { Scene } from './screenshot.js';
import { BLANK, crop, structureHash, wrongPixels } from './structure.js';

export interface PictureDiff {
  readonly match: boolean;
  /** How many of the emulator's frames were compared. */
  readonly frames: number;
  /** How many frames it was behind the reference when they last agreed. */
  readonly drift: number;
  /** Frames that differed too briefly to count, as when a screen is being replaced. */
  readonly glitches: number;
  readonly difference?: {
    /** Counting from 1, on the emulator and on the reference. */
    readonly frame: number;
    readonly referenceFrame: number;
    readonly explanation: string;
    readonly rules: readonly string[];
    readonly images: Readonly<Record<'expected' | 'actual' | 'difference', Image>>;
  };
}

/** An emulator's picture may be this many frames early or late, beyond its drift so far. */
const DRIFT = 8;
/** A difference counts once so many frames in a row have matched nothing. */
const LASTING_FRAMES = 4;

/** The reference's pictures, made as they are needed. Only the latest are kept. */
class Film {
  private readonly machine: Machine;
  private readonly pictures = new Map<number, { image: Image; hash: number }>();
  private frames = 0;

  constructor(
    private readonly system: Console,
    private readonly scene: Scene,
    private readonly kept: number,
  ) {
    // Few emulators model the warm-up, and programs that were tried only on those rely on its absence.
    this.machine = system.createMachine(scene.rom, { model: scene.model, warmsUp: false });
  }

  /** The machine, once it has drawn so many frames. */
  runTo(frame: number): Machine {
    while (this.frames < frame) {
      this.machine.setButtons(buttonMask(this.system, this.scene.input ?? [], this.frames));
      this.machine.runFrame();
      if (++this.frames <= frame - this.kept) continue;
      const image = withoutOverscan({ ...this.system.screen, pixels: this.machine.screen() }, this.system);
      this.pictures.set(this.frames, { image, hash: structureHash(image) });
      this.pictures.delete(this.frames - this.kept);
    }
    return this.machine;
  }

  /** The frames around one, the nearest first. */
  around(centre: number, before: number): { frame: number; image: Image; hash: number }[] {
    this.runTo(centre + DRIFT);
    return [...this.pictures]
      .filter(([frame]) => frame >= centre - before && frame <= centre + DRIFT)
      .map(([frame, picture]) => ({ frame, ...picture }))
      .sort((a, b) => Math.abs(a.frame - centre) - Math.abs(b.frame - centre));
  }
}

/** Runs a ROM on an emulator beside the reference, and finds the first picture that differs for good. */
export async function diffPictures(emulator: Emulator, scene: Scene, path: string): Promise<PictureDiff> {
  const { rom, model, frames: limit, input = [] } = scene;
  checkAbilities(emulator, scene);
  const system = consoleOfModel(model);
  const bootFrames = Math.ceil(emulator.capabilities.bootSeconds * system.framesPerSecond);
  const film = new Film(system, scene, bootFrames + 4 * DRIFT);
  await emulator.load({ rom, path, model, frames: limit });

  let [frames, drift, glitches, unmatched] = [0, 0, 0, 0];
  let lastHash: number = BLANK;
  let isBooting = bootFrames > 0;
  let image: Image | undefined;
  let first: { frame: number; image: Image; referenceFrame: number; expected: Image } | undefined;
  while (frames < limit && unmatched < LASTING_FRAMES) {
    const buttons =
      input.length > 0 ? buttonsAt(input, isBooting ? 0 : Math.max(0, frames - drift)) : undefined;
    const seen = await emulator.run({ frames: 1, screen: true, buttons });
    frames += seen.frames;
    image = seen.screen ? withoutOverscan(shrinkTo(seen.screen, system.screen), system) : image;
    if (!image || seen.frames === 0) continue;

    const actual = image;
    const hash = structureHash(actual);
    const near = film.around(frames - drift, DRIFT + (isBooting ? bootFrames : 0));
    // After a boot animation, the first picture that both have drawn gives the drift.
    if (isBooting) near.sort((a, b) => a.frame - b.frame);
    const twin = near.find((each) => each.hash === hash);
    if (twin && wrongPixels(actual, twin.image).length === 0) {
      // Only a new picture tells the time: one that is stuck must not pass for one that is late.
      if (hash !== lastHash && hash !== BLANK) [drift, isBooting] = [frames - twin.frame, false];
      lastHash = hash;
      [glitches, unmatched, first] = [glitches + unmatched, 0, undefined];
    } else if (!first && frames < limit && near.some((each) => each.hash === BLANK)) {
      // A screen is being replaced, and what shows meanwhile is anybody's guess.
      glitches += seen.frames;
    } else if (!isBooting || frames > bootFrames + DRIFT || frames >= limit) {
      const counts = first ? [] : near.map((each) => wrongPixels(actual, each.image).length);
      const closest = near[counts.indexOf(Math.min(...counts))];
      first ??= { frame: frames, image: actual, referenceFrame: closest.frame, expected: closest.image };
      unmatched += seen.frames;
    }
  }
  if (!image) throw new InputError(`${emulator.name} gave no picture in ${frames} frames`);
  if (!first || unmatched < LASTING_FRAMES)
    return { match: true, frames, drift, glitches: glitches + unmatched };

  const { frame, referenceFrame, expected, image: actual } = first;
  const { text, rules } =
    explainPlainly(actual, expected) ??
    explainPixels(actual, expected, new Film(system, scene, 0).runTo(referenceFrame - 1));
  const offsets = wrongPixels(actual, expected).map((pixel) => 4 * pixel);
  const images = { expected, actual, difference: differenceImage(expected, offsets) };
  return {
    match: false,
    frames,
    drift,
    glitches,
    difference: { frame, referenceFrame, explanation: text, rules, images },
  };
}

function checkAbilities(
  { name, capabilities: { models, features } }: Emulator,
  { model, input }: Scene,
): void {
  if (!models.includes(model)) throw new InputError(`${name} has no ${model} model; choose one with --model`);
  if (!features.includes('screen')) throw new InputError(`${name} does not give its screen`);
  if (input?.length && !features.includes('input')) throw new InputError(`${name} takes no input`);
}

/** Emulators crop or blank the edges as they please, so only the rest is compared. */
function withoutOverscan(image: Image, { id, name, screen }: Console): Image {
  const margin = CHECK_FRAMES[id]?.overscan ?? 0;
  const [width, height] = [screen.width - 2 * margin, screen.height - 2 * margin];
  const [left, top] = [(image.width - width) >> 1, (image.height - height) >> 1];
  if ([left, top].some((spare) => spare < 0 || spare > margin)) {
    const sizes = `${image.width}×${image.height}, but the ${name}'s screen is ${screen.width}×${screen.height}`;
    throw new InputError(`the emulator's picture is ${sizes}`);
  }
  return crop(image, left, top, width, height);
}
