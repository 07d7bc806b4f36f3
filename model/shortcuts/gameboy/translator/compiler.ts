import { ENCODINGS } from '../../../sm83/encoding.js';
import { Emitter } from './emitter.js';
import { type Instruction, InstructionTranslator, isTranslatable } from './instruction.js';
import type { Runtime } from './runtime.js';

const MAX_INSTRUCTIONS = 48;
export const LONGEST_INSTRUCTION_CYCLES = 6;

/**
 * Runs a block for at most `budget` M-cycles. Returns false if it ran out of them part of the way through.
 */
export type BlockFunction = (budget: number) => boolean;

export interface BlockSource {
  readonly code: string;
  /** The bytes that it was made from. */
  readonly length: number;
  readonly instructions: number;
}

/**
 * A block runs from `start` to the first unconditional jump, passing conditional ones on the way. It stays
 * inside one 4 KiB page, since the next may be banked apart.
 */
export function translateBlock(peek: (address: number) => number, start: number): BlockSource | undefined {
  const out = new Emitter(start);
  let address = start;
  let instructions = 0;
  for (let goesOn = true; goesOn; instructions++) {
    const instruction = instructions < MAX_INSTRUCTIONS ? decode(peek, address, start | 0xfff) : undefined;
    if (!instruction) {
      out.jump(`${address}`);
      break;
    }
    out.wrote = false;
    out.checkBudget(address, LONGEST_INSTRUCTION_CYCLES);
    goesOn = new InstructionTranslator(out, instruction).translate();
    address = instruction.next;
    if (goesOn && out.wrote) out.branch('disturbed', () => out.jump(`${instruction.next}`));
  }
  return instructions === 0 ? undefined : { code: out.finish(), length: address - start, instructions };
}

export function compileBlock({ code }: BlockSource, runtime: Runtime): BlockFunction {
  return new Function('runtime', code)(runtime) as BlockFunction;
}

function decode(peek: (address: number) => number, address: number, last: number): Instruction | undefined {
  if (address + 2 > last) return undefined;
  const [opcode, low, high] = [0, 1, 2].map((offset) => peek(address + offset));
  const encoding = ENCODINGS.get(opcode === 0xcb ? 0xcb00 | low : opcode);
  if (!encoding || !isTranslatable(encoding)) return undefined;
  return {
    ...encoding,
    immediate: encoding.length === 3 ? low | (high << 8) : low,
    next: address + encoding.length,
  };
}
