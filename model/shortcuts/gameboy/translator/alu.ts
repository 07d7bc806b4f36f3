import { Flag } from '../../../sm83/alu.js';
import { Operand } from '../../../sm83/registers.js';
import { At } from './layout.js';
import { flags, operand, result, sp } from './locals.js';
import {
  add,
  and,
  type Code,
  equal,
  greater,
  load8,
  not,
  or,
  select,
  shiftLeft,
  shiftRight,
  signExtend,
  sub,
  type Value,
  xor,
} from './webassembly.js';

// `Alu` again, as WebAssembly. An operation takes `operand`, sets `flags`, and leaves its answer in the low bits of `result`.

const a = load8(At.Registers + Operand.A);
const carry = and(shiftRight(flags, 4), 1);
const zero = shiftLeft(not(and(result, 0xff)), 7);
const top = shiftRight(operand, 7);
const bottom = and(operand, 1);

const kept = (mask: number): Code => and(flags, mask);
const gives = (value: Value, ...set: [Value, ...Value[]]): Code => [result.set(value), flags.set(or(...set))];

/** Bit n of a ^ b ^ result is the carry into bit n. */
const halfCarry = (into: Code): Code => shiftLeft(and(into, 0x10), 1);
const carries = (into: Code): Code => or(halfCarry(into), shiftRight(and(into, 0x100), 4));
const sum = (value: Code, subtracted: number): Code =>
  gives(value, zero, subtracted, carries(xor(a, operand, result)));
const shifted = (value: Code, out: Value): Code => gives(value, zero, shiftLeft(out, 4));

/** The operations between A and an operand. */
export const ARITHMETIC: Readonly<Record<string, Code>> = {
  add: sum(add(a, operand), 0),
  adc: sum(add(a, operand, carry), 0),
  sub: sum(sub(a, operand), Flag.N),
  sbc: sum(sub(a, operand, carry), Flag.N),
  and: gives(and(a, operand), zero, Flag.H),
  xor: gives(xor(a, operand), zero),
  or: gives(or(a, operand), zero),
  cp: sum(sub(a, operand), Flag.N),
};

/** Those that change one operand. */
export const UNARY: Readonly<Record<string, Code>> = {
  inc: gives(add(operand, 1), zero, halfCarry(xor(operand, result)), kept(Flag.C)),
  dec: gives(sub(operand, 1), zero, Flag.N, halfCarry(xor(operand, result)), kept(Flag.C)),
  rlc: shifted(or(shiftLeft(operand, 1), top), top),
  rrc: shifted(or(shiftRight(operand, 1), shiftLeft(bottom, 7)), bottom),
  rl: shifted(or(shiftLeft(operand, 1), carry), top),
  rr: shifted(or(shiftRight(operand, 1), shiftLeft(carry, 7)), bottom),
  sla: shifted(shiftLeft(operand, 1), top),
  sra: shifted(or(shiftRight(operand, 1), and(operand, 0x80)), bottom),
  swap: shifted(or(shiftLeft(operand, 4), shiftRight(operand, 4)), 0),
  srl: shifted(shiftRight(operand, 1), bottom),
};

const rotated = (shift: Code): Code => [shift, flags.set(kept(Flag.C))];

function decimalAdjust(): Code {
  const added = equal(kept(Flag.N), 0);
  const fixLow = or(kept(Flag.H), and(added, greater(and(operand, 0xf), 9)));
  const fixHigh = or(kept(Flag.C), and(added, greater(operand, 0x99)));
  const correction = or(select(fixLow, 0x06, 0), select(fixHigh, 0x60, 0));
  const adjusted = select(added, add(operand, correction), sub(operand, correction));
  return gives(adjusted, zero, kept(Flag.N), select(fixHigh, Flag.C, 0));
}

/** Those whose operand is always A. */
export const ON_ACCUMULATOR: Readonly<Record<string, Code>> = {
  rlca: rotated(UNARY.rlc),
  rrca: rotated(UNARY.rrc),
  rla: rotated(UNARY.rl),
  rra: rotated(UNARY.rr),
  daa: decimalAdjust(),
  cpl: gives(xor(operand, 0xff), flags, Flag.N | Flag.H),
  scf: gives(operand, kept(Flag.Z), Flag.C),
  ccf: gives(operand, xor(kept(Flag.Z | Flag.C), Flag.C)),
};

export const testBit = (mask: Code): Code => gives(and(operand, mask), zero, Flag.H, kept(Flag.C));

export const addWords = (hl: Code): Code =>
  gives(add(hl, operand), kept(Flag.Z), carries(shiftRight(xor(hl, operand, result), 8)));

export const offsetStackPointer: Code = gives(
  add(sp, signExtend(operand)),
  carries(xor(sp, signExtend(operand), result)),
);
