import { DOTS_PER_LINE, NEVER } from '../../../gameboy/clock.js';
import { LAST_LINE, Phase } from '../../../gameboy/ppu/phase.js';
import type { Ppu } from '../../../gameboy/ppu/ppu.js';

/** The earliest time, deadlines apart, at which an address that has just been read could read differently. */
export function nextChange(ppu: Ppu, address: number): number {
  const inEcho = address >= 0xe000 && address < 0xfe00;
  if (inEcho || address === 0xff00 || address === 0xff0f || address === 0xffff) return NEVER;
  if (address !== 0xff41 && address !== 0xff44) return 0;
  if (ppu.phase === Phase.Off) return NEVER;
  if (address === 0xff44 && ppu.video.line !== LAST_LINE) return ppu.lineStartedAt + DOTS_PER_LINE - 1;
  // STAT shows mode 3 a dot after that phase begins.
  return ppu.phase === Phase.Draw && ppu.dot <= ppu.drawDot ? 0 : ppu.phaseEndsAt;
}
