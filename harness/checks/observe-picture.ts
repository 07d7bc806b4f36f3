import { CHECK_FRAMES } from '../consoles/facets/checks.js';
import { consoleOfModel } from '../consoles/index.js';
import type { Emulator } from '../emulators/emulator.js';
import type { Image } from '../files/png.js';
import { isSameSize, shrinkTo } from '../pictures/screens.js';
import { AreaReader, type AreaFindings } from './areas.js';
import { calibrate } from './calibration.js';
import type { Check } from './check.js';
import { wrongContrasts } from './hues.js';
import type { Outcome } from './outcome.js';
import { Playback } from './playback.js';
import type { CheckProgram } from './program.js';

/** A picture must be right for this long, so that one drawn on the way to a wrong one is no pass. */
const STEADY_FRAMES = 4;

/** Runs a picture check until its areas are right, or its time is up. */
export async function observePicture(
  emulator: Emulator,
  check: Check,
  { rom, areas, contrasts }: CheckProgram,
): Promise<Outcome> {
  if (!emulator.capabilities.features.includes('screen'))
    return { skip: 'the emulator does not expose what the test needs: screen' };
  const swatches = await calibrate(emulator, check.system, check.model);
  if (swatches.length === 0) return { stuck: 'the emulator gave no picture' };
  const whole = consoleOfModel(check.model).screen;
  const reader = new AreaReader(swatches, whole, CHECK_FRAMES[check.system].overscan);
  const [{ screen: flat }] = swatches;
  if (!reader.fits)
    return { stuck: `the picture is ${flat.width}×${flat.height}, not ${whole.width}×${whole.height}` };
  const alike = reader.confusion(areas);
  if (alike) return { stuck: `a screen of ${alike[0].name} looks the same as one of ${alike[1].name}` };
  if (areas.some((area) => reader.hides(area)))
    return { skip: 'the emulator hides the edge of the picture that this check looks at' };
  const crossed = wrongContrasts(contrasts, swatches);
  if (crossed.length > 0) return { wrong: crossed };

  const playback = await Playback.start(emulator, check, rom);
  let last: { image: Image; findings: AreaFindings } | undefined;
  let rightFor = 0;
  while (!playback.isOver) {
    const { screen, frames } = await playback.advance({ screen: true });
    const image = screen && shrinkTo(screen, whole);
    const wasRight = last?.findings.values.length === 0;
    if (image && isSameSize(image, flat)) last = { image, findings: reader.compare(image, areas) };
    rightFor = wasRight && last?.findings.values.length === 0 ? rightFor + frames : 0;
    if (rightFor >= STEADY_FRAMES) break;
  }
  if (!last) return { stuck: 'the emulator gave no picture' };
  return { wrong: last.findings.values, picture: { image: last.image, pixels: last.findings.pixels } };
}
