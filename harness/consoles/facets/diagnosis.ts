import type { Knowledge } from '../../core/facets/diagnosis.js';
import type { CpuDescription } from '../../core/vector.js';
import { mos6502Knowledge } from '../bare6502/diagnosis/mos6502.js';
import { SM83_KNOWLEDGE } from '../gameboy/diagnosis/sm83.js';

const GENERIC: Knowledge = {
  faults: [],
  situation: ({ steps }) => (steps > 1 ? { name: 'sequences of instructions', events: [] } : undefined),
  family: (mnemonic) => mnemonic.split(' ')[0].toUpperCase(),
  destinations: () => [],
  operand: (_, { cycles }) => cycles.slice(1).findLast((cycle) => cycle?.[2] === 'read')?.[1],
  conditions: () => [],
  rule: () => undefined,
};

const KNOWLEDGE: Readonly<Record<string, Knowledge>> = {
  sm83: SM83_KNOWLEDGE,
  6502: mos6502Knowledge(true, GENERIC),
  nes6502: mos6502Knowledge(false, GENERIC),
};

export function knowledgeOf({ name }: CpuDescription): Knowledge {
  return KNOWLEDGE[name] ?? GENERIC;
}
