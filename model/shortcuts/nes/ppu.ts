import { DOTS_PER_LINE, NEVER } from '../../nes/clock.js';
import { SCREEN_WIDTH } from '../../nes/ppu/picture.js';
import { Ppu } from '../../nes/ppu/ppu.js';
import { Line, Mask, spriteHeight, Status } from '../../nes/ppu/registers.js';
import { UNITS } from '../../nes/ppu/sprites.js';
import { dotsThrough, dotsToFlagChange, dotsToRise } from './forecast.js';
import { mayOverflow, searchLine, SpriteRunner } from './sprites.js';
import { TileRunner } from './tiles.js';

/** A rendered line is run in two spans, so that a write in horizontal blanking leaves the first one whole. */
const SECOND_SPAN = 258;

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
  protected override runStatusTo(time: number): void {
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
    if (this.isFetching) return dotsToRise(this, this.control, rises);
    return dotsThrough(
      this,
      this.line === Line.PostRender ? this.line : Line.PreRender,
      this.line === Line.PostRender ? 1 : 0,
    );
  }

  /** Runs as much of the line as can be done in one go, if that is any and fits in `dots`. */
  private runSpan(dots: number): boolean {
    const { line, dot } = this;
    if (this.risingFlags !== 0) return false;
    if (!this.isFetching) return this.runBlank(dots);
    if (line === Line.PreRender) return false;
    if (dot === 0 && dots >= SECOND_SPAN) this.drawLine();
    else if (dot === SECOND_SPAN && dots >= DOTS_PER_LINE - SECOND_SPAN) this.prepareNextLine();
    else return false;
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

  /** Dots 0-257 of a visible line. */
  private drawLine(): void {
    const { line, control, time } = this;
    this.background.runDotZero(control, time);
    this.tiles.run(32, control, time + 1);
    this.spriteLine.run();
    this.paint();
    if (searchLine(this.oam, line, spriteHeight(control))) this.status |= Status.Overflow;
    this.scroll.nextLine();
    this.advance(SECOND_SPAN - 1);
    this.runDot();
  }

  /** Dots 258-340 of a visible line. */
  private prepareNextLine(): void {
    const { line, control, bus, background, sprites, oam } = this;
    const start = this.time - SECOND_SPAN;
    sprites.hasSpriteZero = oam.foundFirst;
    for (let unit = 0, time = start + 257; unit < UNITS; unit++, time += 8) {
      sprites.attributes[unit] = oam.secondary[unit * 4 + 2];
      sprites.counters[unit] = oam.secondary[unit * 4 + 3];
      const address = sprites.address(unit, line, control);
      bus.select(0x2000, Math.max(time, this.time));
      bus.select(address, time + 4);
      sprites.lowPlanes[unit] = sprites.plane(unit, line, control, bus.read());
      bus.select(address | 8, time + 6);
      sprites.highPlanes[unit] = sprites.plane(unit, line, control, bus.read());
    }
    oam.address = 0;
    oam.runFetchDot(321);
    this.tiles.run(2, control, start + 321);
    background.runIdleFetch(337, start + 337);
    background.runIdleFetch(338, start + 338);
    sprites.startCounting();
    this.advance(DOTS_PER_LINE - SECOND_SPAN);
  }

  /** 256 calls of `draw`. Away from sprites and the left edge there is nothing to choose. */
  private paint(): void {
    const { drawing, inks } = this.picture;
    const { shiftedOut } = this.tiles;
    const { pixels, covered } = this.spriteLine;
    const shown = this.layers & Mask.Background ? 15 : 0;
    const contested = covered | (this.layers & Mask.LeftBackground ? 0 : 1);
    for (let column = 0, at = this.line * SCREEN_WIDTH; column < 32; column++, at += 8) {
      const nibbles = shiftedOut[column];
      if ((contested >> column) & 1) {
        for (let x = column * 8, shift = 28; shift >= 0; x++, shift -= 4) {
          this.draw(x, (nibbles >> shift) & 15, pixels[x]);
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
