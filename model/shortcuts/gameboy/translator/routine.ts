import { NEVER } from '../../../gameboy/clock.js';
import { ENCODINGS } from '../../../sm83/encoding.js';
import { IMPORTS, isOutside, To } from './emitter.js';
import { generalise, InstructionTranslator, isTranslatable } from './instruction.js';
import { At, Counter, Region } from './layout.js';
import {
  blockSpent,
  codeDisplacement,
  codeEnd,
  counter,
  counters,
  flags,
  LOCALS,
  opcode,
  operand,
  PARAMETERS,
  pc,
  region,
  result,
  sp,
  spent,
} from './locals.js';
import {
  add,
  and,
  block,
  branch,
  branchIf,
  type Code,
  encodeModule,
  equal,
  greater,
  increase64,
  jumpTable,
  less,
  load32,
  load8,
  loop,
  multiply,
  or,
  remainder,
  select,
  shiftLeft,
  store32,
  sub,
  when,
} from './webassembly.js';

const PREFIX = 0xcb;

/**
 * Runs instructions until the budget is used or one needs the interpreter, and returns the M-cycles spent.
 * `counters` is where the first `Counter` is.
 */
export type Routine = (pc: number, sp: number, flags: number, counters: number) => number;

/** The module that exports the `Routine`. It is the same for every program, so code that changes needs no care. */
export function encodeRoutine(): Uint8Array {
  const instructions = loop(To.Next, branchIf(To.Jump, greater(pc, codeEnd)), decode(0));
  const body = [
    store32(At.RoundPc, -1),
    counter.set(counters),
    block(To.Interpreter, loop(To.Loop, skipIdleRounds(), loop(To.Jump, startBlock(), instructions))),
    endBlock(),
    [store32(At.Pc, pc), store32(At.Sp, sp), store32(At.Flags, flags), spent],
  ];
  return encodeModule(IMPORTS, { parameters: PARAMETERS, returns: true, locals: LOCALS, body });
}

/** Fetches an opcode, or the byte after the prefix, and runs its instruction. */
function decode(prefix: number): Code {
  const interpret = branch(To.Interpreter);
  const bySpelling = new Map<string, Code>();
  const cases = Array.from({ length: 256 }, (_, byte) => {
    if (!prefix && byte === PREFIX) return decode(PREFIX);
    const encoding = ENCODINGS.get((prefix << 8) | byte);
    if (!encoding || !isTranslatable(encoding)) return interpret;
    const general = generalise(encoding);
    const spelling = `${general.mnemonic} ${general.operands.join()}`;
    const code = bySpelling.get(spelling) ?? new InstructionTranslator(general).translate();
    bySpelling.set(spelling, code);
    return code;
  });
  return [opcode.set(load8(add(pc, codeDisplacement), prefix ? 1 : 0)), jumpTable(opcode, cases)];
}

/** Finds the memory that PC is in, and counts the entry. */
function startBlock(): Code {
  return [
    branchIf(To.Interpreter, isOutside(At.Readable, pc, 3)),
    codeDisplacement.set(load32(region, At.Readable + Region.Displacement)),
    codeEnd.set(sub(load32(region, At.Readable + Region.Last), 2)),
    endBlock(),
    counter.set(add(counters, multiply(add(pc, codeDisplacement), Counter.Bytes))),
    blockSpent.set(spent),
    increase64(counter, Counter.Entries, 1),
  ];
}

function endBlock(): Code {
  return increase64(counter, Counter.Dots, multiply(sub(spent, blockSpent), load32(At.CycleDots)));
}

/**
 * A round of a loop that wrote nothing and changed no register is polling. It will repeat until something
 * that it read can change, so those rounds are skipped.
 */
function skipIdleRounds(): Code {
  const registers = [load32(At.Registers), load32(At.Registers + 4), or(shiftLeft(sp, 8), flags)];
  const before = (index: number): number => At.RoundRegisters + 4 * index;
  const unchanged = and(1, ...registers.map((now, index) => equal(now, load32(before(index)))));
  const [steady, budget] = [load32(At.Steady), load32(At.Budget)];
  const [room, round] = [result, operand];
  const skip = [
    room.set(sub(select(less(steady, budget), steady, budget), spent)),
    round.set(sub(spent, load32(At.RoundSpent))),
    when(greater(room, 0), spent.set(add(spent, sub(room, remainder(room, round))))),
  ];
  return [
    when(equal(pc, load32(At.RoundPc)), when(unchanged, skip)),
    [store32(At.RoundPc, pc), store32(At.RoundSpent, spent), store32(At.Steady, NEVER)],
    registers.map((now, index) => store32(before(index), now)),
  ];
}
