import type { Choices, Convention, Detected } from './trace-conventions.js';
import type { Machine, StepKind } from '../machine.js';
import type { Console } from '../console.js';
import type { Steering } from './trace-steering.js';

/** The state of a machine before a step: one number for each of its system's fields. */
export type Row = number[];

/** All that `trace` and `diff` know about a console. */
export interface TraceDescription {
  readonly system: Console;
  /** At most 31, so that a set of them fits a mask. */
  readonly fields: readonly Field[];
  /** The indexes of the program counter, and of the first of the fields that hold the bytes at it. */
  readonly pc: number;
  readonly code: number;
  /** The fields that a line must have to count as a state of this system's CPU. */
  readonly essential: readonly number[];
  /** The labels that logs put before values, in upper case. */
  readonly labels: Readonly<Record<string, Label>>;
  /** Shown to somebody whose log is not recognised. */
  readonly sampleLine: string;
  /** Those that only show as the program runs. */
  readonly conventions: readonly Convention[];
  /** The first is the default. */
  readonly formats: Readonly<Record<string, Format>>;
  /** The most lines that an emulator could log in one cycle of sleep. */
  readonly ticksPerCycle: number;
  /** Where a boot ROM runs, and where it starts the cartridge. */
  readonly boot?: { readonly handOff: number; contains(pc: number): boolean };

  /** Decides how the reference starts: from the options, and from a log's first line if there is one. */
  prepare(rom: Uint8Array, options: StartOptions, first?: FirstLine): Setup;
  disassemble(row: Row): { readonly text: string; readonly length: number };
  /** The reads of an instruction whose values it uses: not its own bytes, nor dummy reads. */
  loads(row: Row, reads: readonly Read[]): readonly Read[];
  /** The rule that the instruction in `row` breaks, when it gets these fields of `next` wrong. */
  ruleFor(row: Row, wrong: readonly WrongField[], next: Row): string | undefined;
  /** The rule that holds an interrupt back after the instruction in `row`. */
  interruptRuleAfter(row: Row): string | undefined;
  /** `priority` is for a wrong choice between two interrupts, and `cancelled` for a dispatch that loses its own. */
  readonly rules: Readonly<
    Record<'start' | 'interrupt' | 'priority' | 'sleep', string> & { cancelled?: string }
  >;
}

export interface Field {
  readonly name: string;
  /** Hexadecimal digits. A field without them is decimal. */
  readonly digits?: number;
  /** The names of its bits from the top. A dash is a bit with no flip-flop. */
  readonly flags?: string;
  /** Where it is in the address space, if it is not inside the CPU. */
  readonly address?: number;
  /** Its name in the CPU's description, if it is one of the CPU's own registers. */
  readonly register?: string;
  /** Time moves it even while the CPU sleeps. */
  readonly drifts?: boolean;
  /** The name under which it is listed and ignored, when it shares one with others. */
  readonly group?: string;
}

export interface Label {
  readonly kind: 'hex' | 'pair' | 'flags' | 'address' | 'bytes' | 'decimal' | 'position' | 'switch';
  /** `pair`, `position` and `bytes` also fill the fields after this one. */
  readonly field: number;
}

export interface StartOptions {
  readonly model?: string;
  readonly bootRom?: Uint8Array;
  /** Where to start, instead of where the hardware does. */
  readonly entry?: number;
}

export interface FirstLine {
  readonly row: Row;
  /** Bit n is set if the line has field n. */
  readonly mask: number;
  readonly afterBootRom: boolean;
  readonly flagsAsLetters: boolean;
}

export interface Setup {
  readonly detected: readonly Detected[];
  /** The field that counts the CPU's cycles, if the log has one. */
  readonly clock?: number;
  /** Switches on a new machine. Equal choices give equal runs. */
  open(choices: Choices): TraceView;
}

/** A machine as a log sees it: its state in the log's spelling, and words for what goes on in it. */
export interface TraceView {
  readonly machine: Machine;
  capture(row: Row): void;
  /** Steps the machine, and corrects the row captured just before with what only that step could show. */
  step(row?: Row): StepKind;
  /** Where the picture is being drawn. */
  beam(): string;
  /** What answers a read of `address` now. `value` is what the CPU got. */
  source(address: number, value: number): Source;
  /** Whether a write that was just made to `address` failed to store `value`. Never true of a register. */
  lost(address: number, value: number): boolean;
  /** The interrupt whose handler starts at `address`. */
  interruptAt(address: number): InterruptSource | undefined;
  /** What decides whether an interrupt is taken now. */
  interruptState(): string;
  /** Call before the first step. Absent where nothing depends on time. */
  steer?(): Steering;
}

export interface Source {
  /** `memory` holds what was last stored; the others are explained by `text`. */
  readonly kind: 'memory' | 'rom' | 'device';
  readonly text: string;
  readonly rule?: string;
  /** Bits that the register does not drive, and the rule for what they read as. */
  readonly unused?: { readonly mask: number; readonly rule: string };
}

export interface InterruptSource {
  readonly name: string;
  /** The signal that requests it. */
  readonly address: number;
  readonly mask: number;
}

export interface Read {
  readonly address: number;
  readonly value: number;
}

export interface WrongField {
  readonly name: string;
  readonly expected: number;
  readonly found: number;
}

export interface Format {
  /** A format without it has a line for each cycle. Called before the step, so it can look at memory. */
  readonly line?: (row: Row, machine: Machine) => string;
  /** The conditions under which the format's own logs are taken. */
  readonly conditions?: (rom: Uint8Array) => { model?: string; choices: Record<string, string> };
}
