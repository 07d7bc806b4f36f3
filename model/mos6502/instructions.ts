import { highByte, lowByte, signed } from '../bits.js';
import { Addressing } from './addressing.js';
import { Flag } from './alu.js';

/** The flag that a branch tests, by the top two bits of its opcode. */
const BRANCH_FLAGS = [Flag.N, Flag.V, Flag.C, Flag.Z];

/** The instructions that have cycles of their own, numbered from the opcode fetch, which is cycle 1. */
// prettier-ignore
export abstract class Instructions extends Addressing {
  /** Means something only within `storeAndHigh`, so it is no part of a snapshot. */
  protected wasHalted = false;

  /** A one-byte instruction reads the next byte anyway, and leaves PC alone. */
  protected idle(): void {
    this.read(this.pc);
  }

  /** The old value is written back while the new one is being worked out. [6502.rmw.double-write] */
  protected readModifyWrite(operation: number, address: number): number {
    const value = this.read(address);
    this.write(address, value);
    const result = this.modify(operation, value);
    this.write(address, result);
    return result;
  }

  /**
   * Interrupts are polled before cycle 2, and again only if there is a cycle 4, so a taken branch within a
   * page lets one more instruction run. [6502.branch.timing] [6502.interrupt.branch-delay]
   * [6502.branch]
   */
  protected branch(opcode: number): void {
    const offset = signed(this.fetchByte());                // 2
    const isSet = (this.p & BRANCH_FLAGS[opcode >> 6]) !== 0;
    if (isSet !== ((opcode & 0x20) !== 0)) return;
    const { polled } = this;
    this.idle();                                            // 3
    this.polled = 0;
    this.pc = this.indexed(this.pc, offset, false);         // 4, if the page changes
    this.polled |= polled;
  }

  /** JSR pushes the address of its own last byte, and only then reads that byte. [6502.jsr] */
  protected jumpToSubroutine(): void {
    const low = this.fetchByte();                           // 2
    this.read(0x100 | this.s);                              // 3
    this.push(highByte(this.pc));                           // 4
    this.push(lowByte(this.pc));                            // 5
    this.pc = low | (this.read(this.pc) << 8);              // 6
  }

  protected returnFromSubroutine(): void {
    const low = this.firstPull();                           // 2, 3, 4
    this.pc = low | (this.pull() << 8);                     // 5
    this.fetchByte();                                       // 6
  }

  /** RTI restores I two cycles before the end, in time for the poll. [6502.interrupt.flag-delay] */
  protected returnFromInterrupt(): void {
    this.pullStatus();                                      // 2, 3, 4
    const low = this.pull();                                // 5
    this.pc = low | (this.pull() << 8);                     // 6
  }

  protected pullStatus(): void {
    this.p = (this.firstPull() & ~Flag.B) | Flag.Unused;
  }

  /** S points below the top of the stack, and that byte is read while S is incremented. */
  protected firstPull(): number {
    this.idle();                                            // 2
    this.read(0x100 | this.s);                              // 3
    return this.pull();                                     // 4
  }

  /**
   * SHA, SHX, SHY and TAS put their value on the internal bus that is carrying the incremented high byte of
   * the address. The two are ANDed, and a page crossing uses the result as its high byte too.
   * If RDY stretches the cycle before the write, the high byte has left the bus by then.
   * [6502.unofficial.high-byte-store] [6502.unofficial.halted-store]
   */
  protected storeAndHigh(base: number, index: number, value: number): void {
    this.wasHalted = false;
    const address = this.indexed(base, index, true);
    const result = value & (highByte(base) + 1);
    const crossed = highByte(address) !== highByte(base);
    this.write(crossed ? (result << 8) | lowByte(address) : address, this.wasHalted ? value : result);
  }
}
