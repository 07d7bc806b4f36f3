import { signed } from '../../../../model/bits.js';
import { findCell, type Vector } from '../../../core/vector.js';
import { type Knowledge, ACCESSES, CYCLE_COUNT } from '../../../core/facets/diagnosis.js';
import { ruleOfResult } from '../../../core/facets/instructions.js';
import { MOS6502_MEANINGS } from '../meanings.js';
import { ENCODINGS } from '../../../../model/mos6502/encoding.js';
import { MOS_6502_FAULTS } from '../faults.js';

type Table = readonly (readonly [RegExp, string])[];

const BRANCH = /^b\w\w r8/;
const INDEXED = /^\w+ (a16,[xy]|\(a8\),y)/;
const MODIFIES = /^(asl|lsr|rol|ror|inc|dec|slo|rla|sre|rra|dcp|isc) (?!a\b)/;
/** The flag that each pair of branches tests, by the top two bits of its opcodes: N, V, C, Z. */
const BRANCH_FLAGS = [0x80, 0x40, 0x01, 0x02];

/** These come before an instruction's own first rule. */
const STATE_RULES: Table = [
  [/^jam/, '6502.jam'],
  [/^(php|brk): memory|unused bits/, '6502.flags.break'],
  [/^jmp \(/, '6502.addressing.pointer-wrap'],
  [/^(jsr|rts)/, '6502.jsr'],
  [/^(brk|rti)/, '6502.interrupt.sequence'],
  [/^p[hl][ap]/, '6502.stack'],
  [/^nop/, '6502.unofficial.nop'],
  // A wrong length or target has nothing to do with an instruction's arithmetic.
  [/: PC$/, ''],
];

const COUNT_RULES: Table = [
  [BRANCH, '6502.branch.timing'],
  [INDEXED, '6502.addressing.page-cross'],
  [/^/, '6502.timing.cycles'],
];

const ACCESS_RULES: Table = [
  [MODIFIES, '6502.rmw.double-write'],
  [INDEXED, '6502.addressing.page-cross'],
  [/^/, '6502.bus.every-cycle'],
];

const DESTINATIONS: Table = [
  [MODIFIES, 'memory'],
  [/^(st[axy]|sax|sh[axy])/, 'memory'],
  [/^(ldx|tax|tsx|inx|dex|axs)/, 'x'],
  [/^(ldy|tay|iny|dey)/, 'y'],
  [/^(lda|txa|tya|pla|adc|sbc|and|ora|eor|asl|lsr|rol|ror|anc|alr|arr|ane|lxa|lax)/, 'a'],
];

const CONDITION_RULES: Table = [
  [/ D is set/, '6502.decimal'],
  [/wraps round the zero page/, '6502.addressing.zero-page'],
  [/pointer is at the end/, '6502.addressing.pointer-wrap'],
];

/** `hasDecimalMode` is false for the NES's. */
export function mos6502Knowledge(hasDecimalMode: boolean, generic: Knowledge): Knowledge {
  return {
    ...generic,
    faults: MOS_6502_FAULTS.filter(({ name }) => !(hasDecimalMode && name === 'decimal-mode')),
    unofficial: {
      opcodes: ENCODINGS.flatMap(({ opcode, official }) => (official ? [] : opcode)),
      rule: '6502.unofficial.combined',
    },
    family: (mnemonic) => (BRANCH.test(mnemonic) ? 'branches' : generic.family(mnemonic)),
    destinations: (mnemonic) => [lookUp(DESTINATIONS, mnemonic) ?? []].flat(),
    conditions,
    rule(subject, field) {
      const table = field === CYCLE_COUNT ? COUNT_RULES : field === ACCESSES ? ACCESS_RULES : STATE_RULES;
      return (lookUp(table, `${subject}: ${field}`) ?? ruleOfResult(MOS6502_MEANINGS, subject)) || undefined;
    },
    ruleOfCondition(condition) {
      const rule = lookUp(CONDITION_RULES, condition);
      return rule === '6502.decimal' && !hasDecimalMode ? '6502.decimal.2a03' : rule;
    },
  };
}

function lookUp(table: Table, text: string): string | undefined {
  return table.find(([pattern]) => pattern.test(text))?.[1];
}

function conditions(mnemonic: string, { initial }: Vector): string[] {
  const peek = (address: number): number => findCell(initial.ram, address & 0xffff) ?? 0;
  const byte = peek(initial.pc + 1);
  const facts: Record<string, boolean> = {};
  if (BRANCH.test(mnemonic)) {
    const opcode = peek(initial.pc);
    const isTaken = ((initial.p & BRANCH_FLAGS[opcode >> 6]) !== 0) === ((opcode & 0x20) !== 0);
    const low = ((initial.pc + 2) & 0xff) + signed(byte);
    facts[`the branch is ${isTaken ? 'taken' : 'not taken'}`] = true;
    facts['the branch is taken to another page'] = isTaken && low >> 8 !== 0;
  }
  const index = mnemonic.includes(',x') ? initial.x : mnemonic.includes(',y') ? initial.y : 0;
  if (INDEXED.test(mnemonic)) {
    const crosses = (mnemonic.includes('(') ? peek(byte) : byte) + index > 0xff;
    facts[`indexing ${crosses ? 'crosses a page' : 'stays in its page'}`] = true;
  }
  facts['indexing wraps round the zero page'] = mnemonic.includes('a8,') && byte + index > 0xff;
  const pointer = mnemonic.includes('(a8,x)') ? byte + index : byte;
  facts['the pointer is at the end of a page'] = mnemonic.includes('(') && (pointer & 0xff) === 0xff;
  return Object.keys(facts).filter((text) => facts[text]);
}
