import { Phase } from '../../gameboy/ppu/phase.js';
import type { Ppu } from '../../gameboy/ppu/ppu.js';
import type { DrawingShortcut } from '../../gameboy/ppu/shortcut.js';
import { LineLayout } from './line-layout.js';
import { LineRenderer } from './line-renderer.js';
import { Spans } from './spans.js';

/** Draws a line at once if nothing changes during it, and otherwise in spans between the changes. */
export class FastDrawing implements DrawingShortcut {
  private readonly layout: LineLayout;
  private readonly renderer: LineRenderer;
  private readonly spans: Spans;
  /** Something changed during the scan that is under way. */
  private changed = false;
  private scannedInOnePiece = false;

  constructor(private readonly ppu: Ppu) {
    this.spans = new Spans(ppu);
    this.layout = new LineLayout(ppu.video, ppu.window, ppu.scan);
    this.renderer = new LineRenderer(ppu.video, ppu.window, ppu.scan, ppu.palettes, ppu.lcd, this.layout);
  }

  planLine(): number {
    this.scannedInOnePiece = !this.changed && !this.ppu.firstLine;
    this.changed = false;
    this.layout.measure();
    if (this.layout.isSimple) return this.layout.lastDot();
    this.renderer.memo.forget();
    return 0;
  }

  drawLine(): void {
    this.layout.measure();
    if (this.ppu.video.color) this.layout.settleOutputs();
    this.renderer.render(this.scannedInOnePiece);
  }

  skip(dots: number): number {
    return dots > 1 ? this.spans.run(dots) : 0;
  }

  noteChange(): void {
    if (this.ppu.phase !== Phase.Draw) this.changed = true;
    else this.renderer.memo.forget();
  }

  /** The machine's state has been replaced, so no line can be taken for a repeat of an earlier one. */
  forgetPicture(): void {
    this.ppu.video.noteEdit();
    this.changed = true;
    this.scannedInOnePiece = false;
  }
}
