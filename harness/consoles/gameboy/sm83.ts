import { disassemble } from '../../../model/sm83/disassembler.js';
import { ENCODINGS } from '../../../model/sm83/encoding.js';
import {
  findCell,
  type CpuDescription,
  type CpuState,
  type FileVector,
  type Vector,
} from '../../core/vector.js';
import { createSm83Stepper, IE_ADDRESS, IF_ADDRESS } from './sm83-stepper.js';

const STOP = 0x10;
const HALT = 0x76;
const PREFIX = 0xcb;

export const SM83: CpuDescription = {
  name: 'sm83',
  schema: 'sm83',
  registers: [
    { name: 'a', digits: 2 },
    { name: 'f', digits: 2, flags: 'ZNHC----' },
    ...[...'bcdehl'].map((name) => ({ name, digits: 2 })),
    { name: 'sp', digits: 4 },
    { name: 'pc', digits: 4 },
    { name: 'ime', digits: 1 },
    { name: 'ei', digits: 1, optional: true },
    { name: 'halted', digits: 1, optional: true },
    { name: 'ie', digits: 2, address: IE_ADDRESS },
    { name: 'if', digits: 2, address: IF_ADDRESS, unusedBits: 0xe0 },
  ],
  recognises: (state) => 'sp' in state,
  interpret(vectors, pinSpelling) {
    // Only the prefetch dialect has a reason to list the byte before PC: it is the opcode.
    const listsByteBefore = ({ initial }: FileVector): boolean =>
      findCell(initial.ram, before(initial.pc)) !== undefined;
    const prefetch = !pinSpelling && 2 * vectors.filter(listsByteBefore).length > vectors.length;
    return vectors.map((vector) => interpretVector(vector, prefetch));
  },
  opcodeAt: (peek, address) =>
    peek(address) === PREFIX ? (PREFIX << 8) | peek((address + 1) & 0xffff) : peek(address),
  mnemonic(opcode) {
    const encoding = ENCODINGS.get(opcode);
    return encoding && `${encoding.mnemonic} ${encoding.operands.join(', ')}`.trim();
  },
  disassemble: (peek, address) => disassemble(peek, address).text,
  createStepper: () => createSm83Stepper(),
};

function before(address: number): number {
  return (address - 1) & 0xffff;
}

function interpretVector(
  { name, steps = 1, slack, initial, final, cycles }: FileVector,
  prefetch: boolean,
): Vector {
  if (prefetch) {
    initial.pc = before(initial.pc);
    final.pc = before(final.pc);
    cycles.unshift([initial.pc, findCell(initial.ram, initial.pc) ?? 0, 'read']);
    // The next opcode is sometimes listed only in the final state.
    const next = findCell(final.ram, final.pc);
    const isWritten = cycles.some((cycle) => cycle?.[2] === 'write' && cycle[0] === final.pc);
    if (next !== undefined && !isWritten && findCell(initial.ram, final.pc) === undefined) {
      initial.ram.push([final.pc, next]);
    }
  }
  const hasInterrupts = initial.if !== undefined;
  const opcode = findCell(initial.ram, initial.pc);
  const sleeps = (opcode === HALT || opcode === STOP) && steps === 1 && !hasInterrupts;
  // A vector that tracks IME mentions a pending EI only when there is one.
  if (final.ime !== undefined) final.ei ??= 0;
  // SingleStepTests' files do not record that HALT halts.
  if (sleeps && opcode === HALT) final.halted ??= 1;
  return {
    name,
    steps,
    slack,
    initial: hasInterrupts ? withInterrupts(initial, final) : withoutInterrupts(initial),
    final,
    cycles,
    endsWithFetch: prefetch,
    sleepCycles: sleeps ? cycles.length - 1 - cycles.findLastIndex((cycle) => cycle !== null) : 0,
    needsInterrupts: hasInterrupts || initial.ei === 1 || initial.halted === 1,
  };
}

/** SingleStepTests' files have an `ie` but no `if`. It has no effect, so emulators are not sent it. */
function withoutInterrupts(state: CpuState): CpuState {
  const { pc, sp, a, f, b, c, d, e, h, l, ime = 0, ei, halted, ram } = state;
  const plain: CpuState = { pc, sp, a, f, b, c, d, e, h, l, ime, ram };
  if (ei) plain.ei = ei;
  if (halted) plain.halted = halted;
  return plain;
}

/** IE and IF are also put into `ram`, so an emulator that keeps them in memory has nothing more to do. */
function withInterrupts(initial: CpuState, final: CpuState): CpuState {
  const state = Object.assign({ ime: 0, ei: 0, halted: 0, ie: 0 }, initial);
  final.ie ??= findCell(final.ram, IE_ADDRESS) ?? state.ie;
  final.if ??= findCell(final.ram, IF_ADDRESS) ?? state.if;
  for (const each of [state, final]) {
    each.ram = each.ram.filter(([address]) => address !== IE_ADDRESS && address !== IF_ADDRESS);
    each.ram.push([IF_ADDRESS, each.if], [IE_ADDRESS, each.ie]);
  }
  return state;
}
