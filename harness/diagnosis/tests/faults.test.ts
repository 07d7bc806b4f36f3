import { describe, expect, it } from 'vitest';
import { nameOf } from '../../core/facets/diagnosis.js';
import { createFaultyStepper } from '../../consoles/gameboy/faults/inject.js';
import { FAULTS, faultsNamed } from '../../consoles/facets/faults.js';
import { GAME_BOY_FAULTS } from '../../consoles/gameboy/faults/index.js';
import { SM83 } from '../../consoles/gameboy/sm83.js';
import { compareVector } from '../../vectors/compare.js';
import { peekOf } from '../../core/vector.js';
import { workspace } from '../../cli/tests/support.js';
import { RULES } from '../../../specs/rules/index.js';
import { bundledVectors } from './support.js';

const { mcycle } = workspace();

describe('the catalogue', () => {
  it('has at least thirty faults, each with its own name and a rule', () => {
    const names = FAULTS.map(({ name }) => name);
    expect(new Set(names).size).toBe(names.length);
    expect(names.length).toBeGreaterThanOrEqual(30);
    expect(FAULTS.filter(({ rule }) => !RULES.some(({ id }) => id === rule))).toEqual([]);
  });

  it('changes no instruction that a fault does not say it touches', () => {
    const sample = bundledVectors().filter(({ steps, name }) => steps === 1 && / [0-3]$/.test(name));
    for (const fault of GAME_BOY_FAULTS.faults) {
      const step = createFaultyStepper([fault]);
      const strays = sample
        .filter((vector) => compareVector(SM83, vector, step(vector), 'bus').length > 0)
        .map(({ initial }) => nameOf(SM83, SM83.opcodeAt(peekOf(initial), initial.pc)))
        .filter((mnemonic) => !fault.touches?.test(mnemonic));
      expect(strays, fault.name).toEqual([]);
    }
  });

  it('takes several faults in any order, and suggests a name for an unknown one', () => {
    expect(faultsNamed('instant-dma+adc-half-carry')).toEqual(faultsNamed('adc-half-carry+instant-dma'));
    expect(() => faultsNamed('no-halt-bgu')).toThrow('did you mean no-halt-bug?');
    expect(() => faultsNamed('-lock')).toThrow('choose from no-vram-lock, no-oam-lock');
    expect(() => faultsNamed('instant-dma+')).toThrow('unknown fault "": "mcycle faults" lists them');
  });

  it('is listed by a command, and an unknown fault is bad usage', () => {
    expect(JSON.parse(mcycle('faults', '--json').stdout).faults).toHaveLength(FAULTS.length);
    expect(mcycle('verify', '-e', 'fault:nothing')).toMatchObject({ status: 2, stdout: '' });
  });
});
