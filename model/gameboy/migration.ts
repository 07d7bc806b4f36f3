import type { StoredParts } from '../snapshot.js';
import { migratePpu } from './ppu/migration.js';
import { NEVER } from './clock.js';
import { SPARE_OAM_BYTES } from './ppu/spare-oam.js';

/** Brings a version 1 snapshot to version 2. A field that version 1 lacked gets the value that it implied. */
export function migrateFromVersion1(parts: StoredParts, model: string): void {
  migratePpu(parts, model);
  migrateApu(parts);
  // How the board is wired follows from the ROM, and is no longer stored.
  delete parts.mapper.bank1Bits;
  delete parts.mapper.isMbc30;
  delete parts.mapper.hasRumble;
  parts.bus.switching = false;
  parts.serial.edges = Number(parts.serial.edges) % 16;
  parts.video.spareOam = '00'.repeat(SPARE_OAM_BYTES);
  // KEY0 took writes after the boot, which did nothing.
  if (!parts.io.bootRomMapped) parts.colorPorts.modeRegister = parts.video.colorMode ? 0 : 0x04;
  // The timer's two latches were times.
  parts.timer.overflowed = parts.timer.reloadAt !== NEVER;
  parts.timer.reloading = parts.timer.reloadedAt === parts.timer.syncedAt;
}

function migrateApu(parts: StoredParts): void {
  for (const channel of ['pulse1', 'pulse2', 'noise']) {
    Object.assign(parts[`apu.${channel}`], { ticksToRestart: 0, ticksToFree: 0, wasOn: false });
  }
  parts['apu.wave'].strayFetch = false;
  // A calculation was one count of clocks to its result, which is now latched a clock after the last shift.
  const sweep = parts['apu.sweep'];
  const clocks = sweep.calculating ? Number(sweep.loadClocks) + Number(sweep.shiftsLeft) : 0;
  Object.assign(sweep, {
    ...{ ticksToRestart: 0, ticksToCount: 0, ticksToLoad: 0, ticksToFirstShift: 0 },
    ...{ triggered: false, fromRest: false },
    clocksLeft: Math.max(clocks - 1, 0),
    ticksToResult: clocks === 1 ? 1 + (Number(parts.apu.phase) & 1) : 0,
  });
}
