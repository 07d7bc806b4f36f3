import { Flag } from '../../mos6502/alu.js';
import { Mos6502 } from '../../mos6502/cpu.js';
import { SystemBus } from '../../nes/bus.js';
import type { Cartridge } from '../../nes/cartridge/cartridge.js';
import type { Clock } from '../../nes/clock.js';
import { Mode, MODES, WRITES } from './opcodes.js';

const LONGEST_INSTRUCTION = 7;

let hasRehearsed = false;

/**
 * Runs the instructions whose cycles nothing can see: those that touch only the console's RAM and the cartridge's
 * ROM, and end before the clock's deadline. It keeps the registers in local variables, and makes no bus calls.
 *
 * It stops before anything else, and the CPU's next step must follow. That step begins by reading memory at PC,
 * which is why the data lines need no attention here.
 */
export class Sprinter {
  private readonly cpu: Mos6502;
  private readonly prg: Uint8Array;
  private readonly prgWindows: Int32Array;

  constructor(
    private readonly bus: SystemBus,
    private readonly clock: Clock,
    { prg, prgWindows }: Cartridge,
  ) {
    this.cpu = bus.cpu;
    this.prg = prg;
    this.prgWindows = prgWindows;
    if (!hasRehearsed) this.rehearse();
  }

  /** False once a tool has wrapped or changed the CPU or its bus, and so must see every cycle. */
  get isAllowed(): boolean {
    const { cpu, bus } = this;
    return cpu.bus === bus && !cpu.hasDecimalMode && isUnchanged(cpu, Mos6502) && isUnchanged(bus, SystemBus);
  }

  // prettier-ignore
  run(): void {
    const { cpu, clock, prg, prgWindows } = this;
    const { ram } = this.bus;
    const last = clock.deadline - LONGEST_INSTRUCTION;
    let { now } = clock;
    if (now > last || !cpu.isUndisturbed) return;
    const { isIrqAsserted } = cpu;
    let { a, x, y, s, p, pc } = cpu;
    // Z is set when `zero` is 0, and N is bit 7 of `sign`. Their bits in `p`, and C's, are stale.
    let zero = ~p & Flag.Z;
    let sign = p;
    let carry = p & Flag.C;

    sprint: while (now <= last) {
      let opcode: number, low: number, high: number;
      if (pc >= 0x8000 && (pc & 0x1fff) < 0x1ffe) {
        const at = prgWindows[(pc >> 13) & 3] | (pc & 0x1fff);
        opcode = prg[at]; low = prg[at + 1]; high = prg[at + 2];
      } else if (pc < 0x7fe) {
        opcode = ram[pc]; low = ram[pc + 1]; high = ram[pc + 2];
      } else break;

      let address: number, value: number;
      const mode: Mode = MODES[opcode];
      if (mode === Mode.Other) {
        let isTaken: boolean;
        switch (opcode) {
          case 0x10: isTaken = (sign & 0x80) === 0; break;
          case 0x30: isTaken = (sign & 0x80) !== 0; break;
          case 0x50: isTaken = (p & Flag.V) === 0; break;
          case 0x70: isTaken = (p & Flag.V) !== 0; break;
          case 0x90: isTaken = carry === 0; break;
          case 0xb0: isTaken = carry !== 0; break;
          case 0xd0: isTaken = zero !== 0; break;
          case 0xf0: isTaken = zero === 0; break;

          case 0x4c: // JMP
            address = low | (high << 8);
            if (isDevice(address)) break sprint;
            // A jump to itself will go on until the deadline.
            value = last - now - ((last - now) % 3);
            now += 3 + (address === pc ? value : 0);
            pc = address; continue;
          case 0x20: // JSR, unless its pushes could change its own last byte
            address = low | (high << 8);
            if (isDevice(address) || pc < 0x200) break sprint;
            ram[0x100 | s] = (pc + 2) >> 8; ram[0x100 | ((s - 1) & 0xff)] = pc + 2;
            s = (s - 2) & 0xff; pc = address; now += 6; continue;
          case 0x60: // RTS
            address = ram[0x100 | ((s + 1) & 0xff)] | (ram[0x100 | ((s + 2) & 0xff)] << 8);
            if (isDevice(address) || isDevice(address + 1)) break sprint;
            s = (s + 2) & 0xff; pc = (address + 1) & 0xffff; now += 6; continue;

          case 0x48: ram[0x100 | s] = a; s = (s - 1) & 0xff; pc++; now += 3; continue;                 // PHA
          case 0x68: s = (s + 1) & 0xff; zero = sign = a = ram[0x100 | s]; pc++; now += 4; continue;   // PLA
          case 0x08: // PHP
            ram[0x100 | s] = status(p, sign, zero, carry) | Flag.B | Flag.Unused;
            s = (s - 1) & 0xff; pc++; now += 3; continue;
          case 0x28: // PLP
            value = ram[0x100 | ((s + 1) & 0xff)];
            if (isIrqAsserted && !(value & Flag.I)) break sprint;
            sign = p = (value & ~Flag.B) | Flag.Unused; zero = ~p & Flag.Z; carry = p & Flag.C;
            s = (s + 1) & 0xff; pc++; now += 4; continue;

          case 0x58: if (isIrqAsserted) break sprint; p &= ~Flag.I; pc++; now += 2; continue;          // CLI
          case 0x78: p |= Flag.I; pc++; now += 2; continue;                                            // SEI
          case 0x18: carry = 0; pc++; now += 2; continue;                                              // CLC
          case 0x38: carry = 1; pc++; now += 2; continue;                                              // SEC
          case 0xb8: p &= ~Flag.V; pc++; now += 2; continue;                                           // CLV
          case 0xd8: p &= ~Flag.D; pc++; now += 2; continue;                                           // CLD
          case 0xf8: p |= Flag.D; pc++; now += 2; continue;                                            // SED
          case 0x88: zero = sign = y = (y - 1) & 0xff; pc++; now += 2; continue;                       // DEY
          case 0xc8: zero = sign = y = (y + 1) & 0xff; pc++; now += 2; continue;                       // INY
          case 0xca: zero = sign = x = (x - 1) & 0xff; pc++; now += 2; continue;                       // DEX
          case 0xe8: zero = sign = x = (x + 1) & 0xff; pc++; now += 2; continue;                       // INX
          case 0x8a: zero = sign = a = x; pc++; now += 2; continue;                                    // TXA
          case 0x98: zero = sign = a = y; pc++; now += 2; continue;                                    // TYA
          case 0xa8: zero = sign = y = a; pc++; now += 2; continue;                                    // TAY
          case 0xaa: zero = sign = x = a; pc++; now += 2; continue;                                    // TAX
          case 0xba: zero = sign = x = s; pc++; now += 2; continue;                                    // TSX
          case 0x9a: s = x; pc++; now += 2; continue;                                                  // TXS
          case 0x0a: case 0x2a: case 0x4a: case 0x6a:                                                  // ASL ROL LSR ROR
            value = shift(opcode, a, carry);
            carry = value >> 8; zero = sign = a = value & 0xff; pc++; now += 2; continue;
          default: pc++; now += 2; continue;                                                           // NOP
        }
        const next = pc + 2;
        address = isTaken ? (next + ((low << 24) >> 24)) & 0xffff : next;
        if (isDevice(address)) break;
        now += !isTaken ? 2 : (address ^ next) & 0xff00 ? 4 : 3;
        pc = address;
        continue;
      }

      const writes = WRITES[opcode];
      let length = 2;
      let cycles: number;
      let base = -1;
      switch (mode) {
        case Mode.Immediate: address = pc + 1; cycles = 2; break;
        case Mode.ZeroPage: address = low; cycles = 3; break;
        case Mode.ZeroPageX: address = (low + x) & 0xff; cycles = 4; break;
        case Mode.ZeroPageY: address = (low + y) & 0xff; cycles = 4; break;
        case Mode.Absolute: address = low | (high << 8); cycles = 4; length = 3; break;
        case Mode.AbsoluteX: base = low | (high << 8); address = base + x; cycles = 4; length = 3; break;
        case Mode.AbsoluteY: base = low | (high << 8); address = base + y; cycles = 4; length = 3; break;
        case Mode.IndirectX: address = ram[(low + x) & 0xff] | (ram[(low + x + 1) & 0xff] << 8); cycles = 6; break;
        case Mode.IndirectY: base = ram[low] | (ram[(low + 1) & 0xff] << 8); address = base + y; cycles = 5; break;
        default: break sprint;
      }
      if (base >= 0) {
        if (isDevice(base)) break;
        if (writes !== 0 || (address ^ base) >> 8 !== 0) cycles++;
        address &= 0xffff;
      }
      if (address < 0x2000) value = ram[(address &= 0x7ff)];
      else if (address >= 0x8000 && writes === 0) value = prg[prgWindows[(address >> 13) & 3] | (address & 0x1fff)];
      else break;
      pc = (pc + length) & 0xffff;
      now += cycles;

      // The operation's three bits and the group's two, as in `Mos6502.executeRegular`.
      switch (((opcode >> 3) & 0x1c) | (opcode & 3)) {
        case 0b000_01: zero = sign = a |= value; break;                                                // ORA
        case 0b001_01: zero = sign = a &= value; break;                                                // AND
        case 0b010_01: zero = sign = a ^= value; break;                                                // EOR
        case 0b011_01: case 0b111_01: {                                                                // ADC SBC
          if (opcode >= 0x80) value ^= 0xff;
          const sum = a + value + carry;
          p = (p & ~Flag.V) | (((a ^ sum) & (value ^ sum) & 0x80) >> 1);
          carry = sum >> 8; zero = sign = a = sum & 0xff; break;
        }
        case 0b100_00: ram[address] = y; break;                                                        // STY
        case 0b100_01: ram[address] = a; break;                                                        // STA
        case 0b100_10: ram[address] = x; break;                                                        // STX
        case 0b101_00: zero = sign = y = value; break;                                                 // LDY
        case 0b101_01: zero = sign = a = value; break;                                                 // LDA
        case 0b101_10: zero = sign = x = value; break;                                                 // LDX
        case 0b110_00: zero = sign = (y - value) & 0xff; carry = y >= value ? 1 : 0; break;            // CPY
        case 0b110_01: zero = sign = (a - value) & 0xff; carry = a >= value ? 1 : 0; break;            // CMP
        case 0b111_00: zero = sign = (x - value) & 0xff; carry = x >= value ? 1 : 0; break;            // CPX
        case 0b001_00: zero = a & value; sign = value; p = (p & ~Flag.V) | (value & Flag.V); break;    // BIT
        case 0b110_10: ram[address] = zero = sign = (value - 1) & 0xff; now += 2; break;               // DEC
        case 0b111_10: ram[address] = zero = sign = (value + 1) & 0xff; now += 2; break;               // INC
        default:                                                                                       // ASL ROL LSR ROR
          value = shift(opcode, value, carry);
          carry = value >> 8; ram[address] = zero = sign = value & 0xff; now += 2;
      }
    }

    cpu.a = a; cpu.x = x; cpu.y = y; cpu.s = s; cpu.pc = pc;
    cpu.p = status(p, sign, zero, carry);
    clock.now = now;
  }

  /**
   * JavaScript engines throw compiled code away whenever it first takes a new path, and `run` is slow to compile.
   * So the first machine takes every path before it is switched on, and then forgets that it did.
   */
  private rehearse(): void {
    const { cpu, clock, bus } = this;
    const { a, x, y, s, p, pc } = cpu;
    const { now, deadline } = clock;
    for (let opcode = 0; opcode < 256; opcode++) {
      for (const byte of [0x00, 0xff, 0x80]) {
        bus.ram.fill(byte, 0, 0x303)[0x300] = opcode;
        cpu.pc = 0x300;
        cpu.a = cpu.x = cpu.y = cpu.p = byte;
        clock.deadline = clock.now + LONGEST_INSTRUCTION;
        this.run();
      }
    }
    bus.ram.fill(0);
    Object.assign(cpu, { a, x, y, s, p, pc });
    Object.assign(clock, { now, deadline });
    hasRehearsed = true;
  }
}

/** Whether anything but the console's RAM or the cartridge's ROM answers at `address`. */
function isDevice(address: number): boolean {
  return (address - 0x2000) >>> 0 < 0x6000;
}

function status(p: number, sign: number, zero: number, carry: number): number {
  return (p & ~(Flag.N | Flag.Z | Flag.C)) | (sign & Flag.N) | (zero === 0 ? Flag.Z : 0) | carry;
}

/** The result of ASL, ROL, LSR or ROR, with the new carry as bit 8. */
function shift(opcode: number, value: number, carry: number): number {
  const incoming = carry & (opcode >> 5);
  return opcode < 0x40 ? (value << 1) | incoming : (value >> 1) | (incoming << 7) | ((value & 1) << 8);
}

function isUnchanged(part: object, kind: { prototype: object }): boolean {
  return (
    Object.getPrototypeOf(part) === kind.prototype &&
    !Object.values(part).some((value) => typeof value === 'function')
  );
}
