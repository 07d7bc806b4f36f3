import { At, Region } from './layout.js';
import { address, operand, pc, region, sp, spent } from './locals.js';
import {
  add,
  and,
  branch,
  branchIf,
  call,
  type Code,
  equal,
  greater,
  less,
  load16,
  load32,
  load8,
  or,
  shiftRight,
  type Signature,
  store16,
  store32,
  store8,
  sub,
  type Value,
  when,
} from './webassembly.js';

/** The routine's ways to the bus. Each is told the M-cycles that came before its own. */
export const IMPORTS = {
  read: { parameters: 2, returns: true },
  write: { parameters: 3, returns: false },
} satisfies Record<string, Signature>;

const READ = Object.keys(IMPORTS).indexOf('read');
const WRITE = Object.keys(IMPORTS).indexOf('write');

/** Where control goes after an instruction. */
export const enum To {
  Next = 'next',
  Jump = 'jump',
  /** A jump backwards, which may close a loop that only waits. */
  Loop = 'loop',
  /** The interpreter is to run the instruction at PC, which must not have changed anything yet. */
  Interpreter = 'interpreter',
}

/** Finds the `region` for `at`, and gives true unless it holds all of the `bytes` from there. */
export function isOutside(table: At, at: Code, bytes: number): Code {
  return [
    region.set(and(shiftRight(at, 8), 0xf0)),
    or(
      less(at, load32(region, table + Region.First)),
      greater(add(at, bytes - 1), load32(region, table + Region.Last)),
    ),
  ];
}

const cell = (table: At): Code => add(address, load32(region, table + Region.Displacement));
const noteWrite = store32(At.RoundPc, -1);

/**
 * Builds the code of one instruction, and counts its M-cycles. Those that cannot be observed (accesses to
 * plain memory, and idle cycles) are only counted. Any other access is made by the bus, on its exact cycle.
 */
export class Emitter {
  private code: Code[] = [];
  private cycles = 0;
  private longest = 0;

  /** The instruction starts only if it is sure to end within the budget. */
  finish(): Code {
    return [branchIf(To.Interpreter, greater(add(spent, this.longest), load32(At.Budget))), this.code];
  }

  emit(...code: Code[]): void {
    this.code.push(code);
  }

  pass(cycles: number): void {
    this.cycles += cycles;
  }

  /** Reads into `operand`. */
  read(at: Code): void {
    const fromBus = operand.set(call(READ, add(spent, this.cycles++), address));
    this.emit(
      address.set(at),
      when(isOutside(At.Readable, address, 1), fromBus, operand.set(load8(cell(At.Readable)))),
    );
  }

  write(at: Code, value: Code): void {
    const toBus = call(WRITE, add(spent, this.cycles++), address, and(value, 0xff));
    this.emit(
      address.set(at),
      when(isOutside(At.Writable, address, 1), toBus, store8(cell(At.Writable), value)),
      noteWrite,
    );
  }

  /** A word anywhere but in plain memory is the interpreter's, since its first byte could disturb its second. */
  writeWord(at: Code, value: Code): void {
    this.findWord(At.Writable, at);
    this.emit(store16(cell(At.Writable), value), noteWrite);
  }

  push(value: Code): void {
    this.pass(1);
    this.writeWord(sub(sp, 2), value);
    this.emit(sp.set(address));
  }

  /** Pops into `operand`. */
  pop(): void {
    this.findWord(At.Readable, sp);
    this.emit(operand.set(load16(cell(At.Readable))), sp.set(add(sp, 2)));
  }

  /** An idle cycle in which the incrementer drives an address. One in OAM's page can corrupt it. */
  idle(at: Code): void {
    this.pass(1);
    this.emit(branchIf(To.Interpreter, equal(shiftRight(at, 8), 0xfe)));
  }

  /** Code that runs only under a condition, and ends the instruction. */
  only(condition: Code, taken: () => void): void {
    const { code, cycles } = this;
    this.code = [];
    taken();
    code.push(when(condition, this.code));
    this.code = code;
    this.cycles = cycles;
  }

  /** Ends the instruction. */
  go(to: To, target: Value): void {
    this.longest = Math.max(this.longest, this.cycles);
    this.emit(spent.set(add(spent, this.cycles)), pc.set(target), branch(to));
  }

  private findWord(table: At, at: Code): void {
    this.pass(2);
    this.emit(address.set(at), branchIf(To.Interpreter, isOutside(table, address, 2)));
  }
}
