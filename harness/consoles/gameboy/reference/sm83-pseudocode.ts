import { pseudocodeOf, type Recipe } from '../../../core/facets/instructions.js';

export const SM83_PSEUDOCODE_NOTE =
  'PC has already moved past the instruction. A value wraps to the width of what it is stored in; `result` does not. `push` and `pop` move two bytes.';

const CONDITIONS: Readonly<Record<string, string>> = { NZ: '!ZF', Z: 'ZF', NC: '!CF', C: 'CF' };

const when = (condition: string, action: string): string => `if (${CONDITIONS[condition]}) ${action}`;

function arithmetic(sign: string, value: string, carry: string, target = 'A = result; '): string {
  const [half, full] = sign === '+' ? ['> $F', '> $FF'] : ['< 0', '< 0'];
  return `result = A ${sign} ${value}${carry}; ZF = (result & $FF) == 0; NF = ${sign === '+' ? 0 : 1}; HF = (A & $F) ${sign} (${value} & $F)${carry} ${half}; CF = result ${full}; ${target}`;
}

/** What moves into the byte, and which bit leaves for the carry. */
function shift(name: string, zero: string): string {
  const [result, carry] = {
    RLC: ['value << 1 | value >> 7', 'value >> 7'],
    RRC: ['value >> 1 | value << 7', 'value & 1'],
    RL: ['value << 1 | CF', 'value >> 7'],
    RR: ['value >> 1 | CF << 7', 'value & 1'],
    SLA: ['value << 1', 'value >> 7'],
    SRA: ['value >> 1 | (value & $80)', 'value & 1'],
    SRL: ['value >> 1', 'value & 1'],
    SWAP: ['value >> 4 | value << 4', '0'],
  }[name] as string[];
  return `result = (${result}) & $FF; ZF = ${zero}; NF = 0; HF = 0; CF = ${carry}`;
}

const OFFSET_FLAGS = 'ZF = 0; NF = 0; HF = (SP & $F) + (e8 & $F) > $F; CF = (SP & $FF) + (e8 & $FF) > $FF';

// prettier-ignore
const RECIPES: readonly Recipe[] = [
  [/^NOP/, () => '// nothing'],
  [/^HALT/, () => 'sleepUntil(IE & IF & $1F)'],
  [/^(STOP|PREFIX|ILLEGAL)/, () => ''],
  [/^DI/, () => 'IME = 0'],
  [/^EI/, () => 'IME = 1  // after the next instruction'],
  [/^LD HL,SP/, () => `${OFFSET_FLAGS}; HL = SP + e8`],
  [/^ADD SP/, () => `${OFFSET_FLAGS}; SP = SP + e8`],
  [/^LD mem\[a16\],SP/, () => 'mem[a16] = SP & $FF; mem[a16 + 1] = SP >> 8'],
  [/^LD (.*HL)([+-])(.*)/, (before, sign, after) => `${(before + after).replace(',', ' = ')}; HL = HL ${sign} 1`],
  [/^LDH (.*)/, (operands) => operands.replace(',', ' = ').replace('[', () => '[$FF00 + ')],
  [/^LD (.*),(.*)/, (to, from) => `${to} = ${from}`],
  [/^PUSH (.*)/, (pair) => `push(${pair})`],
  [/^POP AF/, () => 'AF = pop() & $FFF0'],
  [/^POP (.*)/, (pair) => `${pair} = pop()`],
  [/^ADD HL,(.*)/, (pair) => `NF = 0; HF = (HL & $FFF) + (${pair} & $FFF) > $FFF; CF = HL + ${pair} > $FFFF; HL = HL + ${pair}`],
  [/^AD([DC]) A,(.*)/, (kind, value) => arithmetic('+', value, kind === 'C' ? ' + CF' : '')],
  [/^S(UB|BC) A,(.*)/, (kind, value) => arithmetic('-', value, kind === 'BC' ? ' - CF' : '')],
  [/^CP A,(.*)/, (value) => arithmetic('-', value, '', '')],
  [/^(AND|X?OR) A,(.*)/, (name, value) => `A = A ${{ AND: '&', OR: '|', XOR: '^' }[name]} ${value}; ZF = A == 0; NF = 0; HF = ${name === 'AND' ? 1 : 0}; CF = 0`],
  [/^(INC|DEC) (\w\w)$/, (name, pair) => `${pair} = ${pair} ${name === 'INC' ? '+' : '-'} 1`],
  [/^INC (.*)/, (place) => `result = (${place} + 1) & $FF; ZF = result == 0; NF = 0; HF = (result & $F) == 0; ${place} = result`],
  [/^DEC (.*)/, (place) => `result = (${place} - 1) & $FF; ZF = result == 0; NF = 1; HF = (result & $F) == $F; ${place} = result`],
  [/^DAA/, () => 'low = HF || (!NF && (A & $F) > 9); CF = CF || (!NF && A > $99); adjustment = (CF ? $60 : 0) + (low ? $06 : 0); A = NF ? A - adjustment : A + adjustment; ZF = A == 0; HF = 0'],
  [/^CPL/, () => 'A = A ^ $FF; NF = 1; HF = 1'],
  [/^([SC])CF/, (kind) => `CF = ${kind === 'S' ? '1' : '!CF'}; NF = 0; HF = 0`],
  [/^(R[LR]C?)A$/, (name) => `value = A; ${shift(name, '0')}; A = result`],
  [/^(R[LR]C?|S[LR][AL]|SWAP) (.*)/, (name, place) => `value = ${place}; ${shift(name, 'result == 0')}; ${place} = result`],
  [/^BIT (.),(.*)/, (bit, place) => `ZF = (${place} & (1 << ${bit})) == 0; NF = 0; HF = 1`],
  [/^RES (.),(.*)/, (bit, place) => `${place} = ${place} & ~(1 << ${bit})`],
  [/^SET (.),(.*)/, (bit, place) => `${place} = ${place} | (1 << ${bit})`],
  [/^JP (.*),/, (condition) => when(condition, 'PC = a16')],
  [/^JP (.*)/, (target) => `PC = ${target}`],
  [/^JR (.*),/, (condition) => when(condition, 'PC = PC + r8')],
  [/^JR/, () => 'PC = PC + r8'],
  [/^CALL (.*),/, (condition) => `${when(condition, '{')};   push(PC);   PC = a16; }`],
  [/^(?:CALL|RST) (.*)/, (target) => `push(PC); PC = ${target}`],
  [/^RETI/, () => 'PC = pop(); IME = 1'],
  [/^RET (.*)/, (condition) => when(condition, 'PC = pop()')],
  [/^RET/, () => 'PC = pop()'],
];

export function sm83Pseudocode(spelling: string): string[] {
  return pseudocodeOf(RECIPES, spelling.replace('[', 'mem['));
}
