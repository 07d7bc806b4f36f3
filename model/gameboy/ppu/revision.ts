import type { ModelName } from '../profile.js';

/** The generations of the PPU, oldest first. */
export const enum Revision {
  Dmg,
  /** CPU CGB, and its revisions A to C. */
  CgbC,
  CgbD,
  /** And the AGB. */
  CgbE,
}

export function revisionOf(model: ModelName): Revision {
  if (model === 'cgb0' || model === 'cgbc') return Revision.CgbC;
  if (model === 'cgbd') return Revision.CgbD;
  return model === 'cgb' || model === 'agb' ? Revision.CgbE : Revision.Dmg;
}
