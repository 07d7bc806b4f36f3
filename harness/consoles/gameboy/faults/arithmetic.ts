import { signed } from '../../../../model/bits.js';
import { Flag } from '../../../../model/sm83/alu.js';
import type { Fault } from './fault.js';

const SRA = 5;

function withFlag(flags: number, flag: Flag, isSet: boolean): number {
  return isSet ? flags | flag : flags & ~flag;
}

export const ARITHMETIC_FAULTS: readonly Fault[] = [
  {
    name: 'inc-dec-carry',
    kind: 'cpu',
    rule: 'alu.inc-dec.carry',
    summary: 'INC and DEC change C like ADD and SUB, and should leave it alone',
    touches: /^(inc|dec) (.|\[hl\])$/,
    alu: (Base) =>
      class extends Base {
        override increment(value: number): number {
          return this.add(value, 1, 0);
        }
        override decrement(value: number): number {
          return this.subtract(value, 1, 0);
        }
      },
  },
  {
    name: 'adc-half-carry',
    kind: 'cpu',
    rule: 'alu.adc.half-carry',
    summary: 'H is wrong in ADC, only when carry is set, because the half-carry ignores the carry in',
    touches: /^adc /,
    alu: (Base) =>
      class extends Base {
        override add(a: number, b: number, carry: number): number {
          const sum = super.add(a, b, carry);
          this.flags = withFlag(this.flags, Flag.H, (a & 0xf) + (b & 0xf) > 0xf);
          return sum;
        }
      },
  },
  {
    name: 'sbc-half-carry',
    kind: 'cpu',
    rule: 'alu.sbc.half-carry',
    summary: 'H is wrong in SBC, only when carry is set, because the half-borrow ignores the carry in',
    touches: /^sbc /,
    alu: (Base) =>
      class extends Base {
        override subtract(a: number, b: number, borrow: number): number {
          const difference = super.subtract(a, b, borrow);
          this.flags = withFlag(this.flags, Flag.H, (a & 0xf) < (b & 0xf));
          return difference;
        }
      },
  },
  {
    name: 'and-clears-h',
    kind: 'cpu',
    rule: 'alu.logic.flags',
    summary: 'AND clears H like OR and XOR, and should set it',
    touches: /^and /,
    alu: (Base) =>
      class extends Base {
        override and(a: number, b: number): number {
          return this.or(a & b, 0);
        }
      },
  },
  {
    name: 'add-hl-half-carry',
    kind: 'cpu',
    rule: 'alu.add16.flags',
    summary: 'ADD HL,rr takes H from bit 3, and should take it from bit 11',
    touches: /^add hl/,
    alu: (Base) =>
      class extends Base {
        override addWords(a: number, b: number): number {
          const sum = super.addWords(a, b);
          this.flags = withFlag(this.flags, Flag.H, (a & 0xf) + (b & 0xf) > 0xf);
          return sum;
        }
      },
  },
  {
    name: 'sp-offset-word-flags',
    kind: 'cpu',
    rule: 'alu.sp-offset.flags',
    summary: 'ADD SP,e and LD HL,SP+e take H and C from bits 11 and 15, and should use bits 3 and 7',
    touches: /^add sp|sp\+/,
    alu: (Base) =>
      class extends Base {
        override offsetStackPointer(sp: number, offset: number): number {
          const addend = signed(offset) & 0xffff;
          const half = (sp & 0xfff) + (addend & 0xfff) > 0xfff;
          this.flags = (half ? Flag.H : 0) | (sp + addend > 0xffff ? Flag.C : 0);
          return (sp + addend) & 0xffff;
        }
      },
  },
  {
    name: 'ld-hl-sp-keeps-flags',
    kind: 'cpu',
    rule: 'alu.sp-offset.flags',
    summary: 'LD HL,SP+e leaves the flags alone, and should set them as ADD SP,e does',
    touches: /sp\+/,
    cpu: (Base) =>
      class extends Base {
        protected override loadHlFromSp(): void {
          const { flags } = this.alu;
          super.loadHlFromSp();
          this.alu.flags = flags;
        }
      },
  },
  {
    name: 'daa-ignores-n',
    kind: 'cpu',
    rule: 'alu.daa',
    summary: 'DAA ignores N, so after a subtraction it corrects as if for an addition',
    touches: /^daa/,
    alu: (Base) =>
      class extends Base {
        override decimalAdjust(a: number): number {
          const subtracted = this.flags & Flag.N;
          this.flags &= ~Flag.N;
          const result = super.decimalAdjust(a);
          this.flags |= subtracted;
          return result;
        }
      },
  },
  {
    name: 'pop-af-low-nibble',
    kind: 'cpu',
    rule: 'cpu.f.low-nibble',
    summary: 'POP AF keeps the low nibble of F, which should always read 0',
    touches: /^pop af/,
    cpu: (Base) =>
      class extends Base {
        override get af(): number {
          return super.af;
        }
        override set af(value: number) {
          this.a = value >> 8;
          this.alu.flags = value & 0xff;
        }
      },
  },
  {
    name: 'rlca-sets-z',
    kind: 'cpu',
    rule: 'alu.rotate-a.zero',
    summary:
      'RLCA, RRCA, RLA and RRA set Z for a zero result like their CB twins, and should always clear it',
    touches: /^r[lr]c?a$/,
    alu: (Base) =>
      class extends Base {
        override rotateAccumulator(operation: number, a: number): number {
          return this.shift(operation, a);
        }
      },
  },
  {
    name: 'sra-clears-carry',
    kind: 'cpu',
    rule: 'alu.shift.flags',
    summary: 'SRA always clears C, which should take bit 0',
    touches: /^sra /,
    alu: (Base) =>
      class extends Base {
        override shift(operation: number, value: number): number {
          const result = super.shift(operation, value);
          if (operation === SRA) this.flags &= ~Flag.C;
          return result;
        }
      },
  },
];
