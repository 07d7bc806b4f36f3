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
}

export type Fact = readonly [name: string, value: string];

/** A stretch of the CPU's address space, which ends where the next begins. */
export interface Region {
  readonly name: string;
  readonly start: number;
  readonly bank?: number;
}

export interface IoRegister {
  readonly name: string;
  readonly address: number;
  readonly group: 'Video' | 'Interrupts' | 'Timer' | 'Sound' | 'Input and serial' | 'Memory';
  /** From the top bit down, separated by commas: `name`, `name:WIDTH`, `name=a|b|c|d` or `-:WIDTH`. */
  readonly layout: string;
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

export interface Field {
  readonly name: string;
  /** What the bits mean; undefined for a flag. */
  readonly text?: string;
  readonly value: number;
}

export function decodeFields(layout: string, byte: number): Field[] {
  let shift = 8;
  return (layout ? layout.split(',') : []).flatMap((field) => {
    const [, name, digits, choices] = /^([^:=]+)(?::(\d))?(?:=(.*))?$/.exec(field) as (string | undefined)[];
    const meanings = choices?.split('|');
    const width = meanings ? Math.log2(meanings.length) : Number(digits ?? 1);
    shift -= width;
    const value = (byte >> shift) & ((1 << width) - 1);
    const text = meanings?.[value] ?? (width > 1 ? String(value) : undefined);
    return name === '-' ? [] : [{ name: name as string, text, value }];
  });
}

/** The fields in words, without the flags that are clear. */
export function describeFields(layout: string, byte: number): string {
  return decodeFields(layout, byte)
    .flatMap(({ name, text, value }) => (text !== undefined ? [`${name} ${text}`] : value ? [name] : []))
    .join(', ');
}

export function ioGroup(
  group: IoRegister['group'],
  rows: readonly (readonly [address: number, name: string, layout?: string])[],
): IoRegister[] {
  return rows.map(([address, name, layout = '']) => ({ address, name, layout, group }));
}

export function kibibytes(bytes: number): string {
  return bytes === 0 ? 'none' : `${bytes / 1024} KiB`;
}
