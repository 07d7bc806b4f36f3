import type { ModelName } from '../profile.js';

/** The cells behind $FEA0-$FEFF, on the chips that have any. */
export const SPARE_OAM_BYTES = 0x60;

/** Which cell an offset from $FE00 selects, or -1 if the chip has none. Some address bits are ignored. [bus.unusable] */
export function spareCell(model: ModelName, offset: number): number {
  if (model === 'cgb0' || model === 'cgbc') return (offset & ~0x18) - 0xa0;
  if (model === 'cgbd') return (offset < 0xc0 ? offset : offset | 0x30) - 0xa0;
  return -1;
}
