/** Registers and other CPU state by name. Flip-flops such as `ime` are 0 or 1. */
export type Registers = Record<string, number>;

export type RamCell = [address: number, value: number];

/** Registers beside a list of memory cells. Memory that is not listed holds 0. */
export interface CpuState {
  ram: RamCell[];
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- a number, but `ram` must fit this signature too
  [register: string]: any;
}

/** One bus cycle; `null` has no access. */
export type BusCycle = [address: number, value: number, kind: 'read' | 'write'] | null;

/** What an emulator is asked: run `steps` steps from `initial` on 64 KiB of plain RAM. */
export interface StepRequest {
  readonly initial: CpuState;
  readonly steps: number;
}

export interface StepResult {
  /** `ram` lists at least the addresses of `initial.ram`, or at least every address that was written. */
  readonly final: CpuState;
  /** Every bus cycle, or only how many there were. */
  readonly cycles?: readonly BusCycle[] | number;
}

/** A CPU on plain RAM. */
export type Stepper = (request: StepRequest) => StepResult;

/** The emulator declined one request, as for an opcode that it lacks. */
export interface StepError {
  readonly error: string;
}

export type StepOutcome = StepResult | StepError;

/** A vector in the one form that emulators see, whatever its file's dialect: `pc` is at the opcode. */
export interface Vector extends StepRequest {
  readonly name: string;
  readonly final: CpuState;
  readonly cycles: readonly BusCycle[];
  /** The last cycle is the next instruction's opcode fetch, which the emulator is not asked to make. */
  readonly endsWithFetch?: boolean;
  /** So many idle cycles at the end are time asleep, which the emulator need not spend. */
  readonly sleepCycles?: number;
  /** Only an emulator that declares `interrupts` can run it. */
  readonly needsInterrupts?: boolean;
  readonly slack?: Slack;
}

/** For a vector that ends in NOPs, so that it does not matter how an emulator cuts time into steps. */
export interface Slack {
  /** How many more or fewer of them the emulator may have run. */
  readonly nops: number;
  /** Whether the cycles are counted. */
  readonly timed: boolean;
}

/** A vector as its file has it, once its schema has passed and its cycles are in one spelling. */
export interface FileVector {
  name: string;
  steps?: number;
  slack?: Slack;
  initial: CpuState;
  final: CpuState;
  cycles: BusCycle[];
}

export type Peek = (address: number) => number;

export interface RegisterDescription {
  readonly name: string;
  /** In hexadecimal. */
  readonly digits: number;
  /** The letters of its flags from bit 7 down, with `-` for a bit that has none. */
  readonly flags?: string;
  /** An emulator that does not declare `interrupts` may leave it out of its answer. */
  readonly optional?: boolean;
  /** Where it is in memory as well, in a vector that has it. */
  readonly address?: number;
  /** Bits that it does not store, which a vector with slack lets an emulator report either way. */
  readonly unusedBits?: number;
}

/** What the harness needs to read, run and explain one CPU's vectors. */
export interface CpuDescription {
  readonly name: string;
  /** Compared wherever a vector's final state has them. */
  readonly registers: readonly RegisterDescription[];
  /** The definition in schemas/vectors.schema.json that its files must meet. */
  readonly schema: string;
  /** Whether a file whose first initial state is this one is for this CPU. */
  recognises(state: Readonly<Record<string, unknown>>, path: string): boolean;
  /** Translates a file's dialect. `pinSpelling` says that cycles were written like `r-m`. */
  interpret(vectors: FileVector[], pinSpelling: boolean): Vector[];
  /** With any prefix in the high byte. */
  opcodeAt(peek: Peek, address: number): number;
  mnemonic(opcode: number): string | undefined;
  disassemble(peek: Peek, address: number): string;
  /** The reference CPU on plain RAM. */
  createStepper(): Stepper;
}

/** One way in which an emulator's answer is wrong. `actual` is undefined when it did not say. */
export type Difference =
  | { kind: 'register'; name: string; expected: number; actual: number | undefined }
  | { kind: 'memory'; address: number; expected: number; actual: number }
  | { kind: 'cycles'; expected: number; actual: number | undefined }
  | { kind: 'bus'; cycle: number; expected: BusCycle; actual: BusCycle | undefined }
  | { kind: 'error'; message: string };

/** The last value listed for an address. */
export function findCell(ram: readonly RamCell[], address: number): number | undefined {
  for (let i = ram.length - 1; i >= 0; i--) if (ram[i][0] === address) return ram[i][1];
  return undefined;
}

export function peekOf(state: CpuState): Peek {
  return (address) => findCell(state.ram, address) ?? 0;
}
