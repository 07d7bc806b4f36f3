import { describe, expect, it } from 'vitest';
import { referenceModule } from '../../emulators/reference.js';
import { ENCODINGS } from '../../../model/mos6502/encoding.js';
import { fuzzModule, instructions, titles } from './support.js';

const reference = referenceModule();
const options = { only: ['6502'], cases: 1000 };

/** The 6502, but for what `spoil` does to the result of each instruction. */
function spoilt(spoil) {
  const step = ({ initial, steps }, cpu) => {
    let result = { final: initial, cycles: [] };
    for (let i = 0; i < steps; i++) {
      const next = reference.step({ initial: result.final, steps: 1 }, cpu);
      spoil(ENCODINGS[next.cycles[0][1]], next);
      result = { final: next.final, cycles: [...result.cycles, ...next.cycles] };
    }
    return result;
  };
  return { ...reference, step };
}

describe('fuzzing the 6502', () => {
  it('finds nothing in the reference, with decimal mode or without', async () => {
    const { findings, levels } = await fuzzModule(reference, { only: ['6502', 'nes6502'], cases: 1300 });
    expect([findings, levels.length]).toEqual([[], 2]);
  });

  it('finds a missing decimal mode', async () => {
    const module = { ...reference, step: (request) => reference.step(request, 'nes6502') };
    expect(titles(await fuzzModule(module, options))).toContain('Wrong result in adc');
  });

  it('finds each edge, and names the addressing mode when that is the cause', async () => {
    const module = spoilt(({ mnemonic, mode }, { cycles, final }) => {
      const page = (i) => cycles[i][0] >> 8;
      if (mode === 'ind' && (cycles[3][0] & 0xff) === 0xff) cycles[4][0] = (cycles[3][0] + 1) & 0xffff;
      if (mode === 'zpx' && cycles[3][0] < cycles[2][0]) cycles[3][0] += 0x100;
      if (mode === 'aby' && cycles.length === 5 && page(3) !== page(4)) cycles.splice(3, 1);
      if (mnemonic === 'pla' && final.s === 0) cycles[3][0] = 0x200;
      if (mnemonic === 'sbc') final.p &= ~0x40;
    });
    const result = await fuzzModule(module, { ...options, cases: 2000 });
    expect(titles(result).sort()).toEqual([
      'Wrong bus activity in addressing mode a8,x',
      'Wrong bus activity in jmp',
      'Wrong bus activity in pla',
      'Wrong cycle count in addressing mode a16,y',
      'Wrong flags in sbc',
    ]);
    expect(result.findings.filter((each) => instructions(each).length > 1 || !each.confirmed)).toEqual([]);
  });
});
