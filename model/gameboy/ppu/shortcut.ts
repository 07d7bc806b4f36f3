/**
 * The PPU's one hook for drawing faster than dot by dot. It is not hardware: the PPU is complete without it,
 * and whatever is plugged in must leave the same state and pixels as the pipeline would.
 */
export interface DrawingShortcut {
  /** Mode 3 begins. Returns its last dot, counted from here, or 0 to leave the line to the pipeline. */
  planLine(): number;
  /** The planned line is over, and nothing changed during it. */
  drawLine(): void;
  /** Runs up to `dots` of the pipeline's next dots, short of the line's last. Returns how many it ran. */
  skip(dots: number): number;
  /** Something that this line's scan or pixels depend on is about to change. */
  noteChange(): void;
}
