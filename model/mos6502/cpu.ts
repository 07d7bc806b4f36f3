import { highByte, lowByte } from '../bits.js';
import type { State } from '../snapshot.js';
import { Request } from './addressing.js';
import { Flag } from './alu.js';
import type { Bus } from './bus.js';
import { Instructions } from './instructions.js';

/** What one call of `step` did. */
export const enum Step {
  Instruction,
  Interrupt,
  Jammed,
}

export interface Mos6502Options {
  /** Whether the D flag affects arithmetic. Default: true. */
  readonly decimal?: boolean;
  /** The bits of A that ANE and LXA see as set, which vary from chip to chip. Default: $EE; $FF in the NES. */
  readonly unstableBits?: number;
}

const enum Vector {
  Nmi = 0xfffa,
  Reset = 0xfffc,
  Irq = 0xfffe,
}

/** What a jammed CPU reads from cycle 3 on. The step that jams runs 11 cycles, as public vectors record. */
const JAM_READS = [0xffff, 0xfffe, 0xfffe, 0xffff, 0xffff, 0xffff, 0xffff, 0xffff, 0xffff];

/**
 * The NMOS 6502: fetch, decode, interrupts and reset.
 *
 *     const cpu = new Mos6502(bus); // the NES's has { decimal: false }
 *     cpu.reset();                  // or set cpu.pc
 *     cpu.step();                   // one instruction, starting with its opcode fetch
 */
export class Mos6502 extends Instructions {
  readonly unstableBits: number;
  /** A JAM opcode has hung the CPU; only `reset` frees it. */
  jammed = false;
  private nmiLine = false;

  constructor(bus: Bus, { decimal = true, unstableBits = 0xee }: Mos6502Options = {}) {
    super(bus, decimal);
    this.unstableBits = unstableBits;
  }

  /** Whether the next step will be an interrupt sequence instead of the instruction at PC. */
  get interruptIsNext(): boolean {
    return this.polled !== 0 && !this.jammed;
  }

  /** Whether instructions will follow one another until a line changes or I is cleared. */
  get isUndisturbed(): boolean {
    return (this.polled | (this.requests & ~this.p)) === 0 && !this.jammed;
  }

  get isIrqAsserted(): boolean {
    return (this.requests & Request.Irq) !== 0;
  }

  /** IRQ is a level: the request lasts exactly as long as the line is asserted. [6502.interrupt.irq-level] */
  setIrq(asserted: boolean): void {
    this.requests = asserted ? this.requests | Request.Irq : this.requests & ~Request.Irq;
  }

  /** NMI is an edge: asserting the line latches one request. [6502.interrupt.nmi-edge] */
  setNmi(asserted: boolean): void {
    if (asserted && !this.nmiLine) this.requests |= Request.Nmi;
    this.nmiLine = asserted;
  }

  /** A device that has held RDY low, and so stretched the read under way, calls this before the read returns. */
  noteHalt(): void {
    this.wasHalted = true;
  }

  /** Runs one instruction, one interrupt sequence or one cycle of being jammed. */
  step(): Step {
    if (this.jammed) {
      this.read(0xffff);
      return Step.Jammed;
    }
    if (this.polled !== 0) {
      this.idle(); // the opcode is fetched and replaced by BRK, without advancing PC
      this.idle();
      this.interrupt(0);
      return Step.Interrupt;
    }
    this.execute(this.fetchByte());
    return Step.Instruction;
  }

  /** Reset is an interrupt sequence whose three pushes are turned into reads. [6502.reset] */
  reset(): void {
    this.jammed = false;
    this.idle();
    this.idle();
    for (let pushes = 0; pushes < 3; pushes++) {
      this.read(0x100 | this.s);
      this.s = (this.s - 1) & 0xff;
    }
    this.requests &= ~Request.Nmi;
    this.jumpThrough(Vector.Reset);
  }

  persist(state: State): void {
    this.a = state.value('a', this.a);
    this.x = state.value('x', this.x);
    this.y = state.value('y', this.y);
    this.s = state.value('s', this.s);
    this.p = state.value('p', this.p);
    this.pc = state.value('pc', this.pc);
    this.requests = state.value('requests', this.requests);
    this.polled = state.value('polled', this.polled);
    this.jammed = state.value('jammed', this.jammed);
    this.nmiLine = state.value('nmiLine', this.nmiLine);
  }

  /**
   * BRK, IRQ and NMI share one sequence. The vector is chosen after cycle 4, so an NMI that has come by
   * then takes over the other two. [6502.interrupt.sequence] [6502.interrupt.hijack] [6502.flags.break]
   */
  // prettier-ignore
  protected interrupt(breakFlag: number): void {
    this.push(highByte(this.pc));                                     // 3
    this.push(lowByte(this.pc));                                      // 4
    const vector = this.requests & Request.Nmi ? Vector.Nmi : Vector.Irq;
    this.requests &= ~Request.Nmi;
    this.push((this.p & ~Flag.B) | Flag.Unused | breakFlag);          // 5
    this.jumpThrough(vector);                                         // 6, 7
  }

  /** The sequence ends without a poll: a handler's first instruction always runs. */
  private jumpThrough(vector: Vector): void {
    this.p |= Flag.I;
    this.pc = this.pointer(vector);
    this.polled = 0;
  }

  /** The cycle counter runs out without any instruction having asked for the next fetch. [6502.jam] */
  private jam(): void {
    this.idle();
    for (const address of JAM_READS) this.read(address);
    this.jammed = true;
  }

  /**
   * The opcodes that do not follow the pattern of `executeRegular`. CLI, SEI and PLP change I after their
   * last cycle has begun, too late for their own poll. [6502.interrupt.flag-delay]
   */
  // prettier-ignore
  protected execute(opcode: number): void {
    switch (opcode) {
      case 0x10: case 0x30: case 0x50: case 0x70: case 0x90: case 0xb0: case 0xd0: case 0xf0:
        this.branch(opcode); break;                                                 // BPL … BEQ
      case 0x4c: this.pc = this.absolute(); break;                                  // JMP abs
      case 0x6c: this.pc = this.pointer(this.absolute()); break;                    // JMP (abs)
      case 0x20: this.jumpToSubroutine(); break;                                    // JSR
      case 0x60: this.returnFromSubroutine(); break;                                // RTS
      case 0x00: this.fetchByte(); this.interrupt(Flag.B); break;                   // BRK
      case 0x40: this.returnFromInterrupt(); break;                                 // RTI
      case 0x28: this.pullStatus(); break;                                          // PLP
      case 0x68: this.a = this.test(this.firstPull()); break;                       // PLA

      case 0x08: case 0x18: case 0x38: case 0x48: case 0x58: case 0x78: case 0x88: case 0x98:
      case 0xa8: case 0xb8: case 0xc8: case 0xd8: case 0xe8: case 0xf8:
      case 0x0a: case 0x1a: case 0x2a: case 0x3a: case 0x4a: case 0x5a: case 0x6a: case 0x7a:
      case 0x8a: case 0x9a: case 0xaa: case 0xba: case 0xca: case 0xda: case 0xea: case 0xfa:
        this.idle(); this.executeImplied(opcode); break;

      case 0x04: case 0x0c: case 0x14: case 0x1c: case 0x34: case 0x3c: case 0x44: case 0x54:
      case 0x5c: case 0x64: case 0x74: case 0x7c: case 0x80: case 0x82: case 0x89: case 0xc2:
      case 0xd4: case 0xdc: case 0xe2: case 0xf4: case 0xfc:
        this.read(this.operandAddress(opcode, false)); break;                       // [6502.unofficial.nop]
      case 0x0b: case 0x2b: case 0x4b: case 0x6b: case 0x8b: case 0xab: case 0xcb: case 0xeb:
      case 0x93: case 0x9b: case 0x9c: case 0x9e: case 0x9f: case 0xbb:
        this.executeOddity(opcode); break;
      case 0x02: case 0x12: case 0x22: case 0x32: case 0x42: case 0x52: case 0x62: case 0x72:
      case 0x92: case 0xb2: case 0xd2: case 0xf2:
        this.jam(); break;

      default: this.executeRegular(opcode);
    }
  }

  /**
   * An opcode is three fields, ooo mmm gg: operation, addressing mode and group. Group 1 works on A, group 2
   * on memory or X, and the unofficial group 3 sets off both at once. [6502.unofficial.combined]
   */
  // prettier-ignore
  private executeRegular(opcode: number): void {
    const operation = opcode >> 5;
    const writes = operation === 4 || ((opcode & 2) !== 0 && operation !== 5);
    const address = this.operandAddress(opcode, writes);
    switch (opcode & 0xe3) {
      case 0x80: this.write(address, this.y); break;                                // STY
      case 0x81: this.write(address, this.a); break;                                // STA
      case 0x82: this.write(address, this.x); break;                                // STX
      case 0x83: this.write(address, this.a & this.x); break;                       // SAX
      case 0xa0: this.y = this.test(this.read(address)); break;                     // LDY
      case 0xa2: this.x = this.test(this.read(address)); break;                     // LDX
      case 0xa3: this.a = this.x = this.test(this.read(address)); break;            // LAX
      case 0x20: this.testBits(this.read(address)); break;                          // BIT
      case 0xc0: this.compare(this.y, this.read(address)); break;                   // CPY
      case 0xe0: this.compare(this.x, this.read(address)); break;                   // CPX
      case 0x01: case 0x21: case 0x41: case 0x61: case 0xa1: case 0xc1: case 0xe1:
        this.accumulate(operation, this.read(address)); break;                      // ORA AND EOR ADC LDA CMP SBC
      case 0x02: case 0x22: case 0x42: case 0x62: case 0xc2: case 0xe2:
        this.readModifyWrite(operation, address); break;                            // ASL ROL LSR ROR DEC INC
      default:
        this.accumulate(operation, this.readModifyWrite(operation, address));       // SLO RLA SRE RRA DCP ISC
    }
  }

  /** What a one-byte instruction does after its second cycle. Those not listed are NOPs. */
  // prettier-ignore
  private executeImplied(opcode: number): void {
    switch (opcode) {
      case 0x08: this.push(this.p | Flag.B | Flag.Unused); break;                   // PHP
      case 0x48: this.push(this.a); break;                                          // PHA
      case 0x18: this.p &= ~Flag.C; break;                                          // CLC
      case 0x38: this.p |= Flag.C; break;                                           // SEC
      case 0x58: this.p &= ~Flag.I; break;                                          // CLI
      case 0x78: this.p |= Flag.I; break;                                           // SEI
      case 0xb8: this.p &= ~Flag.V; break;                                          // CLV
      case 0xd8: this.p &= ~Flag.D; break;                                          // CLD
      case 0xf8: this.p |= Flag.D; break;                                           // SED
      case 0x88: this.y = this.test((this.y - 1) & 0xff); break;                    // DEY
      case 0xc8: this.y = this.test((this.y + 1) & 0xff); break;                    // INY
      case 0xca: this.x = this.test((this.x - 1) & 0xff); break;                    // DEX
      case 0xe8: this.x = this.test((this.x + 1) & 0xff); break;                    // INX
      case 0x8a: this.a = this.test(this.x); break;                                 // TXA
      case 0x98: this.a = this.test(this.y); break;                                 // TYA
      case 0xa8: this.y = this.test(this.a); break;                                 // TAY
      case 0xaa: this.x = this.test(this.a); break;                                 // TAX
      case 0xba: this.x = this.test(this.s); break;                                 // TSX
      case 0x9a: this.s = this.x; break;                                            // TXS
      case 0x0a: case 0x2a: case 0x4a: case 0x6a:
        this.a = this.modify(opcode >> 5, this.a); break;                           // ASL ROL LSR ROR
    }
  }

  /** Unofficial opcodes whose two halves interfere. [6502.unofficial.immediate] [6502.unofficial.unstable] */
  // prettier-ignore
  private executeOddity(opcode: number): void {
    const { a, x, y } = this;
    switch (opcode) {
      case 0x0b: case 0x2b:
        this.a = this.test(a & this.fetchByte());
        this.setFlag(Flag.C, this.a >= 0x80); break;                                // ANC
      case 0x4b: this.a = this.modify(2, a & this.fetchByte()); break;              // ALR
      case 0x6b: this.andRotate(this.fetchByte()); break;                           // ARR
      case 0xcb: this.x = this.compare(a & x, this.fetchByte()); break;             // AXS
      case 0xeb: this.subtract(this.fetchByte()); break;                            // SBC
      case 0x8b: this.a = this.test((a | this.unstableBits) & x & this.fetchByte()); break;      // ANE
      case 0xab: this.a = this.x = this.test((a | this.unstableBits) & this.fetchByte()); break; // LXA

      case 0x93: this.storeAndHigh(this.pointer(this.fetchByte()), y, a & x); break; // SHA (zp),Y
      case 0x9f: this.storeAndHigh(this.absolute(), y, a & x); break;               // SHA abs,Y
      case 0x9e: this.storeAndHigh(this.absolute(), y, x); break;                   // SHX abs,Y
      case 0x9c: this.storeAndHigh(this.absolute(), x, y); break;                   // SHY abs,X
      case 0x9b: this.s = a & x; this.storeAndHigh(this.absolute(), y, a & x); break; // TAS abs,Y
      case 0xbb:
        this.s &= this.read(this.operandAddress(opcode, false));
        this.a = this.x = this.test(this.s); break;                                 // LAS abs,Y
    }
  }
}
