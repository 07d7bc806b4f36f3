/** Where things are in the linear memory that the routine shares with the model. */
export const enum At {
  /** The CPU's `bytes`. */
  Registers = 0,
  /** Eight 32-bit words, starting with the other registers as the routine left them. */
  Pc = 0x10,
  Sp = 0x14,
  Flags = 0x18,
  /** The M-cycles, counted from the routine's start, that it may use. */
  Budget = 0x1c,
  /** Those for which all that this round of a loop has read will keep its value. */
  Steady = 0x20,
  CycleDots = 0x24,
  /** Where this round of a loop began, or -1 once it has written something. */
  RoundPc = 0x28,
  /** The time and the registers with which it began. */
  RoundSpent = 0x2c,
  RoundRegisters = 0x30,
  /** A `Region` for each 4 KiB of the address space. */
  Readable = 0x100,
  Writable = 0x200,
  HighRam = 0x380,
  WorkRam = 0x400,
  /** After the ROM comes a `Counter` for every byte up to there. */
  Rom = 0x8400,
}

/** A stretch of addresses that is plain memory: nothing but its contents can tell when it is accessed. */
export const enum Region {
  First = 0,
  Last = 4,
  /** What to add to an address to find its byte in the linear memory. */
  Displacement = 8,
  Bytes = 16,
}

/** The use of the block that starts at a byte, as two 64-bit integers. */
export const enum Counter {
  Entries = 0,
  Dots = 8,
  Bytes = 16,
}
