import { Mode } from '../../sm83/bus.js';
import type { StoredParts } from '../../snapshot.js';
import { type ModelName, PROFILES } from '../profile.js';
import { BLACK } from './lcd.js';
import { Phase } from './phase.js';
import { Rival } from './video.js';

/** The PPU's share of bringing a version 1 snapshot to version 2. */
export function migratePpu(parts: StoredParts, model: string): void {
  const { ppu, video, scan, window, pipeline, tileFetcher, objectFetcher } = parts;
  const { color } = PROFILES[model as ModelName];
  const lowerOutput = color ? Number(video.stalePlane) : 0;
  Object.assign(video, { rival: Rival.None, dmaAddress: 0, outputs: hex(lowerOutput) + hex(0) });

  // STOP blackened the CGB's screen and not its colours.
  if (color && parts.cpu.mode === Mode.Stopped && ppu.phase !== Phase.Draw) {
    parts.palettes.colors = (BLACK >>> 0).toString(16).padStart(8, '0').repeat(64);
  }

  // The object store had forty slots, of which ten were used, and the scan began two dots later.
  for (const name of ['xs', 'rows', 'indexes']) scan[name] = String(scan[name]).slice(0, 20);
  if (ppu.phase === Phase.Sampled) Object.assign(scan, { count: 0, next: 0 });

  // The tile number had a latch of its own.
  const step = Number(tileFetcher.step);
  if (step >= 2 && step <= 5) tileFetcher.high = tileFetcher.tile;
  tileFetcher.missed = false;
  objectFetcher.tall = (Number(video.lcdc) & 4) !== 0;
  window.awaited = color && window.active && pipeline.starved;
  if (window.active && pipeline.starved) window.matchedX = false;
}

function hex(byte: number): string {
  return byte.toString(16).padStart(2, '0');
}
