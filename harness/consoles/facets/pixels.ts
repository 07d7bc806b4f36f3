import type { PixelMapper } from '../../core/facets/pixels.js';
import { mapGameBoyPixels } from '../gameboy/pixels.js';
import { mapNesPixels } from '../nes/pixels.js';

/** By the console's id. */
export const PIXEL_MAPPERS: Readonly<Partial<Record<string, PixelMapper>>> = {
  gameboy: mapGameBoyPixels,
  nes: mapNesPixels,
};
