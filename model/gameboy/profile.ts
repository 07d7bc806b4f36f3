export type ModelName = 'dmg0' | 'dmg' | 'mgb' | 'sgb' | 'sgb2' | 'cgb0' | 'cgbc' | 'cgbd' | 'cgb' | 'agb';

/** The CPU's registers and the clocks' phases when the boot ROM jumps to $0100, by its quickest path. */
export interface HandOff {
  readonly af: number;
  readonly bc: number;
  readonly de: number;
  readonly hl: number;
  /** The 16-bit counter whose top byte is DIV. */
  readonly divider: number;
  /** The frame sequencer's count, where it is known. */
  readonly apuStep?: number;
  /** Where the PPU is. */
  readonly line: number;
  readonly dot: number;
}

/** One revision of the console. */
export interface Profile {
  readonly name: ModelName;
  readonly chip: string;
  /** A Game Boy Color chip, whether or not the cartridge uses colour. */
  readonly color: boolean;
  /** A Super Game Boy, whose joypad lines also carry commands to the SNES. */
  readonly superGameBoy: boolean;
  readonly handOff: HandOff;
  /** A CGB boot ROM takes another path for a cartridge that does not use colour. */
  readonly compatibilityHandOff?: HandOff;
}

const MONOCHROME = { color: false, superGameBoy: false };
const SUPER = { color: false, superGameBoy: true };
const COLOR = { color: true, superGameBoy: false };

// Registers are from Pan Docs; the phases are those that Mooneye's boot tests and GBMicrotest observe,
// and DocBoy's for a colour cartridge and for the frame sequencer.
const DMG = {
  af: 0x01b0,
  bc: 0x0013,
  de: 0x00d8,
  hl: 0x014d,
  divider: 0xabc8,
  apuStep: 1,
  line: 153,
  dot: 396,
};
const DMG0 = { af: 0x0100, bc: 0xff13, de: 0x00c1, hl: 0x8403, divider: 0x182c, line: 145, dot: 180 };
const SGB = { af: 0x0100, bc: 0x0014, de: 0x0000, hl: 0xc060, divider: 0xdcdc, line: 153, dot: 396 };
const CGB = { af: 0x1180, bc: 0x0000, de: 0xff56, hl: 0x000d, divider: 0x1e98, line: 144, dot: 160 };
const CGB_AS_DMG = { af: 0x1180, bc: 0x0000, de: 0x0008, hl: 0x007c, divider: 0x2674, line: 148, dot: 348 };

/** The AGB's boot ROM is the CGB's with one more instruction, INC B. */
function withIncB(handOff: HandOff): HandOff {
  return { ...handOff, af: 0x1100, bc: 0x0100, divider: handOff.divider + 4, dot: handOff.dot + 4 };
}

/** [boot.registers] [boot.divider] */
export const PROFILES: Readonly<Record<ModelName, Profile>> = {
  dmg0: { name: 'dmg0', chip: 'DMG-CPU', ...MONOCHROME, handOff: DMG0 },
  dmg: { name: 'dmg', chip: 'DMG-CPU B', ...MONOCHROME, handOff: DMG },
  mgb: { name: 'mgb', chip: 'CPU MGB', ...MONOCHROME, handOff: { ...DMG, af: 0xffb0 } },
  sgb: { name: 'sgb', chip: 'SGB-CPU 01', ...SUPER, handOff: SGB },
  sgb2: { name: 'sgb2', chip: 'CPU SGB2', ...SUPER, handOff: { ...SGB, af: 0xff00 } },
  cgb0: {
    name: 'cgb0',
    chip: 'CPU CGB',
    ...COLOR,
    handOff: { ...CGB, divider: CGB.divider + 0x20c },
    compatibilityHandOff: { ...CGB_AS_DMG, divider: CGB_AS_DMG.divider + 0x20c },
  },
  cgbc: { name: 'cgbc', chip: 'CPU CGB C', ...COLOR, handOff: CGB, compatibilityHandOff: CGB_AS_DMG },
  cgbd: { name: 'cgbd', chip: 'CPU CGB D', ...COLOR, handOff: CGB, compatibilityHandOff: CGB_AS_DMG },
  cgb: { name: 'cgb', chip: 'CPU CGB E', ...COLOR, handOff: CGB, compatibilityHandOff: CGB_AS_DMG },
  agb: {
    name: 'agb',
    chip: 'CPU AGB',
    ...COLOR,
    handOff: withIncB(CGB),
    compatibilityHandOff: withIncB(CGB_AS_DMG),
  },
};
