import type { BlockStatistics, Disassembly } from '../../model/index.js';
import type { Snapshot } from '../../model/snapshot.js';
import type { CpuDescription, Registers } from './vector.js';

/** A console of the reference model, switched on. Every feature runs, steps and observes it through this. */
export interface Machine {
  readonly model: string;
  readonly warnings: readonly string[];

  // Running

  runFrame(): void;
  /** RGBA of the last whole frame. */
  screen(): Uint8Array;
  setButtons(mask: number): void;
  /** The bytes sent since the last call. */
  takeSerial?(): readonly number[];
  /** The registers at each software breakpoint (`LD B,B`, or a bare 6502's trap) since the last call. Nothing is watched until the first call. */
  takeBreakpoints?(): readonly Registers[];
  /** Presses the reset button. */
  reset?(): void;
  /** Joins another machine of the same system by a cable. `runFrame` then runs both. */
  link?(partner: this): void;
  takeSamples(): Int16Array;
  /** Undefined when the cartridge has no battery. */
  exportSave(unixSeconds?: number): Uint8Array | undefined;
  importSave(save: Uint8Array): void;
  snapshot(): Snapshot;
  restore(snapshot: Snapshot): void;
  /** Under the translator, the blocks in which most time was spent. */
  hottestBlocks?(count: number): readonly BlockStatistics[] | undefined;

  // Stepping

  /** Runs one step. On an observed machine, sleep ends with the first cycle that reaches the time `limit`. */
  step(limit?: number): StepKind;
  /** In the console's own unit, which a change of the CPU's speed does not alter. */
  readonly time: number;
  /** How much of `time` a CPU cycle takes at present. */
  readonly cycleTime: number;
  /** CPU cycles. A change of speed is allowed for only if it happened in `step`. */
  readonly cycles: number;
  readonly seconds: number;
  readonly frames: number;
  /** Undefined while no picture is being drawn. */
  readonly beam: Beam | undefined;
  pc: number;
  /** As an address. */
  readonly sp: number;
  /** Why the CPU is not simply running, if it is not. */
  readonly status: string | undefined;
  /** Whether an interrupt could still get the CPU out of a loop. */
  readonly interruptible: boolean;
  /** Ends any sleep, so that the next step fetches from PC. */
  wake(): void;
  /** Pushes PC as a call would, and jumps. Takes no time. */
  call(address: number): void;

  // Observing

  /** From now on tells `observer` what happens, which makes the machine slower. */
  observe(observer: Observer): void;
  peek(address: number): number;
  readonly registers: readonly Register[];
  /** The CPU's comes first. */
  readonly spaces: readonly Space[];
  /** The memories that only a patch can change. */
  readonly roms: readonly Uint8Array[];
  bankAt(address: number): number;
  /** The same number for all addresses that now reach the same byte or register. All of the ROM is one, for its mapper. */
  cellAt(address: number): number;
  /** Whether a write here goes to a register and not to memory, and if so its first address among mirrors. */
  registerAt(address: number): number | undefined;
  isCall(opcode: number): boolean;
  /** Names the interrupt that the last step of an observed machine took. */
  interruptName(): string;
  disassemble(address: number, label: Labeller): Disassembly;
  /** The instruction as the CPU is about to fetch it, which need not be as it is stored. */
  disassembleNext(label: Labeller): string;
}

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
  /** Cycles that DMA takes from the CPU on the CPU's own bus. */
  DmaRead,
  DmaWrite,
  /** The CPU waits while DMA copies over other buses. */
  Stall,
}

/** Told of each bus cycle once it has happened. A stretch of sleep is told once. */
export type CycleListener = (access: Access, address: number, data: number) => void;

export interface Observer {
  readonly cycle: CycleListener;
  /** The DMA called `by` has moved a byte, with no cycle of the CPU's. */
  copied?(from: number, to: number, value: number, by: string): void;
  /** The bits of `mask` have changed in the register at `address`. */
  signal?(address: number, mask: number, text: string, rule?: string): void;
}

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

export interface Beam {
  readonly line: number;
  readonly dot: number;
}

/** A register that is a field or accessor of the same name. */
export function fieldRegister(cpu: object, name: string, bits: 8 | 16, hidden = false): Register {
  const fields = cpu as Registers;
  return { name, bits, hidden, get: () => fields[name], set: (value) => (fields[name] = value) };
}

/** The registers in a CPU's description, then each flag, named by its letter and an f, as in `zf`. */
export function registersOf(cpu: object, { registers }: CpuDescription, hideBytes = false): Register[] {
  const own = registers.filter(({ digits, address }) => digits > 1 && address === undefined);
  const flags = own.flatMap(({ name, flags = '' }) => {
    const { get, set } = fieldRegister(cpu, name, 8);
    return [...flags].flatMap((letter, index): Register[] => {
      const bit = 7 - index;
      const change = (value: number): void => set((get() & ~(1 << bit)) | (value << bit));
      const flag = {
        name: `${letter.toLowerCase()}f`,
        bits: 1,
        get: () => (get() >> bit) & 1,
        set: change,
      } as const;
      return letter === '-' ? [] : [flag];
    });
  });
  const whole = own.map(({ name, digits }) =>
    digits > 2 ? fieldRegister(cpu, name, 16) : fieldRegister(cpu, name, 8, hideBytes),
  );
  return [...whole, ...flags];
}
