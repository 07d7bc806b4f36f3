import { FormatError } from '../../model/errors.js';
import { consoleOfModel } from '../consoles/index.js';
import type { Image } from '../files/png.js';
import { buttonMask, type ButtonScript } from './button-script.js';
import { explainPicture, type Explanation } from './explain.js';
import { structureHash } from './structure.js';

export interface Scene {
  readonly rom: Uint8Array;
  readonly model: string;
  readonly frames: number;
  readonly input?: ButtonScript;
}

/** Explains a failed screenshot, if the reference draws the expected picture within the same time. */
export function explainScreenshot(actual: Image, expected: Image, scene: Scene): Explanation | undefined {
  const { rom, model, frames, input = [] } = scene;
  const system = consoleOfModel(model);
  const wanted = structureHash(expected);
  try {
    const machine = system.createMachine(rom, { model });
    for (let frame = 0; frame < frames; frame++) {
      machine.setButtons(buttonMask(system, input, frame));
      machine.runFrame();
      if (structureHash({ ...system.screen, pixels: machine.screen() }) === wanted)
        return explainPicture(actual, expected, machine);
    }
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
  }
  return undefined;
}
