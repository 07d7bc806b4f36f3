import { peekOf, type Vector } from '../../../core/vector.js';
import { type Knowledge, ACCESSES, CYCLE_COUNT } from '../../../core/facets/diagnosis.js';
import { situationOf, SITUATIONS } from './sm83-situations.js';
import { GAME_BOY_FAULTS } from '../faults/index.js';
import { ruleOfResult } from '../../../core/facets/instructions.js';
import { SM83_MEANINGS } from '../meanings.js';

type Table = readonly (readonly [RegExp, string])[];

const CONDITIONAL = /^(jr|jp|call|ret) (n?[zc])\b/;

/** Where the first word is not enough. */
const FAMILIES: Table = [
  [/^(inc|dec) \w\w$/, '$1 rr'],
  [/^add hl.*/, 'ADD HL,rr'],
  [/^add sp.*/, 'ADD SP,e'],
  [/^ld hl, sp.*/, 'LD HL,SP+e'],
  [/^ld (\w\w|.*sp$).*/, '16-bit LD'],
  [/^(jr|jp|call|ret) n?[zc]\b.*/, '$1 cc'],
];

/** Where the field that is wrong calls for another rule than the instruction's first. */
const FIELD_RULES: Table = [
  [/^adc .*: (?!H$)/, 'alu.add.flags'],
  [/^sbc .*: (?!H$)/, 'alu.sub.flags'],
  [/^pop af: (?!.*unused bits)|^reti: (?!IME|EI)/, 'cpu.stack.order'],
  [/unused bits/, 'cpu.f.low-nibble'],
];

const COUNT_RULES: Table = [
  [/^bit .*\[/, 'cpu.timing.bit-hl'],
  [CONDITIONAL, 'cpu.timing.branch'],
  [/^/, 'cpu.timing.cycles'],
];

export const SM83_KNOWLEDGE: Knowledge = {
  faults: GAME_BOY_FAULTS.faults.filter(({ kind }) => kind === 'cpu'),
  situation: situationOf,
  family(mnemonic) {
    const [pattern, name] = FAMILIES.find(([each]) => each.test(mnemonic)) ?? [/^(\w+).*/, '$1'];
    return mnemonic.replace(pattern, name).replace(/^[a-z]+/, (word) => word.toUpperCase());
  },
  destinations(mnemonic) {
    const [name, ...operands] = mnemonic.split(/,? /);
    if (/^(cp|bit|jr|jp|call|ret|rst|push)$/.test(name)) return [];
    const target = (/^(res|set)$/.test(name) ? operands[1] : operands[0]) ?? 'a';
    return target.startsWith('[') ? ['memory'] : target === 'sp' ? [target] : [...target.replace('f', '')];
  },
  operand,
  conditions(mnemonic, { initial }) {
    const code = CONDITIONAL.exec(mnemonic)?.[2];
    if (!code) return [];
    const isSet = (initial.f & (code.endsWith('z') ? 0x80 : 0x10)) !== 0;
    return [`the branch is ${isSet === (code.length === 1) ? 'taken' : 'not taken'}`];
  },
  rule(subject, field) {
    const situation = SITUATIONS.find(({ name }) => name === subject);
    if (situation) return situation.rule;
    if (field === ACCESSES) return 'cpu.timing.access-order';
    // A wrong length or target has nothing to do with an instruction's arithmetic.
    if (field === 'PC' && !/^(call|ret|rst|halt|stop)/.test(subject)) return undefined;
    const table = field === CYCLE_COUNT ? COUNT_RULES : FIELD_RULES;
    return (
      table.find(([pattern]) => pattern.test(`${subject}: ${field}`))?.[1] ??
      ruleOfResult(SM83_MEANINGS, subject)
    );
  },
};

/** A register pair is represented by its low byte, where its carries start. */
function operand(mnemonic: string, { initial, cycles }: Vector): number | undefined {
  const source = mnemonic.split(/,? /).slice(1).at(-1);
  if (source === undefined || /^(ret|rst|pop)/.test(mnemonic)) return undefined;
  if (source.startsWith('['))
    return cycles.slice(1).findLast((cycle) => cycle?.[2] === 'read' && isData(cycle[0]))?.[1];
  if (/\d/.test(source)) return peekOf(initial)((initial.pc + 1) & 0xffff);
  return source === 'sp' ? initial.sp & 0xff : (initial[source.slice(-1)] as number);

  function isData(address: number): boolean {
    return ((address - initial.pc) & 0xffff) > 3;
  }
}
