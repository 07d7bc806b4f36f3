import type { Disassembly } from '../../../model/index.js';
import type { Snapshot } from '../../../model/snapshot.js';
import type { Inspector, IoRegister } from './inspector.js';
import type { AssemblyOptions } from '../assembler/program.js';
import type { AssembledRom } from './assembler.js';

export const enum StepKind {
  Instruction,
  Interrupt,
  /** The CPU is halted, stopped or hung. */
  Sleep,
}

export const enum Access {
  Read,
  Write,
  Idle,
  Sleep,
  DmaRead,
  DmaWrite,
}

/** Told of each bus cycle once it has happened. */
export type CycleListener = (access: Access, address: number, data: number) => void;

export type Labeller = (address: number) => string | undefined;

export interface Register {
  readonly name: string;
  readonly bits: 1 | 8 | 16;
  /** Half of a pair that is shown whole. */
  readonly hidden?: boolean;
  get(): number;
  set(value: number): void;
}

/** An address space. Looking disturbs nothing, and storing reaches ROM too. */
export interface Space {
  readonly name: string;
  readonly size: number;
  peek(address: number): number;
  poke(address: number, value: number): void;
}

/** A row of the logic analyser: a wire if it has no digits, otherwise a bus. */
export interface SignalInfo {
  readonly name: string;
  readonly group: 'interrupt' | 'timer' | 'video';
  readonly description: string;
  /** Hexadecimal digits, or `decimal`, or `mode` for an index into the system's modes. */
  readonly format?: number | 'decimal' | 'mode';
}

export interface Beam {
  readonly line: number;
  readonly dot: number;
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
  /** What `Target.time` counts, and how many dots one of them lasts. */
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

export interface TargetOptions {
  readonly model?: string;
  readonly bootRom?: Uint8Array;
  readonly sampleRate?: number;
}

export interface System {
  readonly info: SystemInfo;
  readonly assembler?: Assembler;
  /** Whether the contents alone show that a file is for this system. */
  recognises(rom: Uint8Array): boolean;
  open(rom: Uint8Array, options: TargetOptions, listener: CycleListener): Target;
}

/** The parts of a model's machine that every system spells alike. */
export interface Machine {
  readonly screen: Uint8Array;
  readonly warnings: readonly string[];
  setButtons(mask: number): void;
  takeSamples(): Int16Array;
  exportSave(unixSeconds?: number): Uint8Array | undefined;
  importSave(save: Uint8Array): void;
  snapshot(): Snapshot;
  restore(snapshot: Snapshot): void;
}

/** All that the debugger knows of a console. */
export interface Target {
  readonly machine: Machine;
  readonly model: string;
  readonly inspector: Inspector;
  /** The memories that only a patch can change. */
  readonly roms: readonly Uint8Array[];
  /** The CPU's comes first. */
  readonly spaces: readonly Space[];
  readonly registers: readonly Register[];
  readonly time: number;
  /** How much of `time` a CPU cycle takes at present. */
  readonly cycleTime: number;
  readonly frames: number;
  /** Undefined while the PPU stands still. */
  readonly beam: Beam | undefined;
  pc: number;
  /** As an address. */
  readonly sp: number;
  /** Why the CPU is not simply running, if it is not. */
  readonly status: string | undefined;

  /** Runs one step. Sleep ends with the first cycle that reaches `limit`, if not before. */
  step(limit: number): StepKind;
  /** Ends any sleep, so that the next step fetches from PC. */
  wake(): void;
  /** Pushes PC as a call would, and jumps. Takes no time. */
  call(address: number): void;
  isCall(opcode: number): boolean;
  /** Names the interrupt that the last step took. */
  interruptName(): string;
  bankAt(address: number): number;
  disassemble(address: number, label: Labeller): Disassembly;
  /** The instruction as the CPU is about to fetch it, which need not be as it is stored. */
  disassembleNext(label: Labeller): string;
  /** The values of `SystemInfo.signals`. */
  sampleSignals(): number[];
  /** The mode at a dot of the current line that the beam has reached. */
  modeAt(dot: number): number;
  /** Whether a write here goes to a register and not to memory, and if so its first address among mirrors. */
  registerAt(address: number): number | undefined;
}

/** A register that is a field or accessor of the same name. */
export function fieldRegister<Name extends string>(
  cpu: Record<Name, number>,
  name: Name,
  bits: 8 | 16,
  hidden = false,
): Register {
  return { name, bits, hidden, get: () => cpu[name], set: (value) => (cpu[name] = value) };
}

/** Flags, from their bit numbers in `status`. Each is named by its letter and an f, as in `zf`. */
export function flagRegisters(status: Register, bits: Record<string, number>): Register[] {
  return Object.entries(bits).map(([letter, bit]) => ({
    name: `${letter}f`,
    bits: 1,
    get: () => (status.get() >> bit) & 1,
    set: (value) => status.set((status.get() & ~(1 << bit)) | (value << bit)),
  }));
}

export function frameTime({ lines, dotsPerLine, dotsPerTime }: SystemInfo): number {
  return (lines * dotsPerLine) / dotsPerTime;
}
