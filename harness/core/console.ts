import type { CpuDescription } from './vector.js';
import type { Engine } from './engines.js';
import type { Machine } from './machine.js';

/** What every feature knows about a console. What only some features need is in consoles/facets. */
export interface Console {
  /** Its folder in harness/consoles and in test-roms. */
  readonly id: string;
  readonly name: string;
  /** Unique across systems. */
  readonly models: readonly string[];
  readonly screen: { readonly width: number; readonly height: number };
  readonly framesPerSecond: number;
  /** What its CPU's cycles are called. */
  readonly cycleName: string;
  readonly audioChannels: number;
  /** In the order of the bits of `Machine.setButtons`, lowest first. */
  readonly buttons: readonly string[];
  /** With the dot. A ROM is taken to be for this system by its name when no system knows its contents. */
  readonly romExtensions: readonly string[];
  /** No emulator can run a file shorter than this. */
  readonly headerBytes: number;
  /** Where Blargg's tests keep their status byte, signature and text. */
  readonly blarggAddress: number;
  /** The CPUs whose vectors it reads. */
  readonly cpus: readonly CpuDescription[];
  /** The first is used when it lacks the one asked for. */
  readonly engines: readonly Engine[];
  readonly libretro?: LibretroSupport;
  recognises(rom: Uint8Array): boolean;
  /** The model that a cartridge's header asks for. */
  defaultModel(rom: Uint8Array): string;
  /** A copy of a ROM that starts at `address`, for a system whose tests may name an entry point. */
  withEntry?(rom: Uint8Array, address: number): Uint8Array;
  /** The reference model. Throws `FormatError` for a ROM that it cannot run. */
  createMachine(rom: Uint8Array, options: MachineOptions): Machine;
}

export interface MachineOptions {
  /** By default, the one that the ROM asks for. */
  readonly model?: string;
  readonly bootRom?: Uint8Array;
  /** Without it, no sound is made. */
  readonly sampleRate?: number;
  readonly engine?: Engine;
  /** False for a console that is ready at once, where some ignore a program's first writes. */
  readonly warmsUp?: boolean;
}

export interface LibretroSupport {
  /** The addresses at which the cartridge's RAM and the console's appear, for a core with no memory map. */
  readonly saveRam: AddressRange;
  readonly systemRam: AddressRange;
  /** Assumed of a core that is not listed and accepts one of the system's ROM extensions. */
  readonly usualModels: readonly string[];
  /** Keyed by the name that the core reports, in lower case. */
  readonly cores: Readonly<Record<string, CoreSetup>>;
  /** A copy of a ROM whose header makes a core show the cartridge's RAM. */
  exposeSaveRam?(rom: Uint8Array): Uint8Array;
  /** Undoes what a core's pixel format did to a colour (0xRRGGBB), where the model's palette is known. */
  restoreColour?(colour: number, model: string): number;
}

export interface AddressRange {
  readonly start: number;
  readonly length: number;
}

export interface CoreSetup {
  /** The core options that select each model that it has. */
  readonly models: Readonly<Record<string, Readonly<Record<string, string>>>>;
  /** Options for every model: plain colours, no borders, no blending. */
  readonly options?: Readonly<Record<string, string>>;
  /** The longest that its boot animation lasts. */
  readonly bootSeconds?: number;
}
