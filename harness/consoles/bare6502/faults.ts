import { highByte, lowByte, signed } from '../../../model/bits.js';
import { Flag } from '../../../model/mos6502/alu.js';
import type { Mos6502 } from '../../../model/mos6502/cpu.js';
import type { Fault } from '../../core/facets/faults.js';
import type { Override } from '../../core/overrides.js';

export interface CpuFault extends Fault {
  readonly cpu: Override<typeof Mos6502>;
}

const enum Opcode {
  Brk = 0x00,
  Php = 0x08,
  Pla = 0x68,
  JmpIndirect = 0x6c,
  Txs = 0x9a,
}

/** As `modify` numbers them. */
const ROTATES = [1, 3];
const INDEXED = /a16,[xy]|\),y/;

/** Mistakes in single instructions. */
export const MOS_6502_FAULTS: readonly CpuFault[] = [
  {
    name: 'overflow-ignores-carry',
    kind: 'cpu',
    rule: '6502.alu.add',
    summary: 'ADC works out V from A and the operand alone, and should count the carry too',
    touches: /^(adc|rra)/,
    cpu: (Base) =>
      class extends Base {
        protected override add(value: number): void {
          const sum = signed(this.a) + signed(value);
          super.add(value);
          this.setFlag(Flag.V, sum !== signed(lowByte(sum)));
        }
      },
  },
  {
    name: 'sbc-subtracts-carry',
    kind: 'cpu',
    rule: '6502.alu.add',
    summary: 'SBC takes 1 more away when C is set, and should when it is clear',
    touches: /^(sbc|isc)/,
    cpu: (Base) =>
      class extends Base {
        protected override subtract(value: number): void {
          this.p ^= Flag.C;
          super.subtract(value);
        }
      },
  },
  {
    name: 'decimal-mode',
    kind: 'cpu',
    rule: '6502.decimal.2a03',
    summary: "ADC and SBC obey the D flag, which the NES's CPU ignores",
    touches: /^(adc|sbc|rra|isc|arr)/,
    cpu: (Base) =>
      class extends Base {
        protected override execute(opcode: number): void {
          Object.assign(this, { hasDecimalMode: true });
          super.execute(opcode);
        }
      },
  },
  {
    name: 'compare-signed',
    kind: 'cpu',
    rule: '6502.alu.compare',
    summary: 'A comparison sets C from the sign of the difference, and should from the unsigned values',
    touches: /^(cmp|cpx|cpy|dcp|axs)/,
    cpu: (Base) =>
      class extends Base {
        protected override compare(register: number, value: number): number {
          const difference = super.compare(register, value);
          this.setFlag(Flag.C, difference < 0x80);
          return difference;
        }
      },
  },
  {
    name: 'bit-flags-from-result',
    kind: 'cpu',
    rule: '6502.alu.bit',
    summary: 'BIT takes N and V from A AND the operand, and should from the operand itself',
    touches: /^bit/,
    cpu: (Base) =>
      class extends Base {
        protected override testBits(value: number): void {
          super.testBits(value & this.a);
        }
      },
  },
  {
    name: 'rotate-skips-carry',
    kind: 'cpu',
    rule: '6502.alu.shift',
    summary: 'ROL and ROR bring in the bit that they shift out, and should bring in the old C',
    touches: /^(rol|ror|rla|rra|arr)/,
    cpu: (Base) =>
      class extends Base {
        protected override modify(operation: number, value: number): number {
          if (ROTATES.includes(operation)) this.setFlag(Flag.C, (value & (operation === 1 ? 0x80 : 1)) !== 0);
          return super.modify(operation, value);
        }
      },
  },
  {
    name: 'txs-sets-flags',
    kind: 'cpu',
    rule: '6502.move',
    summary: 'TXS sets N and Z, as the other transfers do, and should change no flag',
    touches: /^txs/,
    cpu: (Base) =>
      class extends Base {
        protected override execute(opcode: number): void {
          super.execute(opcode);
          if (opcode === Opcode.Txs) this.test(this.s);
        }
      },
  },
  {
    name: 'pla-keeps-flags',
    kind: 'cpu',
    rule: '6502.move',
    summary: 'PLA changes no flag, and should set N and Z',
    touches: /^pla/,
    cpu: (Base) =>
      class extends Base {
        protected override execute(opcode: number): void {
          if (opcode === Opcode.Pla) this.a = this.firstPull();
          else super.execute(opcode);
        }
      },
  },
  {
    name: 'zero-page-index-carries',
    kind: 'cpu',
    rule: '6502.addressing.zero-page',
    summary: '`zp,X` and `zp,Y` carry into page 1, and should wrap round the zero page',
    touches: / a8,[xy]/,
    cpu: (Base) =>
      class extends Base {
        protected override operandAddress(opcode: number, writes: boolean): number {
          const address = super.operandAddress(opcode, writes);
          const isZeroPageIndexed = (opcode & 0x1c) === 0x14;
          return isZeroPageIndexed && address < this['index'](opcode) ? address + 0x100 : address;
        }
      },
  },
  {
    name: 'zero-page-pointer-carries',
    kind: 'cpu',
    rule: '6502.addressing.pointer-wrap',
    summary: 'A pointer at $FF takes its high byte from $0100, and should from $0000',
    touches: /\(a8/,
    cpu: (Base) =>
      class extends Base {
        protected override operandAddress(opcode: number, writes: boolean): number {
          this.carries = true;
          const address = super.operandAddress(opcode, writes);
          this.carries = false;
          return address;
        }
        protected override pointer(address: number): number {
          return this.carries ? this.read(address) | (this.read(address + 1) << 8) : super.pointer(address);
        }
        private carries?: boolean;
      },
  },
  {
    name: 'jmp-pointer-carries',
    kind: 'cpu',
    rule: '6502.addressing.pointer-wrap',
    summary:
      '`JMP ($xxFF)` takes its high byte from the next page, and should from the start of the same one',
    touches: /^jmp \(/,
    cpu: (Base) =>
      class extends Base {
        protected override execute(opcode: number): void {
          if (opcode !== Opcode.JmpIndirect) return super.execute(opcode);
          const address = this.absolute();
          this.pc = this.read(address) | (this.read((address + 1) & 0xffff) << 8);
        }
      },
  },
  {
    name: 'jsr-pushes-next',
    kind: 'cpu',
    rule: '6502.jsr',
    summary:
      'JSR pushes the address of the next instruction, and RTS adds nothing; the stack should hold one less',
    touches: /^(jsr|rts)/,
    cpu: (Base) =>
      class extends Base {
        protected override jumpToSubroutine(): void {
          const low = this.fetchByte();
          const next = (this.pc + 1) & 0xffff;
          this.read(0x100 | this.s);
          this.push(highByte(next));
          this.push(lowByte(next));
          this.pc = low | (this.read(this.pc) << 8);
        }
        protected override returnFromSubroutine(): void {
          super.returnFromSubroutine();
          this.pc = (this.pc - 1) & 0xffff;
        }
      },
  },
  {
    name: 'php-clears-break',
    kind: 'cpu',
    rule: '6502.flags.break',
    summary: 'PHP pushes bit 4 clear, and should push it set',
    touches: /^php/,
    cpu: (Base) =>
      class extends Base {
        protected override execute(opcode: number): void {
          if (opcode !== Opcode.Php) return super.execute(opcode);
          this.idle();
          this.push(this.p | Flag.Unused);
        }
      },
  },
  {
    name: 'brk-is-one-byte',
    kind: 'cpu',
    rule: '6502.interrupt.sequence',
    summary: 'BRK pushes the address of the next byte, and should skip that byte',
    touches: /^brk/,
    cpu: (Base) =>
      class extends Base {
        protected override execute(opcode: number): void {
          if (opcode !== Opcode.Brk) return super.execute(opcode);
          this.idle();
          this.interrupt(Flag.B);
        }
      },
  },
  {
    name: 'no-page-cross-cycle',
    kind: 'cpu',
    rule: '6502.addressing.page-cross',
    summary: 'An indexed read takes no extra cycle when it crosses a page',
    touches: INDEXED,
    cpu: (Base) =>
      class extends Base {
        protected override indexed(base: number, index: number, writes: boolean): number {
          return writes || !this.isFree ? super.indexed(base, index, writes) : (base + index) & 0xffff;
        }
        protected override execute(opcode: number): void {
          this.isFree = (opcode & 0x1f) !== 0x10;
          super.execute(opcode);
        }
        /** Branches share the adder, and keep their cycle. */
        private isFree?: boolean;
      },
  },
  {
    name: 'no-branch-penalty',
    kind: 'cpu',
    rule: '6502.branch.timing',
    summary: 'A branch always takes two cycles, and should take three if taken, or four to another page',
    touches: /^b\w\w r8/,
    cpu: (Base) =>
      class extends Base {
        protected override branch(opcode: number): void {
          const offset = signed(this.fetchByte());
          const isSet = (this.p & [Flag.N, Flag.V, Flag.C, Flag.Z][opcode >> 6]) !== 0;
          if (isSet === ((opcode & 0x20) !== 0)) this.pc = (this.pc + offset) & 0xffff;
        }
      },
  },
  {
    name: 'no-double-write',
    kind: 'cpu',
    rule: '6502.rmw.double-write',
    summary:
      'A read-modify-write instruction writes only its result, and should first write the old value back',
    touches: /^(asl|lsr|rol|ror|inc|dec|slo|rla|sre|rra|dcp|isc) (?!a\b)/,
    cpu: (Base) =>
      class extends Base {
        protected override readModifyWrite(operation: number, address: number): number {
          const result = this.modify(operation, this.read(address));
          this.idle();
          this.write(address, result);
          return result;
        }
      },
  },
];
