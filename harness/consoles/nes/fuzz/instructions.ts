import fc from 'fast-check';
import { hex, highByte, lowByte } from '../../../../model/bits.js';
import { disassemble } from '../../../../model/mos6502/disassembler.js';
import { ENCODINGS, type Encoding } from '../../../../model/mos6502/encoding.js';
import { encodings } from '../../bare6502/fuzz/mos6502.js';
import type { ProbeGenerator, Reading } from '../../../core/facets/fuzz-rom.js';
import { between, edgeByte, fewerBits } from '../../../core/facets/fuzz-values.js';
import type { NesProbe } from './frame.js';

/** `memory` is the operand, wherever the instruction takes it from. */
type Bytes = Readonly<Record<'a' | 'x' | 'y' | 'p' | 's' | 'memory', number>>;

export interface Trial {
  readonly encoding: Encoding;
  readonly bytes: Bytes;
  /** Whether a pointer is in the last byte of a page, so that its high byte is in the first. */
  readonly splitsPointer: boolean;
}

const NOP = 0xea;
/** Every operand is aimed at one of these, so an index of more than $10 wraps or crosses a page. */
const ZERO_PAGE_BYTE = 0x10;
const ABSOLUTE_BYTE = 0x0310;
const POINTER = 0x04;
const JUMP_PAGE = 0x0200;
const STACK_PAGE = 0x0100;
const SKIPPED = 'inx ; unless it jumps';

const RESULT = { 0xff: 'result' };
const REGISTERS: readonly Reading[] = [
  { name: 'flags' },
  ...['A', 'X', 'Y', 'S'].map((name) => ({ name, fields: RESULT })),
];

/** One instruction inside a ROM, for an emulator that cannot single-step. */
export const NES_INSTRUCTION_GENERATOR: ProbeGenerator<Trial, NesProbe> = {
  name: 'nes-instructions',
  share: 96,
  cases: fc.record({
    encoding: encodings,
    bytes: fc.record({
      a: edgeByte,
      x: edgeByte,
      y: edgeByte,
      p: between(0, 0xff),
      s: edgeByte,
      memory: edgeByte,
    }),
    splitsPointer: fc.boolean(),
  }),
  trivial: {
    encoding: ENCODINGS[NOP],
    bytes: { a: 0, x: 0, y: 0, p: 0, s: 0xff, memory: 0 },
    splitsPointer: false,
  },
  write,
  usesUnofficial: ({ encoding }) => !encoding.official,
  parts: ({ encoding }) => [encoding.mnemonic],
  title: ({ encoding }, what) => `${what} in ${encoding.mnemonic}`,
  cuts: () => [],
  simplifications: (trial) => [
    ...(trial.splitsPointer ? [{ ...trial, splitsPointer: false }] : []),
    ...Object.entries(trial.bytes).flatMap(([name, value]) =>
      fewerBits(value).map((plainer) => ({ ...trial, bytes: { ...trial.bytes, [name]: plainer } })),
    ),
  ],
};

/** A number, or an expression for the assembler. */
type Value = number | string;

/** An instruction, what must be in memory before it, and how to load each byte that it may have written. */
interface Staged {
  readonly stores: readonly (readonly [address: Value, value: Value])[];
  readonly lines: readonly string[];
  readonly written?: Readonly<Record<string, string>>;
}

function write(trial: Trial): NesProbe {
  const { a, x, y, p, s } = trial.bytes;
  const { stores, lines, written = {} } = stageStackOrJump(trial) ?? stageOperand(trial);
  const memory = stores.map(([address, value]) => `${spell(value)} at ${spell(address)}`);
  const registers = Object.entries({ A: a, X: x, Y: y, P: p, S: s }).map(
    ([name, value]) => `${name}=${spell(value)}`,
  );
  return {
    notes: [`with ${[registers.join(' '), ...memory].join(', ')}`],
    setUp: [
      ...stores.map(([address, value]) => `lda #${spell(value)} :: sta ${spell(address)}`),
      `ldx #${spell(s)} :: txs :: lda #${spell(p)} :: pha`,
      `lda #${spell(a)} :: ldx #${spell(x)} :: ldy #${spell(y)} :: plp`,
    ],
    lines,
    windUp: [
      'sta Readings + 1 :: stx Readings + 2 :: sty Readings + 3',
      'php :: pla :: sta Readings :: tsx :: stx Readings + 4 :: cld',
      ...Object.values(written).map((load, i) => `${load} :: sta Readings + ${REGISTERS.length + i}`),
    ],
    readings: [...REGISTERS, ...Object.keys(written).map((name) => ({ name }))],
  };
}

/** Every jump goes to `.target`. Return addresses are counted from there, as the code may be anywhere. */
function stageStackOrJump({ encoding: { mnemonic, mode }, bytes, splitsPointer }: Trial): Staged | undefined {
  const stack = (offset: number): number => STACK_PAGE + lowByte(bytes.s + offset);
  const pushed = (offset: number): string => `lda $${hex(stack(offset), 4)}`;
  const returnAddress = {
    'low byte of the return address': `${pushed(-1)} :: sec :: sbc #LOW(.target)`,
    'high byte of the return address': `${pushed(-1)} :: cmp #LOW(.target) :: ${pushed(0)} :: sbc #HIGH(.target)`,
  };
  const jump = (line: string): string[] => [line, SKIPPED, '.target'];
  const word = (low: Value, high: Value, value = '.target'): Staged['stores'] => [
    [low, `LOW(${value})`],
    [high, `HIGH(${value})`],
  ];

  if (mode === 'rel' || (mnemonic === 'jmp' && mode === 'abs'))
    return { stores: [], lines: jump(`${mnemonic} .target`) };
  switch (mnemonic) {
    case 'jmp': {
      const low = splitsPointer ? 0xff : POINTER;
      return {
        stores: word(JUMP_PAGE + low, JUMP_PAGE + lowByte(low + 1)),
        lines: jump(`jmp ($${hex(JUMP_PAGE + low, 4)})`),
      };
    }
    case 'jsr':
      return { stores: [], lines: jump('jsr .target'), written: returnAddress };
    case 'brk':
      return {
        stores: word('IrqHandler', 'IrqHandler + 1'),
        lines: jump('brk'),
        written: { ...returnAddress, 'pushed flags': pushed(-2) },
      };
    case 'rts':
      return { stores: word(stack(1), stack(2), '.target - 1'), lines: jump('rts') };
    case 'rti':
      return { stores: [[stack(1), bytes.memory], ...word(stack(2), stack(3))], lines: jump('rti') };
    case 'pha':
    case 'php':
      return { stores: [], lines: [mnemonic], written: { 'pushed byte': pushed(0) } };
    case 'pla':
    case 'plp':
      return { stores: [[stack(1), bytes.memory]], lines: [mnemonic] };
  }
  return undefined;
}

function stageOperand({ encoding, bytes: { x, y, memory }, splitsPointer }: Trial): Staged {
  const { mode } = encoding;
  if (mode === 'imp' || mode === 'acc' || mode === 'imm')
    return { stores: [], lines: [instructionLine(encoding, memory)] };

  const index = mode.endsWith('x') ? x : mode.endsWith('y') ? y : 0;
  const target = mode.startsWith('zp') ? ZERO_PAGE_BYTE : ABSOLUTE_BYTE;
  const written = { 'byte in memory': `lda $${hex(target, 4)}` };
  if (!mode.startsWith('iz'))
    return { stores: [[target, memory]], lines: [instructionLine(encoding, target - index)], written };

  const pointer = splitsPointer ? 0xff : POINTER;
  const [operand, base] = mode === 'izx' ? [pointer - x, target] : [pointer, target - y];
  return {
    stores: [
      [target, memory],
      [pointer, lowByte(base)],
      [lowByte(pointer + 1), highByte(base)],
    ],
    lines: [instructionLine(encoding, operand)],
    written,
  };
}

/** Unofficial opcodes share spellings, so they are given as bytes. */
function instructionLine({ opcode, length, official }: Encoding, operand: number): string {
  const bytes = [opcode, lowByte(operand), highByte(operand)].slice(0, length);
  const { text } = disassemble((address) => bytes[address] ?? 0, 0);
  return official ? text : `db ${bytes.map((byte) => `$${hex(byte)}`).join(', ')} ; ${text}`;
}

function spell(value: Value): string {
  return typeof value === 'string' ? value : `$${hex(value, value > 0xff ? 4 : 2)}`;
}
