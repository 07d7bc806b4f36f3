import { DOTS_PER_LINE, LINES_PER_FRAME } from '../clock.js';
import { DataPort } from './data-port.js';
import { IoLatch } from './io-latch.js';
import { Control, Line, Mask, Status } from './registers.js';
import { Renderer } from './renderer.js';

export const PALETTE = 0x3f00;
const EITHER_LAYER = Mask.Background | Mask.Sprites;

/** The PPU's passage through a frame of 262 lines of 341 dots, and the writes that land on the way. [nes.ppu.frame] */
export abstract class Timing extends Renderer {
  frames = 0;
  /** The time, in dots, by which `runTo` and `schedule` must next be called. */
  deadline = 0;
  protected readonly ioLatch = new IoLatch();
  protected readonly port = new DataPort(this.bus);
  protected oddFrame = false;
  /** From reset until the pre-render line, some registers ignore writes. [nes.ppu.warm-up] */
  protected warmingUp = true;
  /** $2002 was read just before the flag was due. */
  protected suppressVerticalBlank = false;
  /** Dots until a write to $2001 reaches `layers`, and until one to $2006 reaches `v`; otherwise 0. */
  protected maskDelay = 0;
  protected addressDelay = 0;

  /** The NMI line is the AND of the flag and its enable. [nes.ppu.nmi] */
  get nmi(): boolean {
    return (this.status & Status.VerticalBlank) !== 0 && (this.control & Control.Nmi) !== 0;
  }

  /** Whether the renderer, not the CPU, is using the VRAM address and OAM. */
  protected get isFetching(): boolean {
    return (
      (this.layers & EITHER_LAYER) !== 0 && (this.line < Line.PostRender || this.line === Line.PreRender)
    );
  }

  /** Whether something that the CPU did has still to take effect. */
  protected get isSettling(): boolean {
    return this.maskDelay + this.addressDelay > 0 || this.port.isBusy;
  }

  runTo(time: number): void {
    while (this.time < time) this.runDot();
  }

  /** Without a forecast, an interrupt line could change on any dot. */
  schedule(): void {
    this.deadline = this.time + 1;
  }

  /** Call this after changing state from outside. */
  disturb(): void {
    this.deadline = 0;
  }

  /** @deprecated The earlier name of `disturb`. */
  forgetForecasts(): void {
    this.disturb();
  }

  rebase(dots: number): void {
    this.time -= dots;
    this.bus.rebase(dots);
    this.disturb();
  }

  protected runDot(): void {
    const { line, dot } = this;
    this.status |= this.risingFlags;
    this.risingFlags = 0;
    if (this.isFetching) this.renderDot();
    else if ((line < Line.PostRender || line === Line.PreRender) && dot >= 1 && dot <= 256)
      this.blankDots(dot, dot + 1);
    if (this.port.isBusy) this.runPort();
    if (dot === 1) this.markLine();
    // An odd frame drops the pre-render line's last dot. The counters see PPUMASK sooner than the renderer does.
    // [nes.ppu.odd-frame]
    if (dot === 338 && line === Line.PreRender)
      this.isShortFrame = this.oddFrame && (this.mask & EITHER_LAYER) !== 0;
    if (dot === 339 && this.isShortFrame) this.dot++;
    this.advance(1);
    if (this.maskDelay + this.addressDelay > 0) this.settleWrites();
  }

  /** Moves the beam, at most to the start of the next line. */
  protected advance(dots: number): void {
    this.time += dots;
    this.dot += dots;
    if (this.dot < DOTS_PER_LINE) return;
    this.dot = 0;
    if (++this.line < LINES_PER_FRAME) return;
    this.line = 0;
    this.oddFrame = !this.oddFrame;
  }

  /** With the bus free, a write to $2007 goes where the VRAM address points. */
  protected store(value: number): void {
    this.showAddress();
    if (this.bus.address >= PALETTE) this.picture.writePalette(this.bus.address, value);
    else this.bus.write(value);
    this.stepAddress();
  }

  /** What happens on dot 1. [nes.ppu.vblank] */
  private markLine(): void {
    this.isShortFrame = false;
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

  private runPort(): void {
    const { port, bus, dot } = this;
    if (port.readIsDue || port.writeIsDue) {
      if (this.isFetching) {
        if (port.writeIsDue) bus.write(port.outgoing);
        else port.readWhileRendering(dot === 0 || (dot & 1) === 1);
        this.stepCounters();
      } else if (port.writeIsDue) {
        this.store(port.outgoing);
      } else {
        // Under the palette, the buffer is filled from the nametable that it hides. [nes.ppu.read-buffer]
        this.showAddress();
        port.buffer = bus.read();
        this.stepAddress();
      }
    }
    port.endDot();
  }

  /** [nes.ppu.data-increment] */
  private stepAddress(): void {
    this.scroll.v = (this.scroll.v + (this.control & Control.StepDown ? 32 : 1)) & 0x7fff;
    this.showAddress();
  }

  /** During rendering the address is wired as two scroll counters. Each steps, unless it has just done so. */
  private stepCounters(): void {
    const { dot } = this;
    const tileEnded = (dot & 7) === 0 && dot > 0 && (dot <= 256 || dot > 320);
    if (!tileEnded) this.scroll.nextTile();
    if (dot !== 256) this.scroll.nextLine();
  }

  private settleWrites(): void {
    if (this.maskDelay > 0 && --this.maskDelay === 0) {
      const wasFetching = this.isFetching;
      this.layers = this.mask;
      if (wasFetching && !this.isFetching) this.oam.abandon(this.dot);
      else if (!wasFetching && this.isFetching) this.oam.resumeSafely();
    }
    if (this.addressDelay > 0 && --this.addressDelay === 0) this.scroll.v = this.scroll.t;
    this.showAddress();
  }

  /** When the renderer is not fetching, the VRAM address is on the bus. [nes.mapper.mmc3-a12] */
  private showAddress(): void {
    if (!this.isFetching) this.bus.select(this.scroll.v, this.time);
  }
}
