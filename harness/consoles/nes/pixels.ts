import type { Nes } from '../../../model/nes/machine.js';
import { SCREEN_HEIGHT, SCREEN_WIDTH } from '../../../model/nes/ppu/picture.js';
import { Control, Line, Mask, spriteHeight } from '../../../model/nes/ppu/registers.js';
import { PixelMap } from '../../core/facets/pixels.js';
import { Access, type Machine } from '../../core/machine.js';
import type { NesMachine } from './machine.js';

const FEATURES = {
  background: { where: 'in the background', rule: 'nes.ppu.background' },
  sprite: { where: 'in sprites', rule: 'nes.ppu.sprite-patterns' },
  backgroundOff: { where: 'where the background is switched off', rule: 'nes.ppu.backdrop' },
  backdrop: { where: 'where a tile has colour 0, which shows the backdrop', rule: 'nes.ppu.palette' },
  quadrants: {
    where: 'in tiles whose attribute byte gives its four quarters different palettes',
    rule: 'nes.ppu.background',
  },
  palette: { where: 'in tiles with a palette other than 0', rule: 'nes.ppu.background' },
  secondTable: { where: 'in tiles from the pattern table at $1000', rule: 'nes.ppu.background' },
  fineX: {
    where: 'in background that is scrolled sideways by part of a tile',
    rule: 'nes.ppu.scroll-registers',
  },
  scrolledX: { where: 'in background that is scrolled sideways', rule: 'nes.ppu.scroll-registers' },
  scrolledY: { where: 'in background that is scrolled up or down', rule: 'nes.ppu.scroll-counters' },
  rightNametable: {
    where: 'in a nametable on the right, at $2400 or $2C00',
    rule: 'nes.cartridge.mirroring',
  },
  lowerNametable: { where: 'in a lower nametable, at $2800 or $2C00', rule: 'nes.cartridge.mirroring' },
  leftClip: { where: 'in the 8 pixels on the left that PPUMASK hides', rule: 'nes.ppu.left-clip' },
  tinted: { where: 'on lines with greyscale or emphasis', rule: 'nes.ppu.emphasis' },
  spritesOff: {
    where: 'where sprites would be, were they not switched off',
    rule: 'nes.ppu.sprite-evaluation',
  },
  dropped: { where: 'where a ninth sprite on the line is left out', rule: 'nes.ppu.sprite-evaluation' },
  flipX: { where: 'in sprites that are flipped left to right', rule: 'nes.ppu.sprite-patterns' },
  flipY: { where: 'in sprites that are flipped upside down', rule: 'nes.ppu.sprite-patterns' },
  tall: { where: 'in 8×16 sprites', rule: 'nes.ppu.sprite-patterns' },
  spriteTable: { where: 'in sprites from the pattern table at $1000', rule: 'nes.ppu.sprite-patterns' },
  spritePalette: { where: 'in sprites with a palette other than their first', rule: 'nes.ppu.palette' },
  behind: { where: 'in sprites that are behind the background', rule: 'nes.ppu.sprite-priority' },
  overlap: { where: 'where sprites overlap', rule: 'nes.ppu.sprite-priority' },
  split: { where: 'below a write to the PPU in the middle of the frame', rule: 'nes.ppu.scroll-registers' },
  banked: { where: 'below a write to the mapper in the middle of the frame', rule: 'nes.cartridge.header' },
  written: { where: 'on lines during which the PPU or the mapper is written', rule: 'nes.ppu.frame' },
};

type Pixels = PixelMap<keyof typeof FEATURES>;

const SPRITES_A_LINE = 8;
/** When a line starts, the PPU has already fetched so many pixels of it. */
const PREFETCHED = 16;
const [BEHIND, FLIP_X, FLIP_Y] = [0x20, 0x40, 0x80];

/** Looks at the PPU's memory and registers as each line starts. */
export function mapNesPixels(machine: Machine): PixelMap {
  const { nes } = machine as NesMachine;
  const pixels: Pixels = new PixelMap(FEATURES, { width: SCREEN_WIDTH, height: SCREEN_HEIGHT });
  const writes = { split: false, banked: false };
  // The frame begins once the pre-render line has been seen.
  let next = -1;
  machine.observe({
    cycle(access, address) {
      const { line } = nes.beam;
      if (next < 0 && line === Line.PreRender) next = 0;
      if (next < 0 || line >= SCREEN_HEIGHT) return;
      if (line === next) {
        pixels.mark(line, 0, SCREEN_WIDTH, { ...writes, tinted: nes.ppu.mask & 0xe1 });
        markTiles(pixels, nes, line);
        markSprites(pixels, nes, next++);
      }
      if (access !== Access.Write || (address >> 13 !== 1 && address < 0x8000)) return;
      writes[address < 0x8000 ? 'split' : 'banked'] = true;
      pixels.mark(line, 0, SCREEN_WIDTH, { written: true });
    },
  });
  for (let frames = 0; frames < 3 && next < SCREEN_HEIGHT; frames++) machine.runFrame();
  return pixels;
}

function markTiles(pixels: Pixels, nes: Nes, line: number): void {
  const { control, mask, scroll } = nes.ppu;
  const { v, fineX } = scroll;
  pixels.mark(line, 0, 8, { leftClip: ~mask & (Mask.LeftBackground | Mask.LeftSprites) });
  if (!(mask & Mask.Background)) return pixels.mark(line, 0, SCREEN_WIDTH, { backgroundOff: true });
  const left = (((v >> 2) & 0x100) + 8 * (v & 31) + fineX - PREFETCHED) & 0x1ff;
  const [row, fineY] = [(v >> 5) & 31, v >> 12];
  const table = control & Control.BackgroundTable ? 0x1000 : 0;
  for (let x = 0; x < SCREEN_WIDTH; x++) {
    const across = (left + x) & 0x1ff;
    const column = (across >> 3) & 31;
    const nametable = 0x2000 | (v & 0x800) | ((across & 0x100) << 2);
    const attribute = nes.peekPpu(nametable | 0x3c0 | ((row >> 2) << 3) | (column >> 2));
    const planes = table | (nes.peekPpu(nametable | (row << 5) | column) << 4) | fineY;
    const backdrop = !((nes.peekPpu(planes) | nes.peekPpu(planes + 8)) & (0x80 >> (across & 7)));
    pixels.mark(line, x, 1, {
      ...{ background: true, backdrop, secondTable: table },
      ...{ fineX, scrolledX: left & 0xff, scrolledY: 8 * row + fineY !== line },
      ...{ rightNametable: nametable & 0x400, lowerNametable: nametable & 0x800 },
      quadrants: !backdrop && attribute % 0x55,
      palette: !backdrop && (attribute >> (((row & 2) << 1) | (column & 2))) & 3,
    });
  }
}

function markSprites(pixels: Pixels, nes: Nes, line: number): void {
  const { control, mask, oam } = nes.ppu;
  const height = spriteHeight(control);
  const earlier: number[] = [];
  for (let at = 0; at < 0x100; at += 4) {
    const [above, tile, attributes, left] = oam.bytes.subarray(at, at + 4);
    if (line <= above || line > above + height) continue;
    if (!(mask & Mask.Sprites) || earlier.length === SPRITES_A_LINE) {
      pixels.mark(line, left, 8, mask & Mask.Sprites ? { dropped: true } : { spritesOff: true });
      continue;
    }
    pixels.mark(line, left, 8, {
      ...{
        sprite: true,
        tall: height > 8,
        spriteTable: height > 8 ? tile & 1 : control & Control.SpriteTable,
      },
      ...{ flipX: attributes & FLIP_X, flipY: attributes & FLIP_Y },
      ...{ behind: attributes & BEHIND, spritePalette: attributes & 3 },
    });
    for (const other of earlier)
      pixels.mark(line, Math.max(left, other), 8 - Math.abs(left - other), { overlap: true });
    earlier.push(left);
  }
}
