import { signed } from '../bits.js';
import type { State } from '../snapshot.js';

export const enum Flag {
  Z = 0x80,
  N = 0x40,
  H = 0x20,
  C = 0x10,
}

/** The SM83's arithmetic. Each operation returns its result and leaves F in `flags`. */
export class Alu {
  flags = 0;

  /** The carry flag as 0 or 1. */
  get carry(): number {
    return (this.flags >> 4) & 1;
  }

  /** ADD and ADC. [alu.add.flags] [alu.adc.half-carry] */
  add(a: number, b: number, carry: number): number {
    const sum = a + b + carry;
    this.flags = zero(sum) | carries(a, b, sum);
    return sum & 0xff;
  }

  /** SUB, SBC and CP: H and C are borrows. [alu.sub.flags] [alu.sbc.half-carry] */
  subtract(a: number, b: number, borrow: number): number {
    const difference = a - b - borrow;
    this.flags = zero(difference) | Flag.N | carries(a, b, difference);
    return difference & 0xff;
  }

  /** [alu.logic.flags] */
  and(a: number, b: number): number {
    this.flags = zero(a & b) | Flag.H;
    return a & b;
  }

  xor(a: number, b: number): number {
    this.flags = zero(a ^ b);
    return a ^ b;
  }

  or(a: number, b: number): number {
    this.flags = zero(a | b);
    return a | b;
  }

  /** INC and DEC leave C alone. [alu.inc-dec.carry] */
  increment(value: number): number {
    const result = (value + 1) & 0xff;
    this.flags = zero(result) | ((result & 0xf) === 0 ? Flag.H : 0) | (this.flags & Flag.C);
    return result;
  }

  decrement(value: number): number {
    const result = (value - 1) & 0xff;
    this.flags = zero(result) | Flag.N | ((value & 0xf) === 0 ? Flag.H : 0) | (this.flags & Flag.C);
    return result;
  }

  /** ADD HL,rr is two 8-bit additions, so H and C come from the high bytes. Z stays. [alu.add16.flags] */
  addWords(a: number, b: number): number {
    const sum = a + b;
    this.flags = (this.flags & Flag.Z) | carries(a >> 8, b >> 8, sum >> 8);
    return sum & 0xffff;
  }

  /** ADD SP,e and LD HL,SP+e take H and C from the unsigned addition of the low bytes. [alu.sp-offset.flags] */
  offsetStackPointer(sp: number, offset: number): number {
    this.flags = carries(sp & 0xff, offset, (sp & 0xff) + offset);
    return (sp + signed(offset)) & 0xffff;
  }

  /** DAA: after a subtraction only the flags decide the correction, never the digits. [alu.daa] */
  decimalAdjust(a: number): number {
    const subtracted = (this.flags & Flag.N) !== 0;
    const fixLow = (this.flags & Flag.H) !== 0 || (!subtracted && (a & 0xf) > 9);
    const fixHigh = (this.flags & Flag.C) !== 0 || (!subtracted && a > 0x99);
    const correction = (fixLow ? 0x06 : 0) | (fixHigh ? 0x60 : 0);
    const result = (subtracted ? a - correction : a + correction) & 0xff;
    this.flags = zero(result) | (this.flags & Flag.N) | (fixHigh ? Flag.C : 0);
    return result;
  }

  /** The eight shifts, in opcode order. C takes the bit that falls out. [alu.shift.flags] */
  // prettier-ignore
  shift(operation: number, value: number): number {
    const top = value >> 7;
    const bottom = value & 1;
    switch (operation) {
      case 0:  return this.shifted((value << 1) | top, top);                  // RLC
      case 1:  return this.shifted((value >> 1) | (bottom << 7), bottom);     // RRC
      case 2:  return this.shifted((value << 1) | this.carry, top);           // RL
      case 3:  return this.shifted((value >> 1) | (this.carry << 7), bottom); // RR
      case 4:  return this.shifted(value << 1, top);                          // SLA
      case 5:  return this.shifted((value >> 1) | (top << 7), bottom);        // SRA
      case 6:  return this.shifted((value << 4) | (value >> 4), 0);           // SWAP
      default: return this.shifted(value >> 1, bottom);                       // SRL
    }
  }

  /** RLCA, RRCA, RLA and RRA clear Z whatever the result. [alu.rotate-a.zero] */
  rotateAccumulator(operation: number, a: number): number {
    const result = this.shift(operation, a);
    this.flags &= Flag.C;
    return result;
  }

  /** [alu.bit.flags] */
  testBit(bit: number, value: number): void {
    this.flags = zero(value & (1 << bit)) | Flag.H | (this.flags & Flag.C);
  }

  /** CPL, SCF and CCF. [alu.cpl-scf-ccf.flags] */
  complement(a: number): number {
    this.flags |= Flag.N | Flag.H;
    return a ^ 0xff;
  }

  setCarry(carry: number): void {
    this.flags = (this.flags & Flag.Z) | (carry << 4);
  }

  persist(state: State): void {
    this.flags = state.value('flags', this.flags);
  }

  private shifted(result: number, carry: number): number {
    this.flags = zero(result) | (carry << 4);
    return result & 0xff;
  }
}

function zero(result: number): number {
  return (result & 0xff) === 0 ? Flag.Z : 0;
}

/** Bit n of a ^ b ^ result is the carry into bit n: H is the carry into bit 4, C the one into bit 8. */
function carries(a: number, b: number, result: number): number {
  const into = a ^ b ^ result;
  return ((into & 0x10) << 1) | ((into & 0x100) >> 4);
}
