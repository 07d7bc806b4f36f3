import fc from 'fast-check';
import { assembleSnippet } from '../../harness/assembler/index.js';
import { createSm83Stepper } from '../../harness/consoles/gameboy/sm83-stepper.js';

export const [Z, N, H, C] = [0x80, 0x40, 0x20, 0x10];
export const ORIGIN = 0x4100;

export const anyByte = fc.nat(0xff);
export const anyWord = fc.nat(0xffff);
export const anyFlags = fc.nat(15).map((nibble) => nibble << 4);

const step = createSm83Stepper();
const BLANK = { a: 0, f: 0, b: 0, c: 0, d: 0, e: 0, h: 0, l: 0, sp: 0xd000, pc: ORIGIN, ime: 0 };

/**
 * Runs `steps` steps of `source` on plain RAM. `bus` spells each M-cycle (`r4100`, `wCFFF=12`, `-`), and
 * `shape` keeps only the first letter of each.
 */
export function run(source, { ram = [], ...registers } = {}, steps = 1) {
  const initial = { ...BLANK, ...registers };
  const code = [...assembleSnippet(source, initial.pc)].map((byte, index) => [initial.pc + index, byte]);
  const requests = 'if' in initial ? [[0xff0f, initial.if], [0xffff, initial.ie]] : []; // prettier-ignore
  const { final, cycles } = step({ initial: { ...initial, ram: [...code, ...requests, ...ram] }, steps });
  const bus = cycles.map((cycle) => {
    if (!cycle) return '-';
    return cycle[2] === 'read' ? read(cycle[0]) : write(cycle[0], cycle[1]);
  });
  const memory = new Map(final.ram);
  const top = memory.get(final.sp) + 256 * memory.get((final.sp + 1) & 0xffff);
  return { ...final, hl: 256 * final.h + final.l, top, bus, shape: bus.map((cycle) => cycle[0]).join('') };
}

export const read = (address) => `r${(address & 0xffff).toString(16).toUpperCase()}`;
export const write = (address, value) => `w${read(address).slice(1)}=${value.toString(16).toUpperCase()}`;
