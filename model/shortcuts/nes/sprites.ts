import { isInRange, type Oam, SECONDARY_SIZE } from '../../nes/ppu/oam.js';
import { type Sprites, UNITS } from '../../nes/ppu/sprites.js';

/** Runs the sprite units for many dots at once. */
export class SpriteRunner {
  /** What `Sprites.shiftOut` gave on each dot of the last `run`. */
  readonly pixels = new Uint8Array(256);
  /** One bit for each group of eight `pixels` that a sprite reaches into. */
  covered = 0;

  constructor(private readonly sprites: Sprites) {}

  /** That many calls of `Sprites.shiftOut`. */
  run(dots: number): void {
    const { sprites, pixels } = this;
    const { counters, lowPlanes, highPlanes } = sprites;
    if (this.covered !== 0) pixels.fill(0);
    this.covered = 0;
    for (let unit = UNITS - 1; unit >= 0; unit--) {
      const low = lowPlanes[unit];
      const high = highPlanes[unit];
      if ((low | high) === 0) continue;
      const left = (sprites.counting >> unit) & 1 ? counters[unit] : 0;
      const shifts = Math.min(dots - left, 8);
      if (shifts <= 0) continue;
      const flags = sprites.flags(unit);
      for (let offset = 0; offset < shifts; offset++) {
        const colour = ((low >> (7 - offset)) & 1) | (((high >> (7 - offset)) & 1) << 1);
        if (colour !== 0) pixels[left + offset] = flags | colour;
      }
      this.covered |= (left & 7 ? 3 : 1) << (left >> 3);
      lowPlanes[unit] = low << shifts;
      highPlanes[unit] = high << shifts;
    }
    sprites.count(dots);
  }
}

/** 256 calls of `Oam.runDot`, except for their effect on `address` and `latch`, which dot 257 overwrites. */
export function searchLine(oam: Oam, line: number, height: number): boolean {
  if (oam.address === 0 && gatherFewerThanEight(oam, line, height)) return false;
  return searchDots(oam, 1, 257, line, height);
}

/** Returns true if one of the dots from `from` to just before `to` sets the overflow flag. */
export function searchDots(oam: Oam, from: number, to: number, line: number, height: number): boolean {
  let overflow = false;
  for (let dot = from; dot < to; dot++) if (oam.runDot(dot, line, height)) overflow = true;
  return overflow;
}

/** False if the coming search is sure not to set the overflow flag. */
export function mayOverflow(oam: Oam, line: number, height: number): boolean {
  let found = 0;
  for (let at = 0; at < 256; at += 4) if (isInRange(oam.bytes[at], line, height)) found++;
  return found >= 8 || oam.address !== 0;
}

/** Until secondary OAM fills, the search is a plain filter that leaves the last Y in the first free slot. */
function gatherFewerThanEight(oam: Oam, line: number, height: number): boolean {
  const { bytes, secondary } = oam;
  let filled = 0;
  for (let at = 0; at < 256; at += 4) {
    if (!isInRange(bytes[at], line, height)) continue;
    for (let byte = 0; byte < 4; byte++) secondary[filled++] = bytes[at + byte];
    if (filled === SECONDARY_SIZE) return false;
  }
  for (let at = filled; at < SECONDARY_SIZE; at++) secondary[at] = 0xff;
  if (!isInRange(bytes[252], line, height)) secondary[filled] = bytes[252];
  oam.filled = filled;
  oam.foundFirst = isInRange(bytes[0], line, height);
  oam.copying = 0;
  oam.searching = false;
  return true;
}
