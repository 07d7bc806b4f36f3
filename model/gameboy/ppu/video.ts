import type { State } from '../../snapshot.js';
import type { Profile } from '../profile.js';
import { type Revision, revisionOf } from './revision.js';
import { SPARE_OAM_BYTES, spareCell } from './spare-oam.js';

export const SCREEN_WIDTH = 160;
export const SCREEN_HEIGHT = 144;

/** The address bit that tells $9000-$9FFF from $8000-$8FFF. */
export const UPPER_HALF = 0x1000;

export const enum Lcdc {
  /** In colour mode: whether the background may cover objects. */
  Background = 0x01,
  Objects = 0x02,
  TallObjects = 0x04,
  BackgroundMap = 0x08,
  UnsignedTiles = 0x10,
  Window = 0x20,
  WindowMap = 0x40,
  On = 0x80,
}

/** The attributes of an object and, in colour mode, of a tile in a map. */
export const enum Attribute {
  ColorPalette = 0x07,
  Bank = 0x08,
  DmgPalette = 0x10,
  FlipX = 0x20,
  FlipY = 0x40,
  BackgroundFirst = 0x80,
}

/** What else is using VRAM's bus while the PPU reads. */
export const enum Rival {
  None,
  OamDma,
  VramDma,
}

/** The PPU's memories, and the registers that say how to draw from them. */
export class Video {
  readonly vram: Uint8Array;
  readonly oam = new Uint8Array(160);
  private readonly spareOam = new Uint8Array(SPARE_OAM_BYTES);
  /** VBK. [cgb.vram-bank] */
  vramBank = 0;
  lcdc = 0;
  /** The bits of LCDC that are changing in this dot. */
  settlingLcdc = 0;
  scy = 0;
  scx = 0;
  wy = 0;
  wx = 0;
  /** The line being drawn, 0 to 153. LY usually reads the same. */
  line = 0;
  /** The byte of OAM that DMA is writing, or -1. */
  dmaIndex = -1;
  rival = Rival.None;
  /** The address in VRAM that OAM DMA is reading, or 0. */
  dmaAddress = 0;
  /** The address of the PPU's latest read. Only VRAM DMA looks at it, and only within a byte's two dots. */
  addressLines = 0;
  /** The CGB's VRAM is two memories, split at $9000. Each keeps the last byte that it gave or took. [cgb.vram-outputs] */
  readonly outputs = new Uint8Array(2);
  /** Not hardware: counts changes to VRAM, OAM and colours, so that a shortcut can tell that there were none. */
  edits = 0;
  /** A CGB that is not in DMG compatibility mode. */
  colorMode: boolean;
  /** Objects overlap in the order of OAM, not of X. */
  objectsByIndex: boolean;

  readonly color: boolean;
  readonly revision: Revision;

  constructor(readonly profile: Profile) {
    const { color } = profile;
    this.color = color;
    this.revision = revisionOf(profile.name);
    this.vram = new Uint8Array(color ? 0x4000 : 0x2000);
    this.colorMode = color;
    this.objectsByIndex = color;
  }

  /** The DMG does not stop for objects while they are disabled; the CGB only hides them. [ppu.object.disable] */
  get fetchesObjects(): boolean {
    return this.color || (this.lcdc & Lcdc.Objects) !== 0;
  }

  get tallObjects(): boolean {
    return (this.lcdc & Lcdc.TallObjects) !== 0;
  }

  /** One of the PPU's own reads, from an index into `vram`. */
  fetch(address: number): number {
    return this.pass(address, this.rival === Rival.None ? this.vram[address] : this.fetchContended(address));
  }

  /** A byte goes into or out of VRAM. */
  pass(address: number, value: number): number {
    if (this.color) this.outputs[(address >> 12) & 1] = value;
    return value;
  }

  lastOutput(address: number): number {
    return this.outputs[(address >> 12) & 1];
  }

  readVram(address: number): number {
    return this.vram[(this.vramBank << 13) | (address & 0x1fff)];
  }

  writeVram(address: number, value: number): void {
    this.store(this.vram, (this.vramBank << 13) | (address & 0x1fff), value);
  }

  writeOam(offset: number, value: number): void {
    if (offset < this.oam.length) return this.store(this.oam, offset, value);
    const cell = spareCell(this.profile.name, offset);
    if (cell >= 0) this.spareOam[cell] = value;
  }

  noteEdit(): void {
    this.edits = (this.edits + 1) & 0x3fff_ffff;
  }

  /** Past the end of OAM the DMG reads 0, and the CGB E the address's high nibble twice. [bus.unusable] */
  readOam(offset: number): number {
    if (offset < this.oam.length) return this.oam[offset];
    const cell = spareCell(this.profile.name, offset);
    if (cell >= 0) return this.spareOam[cell];
    return this.color ? (offset >> 4) * 0x11 : 0;
  }

  /** Where in `vram` a map names the tile at a column and a pixel row. [ppu.tile-map] */
  mapAddress(select: Lcdc.BackgroundMap | Lcdc.WindowMap, column: number, y: number): number {
    return (this.lcdc & select ? 0x1c00 : 0x1800) | ((y & 0xf8) << 2) | (column & 31);
  }

  /** [cgb.tile-attributes] */
  attributesAt(mapAddress: number): number {
    return this.colorMode ? this.vram[0x2000 | mapAddress] : 0;
  }

  /** Where the low bit plane of a row of a background or window tile is. [ppu.tile-data] */
  tileRowAddress(tile: number, attributes: number, y: number): number {
    const block = this.lcdc & Lcdc.UnsignedTiles || tile & 0x80 ? 0 : 0x1000;
    const row = (attributes & Attribute.FlipY ? ~y : y) & 7;
    return ((attributes & Attribute.Bank) << 10) | block | (tile << 4) | (row << 1);
  }

  /** A tall object takes the tile number's low bit from its row. [ppu.object.size] */
  objectRowAddress(tile: number, attributes: number, y: number, tall = this.tallObjects): number {
    const rowMask = tall ? 15 : 7;
    const row = (attributes & Attribute.FlipY ? ~y : y) & rowMask;
    const bank = this.colorMode ? (attributes & Attribute.Bank) << 10 : 0;
    return bank | ((((tile << 3) & ~rowMask) | row) << 1);
  }

  persist(state: State): void {
    state.cells('vram', this.vram);
    state.cells('oam', this.oam);
    state.cells('spareOam', this.spareOam);
    this.vramBank = state.value('vramBank', this.vramBank);
    this.lcdc = state.value('lcdc', this.lcdc);
    this.settlingLcdc = state.value('settlingLcdc', this.settlingLcdc);
    this.scy = state.value('scy', this.scy);
    this.scx = state.value('scx', this.scx);
    this.wy = state.value('wy', this.wy);
    this.wx = state.value('wx', this.wx);
    this.line = state.value('line', this.line);
    this.dmaIndex = state.value('dmaIndex', this.dmaIndex);
    this.rival = state.value('rival', this.rival);
    this.dmaAddress = state.value('dmaAddress', this.dmaAddress);
    state.cells('outputs', this.outputs);
    this.colorMode = state.value('colorMode', this.colorMode);
    this.objectsByIndex = state.value('objectsByIndex', this.objectsByIndex);
  }

  private fetchContended(address: number): number {
    if (this.rival === Rival.VramDma) return 0;
    // The two addresses merge, and both sides get the byte that is there. [dma.vram-conflict]
    const merged = this.color ? address & (0x2000 | this.dmaAddress) : address | this.dmaAddress;
    this.writeOam(this.dmaIndex, this.readVram(merged));
    return this.vram[merged];
  }

  private store(memory: Uint8Array, offset: number, value: number): void {
    if (memory[offset] !== value) this.noteEdit();
    memory[offset] = value;
  }
}
