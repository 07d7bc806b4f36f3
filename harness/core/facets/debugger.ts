import type { Inspector } from './inspector.js';
import type { IoRegister } from './registers.js';
import type { AssemblyOptions } from '../assembler/program.js';
import type { AssembledRom } from './assembler.js';
import type { Machine } from '../machine.js';
import type { Console } from '../console.js';

/** A row of the logic analyser: a wire if it has no digits, otherwise a bus. */
export interface SignalInfo {
  readonly name: string;
  readonly group: 'interrupt' | 'timer' | 'video';
  readonly description: string;
  /** Hexadecimal digits, or `decimal`, or `mode` for an index into the system's modes. */
  readonly format?: number | 'decimal' | 'mode';
}

/** What stays the same for every machine of a system. It is plain data. */
export interface SystemInfo {
  readonly name: string;
  readonly title: string;
  readonly extensions: readonly string[];
  readonly models: readonly string[];
  readonly width: number;
  readonly height: number;
  readonly lines: number;
  readonly dotsPerLine: number;
  /** What `Machine.time` counts, and how many dots one of them lasts. */
  readonly timeUnit: string;
  readonly dotsPerTime: number;
  readonly timePerSecond: number;
  readonly cycleName: string;
  /** Where work RAM starts. */
  readonly workRam: number;
  /** What the PPU can be doing, for the frame map. */
  readonly modes: readonly { name: string; tone: 'scan' | 'draw' | 'rest' | 'blank' | 'off' }[];
  readonly signals: readonly SignalInfo[];
  readonly ioRegisters: readonly IoRegister[];
  readonly buttons: Readonly<Record<string, number>>;
}

export interface Assembler {
  snippet(source: string, address: number, options: AssemblyOptions): Uint8Array;
  rom(source: string, options: AssemblyOptions): AssembledRom;
  /** A whole program made of bare instructions, which it takes from `INCLUDE "program.asm"`. */
  readonly frame?: string;
}

/** What the debugger and the workbench need of a console beyond its `Machine`. */
export interface DebugSupport<Own extends Machine = Machine> {
  readonly info: SystemInfo;
  readonly assembler?: Assembler;
  inspect(machine: Own): Inspector;
}

/** The part of `SystemInfo` that the registry already has. */
export function basicsOf({
  id,
  name,
  romExtensions,
  models,
  screen,
  cycleName,
}: Console): Pick<SystemInfo, 'name' | 'title' | 'extensions' | 'models' | 'width' | 'height' | 'cycleName'> {
  return { name: id, title: name, extensions: romExtensions, models, ...screen, cycleName };
}

export function frameTime({ lines, dotsPerLine, dotsPerTime }: SystemInfo): number {
  return (lines * dotsPerLine) / dotsPerTime;
}
