import { SCREEN_HEIGHT, type Video } from '../../gameboy/ppu/video.js';

/**
 * Remembers what each line of the picture was last drawn from. If none of that has changed a frame later,
 * the pixels that are already there are the right ones.
 */
export class LineMemo {
  private readonly edits = new Int32Array(SCREEN_HEIGHT).fill(-1);
  private readonly registers = new Int32Array(SCREEN_HEIGHT);
  private readonly windows = new Int32Array(SCREEN_HEIGHT);

  constructor(private readonly video: Video) {}

  /** Notes what the current line is drawn from now, and says whether that is the same as last time. */
  repeats(windowStart: number, windowLine: number): boolean {
    const { line, edits, lcdc, scx, scy } = this.video;
    const registers = lcdc | (scx << 8) | (scy << 16);
    const window = windowStart | (windowLine << 8);
    const same =
      this.edits[line] === edits && this.registers[line] === registers && this.windows[line] === window;
    this.edits[line] = edits;
    this.registers[line] = registers;
    this.windows[line] = window;
    return same;
  }

  /** The current line is being drawn from something else. */
  forget(): void {
    this.edits[this.video.line] = -1;
  }
}
