import type { NesOptions } from '../../model/nes/machine.js';
import { RGBA } from '../../model/nes/ppu/colours.js';
import { Rig } from './rig.js';

export const [SOLID, CORNER] = [1, 2];
export const rgb = (pixel: number): number[] => [...RGBA.subarray(pixel * 4, pixel * 4 + 3)];
/** A different colour for each palette index. */
const COLOURS = Array.from({ length: 32 }, (_, index) => (index % 12) + 1 + 16 * Math.floor(index / 12));
const INDICES = new Map(COLOURS.map((colour, index) => [rgb(colour).join(), index]));

/** The palette index at a point of a frame. */
type Frame = (x: number, y: number) => number | undefined;

/** Tile 1 is solid colour 1, and tile 2 has only its top left pixel, in colour 2. There are four nametables. */
export function sceneOf(options: NesOptions = {}): Rig {
  const rig = new Rig({ header: { 6: 0x08 } }, options).setSprites().fillVram(0x10, 8, 0xff);
  rig.pokePpu(0x28, 0x80);
  for (let index = 31; index >= 0; index--) rig.pokePpu(0x3f00 + index, COLOURS[index]);
  return rig;
}

/** Finishes the frame under way. */
export function finish(rig: Rig): Frame {
  rig.runFrame();
  const screen = rig.screen.slice();
  return (x, y) => INDICES.get(screen.subarray((y * 256 + x) * 4, (y * 256 + x) * 4 + 3).join());
}

/** Draws a whole frame. */
export function draw(rig: Rig, mask = 0x1e): Frame {
  rig.runFrame();
  return finish(rig.write(0x2001, mask));
}
