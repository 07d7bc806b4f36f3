/**
 * Lets a log decide what depends on timing alone: what a register such as LY gives, and when an interrupt
 * comes. It says which answers a correct program could meet on an emulator that is merely early or late.
 * Until `engage` it only watches.
 */
export interface Steering {
  /** Indexed by `source` below. */
  readonly interrupts: readonly string[];
  /** How many bytes an interrupt pushes. */
  readonly frameBytes: number;
  /**
   * From now on the CPU sees only the requests that are forced, or that no timing could have taken away.
   * `decide` gives the value of each read for which `readings` has any.
   */
  engage(decide: (address: number, value: number) => number): void;
  /** What else `address` could give now than `value`, the likeliest first. */
  readings(address: number, value: number): readonly number[];
  /** What it is that gave other `bits` at an address. */
  nameOf(address: number, bits: number): string;
  handlerOf(source: number): number;
  /** Whether the CPU could take it now, had it come. */
  allows(source: number): boolean;
  /** Whether it has come, by the reference's own timing. */
  isRequested(source: number): boolean;
  /** The next step takes it. */
  force(source: number): void;
  /** Call after each step. */
  update(): void;
  /** The next step takes an interrupt, whatever the timing. */
  readonly isDue: boolean;
  /** The CPU is falling asleep or sleeps. */
  readonly isAsleep: boolean;
  /** Cycles may have passed in the last step that are not the instruction's own. */
  readonly hasLostCycles: boolean;
  /** Told of bounds on how many cycles later than the reference's the log's PPU is. */
  onLag?: (least: number, most: number) => void;
  /** The usual cause of a lag that stays within such bounds. */
  causeOfLag(least: number, most: number): string | undefined;
}

/** The names of what may hold anything, for any length of time. */
export const Unsettled: Readonly<Record<'Ram' | 'Bus', string>> = { Ram: 'unwritten RAM', Bus: 'open bus' };

export const NO_READINGS: readonly number[] = [];

export const EVERY_BYTE: readonly number[] = Array.from({ length: 256 }, (_, byte) => byte);

/** `value` with any of the bits of `mask` turned over, single bits before their combinations. */
export function withAnyOf(value: number, mask: number): number[] {
  const values = [value];
  for (let bit = 1; bit <= mask; bit <<= 1) if (mask & bit) values.push(...values.map((each) => each ^ bit));
  return values.slice(1);
}

/** Knows which bytes of RAM the program has yet to set. They may hold anything. */
export class UnsetRam {
  private readonly isSet: Uint8Array;
  private lastRead = -1;

  constructor(size: number) {
    this.isSet = new Uint8Array(size);
  }

  has(offset: number): boolean {
    return this.isSet[offset] === 0;
  }

  /** Call for every read, with -1 for any other memory. */
  read(offset: number): boolean {
    return this.has((this.lastRead = offset));
  }

  /** A byte that is read, changed and written back is known no better than before. */
  write(offset: number): void {
    if (offset >= 0 && offset !== this.lastRead) this.isSet[offset] = 1;
  }
}
