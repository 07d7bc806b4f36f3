/** What the reference says of one I/O register, beyond the name and address in the console's table. */
export interface RegisterNote {
  readonly title: string;
  /** `Backticks` mark code. */
  readonly description: string;
  /** From the top bit down, and all eight. A register that is one thing when read and another when written has both. */
  readonly bits: readonly BitsNote[];
  /** The ids of the rules about it, or their beginnings. Those whose text names it are added. */
  readonly rules: string;
  /** What other documents call it. */
  readonly aliases?: string;
  /** If it is a run of bytes. */
  readonly length?: number;
}

/** `-` is for bits with nothing behind them. */
export type BitAccess = 'rw' | 'r' | 'w' | '-';

export type BitsNote = readonly [width: number, access: BitAccess, name?: string, meaning?: string];

/** One console's registers, as the reference pages show them. */
export interface RegisterNotes {
  /** The console's id. */
  readonly system: string;
  /** What a bit gives when it is read and cannot be. */
  readonly unreadable: string;
  /** Whether that is whatever the bus last held. */
  readonly hasOpenBus?: boolean;
  /** The moment at which a program first sees the registers. */
  readonly start: string;
  /** A program that every model runs with all of its features. */
  readonly idleProgram: string;
  /** For a register that the model cannot be asked for, its value at `start`. */
  readonly unseenValue?: string;
  /** By the name in the console's table. */
  readonly notes: Readonly<Record<string, RegisterNote>>;
}

export function note(
  title: string,
  description: string,
  bits: readonly BitsNote[],
  rules: string,
  aliases?: string,
): RegisterNote {
  return { title, description, bits, rules, aliases };
}
