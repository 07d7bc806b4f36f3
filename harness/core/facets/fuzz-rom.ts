import type { Arbitrary } from 'fast-check';
import type { AssembledRom } from './assembler.js';
import type { Console } from '../console.js';

/** The ways in which a ROM can show what it recorded, the quickest first. */
export const CHANNELS = ['memory', 'screen', 'serial'] as const;
export type Channel = (typeof CHANNELS)[number];

/** A report is these bytes and then every reading, in order. On the serial port it is in hexadecimal. */
export const REPORT_SIGNATURE: readonly number[] = [0x6d, 0x63, 0xf0, 0x22];

/** A few lines of assembly that start from a known state and record some bytes. */
export interface Probe {
  /** What its lines take for granted. */
  readonly notes: readonly string[];
  readonly lines: readonly string[];
  readonly readings: readonly Reading[];
  /** How many of its kind fit in a ROM, if fewer than usual. */
  readonly perRom?: number;
}

export interface Reading {
  readonly name: string;
  /** Names for groups of its bits, by mask. */
  readonly fields?: Readonly<Record<number, string>>;
}

/** One kind of probe. */
export interface ProbeGenerator<Case, P extends Probe = Probe> {
  readonly name: string;
  readonly share: number;
  readonly cases: Arbitrary<Case>;
  /** A case that any emulator should get through. */
  readonly trivial: Case;
  /** What an emulator lacks if even that case fails, when it is something that it may do without. */
  readonly requires?: string;
  write(subject: Case): P;
  usesUnofficial?(subject: Case): boolean;
  parts(subject: Case): string[];
  /** The title of a failure in which `what` was wrong. */
  title(subject: Case, what: string): string;
  cuts(subject: Case): Case[];
  simplifications(subject: Case): Case[];
}

/** How a saved ROM gives its verdict. With a font's place in the ROM, it is the word on its screen. */
export type Signal =
  'blargg' | 'mooneye' | 'pass-screen' | { readonly offset: number; readonly glyphBytes: number };

/** What the fuzzer needs to know about a console to put probes into its ROMs. */
export interface RomFrame<P extends Probe = Probe> {
  /** Those on which its ROMs can report, the quickest first. */
  readonly channels: readonly Channel[];
  readonly probesPerRom: number;
  /** No probe takes longer on a correct emulator. */
  readonly framesPerProbe: number;
  /** A ROM that runs the probes and reports on one channel. */
  reportingRom(probes: readonly P[], channel: Channel): Uint8Array;
  /** Where the memory channel has a report of this length. */
  reportRange(length: number): readonly [address: number, length: number];
  /** For the screen channel. */
  readScreen?(image: { readonly width: number; readonly pixels: Uint8Array }, length: number): number[];
  /** A ROM that runs one probe and gives its own verdict, and the signals by which it does. */
  checkingRom(
    probe: P,
    expected: readonly number[],
    comment: readonly string[],
  ): {
    source: string;
    rom: Uint8Array;
    seconds: number;
    signals: readonly Signal[];
  };
}

/** The include files that a console's bundled ROMs share, which generated ROMs build on too. */
export interface RomKit {
  readonly includes: ReadonlyMap<string, string>;
  assemble(id: string, source: string): AssembledRom;
}

/** How one console's ROMs are fuzzed. */
export interface RomFuzzing {
  readonly system: Console;
  /** Its folder in test-roms. */
  readonly folder: string;
  frame(kit: RomKit): RomFrame;
  /** Used unasked only when the emulator cannot single-step, since vectors do the same job better. */
  readonly instructions: ProbeGenerator<unknown>;
  readonly peripherals: readonly ProbeGenerator<unknown>[];
}

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => `    ${line}`);
}
