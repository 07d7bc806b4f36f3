/** A colour that picture checks draw. */
export interface Colour {
  /** Stands for it in a pattern. */
  readonly letter: string;
  readonly name: string;
  /** What a program writes to get it. */
  readonly value: number;
}

/** Where a console's check.inc puts a record, and what its values and pictures mean. */
export interface CheckFrame {
  readonly recordAddress: number;
  /** It also sends the record through a serial port and software breakpoints. */
  readonly usesPorts: boolean;
  /** The top left corner of the record on the screen, in pixels. */
  readonly grid: { readonly x: number; readonly y: number };
  /** The status register's flags, from bit 7 down. */
  readonly flags: string;
  /** How many pixels at each edge an emulator may crop or blank, as a television does. */
  readonly overscan: number;
  /** The colours of a model's picture checks, the lightest first, and the constants that flat.inc needs. */
  palette(model: string): { colours: readonly Colour[]; defines?: Readonly<Record<string, number>> };
}
