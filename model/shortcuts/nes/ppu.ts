import { DOTS_PER_LINE, NEVER } from '../../nes/clock.js';
import { isInRange } from '../../nes/ppu/oam.js';
import { SCREEN_WIDTH } from '../../nes/ppu/picture.js';
import { Ppu } from '../../nes/ppu/ppu.js';
import { Line, Mask, spriteHeight, Status } from '../../nes/ppu/registers.js';
import { UNITS } from '../../nes/ppu/sprites.js';
import { A12 } from '../../nes/ppu/video-bus.js';
import { dotsThrough, dotsToFlagChange, dotsToRise } from './forecast.js';
import { mayOverflow, searchDots, searchLine, SpriteRunner } from './sprites.js';
import { TileRunner } from './tiles.js';

/** From this dot, the rest of a line can be run in one go. */
const SPRITE_SPAN = 258;

/** The PPU, made lazy and quick. Its state and pixels are those that `Ppu` reaches dot by dot. */
export class ShortcutPpu extends Ppu {
  private readonly tiles = new TileRunner(this.background, this.bus, this.scroll, this.cartridge);
  private readonly spriteLine = new SpriteRunner(this.sprites);
  /** When the last line began that was found unable to change `status`. */
  private steadyLineAt = NEVER;

  override runTo(time: number): void {
    while (this.time < time) {
      if (this.isSettling || this.isShortFrame || !this.runSpan(time - this.time)) this.runDot();
    }
  }

  /** Sets `deadline` no later than the next change of an interrupt line or of `frames`. */
  override schedule(): void {
    const rises = this.cartridge.risesUntilIrq();
    const dots = dotsToFlagChange(this);
    this.deadline = this.time + (rises === 0 ? dots : Math.min(dots, this.dotsToMapperIrq(rises)));
  }

  override disturb(): void {
    super.disturb();
    this.steadyLineAt = NEVER;
  }

  /** A visible line that cannot change `status` is left unstarted, so that polling does not split it. */
  override runStatusTo(time: number): void {
    if (time >= this.time + DOTS_PER_LINE - this.dot) {
      this.runTo(time - ((time - this.time + this.dot) % DOTS_PER_LINE));
    }
    if (this.dot === 0 && time < this.time + DOTS_PER_LINE) {
      if (this.steadyLineAt === this.time || this.lineLeavesStatusAlone()) {
        this.steadyLineAt = this.time;
        return;
      }
    }
    this.runTo(time);
  }

  private lineLeavesStatusAlone(): boolean {
    const { line, oam, sprites } = this;
    if (line >= Line.PostRender || this.isSettling) return false;
    if (!this.isFetching) return true;
    const mayHit = !(this.status & Status.SpriteZeroHit) && sprites.hasSpriteZero;
    return !mayHit && !mayOverflow(oam, line, spriteHeight(this.control));
  }

  private dotsToMapperIrq(rises: number): number {
    if (this.isSettling) return 1;
    if (this.isFetching) return dotsToRise(this, this.control, rises, (this.bus.address & A12) !== 0);
    return dotsThrough(this, this.line === Line.PostRender ? this.line : Line.PreRender, 1);
  }

  /** Runs as much of the line as can be done in one go, if that is any and fits in `dots`. */
  private runSpan(dots: number): boolean {
    const { line, dot } = this;
    if (this.risingFlags !== 0) return false;
    if (!this.isFetching) return this.runBlank(dots);
    if ((dot & 7) === 1 && dot < 256 && dots > 8 && !(line === Line.PreRender && dot === 1)) {
      // One dot is left over, and it brings any flag raised here to `status`.
      this.runTiles(Math.min(dots - 1, 257 - dot) >> 3);
      return true;
    }
    if (dot !== SPRITE_SPAN || dots < DOTS_PER_LINE - SPRITE_SPAN || line === Line.PreRender) return false;
    this.prepareNextLine();
    return true;
  }

  private runBlank(dots: number): boolean {
    const { line, dot } = this;
    if (dot <= 1 && (line === Line.PostRender || line === Line.VerticalBlank || line === Line.PreRender)) {
      return false;
    }
    const end = Math.min(dot + dots, line === Line.PreRender ? 338 : DOTS_PER_LINE);
    if (end <= dot) return false;
    if ((line < Line.PostRender || line === Line.PreRender) && dot <= 256) {
      this.blankDots(Math.max(dot, 1), Math.min(end, 257));
    }
    this.advance(end - dot);
    return true;
  }

  /** Eight dots for each tile, within dots 1-256. */
  private runTiles(count: number): void {
    const { line, dot, control, oam } = this;
    const end = dot + 8 * count;
    this.tiles.run(count, control, this.time);
    this.spriteLine.run(8 * count);
    if (line !== Line.PreRender) {
      this.paint(dot - 1, count);
      const height = spriteHeight(control);
      const overflow = count === 32 ? searchLine(oam, line, height) : searchDots(oam, dot, end, line, height);
      if (overflow) this.risingFlags |= Status.Overflow;
    } else if (dot <= 66 && end > 66) {
      oam.foundFirst = false;
    }
    if (end === 257) this.scroll.nextLine();
    this.advance(end - dot);
  }

  /** Dots 258-340 of a visible line. */
  private prepareNextLine(): void {
    const { line, control, bus, background, sprites, oam, cartridge } = this;
    const start = this.time - SPRITE_SPAN;
    const height = spriteHeight(control);
    sprites.hasSpriteZero = oam.foundFirst;
    for (let unit = 0, time = start + 257; unit < UNITS; unit++, time += 8) {
      sprites.attributes[unit] = oam.secondary[unit * 4 + 2];
      sprites.counters[unit] = oam.secondary[unit * 4 + 3];
      const isShown = isInRange(oam.secondary[unit * 4], line, height);
      // Small sprites share one table, so after the first A12 is never low for long enough to count.
      const movesA12 = unit === 0 || height === 16;
      if (!isShown && !movesA12 && !cartridge.patternRead) {
        sprites.lowPlanes[unit] = sprites.highPlanes[unit] = 0;
        continue;
      }
      const address = sprites.address(unit, line, control);
      if (movesA12) {
        bus.select(0x2000, time);
        bus.select(address, time + 4);
      }
      sprites.lowPlanes[unit] = sprites.plane(unit, line, control, bus.pattern(address));
      cartridge.patternRead?.(address);
      sprites.highPlanes[unit] = sprites.plane(unit, line, control, bus.pattern(address | 8));
      cartridge.patternRead?.(address | 8);
    }
    oam.address = 0;
    oam.runFetchDot(321);
    this.tiles.run(2, control, start + 321);
    background.runIdleFetch(337, start + 337);
    background.runIdleFetch(338, start + 338);
    sprites.startCounting();
    this.advance(DOTS_PER_LINE - SPRITE_SPAN);
  }

  /** Eight calls of `draw` for each of `count` tiles from column `left`. Away from sprites and the left edge there is nothing to choose. */
  private paint(left: number, count: number): void {
    const { drawing, inks } = this.picture;
    const { shiftedOut } = this.tiles;
    const { pixels, covered } = this.spriteLine;
    const shown = this.layers & Mask.Background ? 15 : 0;
    const contested = covered | (left > 0 || this.layers & Mask.LeftBackground ? 0 : 1);
    for (let column = 0, at = this.line * SCREEN_WIDTH + left; column < count; column++, at += 8) {
      const nibbles = shiftedOut[column];
      if ((contested >> column) & 1) {
        for (let x = column * 8, shift = 28; shift >= 0; x++, shift -= 4) {
          this.draw(left + x, (nibbles >> shift) & 15, pixels[x]);
        }
        continue;
      }
      drawing[at] = inks[(nibbles >> 28) & shown];
      drawing[at + 1] = inks[(nibbles >> 24) & shown];
      drawing[at + 2] = inks[(nibbles >> 20) & shown];
      drawing[at + 3] = inks[(nibbles >> 16) & shown];
      drawing[at + 4] = inks[(nibbles >> 12) & shown];
      drawing[at + 5] = inks[(nibbles >> 8) & shown];
      drawing[at + 6] = inks[(nibbles >> 4) & shown];
      drawing[at + 7] = inks[nibbles & shown];
    }
  }
}
