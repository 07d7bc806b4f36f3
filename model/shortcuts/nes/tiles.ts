import type { Cartridge } from '../../nes/cartridge/cartridge.js';
import {
  attributeAddress,
  type Background,
  nameAddress,
  patternAddress,
  quarter,
  tilePixels,
} from '../../nes/ppu/background.js';
import type { Scroll } from '../../nes/ppu/scroll.js';
import type { VideoBus } from '../../nes/ppu/video-bus.js';

/** Runs the background pipeline a tile at a time. */
export class TileRunner {
  /** The pixels of the last `run`, eight to a word, leftmost highest. */
  readonly shiftedOut = new Int32Array(32);

  constructor(
    private readonly background: Background,
    private readonly bus: VideoBus,
    private readonly scroll: Scroll,
    private readonly cartridge: Cartridge,
  ) {}

  /** Eight calls of `Background.pixel` and `runDot` for each of `count` tiles. */
  run(count: number, control: number, time: number): void {
    const { background, bus, scroll, cartridge, shiftedOut } = this;
    const { shifter } = background;
    const skipped = 4 * scroll.fineX;
    const isWatched = cartridge.patternRead !== undefined;
    let front = shifter[0];
    let back = shifter[1];
    let tile = 0;
    let palette = 0;
    let address = 0;
    let low = 0;
    let high = 0;
    for (let column = 0; column < count; column++) {
      const { v } = scroll;
      shiftedOut[column] = skipped === 0 ? front : (front << skipped) | (back >>> (32 - skipped));
      tile = bus.nametable(nameAddress(v));
      palette = quarter(bus.nametable(attributeAddress(v)), v);
      address = patternAddress(control, tile, v);
      low = bus.pattern(address);
      if (isWatched) cartridge.patternRead?.(address);
      high = bus.pattern(address | 8);
      if (isWatched) cartridge.patternRead?.(address | 8);
      front = back;
      back = tilePixels(low, high, palette);
      scroll.nextTile();
    }
    shifter[0] = front;
    shifter[1] = back;
    background.tile = tile;
    background.palette = palette;
    background.patternLow = low;
    background.patternHigh = bus.data = high;

    // Between the first tile and the last, A12 is never low for long enough to count.
    const last = time + 8 * (count - 1);
    bus.select(0x2000, time);
    bus.select(address, time + 4);
    bus.select(0x2000, last);
    bus.select(address | 8, last + 4);
  }
}
