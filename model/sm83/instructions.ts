import { highByte, lowByte, signed } from '../bits.js';
import { Flag } from './alu.js';
import type { Bus } from './bus.js';
import { Operand, Registers } from './registers.js';

/**
 * What each SM83 instruction does after its opcode has been fetched in M1. Every bus call is one
 * M-cycle, so a method is its own timing diagram. [cpu.timing.cycles] [cpu.timing.access-order]
 */
// prettier-ignore
export abstract class Instructions extends Registers {
  constructor(public bus: Bus) {
    super();
  }

  /** PC runs on from $FFFF to $0000. [cpu.address-wrap] */
  protected fetchByte(): number {
    const address = this.pc;
    this.pc = (address + 1) & 0xffff;
    return this.bus.read(address);
  }

  protected fetchWord(): number {
    const low = this.fetchByte();
    return low | (this.fetchByte() << 8);
  }

  /** A register costs nothing; the byte at HL costs one M-cycle. [cpu.load] */
  protected readOperand(operand: Operand): number {
    return operand === Operand.AtHl ? this.bus.read(this.hl) : this.bytes[operand];
  }

  protected writeOperand(operand: Operand, value: number): void {
    if (operand === Operand.AtHl) this.bus.write(this.hl, value);
    else this.bytes[operand] = value;
  }

  /** The address in `LD [HL+],A` and its kin: HL moves on once it has been used. */
  protected stepHl(step: number): number {
    const address = this.hl;
    this.hl = address + step;
    return address;
  }

  /** NZ, Z, NC and C, from bits 3 and 4 of the opcode. */
  protected condition(opcode: number): boolean {
    const isSet = (this.alu.flags & (opcode & 0x10 ? Flag.C : Flag.Z)) !== 0;
    return isSet === ((opcode & 0x08) !== 0);
  }

  /** ADD, ADC, SUB, SBC, AND, XOR, OR and CP, in opcode order. */
  protected accumulate(operation: number, value: number): void {
    const { alu, a } = this;
    switch (operation) {
      case 0:  this.a = alu.add(a, value, 0); break;
      case 1:  this.a = alu.add(a, value, alu.carry); break;
      case 2:  this.a = alu.subtract(a, value, 0); break;
      case 3:  this.a = alu.subtract(a, value, alu.carry); break;
      case 4:  this.a = alu.and(a, value); break;
      case 5:  this.a = alu.xor(a, value); break;
      case 6:  this.a = alu.or(a, value); break;
      default: alu.subtract(a, value, 0);
    }
  }

  /** INC rr and DEC rr use the address incrementer, not the ALU, so no flag changes. [alu.inc16.flags] */
  protected stepWord(value: number, step: number): number {
    this.bus.idle(value);                                   // M2
    return (value + step) & 0xffff;
  }

  /** ADD HL,rr: the 8-bit ALU needs a second cycle for the high bytes. */
  protected addToHl(value: number): void {
    this.bus.idle(0);                                       // M2
    this.hl = this.alu.addWords(this.hl, value);
  }

  /** ADD SP,e */
  protected addToSp(): void {
    const offset = this.fetchByte();                        // M2
    this.bus.idle(0);                                       // M3
    this.bus.idle(0);                                       // M4
    this.sp = this.alu.offsetStackPointer(this.sp, offset);
  }

  /** LD HL,SP+e */
  protected loadHlFromSp(): void {
    const offset = this.fetchByte();                        // M2
    this.bus.idle(0);                                       // M3
    this.hl = this.alu.offsetStackPointer(this.sp, offset);
  }

  /** LD SP,HL */
  protected loadSpFromHl(): void {
    this.bus.idle(this.hl);                                 // M2
    this.sp = this.hl;
  }

  /** LD [nn],SP: low byte first. */
  protected storeSp(): void {
    const address = this.fetchWord();                       // M2, M3
    this.bus.write(address, lowByte(this.sp));              // M4
    this.bus.write((address + 1) & 0xffff, highByte(this.sp)); // M5
  }

  /** PUSH, and the end of CALL and RST: the high byte goes on the stack first. [cpu.stack.order] */
  protected push(value: number): void {
    this.bus.idle(this.sp);                                 // SP moves before the first write
    this.bus.write(this.decrementSp(), highByte(value));
    this.bus.write(this.decrementSp(), lowByte(value));
  }

  protected pop(): number {
    const low = this.bus.read(this.sp);
    const high = this.bus.read((this.sp + 1) & 0xffff);
    this.sp = (this.sp + 2) & 0xffff;
    return low | (high << 8);
  }

  protected decrementSp(): number {
    return (this.sp = (this.sp - 1) & 0xffff);
  }

  /** JR e: an untaken branch still reads its operand, and skips only the rest. [cpu.timing.branch] */
  protected jumpRelative(taken: boolean): void {
    const offset = this.fetchByte();                        // M2
    if (!taken) return;
    this.bus.idle(this.pc);                                 // M3
    this.pc = (this.pc + signed(offset)) & 0xffff;
  }

  /** JP nn [cpu.jump] */
  protected jump(taken: boolean): void {
    const target = this.fetchWord();                        // M2, M3
    if (!taken) return;
    this.bus.idle(0);                                       // M4
    this.pc = target;
  }

  /** CALL nn */
  protected call(taken: boolean): void {
    const target = this.fetchWord();                        // M2, M3
    if (!taken) return;
    this.push(this.pc);                                     // M4, M5, M6
    this.pc = target;
  }

  /** RST n */
  protected restart(target: number): void {
    this.push(this.pc);                                     // M2, M3, M4
    this.pc = target;
  }

  /** RET and RETI */
  protected return(): void {
    const target = this.pop();                              // M2, M3
    this.bus.idle(0);                                       // M4
    this.pc = target;
  }

  /** RET cc spends a cycle on the condition, so taken it is longer than RET. */
  protected returnIf(taken: boolean): void {
    this.bus.idle(0);                                       // M2
    if (taken) this.return();                               // M3, M4, M5
  }

  /** The 256 instructions behind $CB. BIT writes nothing back, so BIT n,[HL] is a cycle shorter. [cpu.timing.bit-hl] */
  protected executePrefixed(opcode: number): void {
    const operand = opcode & 7;
    const n = (opcode >> 3) & 7;
    const value = this.readOperand(operand);
    switch (opcode >> 6) {
      case 0:  return this.writeOperand(operand, this.alu.shift(n, value));
      case 1:  return this.alu.testBit(n, value);                            // BIT
      case 2:  return this.writeOperand(operand, value & ~(1 << n));         // RES
      default: return this.writeOperand(operand, value | (1 << n));          // SET
    }
  }
}
