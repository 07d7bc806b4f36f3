import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diagnoseFindings, EvidenceCollector } from '../index.js';
import { knowledgeOf } from '../../consoles/facets/diagnosis.js';
import { ACCESSES, CYCLE_COUNT } from '../../core/facets/diagnosis.js';
import { MOS_6502, NES_6502 } from '../../consoles/bare6502/mos6502.js';
import { opcodesOf } from '../../vectors/opcodes.js';
import { RULES } from '../../../specs/rules/index.js';

const step = NES_6502.createStepper();
const INPUTS = fc.sample(fc.noBias(fc.uint8Array({ minLength: 7, maxLength: 7 })), { numRuns: 150, seed: 1 });

/** What is said of a CPU that answers vectors for some opcodes by `answer`. */
function diagnose(opcodes, answer) {
  const answers = opcodes.flatMap((opcode) =>
    INPUTS.map(([a, x, y, p, low, high, value]) => {
      const code = [opcode, low, high].map((byte, i) => [0x4c0 + i, byte]);
      const request = {
        steps: 1,
        initial: { pc: 0x4c0, s: 0xfd, a, x, y, p, ram: [[(low + x) & 0xff, value | 1], ...code] },
      };
      return { vector: { name: 'a', ...request, ...step(request) }, outcome: answer(request) };
    }),
  );
  // With no catalogue to match, as for a mistake that is not in it.
  const collector = new EvidenceCollector(NES_6502, 'cycles', false);
  for (const { vector, outcome } of answers) collector.add(vector, outcome);
  return diagnoseFindings(NES_6502, collector.findings());
}

test('decimal mode in a NES is traced to the D flag', () => {
  const [sentence] = diagnose([0x69, 0xe9], MOS_6502.createStepper());
  expect(sentence).toMatchObject({
    text: expect.stringContaining('only when D is set'),
    rules: ['6502.decimal.2a03'],
  });
});

test('missing cycles are traced to page crossings', () => {
  const atMost = (cycles) => (request) => ({
    ...step(request),
    cycles: Math.min(step(request).cycles!.length, cycles),
  });
  expect(diagnose([0xbd, 0xb9], atMost(4))).toMatchObject([
    {
      text: expect.stringContaining('exactly when indexing crosses a page'),
      rules: ['6502.addressing.page-cross'],
    },
  ]);
  expect(diagnose([0x10, 0xf0], atMost(3))).toMatchObject([
    {
      text: expect.stringContaining('exactly when the branch is taken to another page'),
      rules: ['6502.branch.timing'],
    },
  ]);
});

test('an index that leaves the zero page is traced to the wrap', () => {
  const unwrapped = ({ initial, steps }) => {
    const [[address, value], ...code] = initial.ram;
    const leaves = code[1][1] + initial.x > 0xff;
    const { final, cycles } = step({
      steps,
      initial: { ...initial, ram: [[address, leaves ? 0 : value], ...code] },
    });
    return { final: { ...final, ram: [] }, cycles };
  };
  expect(diagnose([0xb5], unwrapped)).toMatchObject([{ rules: ['6502.addressing.zero-page'] }]);
});

test('every rule that it can cite exists', () => {
  const cited = opcodesOf(MOS_6502).flatMap((opcode) =>
    ['memory', CYCLE_COUNT, ACCESSES].flatMap(
      (field) => knowledgeOf(MOS_6502).rule(MOS_6502.mnemonic(opcode)!, field) ?? [],
    ),
  );
  expect(RULES.map(({ id }) => id)).toEqual(expect.arrayContaining([...new Set(cited)]));
});
