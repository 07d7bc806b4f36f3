import { local } from './webassembly.js';

let count = 0;
const next = (): ReturnType<typeof local> => local(count++);

/** The routine's parameters. The other registers stay in memory, where an opcode's fields can index them. */
export const [pc, sp, flags, counters] = [next(), next(), next(), next()];
export const PARAMETERS = count;

/** M-cycles from the routine's start to that of the present instruction. */
export const spent = next();
export const opcode = next();
/** The displacement of the region that holds PC, and the last address in it with room for any instruction. */
export const [codeDisplacement, codeEnd] = [next(), next()];
/** The counter of the present block, and `spent` at its start. */
export const [counter, blockSpent] = [next(), next()];
/** These last for one instruction. */
export const [address, region, operand, result] = [next(), next(), next(), next()];
export const LOCALS = count;
