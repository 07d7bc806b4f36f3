import { disassemble } from '../../../../model/sm83/disassembler.js';
import { createSm83Stepper } from '../sm83-stepper.js';
import { FLAG_NAMES, measureInstruction, STOP } from '../measure.js';
import { peekOf, type BusCycle, type RamCell } from '../../../core/vector.js';
import type { CycleFigure } from '../../../core/figure.js';
import { figureCycles, meaningOf, opcodeText, operandBytes } from '../../../core/facets/instructions.js';
import type { Instruction, InstructionSet } from '../../../core/facets/instructions.js';
import { SM83_MEANINGS } from '../meanings.js';
import { SM83_PSEUDOCODE_NOTE, sm83Pseudocode } from './sm83-pseudocode.js';
import { matchSm83 } from './sm83-spellings.js';

const PREFIX = 0xcb;
const HALT = 0x76;
const UNIT = 'M-cycle';

/** No two pointers agree, so an address shows where it came from. */
const REGISTERS = { a: 0x3c, b: 0xc1, c: 0x90, d: 0xc2, e: 0xa0, h: 0xc3, l: 0xb0, sp: 0xdff0, pc: 0x0150 };
const OPERAND = [0x80, 0xc0];
// prettier-ignore
const ROLES: Readonly<Record<number, string>> = {
  0x0150: 'PC', 0x0151: 'PC+1', 0x0152: 'PC+2', 0xc190: 'BC', 0xc2a0: 'DE', 0xc3b0: 'HL',
  0xc080: 'a16', 0xc081: 'a16+1', 0xff80: 'FF00+a8', 0xff90: 'FF00+C',
  0xdfee: 'SP-2', 0xdfef: 'SP-1', 0xdff0: 'SP', 0xdff1: 'SP+1',
};
const DATA: RamCell[] = [
  ...[0xc190, 0xc2a0, 0xc3b0, 0xc080, 0xff80, 0xff90].map((address): RamCell => [address, 0x5a]),
  [0xdff0, 0x34],
  [0xdff1, 0x12],
];

const step = createSm83Stepper();

export const SM83_SET: InstructionSet = {
  name: 'sm83',
  title: 'SM83',
  machine: 'Game Boy',
  unit: UNIT,
  flagNames: FLAG_NAMES,
  notation:
    '`n8` and `n16` are immediates, `a16` is an address, `a8` an address in the `$FF00` page, and `e8` and `r8` are signed offsets. An M-cycle is four clocks, or T-cycles.',
  pseudocodeNote: SM83_PSEUDOCODE_NOTE,
  vectorSuites: /^(sm83|gameboy-cpu-tests)$/,
  opcodes: Array.from({ length: 512 }, (_, index) => (index < 256 ? index : 0xca00 + index)),
  spell,
  match: matchSm83,
  measure,
};

function spell(opcode: number): string {
  return measureInstruction(opcode)?.mnemonic ?? (opcode === PREFIX ? 'PREFIX' : 'ILLEGAL');
}

function measure(opcode: number): Instruction {
  const mnemonic = spell(opcode);
  const measured = measureInstruction(opcode);
  const { rules, ...meaning } = meaningOf(SM83_MEANINGS, mnemonic);
  const isConditional = measured?.cyclesNotTaken !== undefined;
  const both = [0x00, 0xf0].map((f) => run(opcode, f)).sort((a, b) => b.cycles.length - a.cycles.length);
  const timings = isConditional
    ? both.map((figure, index) => ({ ...figure, title: index === 0 ? 'Taken' : 'Not taken' }))
    : [both[0]];
  const accesses = both[0].cycles.filter(({ role }) => role && !role.startsWith('PC')).length;
  return {
    cpu: SM83_SET.name,
    opcode,
    mnemonic,
    ...meaning,
    official: meaning.group !== 'hang',
    encoding: [
      ...opcodeText(opcode).split(' '),
      ...(opcode === STOP ? ['ignored'] : opcode === PREFIX ? ['opcode'] : operandBytes(mnemonic)),
    ],
    cycles: measured ? timings.map(({ cycles }) => cycles.length) : [],
    tCycles: measured ? timings.map(({ cycles }) => 4 * cycles.length) : [],
    pseudocode: sm83Pseudocode(mnemonic),
    flags: measured?.flags ?? (opcode === PREFIX ? '' : '----'),
    timings,
    rules: [
      ...rules,
      ...(isConditional ? ['cpu.timing.branch'] : []),
      ...(accesses > 0 ? ['cpu.timing.access-order'] : []),
      ...(measured ? ['cpu.timing.cycles'] : []),
    ],
  };
}

function run(opcode: number, f: number): CycleFigure {
  const code = opcode > 0xff ? [PREFIX, opcode & 0xff] : [opcode, ...OPERAND];
  const ram = [...code.map((byte, index): RamCell => [REGISTERS.pc + index, byte]), ...DATA];
  const initial = { ...REGISTERS, f, ram };
  const cycles = step({ initial, steps: 1 }).cycles as BusCycle[];
  const { text } = disassemble(peekOf(initial), REGISTERS.pc);
  const isUnfinished = opcode === HALT || opcode === STOP || spell(opcode) === 'ILLEGAL';
  return {
    kind: 'cycles',
    title: isUnfinished ? 'Until the CPU stops' : opcode === PREFIX ? 'One of the prefixed instructions' : '',
    unit: UNIT,
    signals: [],
    cycles: figureCycles(text, cycles, (address) => ({ role: ROLES[address] })),
  };
}
