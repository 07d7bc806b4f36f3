import { ENCODINGS, type AddressingMode } from '../../../../model/mos6502/encoding.js';
import { pseudocodeOf, type Recipe } from '../../../core/facets/instructions.js';

export const MOS6502_PSEUDOCODE_NOTE =
  'PC has already moved past the instruction. A value wraps to the width of the register or byte that it is stored in. `setNZ` sets N and Z from a byte. The arithmetic is that of the NES, which has no decimal mode.';

const pointer = (at: string): string => `mem[${at}] | mem[(${at} + 1) & $FF] << 8`;

/** How each mode finds its address. An indexed one names its `base`. */
const ADDRESSES: Partial<Record<AddressingMode, string>> = {
  zp: 'address = a8',
  zpx: 'address = (a8 + X) & $FF',
  zpy: 'address = (a8 + Y) & $FF',
  abs: 'address = a16',
  abx: 'base = a16; address = base + X',
  aby: 'base = a16; address = base + Y',
  ind: 'address = mem[a16] | mem[(a16 & $FF00) | ((a16 + 1) & $FF)] << 8',
  izx: `pointer = (a8 + X) & $FF; address = ${pointer('pointer')}`,
  izy: `base = ${pointer('a8')}; address = base + Y`,
};

const BRANCHES: Readonly<Record<string, string>> = {
  PL: '!N',
  MI: 'N',
  VC: '!V',
  VS: 'V',
  CC: '!C',
  CS: 'C',
  NE: '!Z',
  EQ: 'Z',
};
const COMBINED: Readonly<Record<string, string>> = {
  SLO: 'ASL ORA',
  RLA: 'ROL AND',
  SRE: 'LSR EOR',
  RRA: 'ROR ADC',
  DCP: 'DEC CMP',
  ISC: 'INC SBC',
};

const load = (place: string, value: string): string => `${place} = ${value}; setNZ(${place})`;
const add = (value: string): string =>
  `value = ${value}; result = A + value + C; V = ((A ^ result) & (value ^ result) & $80) != 0; C = result > $FF; ${load('A', 'result')}`;
const storeHigh = (value: string): string =>
  `value = ${value} & ((base >> 8) + 1); if (address >> 8 != base >> 8) address = value << 8 | (address & $FF); mem[address] = value`;
const PUSH_PC = 'push(PC >> 8); push(PC & $FF)';
const PULL_PC = 'low = pull(); PC = pull() << 8 | low';

/** `@` stands for the operand. */
// prettier-ignore
const RECIPES: readonly Recipe[] = [
  [/^NOP/, () => '// nothing'],
  [/^JAM/, () => ''],
  [/^LD(.)/, (register) => load(register, '@')],
  [/^ST(.)/, (register) => `@ = ${register}`],
  [/^TXS/, () => 'S = X'],
  [/^TAS/, () => `S = A & X; ${storeHigh('S')}`],
  [/^T(.)(.)/, (from, to) => load(to, from)],
  [/^PHA/, () => 'push(A)'],
  [/^PHP/, () => 'push(P | $30)'],
  [/^PLA/, () => load('A', 'pull()')],
  [/^PLP/, () => 'P = pull()'],
  [/^ADC/, () => add('@')],
  [/^SBC/, () => add('@ ^ $FF')],
  [/^(AND|ORA|EOR)/, (name) => load('A', `A ${{ AND: '&', ORA: '|', EOR: '^' }[name]} @`)],
  [/^C(?:MP|P([XY]))/, (register = 'A') => `C = ${register} >= @; setNZ(${register} - @)`],
  [/^(IN|DE)(.)/, (name, last) => load(last === 'C' ? '@' : last, `${last === 'C' ? '@' : last} ${name === 'IN' ? '+' : '-'} 1`)],
  [/^BIT/, () => 'N = @ >> 7; V = (@ >> 6) & 1; Z = (A & @) == 0'],
  [/^(ASL|ROL)/, (name) => `result = @ << 1${name === 'ROL' ? ' | C' : ''}; C = @ >> 7; ${load('@', 'result')}`],
  [/^(LSR|ROR)/, (name) => `result = @ >> 1${name === 'ROR' ? ' | C << 7' : ''}; C = @ & 1; ${load('@', 'result')}`],
  [/^JMP/, () => 'PC = address'],
  [/^JSR/, () => `PC = PC - 1; ${PUSH_PC}; PC = address`],
  [/^RTS/, () => `${PULL_PC}; PC = PC + 1`],
  [/^RTI/, () => `P = pull(); ${PULL_PC}`],
  [/^BRK/, () => `PC = PC + 1; ${PUSH_PC}; push(P | $30); I = 1; PC = mem[$FFFE] | mem[$FFFF] << 8`],
  [/^B(..)/, (condition) => `if (${BRANCHES[condition]}) PC = PC + r8`],
  [/^(CL|SE)(.)/, (name, flag) => `${flag} = ${name === 'SE' ? 1 : 0}`],
  [/^LAX/, () => `X = @; ${load('A', 'X')}`],
  [/^SAX/, () => '@ = A & X'],
  [/^ANC/, () => `${load('A', 'A & @')}; C = N`],
  [/^ALR/, () => `C = A & @ & 1; ${load('A', '(A & @) >> 1')}`],
  [/^ARR/, () => `${load('A', '(A & @) >> 1 | C << 7')}; C = (A >> 6) & 1; V = C ^ ((A >> 5) & 1)`],
  [/^AXS/, () => `C = (A & X) >= @; ${load('X', '(A & X) - @')}`],
  [/^ANE/, () => load('A', '(A | $EE) & X & @')],
  [/^LXA/, () => `X = (A | $EE) & @; ${load('A', 'X')}`],
  [/^SH(.)/, (register) => storeHigh(register === 'A' ? 'A & X' : register)],
  [/^LAS/, () => `S = S & @; X = S; ${load('A', 'S')}`],
];

export function mos6502Pseudocode(opcode: number): string[] {
  const { mnemonic, mode } = ENCODINGS[opcode];
  const names = (COMBINED[mnemonic.toUpperCase()] ?? mnemonic.toUpperCase()).split(' ');
  const operand = mode === 'acc' ? 'A' : mode === 'imm' ? 'n8' : 'mem[address]';
  const body = names
    .flatMap((name) => pseudocodeOf(RECIPES, name))
    .map((line) => line.replaceAll('@', operand));
  const address = ADDRESSES[mode] ?? '';
  const usesBase = body.some((line) => line.includes('base'));
  const steps = usesBase ? address : address.replace('base = a16; address = base', 'address = a16');
  return [...(steps ? steps.split('; ') : []), ...body];
}
