/** The bits of P. [6502.flags.set] */
export const enum Flag {
  C = 0x01,
  Z = 0x02,
  I = 0x04,
  D = 0x08,
  /** B and bit 5 have no flip-flop; they exist only in a pushed copy of P. [6502.flags.break] */
  B = 0x10,
  Unused = 0x20,
  V = 0x40,
  N = 0x80,
}

/** The 6502's registers and its arithmetic. Nothing here takes a cycle. */
export class Alu {
  a = 0;
  x = 0;
  y = 0;
  s = 0;
  p: number = Flag.Unused;
  pc = 0;

  /** The 2A03 keeps the D flag, but its decimal adjustment is disconnected. [6502.decimal.2a03] */
  constructor(readonly hasDecimalMode: boolean) {}

  /** Sets N and Z from a byte, and hands it back. [6502.move] */
  protected test(value: number): number {
    this.p = (this.p & ~(Flag.N | Flag.Z)) | (value & Flag.N) | (value === 0 ? Flag.Z : 0);
    return value;
  }

  protected setFlag(flag: Flag, isSet: boolean): void {
    this.p = isSet ? this.p | flag : this.p & ~flag;
  }

  /** ADC. [6502.alu.add] */
  protected add(value: number): void {
    if (this.p & Flag.D && this.hasDecimalMode) this.addDecimal(value);
    else this.addBinary(value);
  }

  /** SBC adds the complement. In decimal mode the flags are still the binary ones. [6502.decimal] */
  protected subtract(value: number): void {
    const { a } = this;
    const borrow = ~this.p & Flag.C;
    this.addBinary(value ^ 0xff);
    if (!(this.p & Flag.D && this.hasDecimalMode)) return;
    const lowBorrowed = (a & 0x0f) - (value & 0x0f) - borrow < 0;
    const low = (this.a - (lowBorrowed ? 0x06 : 0)) & 0x0f;
    const high = (this.a - (this.p & Flag.C ? 0 : 0x60)) & 0xf0;
    this.a = high | low;
  }

  /** CMP, CPX and CPY. Returns the difference, which only AXS keeps. [6502.alu.compare] */
  protected compare(register: number, value: number): number {
    this.setFlag(Flag.C, register >= value);
    return this.test((register - value) & 0xff);
  }

  /** BIT copies the operand's top two bits to N and V. [6502.alu.bit] */
  protected testBits(value: number): void {
    this.p = (this.p & ~(Flag.N | Flag.V)) | (value & (Flag.N | Flag.V));
    this.setFlag(Flag.Z, (this.a & value) === 0);
  }

  /** ASL, ROL, LSR, ROR, DEC or INC, chosen by an opcode's top three bits. [6502.alu.shift] */
  // prettier-ignore
  protected modify(operation: number, value: number): number {
    const carry = this.p & Flag.C;
    switch (operation) {
      case 0:  return this.shifted(value << 1, value >> 7);
      case 1:  return this.shifted((value << 1) | carry, value >> 7);
      case 2:  return this.shifted(value >> 1, value & 1);
      case 3:  return this.shifted((value >> 1) | (carry << 7), value & 1);
      case 6:  return this.test((value - 1) & 0xff);
      default: return this.test((value + 1) & 0xff);
    }
  }

  /** ORA, AND, EOR, ADC, LDA, CMP or SBC, chosen by an opcode's top three bits. [6502.alu.logic] */
  // prettier-ignore
  protected accumulate(operation: number, value: number): void {
    switch (operation) {
      case 0:  this.a = this.test(this.a | value); break;
      case 1:  this.a = this.test(this.a & value); break;
      case 2:  this.a = this.test(this.a ^ value); break;
      case 3:  this.add(value); break;
      case 5:  this.a = this.test(value); break;
      case 6:  this.compare(this.a, value); break;
      default: this.subtract(value);
    }
  }

  /** ARR is AND then ROR, with C, V and the decimal adjustment coming from the adder. [6502.unofficial.immediate] */
  protected andRotate(operand: number): void {
    const value = this.a & operand;
    this.a = this.modify(3, value);
    this.setFlag(Flag.V, ((value ^ this.a) & 0x40) !== 0);
    this.setFlag(Flag.C, value >= 0x80);
    if (!(this.p & Flag.D && this.hasDecimalMode)) return;
    if ((value & 0x0f) >= 0x05) this.a = (this.a & 0xf0) | ((this.a + 0x06) & 0x0f);
    this.setFlag(Flag.C, value >= 0x50);
    if (value >= 0x50) this.a = (this.a + 0x60) & 0xff;
  }

  private shifted(result: number, carry: number): number {
    this.p = (this.p & ~Flag.C) | carry;
    return this.test(result & 0xff);
  }

  private addBinary(value: number): void {
    const sum = this.a + value + (this.p & Flag.C);
    const overflow = (this.a ^ sum) & (value ^ sum) & 0x80;
    this.p = (this.p & ~(Flag.V | Flag.C)) | (overflow >> 1) | (sum >> 8);
    this.a = this.test(sum & 0xff);
  }

  /** Z comes from the binary sum; N and V are taken before the high digit is adjusted. [6502.decimal] */
  private addDecimal(value: number): void {
    const carry = this.p & Flag.C;
    let low = (this.a & 0x0f) + (value & 0x0f) + carry;
    if (low > 9) low = ((low + 6) & 0x0f) + 0x10;
    const sum = (this.a & 0xf0) + (value & 0xf0) + low;
    this.setFlag(Flag.Z, ((this.a + value + carry) & 0xff) === 0);
    this.setFlag(Flag.N, (sum & 0x80) !== 0);
    this.setFlag(Flag.V, ((this.a ^ sum) & (value ^ sum) & 0x80) !== 0);
    this.setFlag(Flag.C, sum >= 0xa0);
    this.a = (sum >= 0xa0 ? sum + 0x60 : sum) & 0xff;
  }
}
