import type { RomConventions } from '../../core/facets/test-roms.js';

/** Mooneye's endings for groups of models, as in `boot_hwio-S`. */
const GROUPS: Readonly<Record<string, string>> = { G: 'dmg', S: 'sgb', C: 'cgb', A: 'agb' };
const WORD = /(?<![a-z])(?:dmg0(?!\d)|dmg|mgb|sgb2|sgb|cgb0(?!\d)|cgb|gbc|agb)/gi;

export const GAME_BOY_CONVENTIONS: RomConventions = {
  usualModels: ['dmg', 'cgb'],
  modelsNamedIn(name) {
    const groups = [...(/-([GSCA]{1,4})$/.exec(name)?.[1] ?? '')].map((letter) => GROUPS[letter]);
    const words = (name.match(WORD) ?? []).map((word) => word.toLowerCase().replace('gbc', 'cgb'));
    return [...groups, ...words];
  },
  verdictBytes: [
    { address: 0xff82, pass: 0x01, fail: 0xff }, // GBMicrotest
    { address: 0xfff0, pass: 0x01, fail: 0x02 }, // DocBoy
  ],
};
