import fc, { type Arbitrary } from 'fast-check';
import { highByte, lowByte } from '../../../../model/bits.js';
import { ENCODINGS, OPERANDS, type Encoding } from '../../../../model/mos6502/encoding.js';
import {
  between,
  edgeByte,
  edgeWord,
  evenlyAmong,
  near,
  weighted,
} from '../../../core/facets/fuzz-values.js';
import type { CpuGenerator } from '../../../core/facets/fuzz-cpu.js';
import { UNSETTLED } from '../recipe.js';

/** P has no bits 4 and 5, and vectors show them as 0 and 1. */
const ABSENT_FLAGS = 0x30;
const ABSENT_FLAGS_SHOWN = 0x20;

/** An address at the end of a page makes indexing cross it, and JMP (a16) wrap within it. */
const address = fc.oneof(
  edgeWord,
  edgeByte.map((page) => (page << 8) | 0xff),
  near(0x0000, 0x0100, 0x0200),
);

function opcodes(isOfficial: boolean): Arbitrary<Encoding> {
  const usable = ENCODINGS.filter(
    ({ mnemonic, official }) => official === isOfficial && !UNSETTLED.includes(mnemonic),
  );
  return evenlyAmong(usable, ({ mnemonic }) => mnemonic);
}

export const encodings = weighted([8, opcodes(true)], [1, opcodes(false)]);

export const MOS_6502_GENERATOR: CpuGenerator = {
  registers: () =>
    fc.record({
      pc: address,
      s: fc.oneof(near(0).map(lowByte), edgeByte),
      a: edgeByte,
      x: edgeByte,
      y: edgeByte,
      p: between(0, 0xff).map((p) => (p & ~ABSENT_FLAGS) | ABSENT_FLAGS_SHOWN),
    }),
  instruction: fc
    .tuple(encodings, address)
    .map(([{ opcode, length }, operand]) => [opcode, lowByte(operand), highByte(operand)].slice(0, length)),
  plain: { pc: 0x0400, s: 0xfd },
  isDefined: ({ before, opcode = 0 }) =>
    (before.p & ABSENT_FLAGS) === ABSENT_FLAGS_SHOWN && !UNSETTLED.includes(ENCODINGS[opcode].mnemonic),
  /** A wrong address or cycle is the addressing mode's doing; a wrong value is the operation's. */
  family(opcode, difference) {
    const { mnemonic, mode } = ENCODINGS[opcode];
    const isAboutValue = difference?.kind !== 'bus' && difference?.kind !== 'cycles';
    if (isAboutValue || mode === 'imp' || /^j/.test(mnemonic)) return mnemonic;
    return mode === 'rel' ? 'a branch' : `addressing mode ${OPERANDS[mode]}`;
  },
};
