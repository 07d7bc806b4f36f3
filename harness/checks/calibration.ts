import { bundledImage } from '../assembler/bundled-roms.js';
import { CHECK_FRAMES } from '../consoles/facets/checks.js';
import { consoleOfModel } from '../consoles/index.js';
import type { Colour } from '../core/facets/checks.js';
import type { Emulator } from '../emulators/emulator.js';
import type { Image } from '../files/png.js';
import { colourAt, shrinkTo } from '../pictures/screens.js';
import { Playback } from './playback.js';

/** A colour as one emulator shows it. */
export interface Swatch extends Colour {
  readonly shown: number;
  /** The whole screen in that colour. */
  readonly screen: Image;
}

const SECONDS = 0.2;

const known = new WeakMap<Emulator, Map<string, readonly Swatch[]>>();

/** Has an emulator fill its screen with each colour in turn. Empty if it gives no picture. */
export async function calibrate(
  emulator: Emulator,
  system: string,
  model: string,
): Promise<readonly Swatch[]> {
  const models = known.get(emulator) ?? new Map<string, readonly Swatch[]>();
  known.set(emulator, models);
  const swatches = models.get(model) ?? (await measure(emulator, system, model));
  models.set(model, swatches);
  return swatches;
}

async function measure(emulator: Emulator, system: string, model: string): Promise<Swatch[]> {
  const { colours, defines } = CHECK_FRAMES[system].palette(model);
  const script = { system, model, id: 'flat', seconds: SECONDS, hold: [], tap: [] };
  const swatches: Swatch[] = [];
  for (const colour of colours) {
    const source = 'INCLUDE "include/flat.inc"';
    const { rom } = bundledImage({ ...script, source }, { ...defines, COLOUR: colour.value });
    const playback = await Playback.start(emulator, script, rom);
    let last: Image | undefined;
    while (!playback.isOver) last = (await playback.advance({ screen: true })).screen ?? last;
    if (!last) return [];
    const screen = shrinkTo(last, consoleOfModel(model).screen);
    swatches.push({ ...colour, screen, shown: colourAt(screen, screen.width >> 1, screen.height >> 1) });
  }
  return swatches;
}
