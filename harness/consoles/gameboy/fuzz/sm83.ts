import fc, { type Arbitrary } from 'fast-check';
import { highByte, lowByte } from '../../../../model/bits.js';
import { ENCODINGS, type Encoding } from '../../../../model/sm83/encoding.js';
import { IE_ADDRESS, IF_ADDRESS } from '../sm83-stepper.js';
import type { CpuState, Registers } from '../../../core/vector.js';
import {
  between,
  edgeByte,
  edgeWord,
  evenlyAmong,
  near,
  weighted,
} from '../../../core/facets/fuzz-values.js';
import type { CpuGenerator } from '../../../core/facets/fuzz-cpu.js';

const [NOP, STOP, HALT, RETI, DI, EI] = [0x00, 0x10, 0x76, 0xd9, 0xf3, 0xfb];

export const word = fc.oneof(near(0x0000, 0x0100, 0x1000, 0x8000, 0xff00, IF_ADDRESS), edgeWord);
export const flags = between(0, 15).map((nibble) => nibble << 4);

/** `ld a, b` and `ld c, d` are one family, and so are all the forms of `adc`. */
export function familyOf({ mnemonic, operands }: Encoding): string {
  const isWide = /^(bc|de|hl|sp)$/.test(operands[0] ?? '');
  if (!/^(ld|ldh|add|inc|dec|jp|jr|call|ret)$/.test(mnemonic)) return mnemonic;
  if (/^(add|inc|dec)$/.test(mnemonic) && !isWide) return mnemonic;
  const general = operands.map((operand, i) =>
    /^(jp|jr|call|ret)$/.test(mnemonic) && i === 0 && /^n?[zc]$/.test(operand)
      ? 'cc'
      : operand.replace(/^[abcdehl]$/, 'r').replace(/^(bc|de|hl|sp)$/, wide(mnemonic, operands, i)),
  );
  return `${mnemonic} ${general.join(', ')}`.trim();
}

function wide(mnemonic: string, operands: readonly string[], index: number): string {
  const isOneOfFour =
    mnemonic === 'add' ? index === 1 : /^(inc|dec)$/.test(mnemonic) || operands[1] === 'n16';
  return isOneOfFour ? 'rr' : operands[index];
}

export function bytesOf({ opcode, length }: Encoding, operand: number): number[] {
  if (opcode > 0xff) return [highByte(opcode), lowByte(opcode)];
  return [opcode, lowByte(operand), highByte(operand)].slice(0, length);
}

function instructionWhere(isWanted: (encoding: Encoding) => boolean): Arbitrary<number[]> {
  return fc
    .tuple(evenlyAmong([...ENCODINGS.values()].filter(isWanted), familyOf), word)
    .map(([encoding, operand]) => bytesOf(encoding, operand));
}

const plainRegisters = fc
  .record({
    af: fc.tuple(weighted([1, fc.constant(0)], [5, edgeByte]), flags),
    pairs: fc.tuple(word, word, word),
    pc: weighted([1, near(0x0000)], [3, word]),
    sp: weighted([1, near(0x0002)], [3, word]),
    // The stack, or what HL points at, may lie on the code.
    overlap: fc.constantFrom('', '', '', '', 'sp', 'hl'),
    distance: between(-1, 4),
    ime: between(0, 1),
  })
  .map(({ af: [a, f], pairs, pc, sp, overlap, distance, ime }): Registers => {
    const onCode = (pc + distance) & 0xffff;
    const [b, c, d, e, h, l] = [pairs[0], pairs[1], overlap === 'hl' ? onCode : pairs[2]].flatMap((pair) => [
      highByte(pair),
      lowByte(pair),
    ]);
    return { pc, sp: overlap === 'sp' ? onCode : sp, a, f, b, c, d, e, h, l, ime };
  });

const requests = fc.oneof(fc.constantFrom(0, 1, 2, 4, 8, 0x10, 0x1f), between(0, 0x1f));
const interruptState = fc.record({
  ie: weighted([4, requests], [1, edgeByte]),
  if: requests,
  moment: fc.constantFrom(...[0, 0, 0, 0].map(() => ({})), { ime: 0, ei: 1 }, { halted: 1 }),
});

function isPending(state: CpuState): boolean {
  return (state.ie & state.if & 0x1f) !== 0;
}

export const SM83_GENERATOR: CpuGenerator = {
  registers: (interrupts) =>
    interrupts
      ? fc.oneof(
          plainRegisters,
          fc
            .tuple(plainRegisters, interruptState)
            .map(([plain, { moment, ...lines }]) => ({ ...plain, ei: 0, halted: 0, ...lines, ...moment })),
        )
      : plainRegisters,
  instruction: weighted<readonly number[]>(
    [4, instructionWhere(({ opcode }) => opcode !== STOP)],
    [1, instructionWhere(({ mnemonic }) => /^(add|adc|sub|sbc|daa)$/.test(mnemonic))],
    [1, fc.constantFrom([EI], [EI], [HALT], [HALT], [DI], [RETI], [NOP])],
  ),
  plain: { pc: 0x0100, sp: 0xd000 },
  mapped: { if: IF_ADDRESS, ie: IE_ADDRESS },
  interruptState: ['ei', 'halted', 'ie', 'if'],
  pause(state) {
    if (isPending(state) && state.ime === 1) return 'interrupt';
    return state.halted === 1 && !isPending(state) ? 'sleep' : undefined;
  },
  /**
   * Emulators differ harmlessly in how they count sleep, and in the state that they report between a HALT
   * that does not sleep and the next step. So a HALT ends a case exactly when it sleeps.
   */
  isDefined({ opcode }, after, isLast) {
    if (opcode === HALT) return after.if !== undefined && isLast !== isPending(after);
    if (opcode === undefined) return after.halted !== 1;
    return opcode !== STOP && ENCODINGS.has(opcode);
  },
  family: (opcode) => familyOf(ENCODINGS.get(opcode) as Encoding),
};
