import { highByte, lowByte, signed } from '../../../bits.js';
import { Flag } from '../../../sm83/alu.js';
import { type Encoding, LD_B_B } from '../../../sm83/encoding.js';
import type { Emitter } from './emitter.js';

/** An instruction as it stands in memory. */
export interface Instruction extends Encoding {
  /** The byte or word after the opcode. */
  readonly immediate: number;
  /** The address after it. */
  readonly next: number;
}

const CHANGES_MODE = new Set(['ei', 'di', 'reti', 'halt', 'stop']);

/** What changes the interrupt state or the CPU's mode is interpreted, as is `LD B,B`, at which debuggers stop. */
export function isTranslatable({ mnemonic, opcode }: Encoding): boolean {
  return !CHANGES_MODE.has(mnemonic) && opcode !== LD_B_B;
}

const CONDITIONS: Record<string, string> = {
  nz: `!(alu.flags & ${Flag.Z})`,
  z: `alu.flags & ${Flag.Z}`,
  nc: `!(alu.flags & ${Flag.C})`,
  c: `alu.flags & ${Flag.C}`,
};

const ARITHMETIC: Record<string, (value: string) => string> = {
  add: (value) => `a = alu.add(a, ${value}, 0);`,
  adc: (value) => `a = alu.add(a, ${value}, alu.carry);`,
  sub: (value) => `a = alu.subtract(a, ${value}, 0);`,
  sbc: (value) => `a = alu.subtract(a, ${value}, alu.carry);`,
  and: (value) => `a = alu.and(a, ${value});`,
  xor: (value) => `a = alu.xor(a, ${value});`,
  or: (value) => `a = alu.or(a, ${value});`,
  cp: (value) => `alu.subtract(a, ${value}, 0);`,
};

const IMPLIED: Record<string, string> = {
  nop: '',
  rlca: 'a = alu.rotateAccumulator(0, a);',
  rrca: 'a = alu.rotateAccumulator(1, a);',
  rla: 'a = alu.rotateAccumulator(2, a);',
  rra: 'a = alu.rotateAccumulator(3, a);',
  daa: 'a = alu.decimalAdjust(a);',
  cpl: 'a = alu.complement(a);',
  scf: 'alu.setCarry(1);',
  ccf: 'alu.setCarry(alu.carry ^ 1);',
};

const WORDS = new Set(['bc', 'de', 'hl', 'sp', 'af']);

/** Writes one instruction as JavaScript, with the bus cycles that `Instructions` gives it. */
export class InstructionTranslator {
  constructor(
    private readonly out: Emitter,
    private readonly instruction: Instruction,
  ) {}

  /** Returns false if control never reaches the next instruction. */
  translate(): boolean {
    const { out } = this;
    const { mnemonic, opcode, operands, length } = this.instruction;
    const [first, second] = operands;
    out.pass(length);
    if (['jp', 'jr', 'call', 'ret', 'rst'].includes(mnemonic)) return this.transfer();

    if (opcode > 0xff) this.prefixed();
    else if (mnemonic in IMPLIED) out.line(IMPLIED[mnemonic]);
    else if (mnemonic === 'push') this.push(first[0], first === 'af' ? 'alu.flags' : first[1]);
    else if (mnemonic === 'pop') this.setWord(first, this.pop());
    else if (WORDS.has(first) || second === 'sp') this.sixteenBit();
    else if (mnemonic in ARITHMETIC) out.line(ARITHMETIC[mnemonic](this.byte(second)));
    else if (mnemonic === 'inc') this.setByte(first, `alu.increment(${this.byte(first)})`);
    else if (mnemonic === 'dec') this.setByte(first, `alu.decrement(${this.byte(first)})`);
    else this.setByte(first, this.byte(second));
    return true;
  }

  private prefixed(): void {
    const { mnemonic, opcode, operands } = this.instruction;
    const operand = operands[operands.length - 1];
    const n = (opcode >> 3) & 7;
    const value = this.byte(operand);
    if (mnemonic === 'bit') this.out.line(`alu.testBit(${n}, ${value});`);
    else if (mnemonic === 'res') this.setByte(operand, `${value} & ${~(1 << n)}`);
    else if (mnemonic === 'set') this.setByte(operand, `${value} | ${1 << n}`);
    else this.setByte(operand, `alu.shift(${n}, ${value})`);
  }

  private sixteenBit(): void {
    const { out } = this;
    const { mnemonic, operands, immediate } = this.instruction;
    const [first, second] = operands;
    if (first === '[a16]') {
      out.write(`${immediate}`, 'sp & 255');
      out.write(`${(immediate + 1) & 0xffff}`, 'sp >> 8');
    } else if (second === 'n16') {
      this.setWord(first, `${immediate}`);
    } else if (second === undefined) {
      out.idle(word(first));
      this.setWord(first, `(${word(first)} ${mnemonic === 'inc' ? '+' : '-'} 1) & 65535`);
    } else if (second.endsWith('e8')) {
      out.pass(first === 'sp' ? 2 : 1);
      this.setWord(first, `alu.offsetStackPointer(sp, ${immediate})`);
    } else if (mnemonic === 'add') {
      out.pass(1);
      this.setWord('hl', `alu.addWords(${word('hl')}, ${word(second)})`);
    } else {
      out.idle(word('hl'));
      this.setWord('sp', word('hl'));
    }
  }

  private transfer(): boolean {
    const { out } = this;
    const { mnemonic, operands } = this.instruction;
    const condition = CONDITIONS[operands[0]];
    if (!condition) this.takeTransfer();
    else {
      if (mnemonic === 'ret') out.pass(1);
      out.branch(condition, () => this.takeTransfer());
    }
    return condition !== undefined;
  }

  private takeTransfer(): void {
    const { out } = this;
    const { mnemonic, opcode, operands, immediate, next } = this.instruction;
    if (operands[0] === 'hl') return out.jump(word('hl'));
    if (mnemonic === 'call' || mnemonic === 'rst') {
      this.push(`${highByte(next)}`, `${lowByte(next)}`);
      return out.jump(mnemonic === 'rst' ? opcode & 0x38 : immediate);
    }
    const target =
      mnemonic === 'ret' ? this.pop() : mnemonic === 'jp' ? immediate : (next + signed(immediate)) & 0xffff;
    out.pass(1);
    out.jump(target);
  }

  private push(high: string, low: string): void {
    this.out.idle('sp');
    for (const byte of [high, low]) this.out.write('sp = (sp - 1) & 65535', byte);
  }

  private pop(): string {
    const low = this.out.read('sp');
    const high = this.out.read('(sp + 1) & 65535');
    this.out.line('sp = (sp + 2) & 65535;');
    return `(${high} << 8 | ${low})`;
  }

  private byte(operand: string): string {
    if (operand === 'n8') return `${this.instruction.immediate}`;
    return operand.startsWith('[') ? this.out.read(this.address(operand)) : operand;
  }

  private setByte(operand: string, value: string): void {
    if (operand.startsWith('[')) this.out.write(this.address(operand), value);
    else this.out.line(`${operand} = ${value};`);
  }

  private address(operand: string): string {
    const { immediate } = this.instruction;
    const pointer = operand.slice(1, -1);
    if (pointer === 'a16') return `${immediate}`;
    if (pointer === 'a8') return `${0xff00 | immediate}`;
    if (pointer === 'c') return '65280 | c';
    if (WORDS.has(pointer)) return word(pointer);
    const address = this.out.keep(word('hl'));
    this.setWord('hl', `(${address} ${pointer[2]} 1) & 65535`);
    return address;
  }

  private setWord(pair: string, expression: string): void {
    const value = this.out.keep(expression);
    if (pair === 'sp') this.out.line(`sp = ${value};`);
    else if (pair === 'af') this.out.line(`a = ${value} >> 8; alu.flags = ${value} & 240;`);
    else this.out.line(`${pair[0]} = ${value} >> 8; ${pair[1]} = ${value} & 255;`);
  }
}

function word(pair: string): string {
  return pair === 'sp' ? 'sp' : `(${pair[0]} << 8 | ${pair[1]})`;
}
