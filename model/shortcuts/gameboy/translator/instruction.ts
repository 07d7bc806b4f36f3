import { Flag } from '../../../sm83/alu.js';
import { type Encoding, LD_B_B } from '../../../sm83/encoding.js';
import { Operand } from '../../../sm83/registers.js';
import { addWords, ARITHMETIC, offsetStackPointer, ON_ACCUMULATOR, testBit, UNARY } from './alu.js';
import { Emitter, To } from './emitter.js';
import { At } from './layout.js';
import { address, codeDisplacement, flags, opcode, operand, pc, result, sp } from './locals.js';
import {
  add,
  and,
  type Code,
  greater,
  load16,
  load8,
  not,
  or,
  shiftLeft,
  shiftRight,
  signExtend,
  store8,
  xor,
} from './webassembly.js';

const CHANGES_MODE = new Set(['ei', 'di', 'reti', 'halt', 'stop']);
export const TRANSFERS = new Set(['jp', 'jr', 'call', 'ret', 'rst']);

/** What changes the interrupt state or the CPU's mode is interpreted, as is `LD B,B`, at which debuggers stop. */
export function isTranslatable({ mnemonic, opcode }: Encoding): boolean {
  return !CHANGES_MODE.has(mnemonic) && opcode !== LD_B_B;
}

/**
 * Puts the name of an opcode's field in place of the register or number that it selects: `y` for the middle
 * one and `z` for the low one. Instructions that are then spelt alike share their code.
 */
export function generalise(encoding: Encoding): Encoding {
  const { opcode, mnemonic } = encoding;
  const isMove = opcode >> 6 === 1;
  const operands = encoding.operands.map((name, index, { length }) => {
    if (mnemonic === 'rst' || /^\d$/.test(name)) return 'y';
    if (!/^[abcdehl]$/.test(name)) return name;
    if (opcode < 0x40) return (opcode & 7) >= 4 ? 'y' : name;
    if (opcode >= 0xc0 && opcode <= 0xff) return name;
    return index === length - 1 ? 'z' : isMove ? 'y' : name;
  });
  return { ...encoding, operands };
}

export const CONDITIONS: Readonly<Record<string, Code>> = {
  nz: not(and(flags, Flag.Z)),
  z: and(flags, Flag.Z),
  nc: not(and(flags, Flag.C)),
  c: and(flags, Flag.C),
};

const y = and(shiftRight(opcode, 3), 7);
const REGISTERS = { a: Operand.A, y: y, z: and(opcode, 7) } as Readonly<Record<string, Code | number>>;
const PAIRS: Readonly<Record<string, Operand>> = { bc: Operand.B, de: Operand.D, hl: Operand.H };

const immediateByte = load8(add(pc, codeDisplacement), 1);
const immediateWord = load16(add(pc, codeDisplacement), 1);

/** Writes one generalised instruction as WebAssembly, with the bus cycles that `Instructions` gives it. */
export class InstructionTranslator {
  private readonly out = new Emitter();
  private readonly next: Code;

  constructor(private readonly instruction: Encoding) {
    this.next = add(pc, instruction.length);
  }

  translate(): Code {
    const { out } = this;
    const { mnemonic, operands, length } = this.instruction;
    out.pass(length);
    if (!TRANSFERS.has(mnemonic)) this.operate();
    else if (operands[0] in CONDITIONS) {
      if (mnemonic === 'ret') out.pass(1);
      out.only(CONDITIONS[operands[0]], () => this.transfer());
    } else {
      this.transfer();
      return out.finish();
    }
    out.go(To.Next, this.next);
    return out.finish();
  }

  private operate(): void {
    const { out } = this;
    const { mnemonic, operands } = this.instruction;
    const [first, second] = operands;
    const bit = shiftLeft(1, y);
    if (mnemonic === 'nop') return;
    if (mnemonic === 'push') out.push(word(first));
    else if (mnemonic === 'pop') {
      out.pop();
      this.setWord(first, operand);
    } else if (first in PAIRS || operands.includes('sp')) this.sixteenBit();
    else if (mnemonic in ON_ACCUMULATOR) this.compute('a', ON_ACCUMULATOR[mnemonic], 'a');
    else if (mnemonic in UNARY) this.compute(first, UNARY[mnemonic], first);
    else if (mnemonic in ARITHMETIC)
      this.compute(second, ARITHMETIC[mnemonic], mnemonic === 'cp' ? undefined : 'a');
    else if (mnemonic === 'bit') this.compute(second, testBit(bit));
    else if (mnemonic === 'res') this.compute(second, result.set(and(operand, xor(bit, 0xff))), second);
    else if (mnemonic === 'set') this.compute(second, result.set(or(operand, bit)), second);
    else this.compute(second, result.set(operand), first);
  }

  /** Reads a byte into `operand`, runs an operation, and writes its `result`. */
  private compute(source: string, operation: Code, destination?: string): void {
    const { out } = this;
    if (source.startsWith('[')) out.read(pointer(source));
    else out.emit(operand.set(source === 'n8' ? immediateByte : load8(REGISTERS[source], At.Registers)));
    out.emit(operation);
    if (destination?.startsWith('[')) out.write(pointer(destination), result);
    else if (destination) out.emit(store8(add(REGISTERS[destination], At.Registers), result));
    const operands = [source, destination];
    if (operands.includes('[hl+]')) this.setWord('hl', add(address, 1));
    if (operands.includes('[hl-]')) this.setWord('hl', add(address, -1));
  }

  private sixteenBit(): void {
    const { out } = this;
    const { mnemonic, operands } = this.instruction;
    const [first, second] = operands;
    if (first === '[a16]') return out.writeWord(immediateWord, sp);
    if (second === 'n16') {
      out.emit(result.set(immediateWord));
    } else if (second?.endsWith('e8')) {
      out.pass(first === 'sp' ? 2 : 1);
      out.emit(operand.set(immediateByte), offsetStackPointer);
    } else if (mnemonic === 'add') {
      out.pass(1);
      out.emit(operand.set(word(second)), addWords(word('hl')));
    } else {
      // INC, DEC and LD SP,HL go through the incrementer.
      out.emit(operand.set(word(second ?? first)));
      out.idle(operand);
      out.emit(result.set(add(operand, mnemonic === 'inc' ? 1 : mnemonic === 'dec' ? -1 : 0)));
    }
    this.setWord(first, result);
  }

  private transfer(): void {
    const { out, next } = this;
    const { mnemonic, operands } = this.instruction;
    if (operands[0] === 'hl') return out.go(To.Jump, word('hl'));
    if (mnemonic === 'ret') {
      out.pop();
      out.pass(1);
      return out.go(To.Jump, operand);
    }
    const relative = and(add(next, signExtend(immediateByte)), 0xffff);
    out.emit(result.set(mnemonic === 'rst' ? shiftLeft(y, 3) : mnemonic === 'jr' ? relative : immediateWord));
    if (mnemonic === 'call' || mnemonic === 'rst') {
      out.push(next);
      return out.go(To.Jump, result);
    }
    out.pass(1);
    out.only(greater(result, pc), () => out.go(To.Jump, result));
    out.go(To.Loop, result);
  }

  private setWord(pair: string, value: Code): void {
    if (pair === 'sp') return this.out.emit(sp.set(and(value, 0xffff)));
    const high = pair === 'af' ? Operand.A : PAIRS[pair];
    const low = pair === 'af' ? flags.set(and(value, 0xf0)) : store8(At.Registers + high + 1, value);
    this.out.emit(store8(At.Registers + high, shiftRight(value, 8)), low);
  }
}

function word(pair: string): Code {
  if (pair === 'sp') return sp;
  const high = At.Registers + (pair === 'af' ? Operand.A : PAIRS[pair]);
  return or(shiftLeft(load8(high), 8), pair === 'af' ? flags : load8(high + 1));
}

/** The address of an operand in brackets. */
function pointer(name: string): Code {
  if (name === '[a16]') return immediateWord;
  if (name === '[a8]') return or(immediateByte, 0xff00);
  if (name === '[c]') return or(load8(At.Registers + Operand.C), 0xff00);
  return word(name.slice(1, 3));
}
