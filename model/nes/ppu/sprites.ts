import type { State } from '../../snapshot.js';
import { isInRange, type Oam } from './oam.js';
import { Control, spriteHeight } from './registers.js';
import type { VideoBus } from './video-bus.js';

/** A sprite pixel is a palette RAM index ($10-$1F) and these flags, or 0 where no sprite is opaque. */
export const enum SpritePixel {
  Index = 0x1f,
  Behind = 0x20,
  SpriteZero = 0x40,
}

export const UNITS = 8;
const FLIP_X = 0x40;
const FLIP_Y = 0x80;
const MIRRORED = Uint8Array.from({ length: 256 }, (_, byte) =>
  parseInt([...byte.toString(2).padStart(8, '0')].reverse().join(''), 2),
);

/**
 * The eight sprite units. Each is a counter that waits for the sprite's column, and a shift register that then
 * gives its pixels. They are loaded from secondary OAM on dots 257-320. [nes.ppu.sprite-shifters]
 * [nes.ppu.sprites]
 */
export class Sprites {
  readonly counters = new Uint8Array(UNITS);
  readonly attributes = new Uint8Array(UNITS);
  readonly lowPlanes = new Uint8Array(UNITS);
  readonly highPlanes = new Uint8Array(UNITS);
  /** One bit for each unit that is counting, and so not yet shifting. */
  counting = 0;
  /** Whether the first unit holds sprite 0. */
  hasSpriteZero = false;

  constructor(
    private readonly bus: VideoBus,
    private readonly oam: Oam,
  ) {}

  startCounting(): void {
    this.counting = 0xff;
  }

  /** Dots 1-256. The first opaque sprite wins, even one that is behind the background. [nes.ppu.sprite-priority] */
  shiftOut(): number {
    const { lowPlanes, highPlanes } = this;
    let pixel = 0;
    this.count(1);
    for (let unit = UNITS - 1; unit >= 0; unit--) {
      if ((this.counting >> unit) & 1) continue;
      const colour = (lowPlanes[unit] >> 7) | ((highPlanes[unit] >> 7) << 1);
      if (colour !== 0) pixel = this.flags(unit) | colour;
      lowPlanes[unit] <<= 1;
      highPlanes[unit] <<= 1;
    }
    return pixel;
  }

  /** The counters run on dots 1-256 even with rendering off. A unit stops counting on the dot that finds 0. */
  count(dots: number): void {
    const { counters } = this;
    for (let unit = 0; this.counting >> unit !== 0; unit++) {
      if (!((this.counting >> unit) & 1)) continue;
      if (counters[unit] < dots) this.counting &= ~(1 << unit);
      counters[unit] = Math.max(counters[unit] - dots, 0);
    }
  }

  /** A unit's pixels, but for their colour. */
  flags(unit: number): number {
    const attributes = this.attributes[unit];
    const zero = unit === 0 && this.hasSpriteZero ? SpritePixel.SpriteZero : 0;
    return 0x10 | ((attributes & 3) << 2) | (attributes & SpritePixel.Behind) | zero;
  }

  /** Dots 257-320. Each unit takes eight, of which the first four leave the bus to unused nametable fetches. */
  // prettier-ignore
  runFetchDot(dot: number, line: number, control: number, time: number): void {
    const { bus, oam } = this;
    const unit = (dot - 257) >> 3;
    this.hasSpriteZero = oam.foundFirst;
    switch (dot & 7) {
      case 3: this.attributes[unit] = oam.latch; break;
      case 4: this.counters[unit] = oam.latch; break;
      case 5: bus.select(this.address(unit, line, control), time); break;
      case 6: this.lowPlanes[unit] = this.plane(unit, line, control, bus.fetch(this.address(unit, line, control), time)); break;
      case 7: bus.select(this.address(unit, line, control) | 8, time); break;
      case 0: this.highPlanes[unit] = this.plane(unit, line, control, bus.fetch(this.address(unit, line, control) | 8, time));
    }
  }

  /** A tall sprite takes its table from bit 0 of its tile. Empty slots fetch tile $FF. [nes.ppu.sprite-patterns] */
  address(unit: number, line: number, control: number): number {
    const { secondary } = this.oam;
    const tile = secondary[unit * 4 + 1];
    const row = (line - secondary[unit * 4]) ^ (this.attributes[unit] & FLIP_Y ? 15 : 0);
    if (control & Control.TallSprites) {
      return ((tile & 1) << 12) | ((tile & 0xfe) << 4) | ((row & 8) << 1) | (row & 7);
    }
    return ((control & Control.SpriteTable) << 9) | (tile << 4) | (row & 7);
  }

  /**
   * What a unit keeps of a fetched byte: nothing, unless the sprite is still in range. The comparison has eight
   * bits, so the pre-render line counts as line 5. [nes.ppu.sprites-on-line-0]
   */
  plane(unit: number, line: number, control: number, byte: number): number {
    if (!isInRange(this.oam.secondary[unit * 4], line & 0xff, spriteHeight(control))) return 0;
    return this.attributes[unit] & FLIP_X ? MIRRORED[byte] : byte;
  }

  persist(state: State): void {
    state.cells('counters', this.counters);
    state.cells('attributes', this.attributes);
    state.cells('lowPlanes', this.lowPlanes);
    state.cells('highPlanes', this.highPlanes);
    this.counting = state.value('counting', this.counting);
    this.hasSpriteZero = state.value('hasSpriteZero', this.hasSpriteZero);
  }
}
