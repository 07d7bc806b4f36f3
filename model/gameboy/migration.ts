import type { StoredParts } from '../snapshot.js';

/** Brings a version 1 snapshot to version 2. A field that version 1 lacked gets the value that it implied. */
export function migrateFromVersion1(parts: StoredParts): void {
  // How the board is wired follows from the ROM, and is no longer stored.
  delete parts.mapper.bank1Bits;
  delete parts.mapper.isMbc30;
  delete parts.mapper.hasRumble;
}
