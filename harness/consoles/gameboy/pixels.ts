import { DOTS_PER_FRAME } from '../../../model/gameboy/clock.js';
import {
  Attribute,
  Lcdc,
  SCREEN_HEIGHT,
  SCREEN_WIDTH,
  type Video,
} from '../../../model/gameboy/ppu/video.js';
import { PixelMap } from '../../core/facets/pixels.js';
import { Access, type Machine } from '../../core/machine.js';
import type { GameBoyMachine } from './machine.js';

const FEATURES = {
  background: { where: 'in the background', rule: 'ppu.tile-map' },
  window: { where: 'in the window', rule: 'ppu.window.position' },
  object: { where: 'in objects', rule: 'ppu.object.position' },
  blanked: { where: 'where LCDC bit 0 is clear', rule: 'ppu.background-enable' },
  windowOff: { where: 'where the window would be, were it not disabled', rule: 'ppu.window.position' },
  windowResumed: {
    where: 'in the window, after it was hidden for some lines',
    rule: 'ppu.window.line-counter',
  },
  windowMap: { where: 'in the window, with its map at $9C00', rule: 'ppu.tile-map' },
  backgroundMap: { where: 'in the background, with its map at $9C00', rule: 'ppu.tile-map' },
  signedTiles: { where: 'in tiles with signed numbers, around $9000', rule: 'ppu.tile-data' },
  scrolledX: { where: 'in background that is scrolled sideways', rule: 'ppu.scroll' },
  scrolledY: { where: 'in background that is scrolled up or down', rule: 'ppu.scroll' },
  wrapped: { where: 'past the edge of the map, where it wraps around', rule: 'ppu.scroll' },
  tileFlipX: { where: 'in tiles that are flipped left to right', rule: 'cgb.tile-attributes' },
  tileFlipY: { where: 'in tiles that are flipped upside down', rule: 'cgb.tile-attributes' },
  tileFirst: { where: 'in tiles that have priority over objects', rule: 'cgb.priority' },
  secondBank: { where: 'in tiles from VRAM bank 1', rule: 'cgb.vram-bank' },
  colourPalette: { where: 'drawn with a colour palette other than 0', rule: 'cgb.palette.ram' },
  objectsOff: { where: 'where objects would be, were they not disabled', rule: 'ppu.object.disable' },
  dropped: { where: 'where an eleventh object on the line is left out', rule: 'ppu.object.limit' },
  flipX: { where: 'in objects that are flipped left to right', rule: 'ppu.flip' },
  flipY: { where: 'in objects that are flipped upside down', rule: 'ppu.flip' },
  tall: { where: 'in 8×16 objects', rule: 'ppu.object.size' },
  oddTile: { where: 'in 8×16 objects with an odd tile number', rule: 'ppu.object.size' },
  secondPalette: { where: 'in objects that use OBP1', rule: 'ppu.palette' },
  behind: { where: 'in objects that are behind the background', rule: 'ppu.priority.background' },
  overlap: { where: 'where objects overlap', rule: 'ppu.priority.objects' },
  sameX: { where: 'where objects with the same X overlap', rule: 'ppu.priority.objects' },
  clipped: { where: 'in objects that are partly off the screen', rule: 'ppu.object.position' },
  clear: { where: 'where an object has colour 0, which is transparent', rule: 'ppu.priority.background' },
  changed: { where: 'on the first line after a register of the PPU was written', rule: 'ppu.lyc' },
  midLine: { where: 'on lines during which a register of the PPU is written', rule: 'ppu.write.timing' },
};

type Pixels = PixelMap<keyof typeof FEATURES>;

const DRAW_DOT = 80;
const OBJECTS_A_LINE = 10;
/** LCDC, the scroll, the palettes and the window's place. */
const DRAWING_REGISTERS = [0xff40, 0xff42, 0xff43, 0xff47, 0xff48, 0xff49, 0xff4a, 0xff4b, 0xff69, 0xff6b];

/** Looks at the PPU's memory and registers as each line starts to be drawn. */
export function mapGameBoyPixels(machine: Machine): PixelMap {
  const { video, window } = (machine as GameBoyMachine).gameBoy.hardware.ppu;
  const pixels: Pixels = new PixelMap(FEATURES, { width: SCREEN_WIDTH, height: SCREEN_HEIGHT });
  let next = 0;
  machine.observe({
    cycle(access, address) {
      if (access !== Access.Write || !DRAWING_REGISTERS.includes(address) || next === 0) return;
      const isDrawing = (machine.peek(0xff41) & 3) === 3;
      const line = isDrawing ? video.line : next;
      if (line < SCREEN_HEIGHT)
        pixels.mark(line, 0, SCREEN_WIDTH, { midLine: isDrawing, changed: !isDrawing });
    },
  });
  const end = machine.time + 3 * DOTS_PER_FRAME;
  while (machine.time < end && !(next === SCREEN_HEIGHT && video.line > SCREEN_HEIGHT)) {
    machine.step(machine.time + machine.cycleTime);
    const { beam } = machine;
    if (beam?.line !== next || beam.dot < DRAW_DOT || next === SCREEN_HEIGHT) continue;
    markTiles(pixels, video, window);
    markObjects(pixels, video);
    next++;
  }
  return pixels;
}

function markTiles(pixels: Pixels, video: Video, window: { reachedY: boolean; line: number }): void {
  const { line, lcdc, scx, scy, wx, wy } = video;
  const hasWindow = (lcdc & Lcdc.Window) !== 0;
  const blanked = !(lcdc & Lcdc.Background);
  for (let x = 0; x < SCREEN_WIDTH; x++) {
    const isRight = x >= wx - 7;
    const inWindow = hasWindow && window.reachedY && isRight;
    const address = inWindow
      ? video.mapAddress(Lcdc.WindowMap, (x - wx + 7) >> 3, window.line)
      : video.mapAddress(Lcdc.BackgroundMap, (x + scx) >> 3, line + scy);
    const attributes = video.colorMode ? video.vram[0x2000 | address] : 0;
    pixels.mark(line, x, 1, { blanked, windowOff: !hasWindow && isRight && line >= wy });
    if (blanked && !video.colorMode) continue;
    pixels.mark(line, x, 1, {
      ...(inWindow
        ? { window: true, windowResumed: window.line !== line - wy, windowMap: lcdc & Lcdc.WindowMap }
        : {
            ...{ background: true, backgroundMap: lcdc & Lcdc.BackgroundMap },
            ...{ scrolledX: scx, scrolledY: scy, wrapped: x + scx > 255 || line + scy > 255 },
          }),
      signedTiles: !(lcdc & Lcdc.UnsignedTiles),
      tileFlipX: attributes & Attribute.FlipX,
      tileFlipY: attributes & Attribute.FlipY,
      tileFirst: attributes & Attribute.BackgroundFirst,
      secondBank: attributes & Attribute.Bank,
      colourPalette: attributes & Attribute.ColorPalette,
    });
  }
}

function markObjects(pixels: Pixels, video: Video): void {
  const { line, lcdc, oam, vram, colorMode } = video;
  const tall = (lcdc & Lcdc.TallObjects) !== 0;
  const earlier: number[] = [];
  for (let at = 0; at < oam.length; at += 4) {
    const [top, left, tile, attributes] = [oam[at] - 16, oam[at + 1] - 8, oam[at + 2], oam[at + 3]];
    if (line < top || line >= top + (tall ? 16 : 8)) continue;
    if (!(lcdc & Lcdc.Objects) || earlier.length === OBJECTS_A_LINE) {
      pixels.mark(line, left, 8, lcdc & Lcdc.Objects ? { dropped: true } : { objectsOff: true });
      continue;
    }
    const row = video.objectRowAddress(tile, attributes, line - top);
    for (let column = 0; column < 8; column++) {
      const bit = attributes & Attribute.FlipX ? 1 << column : 0x80 >> column;
      const others = earlier.filter((other) => left + column >= other && left + column < other + 8);
      pixels.mark(line, left + column, 1, {
        ...{
          object: true,
          tall,
          oddTile: tall && tile & 1,
          clipped: left < 0 || top < 0 || left > SCREEN_WIDTH - 8,
        },
        ...{ flipX: attributes & Attribute.FlipX, flipY: attributes & Attribute.FlipY },
        ...{
          overlap: others.length,
          sameX: others.includes(left),
          clear: !((vram[row] | vram[row + 1]) & bit),
        },
        behind: attributes & Attribute.BackgroundFirst,
        secondPalette: !colorMode && attributes & Attribute.DmgPalette,
        secondBank: colorMode && attributes & Attribute.Bank,
        colourPalette: colorMode && attributes & Attribute.ColorPalette,
      });
    }
    earlier.push(left);
  }
}
