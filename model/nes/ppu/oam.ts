import type { State } from '../../snapshot.js';

/** Bits 2-4 of a sprite's attribute byte have no memory cells. [nes.ppu.oam] */
const ATTRIBUTE_CELLS = 0xe3;
export const SECONDARY_SIZE = 32;
/** A row of the memory is eight bytes of OAM and one of secondary OAM. */
const ROW_SIZE = 8;

/**
 * Object attribute memory, and the search through it for the next line's sprites. The search reads a byte
 * on each odd dot from 65 to 255 and acts on it on the dot after. [nes.ppu.sprite-evaluation]
 */
export class Oam {
  /** 64 sprites of four bytes: Y, tile, attributes, X. */
  readonly bytes = new Uint8Array(256);
  /** The first eight sprites found. */
  readonly secondary = new Uint8Array(SECONDARY_SIZE).fill(0xff);
  /** OAMADDR, which the search uses as its own pointer. */
  address = 0;
  /** The byte last moved, which is what $2004 shows during rendering. [nes.ppu.oam-read] */
  latch = 0;
  /** Bytes of secondary OAM that hold sprites in range. */
  filled = 0;
  /** The first sprite examined was in range. It is the one that can cause a sprite 0 hit. */
  foundFirst = false;
  /** Bytes of the current sprite still to be copied. */
  copying = 0;
  searching = false;
  /** The row that was open when rendering was switched off, or 0. */
  private abandonedRow = 0;

  write(value: number): void {
    this.bytes[this.address] = (this.address & 3) === 2 ? value & ATTRIBUTE_CELLS : value;
    this.address = (this.address + 1) & 0xff;
  }

  /** Dots 1-256 of a visible line. Returns true if the dot sets the overflow flag. */
  runDot(dot: number, line: number, height: number): boolean {
    if (dot <= 64) {
      this.secondary[this.rowOn(dot)] = this.latch = 0xff;
      return false;
    }
    if (dot === 65) this.beginSearch();
    if ((dot & 1) === 0) return this.examine(dot === 66, line, height);
    this.latch = this.bytes[this.address];
    return false;
  }

  /** From dot 257 to the next line's dot 0, secondary OAM is read out. Until dot 320 OAMADDR is held at 0. */
  runFetchDot(dot: number): void {
    this.latch = this.secondary[this.rowOn(dot)];
    if (dot >= 257 && dot <= 320) this.address = 0;
  }

  /** Rendering has been switched off just before `dot`. [nes.ppu.oam-corruption] */
  abandon(dot: number): void {
    this.abandonedRow = this.rowOn(dot);
  }

  /** Switching rendering on in mid-picture does no harm, with the clocks aligned as they are here. */
  resumeSafely(): void {
    this.abandonedRow = 0;
  }

  /** When the pre-render line begins, that row is opened again while the bit lines still hold OAMADDR's. */
  resume(): void {
    const from = this.address >> 3;
    this.bytes.copyWithin(this.abandonedRow * ROW_SIZE, from * ROW_SIZE, (from + 1) * ROW_SIZE);
    this.secondary[this.abandonedRow] = this.secondary[from];
    this.abandonedRow = 0;
  }

  persist(state: State): void {
    state.cells('bytes', this.bytes);
    state.cells('secondary', this.secondary);
    this.address = state.value('address', this.address);
    this.latch = state.value('latch', this.latch);
    this.filled = state.value('filled', this.filled);
    this.foundFirst = state.value('foundFirst', this.foundFirst);
    this.copying = state.value('copying', this.copying);
    this.searching = state.value('searching', this.searching);
    this.abandonedRow = state.value('abandonedRow', this.abandonedRow);
  }

  /** The address in secondary OAM. Each sprite's X is read five times over, while its pattern is fetched. */
  private rowOn(dot: number): number {
    if (dot === 0 || dot > 320) return 0;
    if (dot <= 64) return (dot - 1) >> 1;
    if (dot === 65) return 0;
    if (dot <= 256) return (this.filled + 3) & 0x1c;
    return ((dot - 257) >> 3) * 4 + Math.min((dot - 257) & 7, 3);
  }

  private beginSearch(): void {
    this.filled = this.copying = 0;
    this.foundFirst = false;
    this.searching = true;
  }

  private examine(isFirst: boolean, line: number, height: number): boolean {
    const inRange = isInRange(this.latch, line, height);
    const isFull = this.filled === SECONDARY_SIZE;
    // Once secondary OAM is full or the search is over, writes to it turn into reads.
    if (isFull || !this.searching) this.latch = this.secondary[this.filled % SECONDARY_SIZE];
    else this.secondary[this.filled] = this.latch;

    if (this.copying > 0) {
      if (!isFull) this.filled++;
      this.advance(1);
      // X goes through the comparison too, and a miss realigns the pointer. [nes.ppu.misaligned-oam]
      if (--this.copying === 0 && !inRange) this.address &= 0xfc;
    } else if (!this.searching) {
      this.address = (this.address + 4) & 0xfc;
    } else if (inRange) {
      this.copying = 3;
      this.advance(1);
      if (isFirst) this.foundFirst = true;
      if (!isFull) this.filled++;
      else this.searching = false;
      return isFull;
    } else if (isFull) {
      // The byte index is stepped along with the sprite index, so tiles, attributes and X are taken for Y.
      // [nes.ppu.sprite-overflow]
      this.advance((this.address & 3) === 3 ? 1 : 5);
    } else {
      this.advance(4 - (this.address & 3));
    }
    return false;
  }

  private advance(bytes: number): void {
    if (this.address + bytes > 0xff) this.searching = false;
    this.address = (this.address + bytes) & 0xff;
  }
}

/** `height` is 8 or 16. */
export function isInRange(y: number, line: number, height: number): boolean {
  return ((line - y) & -height) === 0;
}
