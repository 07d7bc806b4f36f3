import { describe, expect, it } from 'vitest';
import { ENCODINGS } from '../../../model/mos6502/encoding.js';
import { MOS_6502_FAULTS } from '../../consoles/bare6502/faults.js';
import { NES_6502 } from '../../consoles/bare6502/mos6502.js';
import { faultsNamed, faultyStepper } from '../../consoles/facets/faults.js';
import { nameOf } from '../../core/facets/diagnosis.js';
import { peekOf } from '../../core/vector.js';
import { bundled6502Suite } from '../../suites/bundled-vectors.js';
import { compareVector } from '../../vectors/compare.js';
import { readVectors } from '../../vectors/read.js';
import { diagnoseVectors } from '../index.js';
import { named } from './support.js';

const tests = bundled6502Suite().tests.filter(({ id }) => id.startsWith('nes6502/'));
const vectors = tests.flatMap((test) => readVectors(test.vectors).vectors);
const opcodeOf = ({ initial }) => peekOf(initial)(initial.pc);

/** Enough of each opcode, and of the few on which a fault turns. */
const sample = vectors.filter(({ name }) => / 1?\d$|^6[9c] /.test(name));

const answers = (step) => sample.map((vector) => ({ vector, outcome: step(vector) }));
const diagnose = (step) => diagnoseVectors(NES_6502, answers(step), 'bus');

/** `step`, but for unofficial opcodes. */
const lacking = (step, instead) => (vector) =>
  ENCODINGS[opcodeOf(vector)].official ? step(vector) : instead(vector);
const refuse = () => ({ error: 'illegal opcode' });
const skip = ({ initial }) => ({ final: { ...initial, pc: (initial.pc + 1) & 0xffff }, cycles: 2 });

describe('the bundled 6502 vectors', () => {
  it('have every official opcode in the milestone cpu, and the others in quirks', () => {
    const opcodesOf = (wanted) =>
      new Set(
        tests
          .filter(({ milestone }) => milestone === wanted)
          .flatMap((test) => readVectors(test.vectors).vectors.map(opcodeOf)),
      );
    expect(opcodesOf('cpu').size).toBe(151);
    expect([...opcodesOf('quirks')].filter((opcode) => ENCODINGS[opcode].official)).toEqual([]);
  });

  it.each(MOS_6502_FAULTS)('name $name, which changes only what it says it touches', (fault) => {
    const given = answers(faultyStepper(NES_6502, [fault]));
    expect(named(diagnoseVectors(NES_6502, given, 'bus'))).toEqual([fault.name]);
    const strays = given
      .filter(({ vector, outcome }) => compareVector(NES_6502, vector, outcome, 'bus').length > 0)
      .map(({ vector }) => nameOf(NES_6502, opcodeOf(vector)))
      .filter((mnemonic) => !fault.touches.test(mnemonic));
    expect(strays).toEqual([]);
  });

  it.each([refuse, skip])('say once, and last, that unofficial opcodes are missing', (instead) => {
    const step = faultyStepper(NES_6502, faultsNamed('no-page-cross-cycle'));
    expect(diagnose(lacking(step, instead))).toMatchObject([
      { fault: 'no-page-cross-cycle' },
      { text: expect.stringMatching(/^Unofficial opcodes are missing: /), milestone: 'quirks' },
    ]);
  });

  it('do not call them missing when every instruction is wrong', () => {
    const step = NES_6502.createStepper();
    const spoilt = (vector) => {
      const { final, cycles } = step(vector);
      return { final: { ...final, s: final.s ^ 1 }, cycles };
    };
    expect(named(diagnose(spoilt)).join()).not.toContain('missing');
  });
});
