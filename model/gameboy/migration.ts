import type { StoredParts } from '../snapshot.js';
import { NEVER } from './clock.js';

/** Brings a version 1 snapshot to version 2. A field that version 1 lacked gets the value that it implied. */
export function migrateFromVersion1(parts: StoredParts): void {
  Object.assign(parts.video, { rival: 0, dmaAddress: 0 });
  parts.objectFetcher.address = 0;
  // The object store had forty slots, of which ten were used.
  for (const name of ['xs', 'rows', 'indexes']) parts.scan[name] = String(parts.scan[name]).slice(0, 20);
  // How the board is wired follows from the ROM, and is no longer stored.
  delete parts.mapper.bank1Bits;
  delete parts.mapper.isMbc30;
  delete parts.mapper.hasRumble;
  parts.bus.switching = false;
  // The timer's two latches were times.
  parts.timer.overflowed = parts.timer.reloadAt !== NEVER;
  parts.timer.reloading = parts.timer.reloadedAt === parts.timer.syncedAt;
}
