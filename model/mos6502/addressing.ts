import { lowByte } from '../bits.js';
import { Alu } from './alu.js';
import type { Bus } from './bus.js';

/** Interrupt requests. IRQ shares its bit with the I flag that masks it; NMI lies beyond P's reach. */
export const enum Request {
  Irq = 0x004,
  Nmi = 0x100,
}

/**
 * The 6502's cycles, and the addressing modes made of them. The opcode fetch was cycle 1; every `read`,
 * `write` and `fetchByte` is one more, so a method is its own timing diagram. [6502.timing.cycles]
 */
// prettier-ignore
export abstract class Addressing extends Alu {
  protected requests = 0;
  /**
   * The unmasked requests as the latest cycle began. Once an instruction is over, these are the ones made
   * by the end of its last cycle but one, and they decide whether an interrupt follows. [6502.interrupt.polling]
   */
  protected polled = 0;

  constructor(public bus: Bus, hasDecimalMode: boolean) {
    super(hasDecimalMode);
  }

  protected read(address: number): number {
    this.polled = this.requests & ~this.p;
    return this.bus.read(address);
  }

  protected write(address: number, value: number): void {
    this.polled = this.requests & ~this.p;
    this.bus.write(address, value);
  }

  protected fetchByte(): number {
    return this.read(this.immediate());
  }

  /** The stack is page 1, and S wraps within it. [6502.stack] */
  protected push(value: number): void {
    this.write(0x100 | this.s, value);
    this.s = (this.s - 1) & 0xff;
  }

  protected pull(): number {
    this.s = (this.s + 1) & 0xff;
    return this.read(0x100 | this.s);
  }

  /**
   * Runs the cycles that lead to the operand and returns its address. The mode is in the opcode's low five
   * bits. `writes` is true for stores and read-modify-write instructions.
   * [6502.addressing.modes]
   */
  protected operandAddress(opcode: number, writes: boolean): number {
    switch (opcode & 0x1f) {
      case 0x00: case 0x02: case 0x09: case 0x0b: return this.immediate();                   // #n
      case 0x04: case 0x05: case 0x06: case 0x07: return this.fetchByte();                   // zp
      case 0x0c: case 0x0d: case 0x0e: case 0x0f: return this.absolute();                    // abs
      case 0x14: case 0x15: case 0x16: case 0x17: return this.zeroPageIndexed(this.index(opcode)); // zp,X
      case 0x01: case 0x03: return this.pointer(this.zeroPageIndexed(this.x));               // (zp,X)
      case 0x11: case 0x13: return this.indexed(this.pointer(this.fetchByte()), this.y, writes); // (zp),Y
      case 0x19: case 0x1b: return this.indexed(this.absolute(), this.y, writes);            // abs,Y
      default: return this.indexed(this.absolute(), this.index(opcode), writes);             // abs,X
    }
  }

  protected absolute(): number {
    const low = this.fetchByte();                           // 2
    return low | (this.fetchByte() << 8);                   // 3
  }

  /** Two cycles. The second byte comes from the same page as the first. [6502.addressing.pointer-wrap] */
  protected pointer(address: number): number {
    const low = this.read(address);
    return low | (this.read((address & 0xff00) | lowByte(address + 1)) << 8);
  }

  /**
   * The index is added to the low byte and the result is read at once. That read is the real one unless a
   * carry has still to reach the high byte, or the instruction will write. [6502.addressing.page-cross]
   */
  protected indexed(base: number, index: number, writes: boolean): number {
    const address = (base + index) & 0xffff;
    const uncarried = (base & 0xff00) | lowByte(address);
    if (writes || uncarried !== address) this.read(uncarried);
    return address;
  }

  private immediate(): number {
    const address = this.pc;
    this.pc = (address + 1) & 0xffff;
    return address;
  }

  /** The base is read while the index is added, and the sum stays in page 0. [6502.addressing.zero-page] */
  private zeroPageIndexed(index: number): number {
    const base = this.fetchByte();                          // 2
    this.read(base);                                        // 3
    return lowByte(base + index);
  }

  /** Instructions that load or store X are indexed by Y instead. */
  private index(opcode: number): number {
    return (opcode & 0xc2) === 0x82 ? this.y : this.x;
  }
}
