/**
 * As much of WebAssembly's binary format as the translator needs: one function over 32-bit integers, which
 * imports a memory and some functions.
 *
 *     loop('again', count.set(sub(count, 1)), branchIf('again', count))
 */

/** Bytes, in lists nested to any depth. A label becomes a depth only when the whole function is laid out. */
export type Code = readonly (number | Code | Label)[];

/** Code that leaves an integer on the stack, or a constant. */
export type Value = Code | number;

export type Local = Code & { set(value: Value): Code };

type Label = { readonly opens: string; readonly body: Code } | { readonly target: string };

export interface Signature {
  readonly parameters: number;
  readonly returns: boolean;
}

const I32 = 0x7f;
const NO_RESULT = 0x40;
const ELSE = 0x05;
const END = 0x0b;

const constants = new Map<number, Code>();

function push(value: Value): Code {
  if (typeof value !== 'number') return value;
  if (!constants.has(value)) constants.set(value, [0x41].concat(signed(value)));
  return constants.get(value) as Code;
}

/** An operator that takes two operands or more, from left to right. */
const operator =
  (opcode: number) =>
  (...operands: [Value, ...Value[]]): Code => {
    const code: (Code | number)[] = [push(operands[0])];
    for (let index = 1; index < operands.length; index++) code.push(push(operands[index]), opcode);
    return code;
  };

export const equal = operator(0x46);
export const less = operator(0x48);
export const greater = operator(0x4a);
export const add = operator(0x6a);
export const sub = operator(0x6b);
export const multiply = operator(0x6c);
export const remainder = operator(0x70);
export const and = operator(0x71);
export const or = operator(0x72);
export const xor = operator(0x73);
export const shiftLeft = operator(0x74);
export const shiftRight = operator(0x76);
export const not = (value: Value): Code => [push(value), 0x45];
export const signExtend = (byte: Value): Code => [push(byte), 0xc0];
export const select = (condition: Value, yes: Value, no: Value): Code => [
  [yes, no, condition].map(push),
  0x1b,
];

const access = (opcode: number, offset: number): Code => [opcode, 0, unsigned(offset)];

export const load8 = (address: Value, offset = 0): Code => [push(address), access(0x2d, offset)];
export const load16 = (address: Value, offset = 0): Code => [push(address), access(0x2f, offset)];
export const load32 = (address: Value, offset = 0): Code => [push(address), access(0x28, offset)];
export const store8 = (address: Value, value: Value): Code => [push(address), push(value), access(0x3a, 0)];
export const store16 = (address: Value, value: Value): Code => [push(address), push(value), access(0x3b, 0)];
export const store32 = (address: Value, value: Value): Code => [push(address), push(value), access(0x36, 0)];

/** Adds an unsigned integer to a 64-bit one in memory. */
export function increase64(address: Value, offset: number, amount: Value): Code {
  return [push(address), push(address), access(0x29, offset), push(amount), 0xad, 0x7c, access(0x37, offset)];
}

/** A function's parameters are its first locals. */
export function local(index: number): Local {
  return Object.assign([0x20, index], { set: (value: Value): Code => [push(value), 0x21, index] });
}

export const call = (index: number, ...values: Value[]): Code => [values.map(push), 0x10, index];

/** A branch to a block leaves it, and a branch to a loop starts it again. */
export const block = (label: string, ...body: Code[]): Code => [0x02, { opens: label, body }];
export const loop = (label: string, ...body: Code[]): Code => [0x03, { opens: label, body }];
export const branch = (target: string): Code => [0x0c, { target }];
export const branchIf = (target: string, condition: Code): Code => [condition, 0x0d, { target }];

export function when(condition: Code, yes: Code, no?: Code): Code {
  return [condition, 0x04, { opens: '', body: no ? [yes, ELSE, no] : yes }];
}

/** Runs `cases[index]`, which must end in a branch. A case that is listed twice is laid out once. */
export function jumpTable(index: Code, cases: readonly Code[]): Code {
  const distinct = [...new Set(cases)];
  const depths = cases.map((each) => unsigned(distinct.indexOf(each)));
  const table: Code = [index, 0x0e, unsigned(cases.length - 1), depths];
  return distinct.reduce((inner, each) => [block('', inner), each], table);
}

/** A module that imports `host.memory` and the host's functions, numbered in order, and exports `run`. */
export function encodeModule(
  imports: Readonly<Record<string, Signature>>,
  run: Signature & { readonly locals: number; readonly body: Code },
): Uint8Array {
  const names = Object.keys(imports);
  const integers = (count: number): Code => list(new Array<Code>(count).fill([I32]));
  const types = [...Object.values(imports), run].map(({ parameters, returns }): Code => [
    0x60,
    integers(parameters),
    integers(Number(returns)),
  ]);
  const functions = names.map((name, index): Code => [text('host'), text(name), 0x00, index]);
  const memory = [text('host'), text('memory'), 0x02, 0x00, 1];
  const section = (id: number, entries: Code[]): number[] => [id].concat(sized(list(entries)));
  return Uint8Array.from(
    [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0].concat(
      section(1, types),
      section(2, [...functions, memory]),
      section(3, [[names.length]]),
      section(7, [[text('run'), 0x00, names.length]]),
      section(10, [sized([list([[run.locals - run.parameters, I32]]), run.body, END])]),
    ),
  );
}

const list = (entries: readonly Code[]): Code => [unsigned(entries.length), entries];
const text = (name: string): Code => list([...name].map((letter) => [letter.charCodeAt(0)]));

function sized(code: Code): number[] {
  const bytes: number[] = [];
  layOut(code, [], bytes);
  return unsigned(bytes.length).concat(bytes);
}

const isCode = Array.isArray as (part: Code | Label) => part is Code;

function layOut(code: Code, labels: string[], bytes: number[]): void {
  for (let index = 0; index < code.length; index++) {
    const part = code[index];
    if (typeof part === 'number') bytes.push(part);
    else if (isCode(part)) layOut(part, labels, bytes);
    else if ('target' in part) bytes.push(...unsigned(labels.length - 1 - labels.lastIndexOf(part.target)));
    else {
      labels.push(part.opens);
      layOut([NO_RESULT, part.body, END], labels, bytes);
      labels.pop();
    }
  }
}

/** LEB128: seven bits a byte, lowest first. */
function unsigned(value: number): number[] {
  return value < 0x80 ? [value] : [0x80 | (value & 0x7f), ...unsigned(value >> 7)];
}

function signed(value: number): number[] {
  return value >= -0x40 && value < 0x40 ? [value & 0x7f] : [0x80 | (value & 0x7f), ...signed(value >> 7)];
}
