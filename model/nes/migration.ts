import type { StoredParts } from '../snapshot.js';
import { NEVER } from './clock.js';
import { attributeAddress, nameAddress, patternAddress } from './ppu/background.js';
import { Line, Mask } from './ppu/registers.js';
import { SpritePixel, UNITS } from './ppu/sprites.js';

type Fields = StoredParts[string];

/** Brings a version 1 snapshot to version 2. A field that version 1 lacked gets the value that it implied. */
export function migrateFromVersion1(parts: StoredParts): void {
  const { ppu, dmc } = parts;
  parts.controller1.raisedOn = parts.controller2.raisedOn = -2;
  parts.frameCounter.shownFor = parts.ioLatch.refreshed = parts.oam.abandonedRow = 0;
  dmc.fetchesFrom = 0;
  dmc.fetchesUntil = dmc.bytesLeft === 0 ? 0 : NEVER;
  parts.dataPort = { buffer: ppu.readBuffer, reads: 0, writes: 0, incoming: 0, outgoing: 0 };

  const mask = Number(ppu.mask);
  const wasOff = (mask & (Mask.Background | Mask.Sprites)) === 0;
  ppu.layers = !ppu.rendering ? 0 : wasOff ? Mask.Background : mask;
  ppu.risingFlags = 0;
  ppu.isShortFrame = ppu.line === Line.PreRender && ppu.dot === 339 && ppu.oddFrame === true && ppu.rendering;
  parts.videoBus.address = busAddress(parts);
  parts.videoBus.data = 0;
  parts.sprites = spriteUnits(parts.sprites, parts.oam, Number(ppu.dot));
}

/** Version 1 made a whole fetch on its first dot. If the second comes next, it needs the address that was latched. */
function busAddress({ ppu, scroll, background, oam, videoBus }: StoredParts): number {
  const [dot, v, control] = [ppu.dot, scroll.v, ppu.control].map(Number);
  const phase = (dot - 1) & 7;
  let address = phase < 2 || dot > 336 ? nameAddress(v) : attributeAddress(v);
  if (phase >= 4 && dot > 256 && dot <= 320) {
    const [y, tile, attributes] = bytesOf(oam.secondary).slice(((dot - 257) >> 3) * 4);
    const row = (Number(ppu.line) - y) ^ (attributes & 0x80 ? 15 : 0);
    address = control & 0x20 ? ((tile & 0xfe) << 4) | ((row & 8) << 1) | (row & 7) : (tile << 4) | (row & 7);
  } else if (phase >= 4) {
    address = patternAddress(control, Number(background.tile), v);
  }
  return (address & 0xff) | (phase === 7 ? 8 : 0) | Number(videoBus.a12);
}

/** Version 1 kept the line of pixels that the units would give. Eight units can give the rest of it again. */
function spriteUnits(sprites: Fields, oam: Fields, dot: number): Fields {
  const pixels = bytesOf(sprites.pixels);
  const [counters, attributes, lowPlanes, highPlanes] = Array.from({ length: 4 }, () =>
    Array<number>(UNITS).fill(0),
  );
  const start = dot >= 1 && dot <= 256 ? dot - 1 : 0;
  const hasSpriteZero = pixels.slice(start).some((pixel) => pixel & SpritePixel.SpriteZero);
  for (let x = start, next = hasSpriteZero ? 1 : 0; x < 256; x++) {
    if (pixels[x] === 0) continue;
    const flags = pixels[x] & ~3;
    const unit = flags & SpritePixel.SpriteZero ? 0 : next++;
    if (unit >= UNITS) throw new RangeError('more than eight sprites on a line');
    counters[unit] = x - start;
    attributes[unit] = (flags & SpritePixel.Behind) | ((flags >> 2) & 3);
    for (let offset = 0; offset < 8; offset++) {
      if (((pixels[x + offset] ?? 0) & ~3) !== flags) continue;
      lowPlanes[unit] |= (pixels[x + offset] & 1) << (7 - offset);
      highPlanes[unit] |= ((pixels[x + offset] >> 1) & 1) << (7 - offset);
      pixels[x + offset] = 0;
    }
  }
  if (dot > 256 && dot <= 320) {
    // The unit that is being loaded has already had its turn at some of these.
    const unit = (dot - 257) >> 3;
    [, , attributes[unit], counters[unit]] = bytesOf(oam.secondary).slice(unit * 4);
    const low = Number(sprites.patternLow).toString(2).padStart(8, '0');
    const isEmpty = unit * 4 >= Number(oam.filled);
    lowPlanes[unit] = isEmpty ? 0 : parseInt(attributes[unit] & 0x40 ? [...low].reverse().join('') : low, 2);
  }
  return {
    counters: textOf(counters),
    attributes: textOf(attributes),
    lowPlanes: textOf(lowPlanes),
    highPlanes: textOf(highPlanes),
    counting: 0xff,
    hasSpriteZero,
  };
}

function bytesOf(text: Fields[string]): number[] {
  if (typeof text !== 'string' || !/^([0-9a-f]{2})+$/.test(text)) throw new TypeError('not an array');
  return Array.from({ length: text.length / 2 }, (_, index) =>
    parseInt(text.slice(2 * index, 2 * index + 2), 16),
  );
}

function textOf(bytes: readonly number[]): string {
  return bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('');
}
