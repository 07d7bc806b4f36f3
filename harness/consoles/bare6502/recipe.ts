import { Flag } from '../../../model/mos6502/alu.js';
import { ENCODINGS } from '../../../model/mos6502/encoding.js';
import type { Recipe } from '../../core/facets/vectors.js';

/** JAM never ends, and what the others do varies from chip to chip. */
export const UNSETTLED = ['jam', 'ane', 'lxa', 'sha', 'shx', 'shy', 'tas'];

export const MOS_6502_RECIPE: Recipe = {
  scenarios: [],
  unsettled: ENCODINGS.flatMap(({ opcode, mnemonic }) => (UNSETTLED.includes(mnemonic) ? opcode : [])),
  /** P has no bits 4 and 5, and the public vectors show them as 0 and 1. */
  adjust(state) {
    state.p = (state.p & ~Flag.B) | Flag.Unused;
  },
};
