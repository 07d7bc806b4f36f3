/** A machine's parts in forms that need no knowledge of its system to show. All are plain data. */
export interface Inspector {
  cartridge(): Fact[];
  regions(): Region[];
  /** The value of an I/O register, or undefined if this model lacks it or it keeps none. */
  io(address: number): number | undefined;
  /** State that no register shows. */
  internals(): Fact[];
  tiles(): Sheet[];
  maps(): Sheet[];
  objects(): ObjectEntry[];
  palettes(): Palette[];
  channels(): Channel[];
  /** The values of `SystemInfo.signals`. */
  sampleSignals(): number[];
  /** The mode at a dot of the current line that the beam has reached. */
  modeAt(dot: number): number;
}

export type Fact = readonly [name: string, value: string];

/** A stretch of the CPU's address space, which ends where the next begins. */
export interface Region {
  readonly name: string;
  readonly start: number;
  readonly bank?: number;
}

/** Each pixel's four bytes are red, green, blue and alpha. */
export interface Bitmap {
  readonly width: number;
  readonly height: number;
  readonly pixels: Int32Array;
}

/** A picture made of 8 × 8 cells. */
export interface Sheet extends Bitmap {
  readonly title: string;
  /** For each cell, row by row. */
  readonly addresses: Uint16Array;
  readonly tiles: Uint8Array;
  /** The part that is on screen. It wraps at the edges. */
  readonly viewport?: { x: number; y: number; width: number; height: number };
}

export interface ObjectEntry {
  readonly x: number;
  readonly y: number;
  readonly tile: number;
  readonly attributes: number;
  readonly notes: string;
  readonly visible: boolean;
  readonly picture: Bitmap;
}

export interface Palette {
  readonly name: string;
  readonly colors: readonly { pixel: number; code: string }[];
}

export interface Channel {
  readonly name: string;
  readonly on: boolean;
  /** From 0 to 1. */
  readonly level: number;
  readonly hertz: number;
  /** Whether `hertz` is a pitch. */
  readonly pitched: boolean;
  /** One period, from 0 to 1; empty if there is none. */
  readonly shape: readonly number[];
  readonly facts: readonly Fact[];
}

export function kibibytes(bytes: number): string {
  return bytes === 0 ? 'none' : `${bytes / 1024} KiB`;
}
