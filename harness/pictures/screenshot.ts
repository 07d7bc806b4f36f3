import { FormatError } from '../../model/errors.js';
import { consoleOfModel } from '../consoles/index.js';
import type { Image } from '../files/png.js';
import { buttonMask, type ButtonScript } from './button-script.js';
import { explainPixels, type Explanation } from './explain.js';
import { structureHash } from './structure.js';

export interface Scene {
  readonly rom: Uint8Array;
  readonly model: string;
  readonly frames: number;
  readonly input?: ButtonScript;
}

/** A test's last picture stands still, and looking costs more than running. */
const FRAMES_BETWEEN_LOOKS = 4;

/** Says which features the wrong pixels share, if any, and if the reference draws the expected picture in time. */
export function explainScreenshot(actual: Image, expected: Image, scene: Scene): Explanation | undefined {
  const { rom, model, frames, input = [] } = scene;
  const system = consoleOfModel(model);
  const wanted = structureHash(expected);
  try {
    const machine = system.createMachine(rom, { model });
    for (let frame = 0; frame < frames; frame++) {
      machine.setButtons(buttonMask(system, input, frame));
      machine.runFrame();
      if (
        frame % FRAMES_BETWEEN_LOOKS === 0 &&
        structureHash({ ...system.screen, pixels: machine.screen() }) === wanted
      ) {
        const explanation = explainPixels(actual, expected, machine);
        return explanation.pixels?.placed ? explanation : undefined;
      }
    }
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
  }
  return undefined;
}
