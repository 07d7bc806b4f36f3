import fc from 'fast-check';
import { hex } from '../../../../model/bits.js';
import { disassemble } from '../../../../model/sm83/disassembler.js';
import { ENCODINGS, type Encoding } from '../../../../model/sm83/encoding.js';
import { bytesOf, familyOf, flags, word } from './sm83.js';
import type { ProbeGenerator } from '../../../core/facets/fuzz-rom.js';
import { edgeByte, evenlyAmong, fewerBits, replacing, without } from '../../../core/facets/fuzz-values.js';
import type { GameBoyProbe } from './frame.js';

interface Instruction {
  readonly encoding: Encoding;
  readonly operand: number;
}

export interface Program {
  /** AF, BC, DE, HL, SP, and the two bytes of memory that the instructions can reach. */
  readonly words: Readonly<Record<'af' | 'bc' | 'de' | 'hl' | 'sp' | 'memory', number>>;

  readonly instructions: readonly Instruction[];
}

const LEFT_OUT = ['stop', 'halt', 'ei', 'di', 'reti', 'rst'];
const READINGS = ['flags', 'A', 'C', 'B', 'E', 'D', 'L', 'H', 'low byte of SP', 'high byte of SP']
  .concat('byte at wBytes', 'byte at wBytes + 1', 'byte at hByte')
  .map((name) => (name === 'flags' ? { name } : { name, fields: { 0xff: 'result' } }))
  .concat({ name: 'M-cycles, set-up included', fields: { 0xff: 'cycle count' } });

const instruction = fc.record({
  encoding: evenlyAmong(
    [...ENCODINGS.values()].filter(({ mnemonic }) => !LEFT_OUT.includes(mnemonic)),
    familyOf,
  ),
  operand: word,
});

/** Instructions inside a ROM, for an emulator that cannot single-step. */
export const INSTRUCTION_GENERATOR: ProbeGenerator<Program, GameBoyProbe> = {
  name: 'instructions',
  share: 96,
  cases: fc.record({
    words: fc.record({
      af: fc.tuple(edgeByte, flags).map(([a, f]) => (a << 8) | f),
      bc: word,
      de: word,
      hl: word,
      sp: word,
      memory: word,
    }),

    instructions: fc.array(instruction, { minLength: 1, maxLength: 3 }),
  }),
  trivial: { words: { af: 0, bc: 0, de: 0, hl: 0, sp: 0, memory: 0 }, instructions: [] },
  write,
  parts,
  title: (program, what) => `${what} in ${parts(program).join('; ') || 'the code around any instruction'}`,
  cuts: (program) =>
    program.instructions.map((_, i) => ({ ...program, instructions: without(program.instructions, i) })),
  simplifications(program) {
    const { words, instructions } = program;
    return [
      ...Object.entries(words).flatMap(([name, value]) =>
        fewerBits(value).map((plainer) => ({ ...program, words: { ...words, [name]: plainer } })),
      ),
      ...instructions.flatMap(({ encoding, operand }, i) =>
        fewerBits(operand).map((plainer) => ({
          ...program,
          instructions: replacing(instructions, i, { encoding, operand: plainer }),
        })),
      ),
    ];
  },
};

function parts({ instructions }: Program): string[] {
  return instructions.map(({ encoding }) => familyOf(encoding));
}

function write({ words, instructions }: Program): GameBoyProbe {
  const valueOf = (name: keyof Program['words']): string => `$${hex(words[name], 4)}`;
  return {
    notes: [`with ${valueOf('memory')} at wBytes, and its low byte at hByte`],
    setUp: [
      'put rTAC, TAC_4',
      `ld hl, ${valueOf('memory')}`,
      'ld a, l :: ld [wBytes], a :: ldh [hByte], a',
      'ld a, h :: ld [wBytes + 1], a',
      'call ReadClock :: ldh [hReadings + 13], a',
    ],
    lines: [
      `ld de, ${valueOf('af')}`,
      'push de :: pop af',
      ...(['bc', 'de', 'hl', 'sp'] as const).map((pair) => `ld ${pair}, ${valueOf(pair)}`),
      ...instructions.flatMap(harness),
    ],
    windUp: [
      'ld [hReadings + 8], sp',
      'ld sp, hReadings + 8',
      'push hl :: push de :: push bc :: push af',
      'ld sp, STACK_TOP - 2',
      'ld hl, hReadings + 10',
      ...['wBytes', 'wBytes + 1', 'hByte'].map((place) => `record ${place}`),
      'call ReadClock :: sub [hl] :: ld [hl], a',
    ],
    readings: READINGS,
  };
}

/** An instruction, with its pointers aimed at memory that is safe and its jumps at a line that follows. */
function harness({ encoding, operand }: Instruction): string[] {
  const { mnemonic, operands } = encoding;
  const spelled = `${mnemonic} ${operands.join(', ')}`.trim();
  const skipped = 'inc de ; unless it jumps';
  // Whatever depends on where the code is must be kept out of the readings.
  switch (mnemonic) {
    case 'jr':
      return [spelled.replace('r8', '@ + 3'), skipped];
    case 'jp':
      if (operands[0] === 'hl') return ['ld hl, @ + 5', spelled, skipped, 'ld hl, 0'];
      return [spelled.replace('a16', '@ + 4'), skipped];
    case 'call':
      return ['ld sp, wBytes + 4', spelled.replace('a16', '@ + 4'), skipped];
    case 'ret':
      return ['ld sp, @ + 6', spelled, 'jr @ + 4', 'dw @ + 3', skipped, 'ld sp, 0'];
    case 'push':
      return ['ld sp, wBytes + 2', spelled];
    case 'pop':
      return ['ld sp, wBytes', spelled];
  }
  const pointer = /\[(bc|de|hl|c)[+-]?\]/.exec(spelled)?.[1];
  if (/a8|a16/.test(spelled)) return [spelled.replace('a8', 'hByte').replace('a16', 'wBytes')];
  const bytes = bytesOf(encoding, operand);
  return [
    ...(pointer ? [pointer === 'c' ? 'ld c, LOW(hByte)' : `ld ${pointer}, wBytes`] : []),
    disassemble((address) => bytes[address] ?? 0, 0).text,
  ];
}
