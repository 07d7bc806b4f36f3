/** What an instruction costs and does to the flags, found by running it on the model. */
export interface Measurement {
  /** With any prefix in the high byte. */
  readonly opcode: number;
  readonly mnemonic: string;
  /** In bytes. */
  readonly length: number;
  /** Bus cycles; for a conditional branch, when it is taken. Absent if the instruction never ends. */
  readonly cycles?: number;
  readonly cyclesNotTaken?: number;
  /** If crossing a page takes longer. */
  readonly cyclesCrossingPage?: number;
  /** Each flag in turn: `-` is kept, `0` and `1` are forced, and the flag's letter depends on the input. */
  readonly flags: string;
}

/** One CPU's instructions, as an opcode chart describes them. */
export interface OpcodeTable {
  /** After `--cpu`. */
  readonly name: string;
  readonly title: string;
  /** By its letter, in order, the headings that a chart gives each flag. */
  readonly flagHeadings: Readonly<Record<string, RegExp>>;
  /** Where its charts list the flags that change (`N,Z`): the letter of each bit of the status register. */
  readonly statusBits?: string;
  /** Above 1 where charts count in either M-cycles or T-cycles. */
  readonly clocksPerCycle: number;
  readonly prefix?: number;
  /** Every instruction. */
  readonly opcodes: readonly number[];
  /** In lower case and without operands. Undefined if there is no such instruction. */
  nameOf(opcode: number): string | undefined;
  isOfficial(opcode: number): boolean;
  measure(opcode: number): Measurement | undefined;
  /** Another length, or other flags, that a chart may fairly give. */
  alternative(opcode: number): Partial<Pick<Measurement, 'length' | 'flags'>>;
}
