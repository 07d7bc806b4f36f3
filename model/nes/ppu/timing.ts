import type { Cartridge } from '../cartridge/cartridge.js';
import { DOTS_PER_LINE, LINES_PER_FRAME, NEVER } from '../clock.js';
import { IoLatch } from './io-latch.js';
import { SCREEN_WIDTH } from './picture.js';
import { Control, Line, Mask, Status } from './registers.js';
import { Renderer } from './renderer.js';

/** More than a line can hold of the rises of A12 that follow a long low: two for tiles, four for sprites. */
const RISES_PER_LINE = 8;

/** The PPU's passage through a frame: 262 lines of 341 dots. [nes.ppu.frame] */
export abstract class Timing extends Renderer {
  readonly unsaved = ['deadline', 'steadyLineAt', 'shortcuts'];
  frames = 0;
  /** The time, in dots, by which `runTo` and `schedule` must next be called. */
  deadline = 0;
  /** When the last line began that was found unable to change `status`. */
  private steadyLineAt = NEVER;
  protected readonly ioLatch = new IoLatch();
  /** Whether either layer is on. It follows PPUMASK a dot late. */
  protected rendering = false;
  protected oddFrame = false;
  /** From reset until the pre-render line, some registers ignore writes. [nes.ppu.warm-up] */
  protected warmingUp = true;
  /** $2002 was read just before the flag was due. */
  protected suppressVerticalBlank = false;
  /** Dots until a write to $2001 reaches `rendering`, and until one to $2006 reaches `v`; otherwise 0. */
  protected maskDelay = 0;
  protected addressDelay = 0;

  constructor(
    cartridge: Cartridge,
    private readonly shortcuts: boolean,
  ) {
    super(cartridge);
  }

  /** The NMI line is the AND of the flag and its enable. [nes.ppu.nmi] */
  get nmi(): boolean {
    return (this.status & Status.VerticalBlank) !== 0 && (this.control & Control.Nmi) !== 0;
  }

  /** Whether the renderer, not the CPU, is using the VRAM address and OAM. */
  protected get isFetching(): boolean {
    return this.rendering && (this.line < Line.PostRender || this.line === Line.PreRender);
  }

  runTo(time: number): void {
    while (this.time < time) {
      if (!this.shortcuts || this.maskDelay + this.addressDelay > 0 || !this.takeShortcut(time - this.time)) {
        this.runDot();
      }
    }
  }

  /**
   * Makes `status` what it will be at `time`. A visible line that cannot change it is left unstarted, so that
   * polling does not keep lines from being run whole.
   */
  runStatusTo(time: number): void {
    this.runTo(time - ((time - this.time + this.dot) % DOTS_PER_LINE));
    if (this.shortcuts && this.dot === 0 && time < this.time + DOTS_PER_LINE) {
      if (this.steadyLineAt === this.time || this.lineLeavesStatusAlone()) {
        this.steadyLineAt = this.time;
        return;
      }
    }
    this.runTo(time);
  }

  /** Call this after changing state from outside. */
  forgetForecasts(): void {
    this.deadline = 0;
    this.steadyLineAt = NEVER;
  }

  /** Sets `deadline` no later than the next change of an interrupt line or of `frames`. */
  schedule(): void {
    const toFlagChange = Math.min(
      this.dotsThrough(Line.VerticalBlank, 1),
      this.dotsThrough(Line.PreRender, 1),
    );
    const rises = this.cartridge.risesUntilIrq();
    this.deadline = this.time + (rises === 0 ? toFlagChange : Math.min(toFlagChange, this.dotsToRise(rises)));
  }

  rebase(dots: number): void {
    this.time -= dots;
    this.forgetForecasts();
    this.bus.rebase(dots);
  }

  /** When the renderer is not fetching, the VRAM address is on the bus. [nes.mapper.mmc3-a12] */
  protected showAddress(): void {
    if (!this.isFetching) this.bus.drive(this.scroll.v, this.time);
  }

  private lineLeavesStatusAlone(): boolean {
    if (this.line >= Line.PostRender || this.maskDelay > 0) return false;
    if (!this.rendering) return true;
    const mayHit = !(this.status & Status.SpriteZeroHit) && this.sprites.hasSpriteZero;
    return !mayHit && !this.oam.mayOverflow(this.line, this.spriteHeight);
  }

  private runDot(): void {
    const { line, dot } = this;
    if (this.isFetching) this.renderDot();
    else if (line < Line.PostRender && dot >= 1 && dot <= 256) this.drawBlank(dot, dot + 1);
    if (dot === 1 && line >= Line.PostRender) this.markLine();
    // An odd frame drops the pre-render line's last dot. [nes.ppu.odd-frame]
    if (dot === 339 && line === Line.PreRender && this.oddFrame && this.rendering) this.dot++;
    this.advance(1);
    if (this.maskDelay + this.addressDelay > 0) this.settleWrites();
  }

  /** What happens on dot 1 of the lines below the picture. [nes.ppu.vblank] */
  private markLine(): void {
    if (this.line === Line.PostRender) {
      this.showAddress();
    } else if (this.line === Line.VerticalBlank) {
      if (!this.suppressVerticalBlank) this.status |= Status.VerticalBlank;
      this.suppressVerticalBlank = false;
      this.frames++;
      this.picture.finishFrame();
      this.ioLatch.age();
    } else if (this.line === Line.PreRender) {
      this.status = 0;
      this.warmingUp = false;
    }
  }

  private settleWrites(): void {
    if (this.maskDelay > 0 && --this.maskDelay === 0) {
      this.rendering = (this.mask & (Mask.Background | Mask.Sprites)) !== 0;
    }
    if (this.addressDelay > 0 && --this.addressDelay === 0) this.scroll.v = this.scroll.t;
    this.showAddress();
  }

  /** Runs a whole rendered line, or a stretch in which nothing is fetched, if it fits in `dots`. */
  private takeShortcut(dots: number): boolean {
    const { line, dot } = this;
    if (this.isFetching) {
      if (dot !== 0 || dots < DOTS_PER_LINE || line === Line.PreRender) return false;
      if (this.cartridge.patternRead) return false;
      this.renderLine();
      this.advance(DOTS_PER_LINE);
      return true;
    }
    if (dot <= 1 && (line === Line.PostRender || line === Line.VerticalBlank || line === Line.PreRender)) {
      return false;
    }
    const end = Math.min(dot + dots, DOTS_PER_LINE);
    if (line < Line.PostRender && dot <= 256) this.drawBlank(Math.max(dot, 1), Math.min(end, 257));
    this.advance(end - dot);
    return true;
  }

  private drawBlank(fromDot: number, toDot: number): void {
    const start = this.line * SCREEN_WIDTH - 1;
    this.picture.drawing.fill(this.picture.blankInk(this.scroll.v), start + fromDot, start + toDot);
  }

  private advance(dots: number): void {
    this.time += dots;
    this.dot += dots;
    if (this.dot < DOTS_PER_LINE) return;
    this.dot = 0;
    if (++this.line < LINES_PER_FRAME) return;
    this.line = 0;
    this.oddFrame = !this.oddFrame;
  }

  /** Dots to run until the given one has run; one too few when an odd frame might drop a dot on the way. */
  private dotsThrough(line: number, dot: number): number {
    const dots = (line - this.line) * DOTS_PER_LINE + dot + 1 - this.dot;
    return dots > 0 ? dots : dots + DOTS_PER_LINE * LINES_PER_FRAME - 1;
  }

  /** Dots that can safely be run before looking again, when the mapper is `rises` short of an IRQ. */
  private dotsToRise(rises: number): number {
    if (this.maskDelay + this.addressDelay > 0) return 1;
    if (!this.isFetching)
      return this.dotsThrough(this.line === Line.PostRender ? this.line : Line.PreRender, 1);
    const safeLines = ((rises - 1) / RISES_PER_LINE) | 0;
    if (safeLines > 0) return safeLines * DOTS_PER_LINE - this.dot;
    // Pattern fetches begin on odd dots, so this stops at each of them or just before.
    return this.dot > 335 ? 1 : 2 - (this.dot & 1);
  }
}
